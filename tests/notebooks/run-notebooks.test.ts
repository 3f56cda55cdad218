import assert from "node:assert/strict";
import { NotebookError } from "../../notebooks/support/runner/execute-cells.ts";
import { runNotebooks } from "../../notebooks/support/runner/run-notebooks.ts";
import { markdown, project } from "./project.ts";

const stream = (name, ...text) => ({ output_type: "stream", name, text });
const show = (data, options) =>
  `await Deno.jupyter.display(${JSON.stringify(data)}, ${JSON.stringify({ raw: true, ...options })});`;

Deno.test("an executed notebook holds what its cells showed, and no progress", async () => {
  const bar = { "text/plain": "3 of 4", "application/vnd.permart.progress": "" };
  using checkout = project({
    "01-a": [
      markdown("# Title\n\nText"),
      { cell_type: "code", id: "f3a9", source: "const six: number = 6;", metadata: { execution: {}, tags: ["x"] } },
      "",
      `console.log("é"); ${show(bar, { display_id: "bar" })} console.log("b"); console.warn("w"); six * 7`,
      show({ "text/plain": "soon gone" }, { display_id: "gone" }) + show({ "text/plain": "old" }, { display_id: "k" }),
      show({ "text/plain": "" }, { display_id: "gone", update: true }) +
      show({ "text/plain": "new" }, { display_id: "k", update: true }),
      `({ [Symbol.for("Jupyter.display")]: async () => ({ "image/svg+xml": "<svg>\\n</svg>" }) })`,
      `console.log("x"); await Deno.jupyter.broadcast("clear_output", { wait: true }); console.log("y");`,
    ],
  });
  const heard = [];
  const hear = (...words) => heard.push(words.join(" "));
  const observer = { cell: hear, progress: hear, warning: hear, finish: () => hear("done") };
  await runNotebooks(checkout.root, checkout.root, { observe: (name) => (hear(name), observer) });

  const cells = checkout.cells("01-a");
  const result = (execution_count, data) => ({ output_type: "execute_result", execution_count, data, metadata: {} });
  assert.deepEqual(cells[0], {
    cell_type: "markdown",
    id: "cell-1",
    metadata: {},
    source: ["# Title\n", "\n", "Text\n"],
  });
  assert.deepEqual([cells[1].id, cells[1].metadata], ["cell-2", { tags: ["x"] }]);
  assert.deepEqual(cells.slice(1).map((cell) => cell.execution_count), [1, null, 2, 3, 4, 5, 6]);
  assert.deepEqual(cells.slice(3).map((cell) => cell.outputs), [
    [stream("stdout", "é\n", "b\n"), stream("stderr", "w\n"), result(2, { "text/plain": ["42"] })],
    [{ output_type: "display_data", data: { "text/plain": ["new"] }, metadata: {} }],
    [],
    [result(5, { "image/svg+xml": ["<svg>\n", "</svg>"] })],
    [stream("stdout", "y\n")],
  ]);
  assert.deepEqual([...heard.slice(0, 5), heard.at(-1)], ["01-a.ipynb", "2 8", "4 8", "3 of 4", "w\n", "done"]);
});

Deno.test("much output arrives whole, and in the cell that made it", async () => {
  using checkout = project({
    "01-a": ["for (let line = 0; line < 3000; line++) console.log(line);", `console.log("x".repeat(2_000_000));`],
  });
  await runNotebooks(checkout.root, checkout.root);
  assert.deepEqual(checkout.cells("01-a").map((cell) => cell.outputs), [
    [stream("stdout", ...Array.from({ length: 3000 }, (_, line) => `${line}\n`))],
    [stream("stdout", "x".repeat(2_000_000) + "\n")],
  ]);
});

const FAILURES = {
  "a thrown error": [`throw new RangeError("too " + "far");`, /RangeError: too far/],
  "thrown text": [`throw "plain " + "text";`, /plain text/],
  "a syntax error": ["let x = = 1", /valid TypeScript/],
  "an error in a display method": [`({ [Symbol.for("Jupyter.display")]() { null.x; } })`, /TypeError/],
  "a rejection that nobody awaits": [`Promise.reject(new Error("lo" + "st")); 1`, /nothing awaited:\nError: lost/],
  "an error in a timer": [`setTimeout(() => null.x, 10); 1`, /nothing awaited:\nTypeError/],
  "a forgotten await": ["new Promise(() => {})", /Put "await" before it/],
  "a dead kernel": [`Deno.kill(Deno.pid, "SIGKILL");`, /The kernel died \(SIGKILL\)/],
};

for (const [kind, [code, expected]] of Object.entries(FAILURES)) {
  Deno.test(`${kind} fails the run with the notebook and the cell, and nothing is written`, async () => {
    using checkout = project({ "01-a": [markdown("Text"), "1", code], "06-b": ["2"] });
    const before = checkout.files();
    await assert.rejects(runNotebooks(checkout.root, checkout.root, { all: true }), (error) => {
      assert.ok(error instanceof NotebookError, error);
      assert.ok(error.message.startsWith(`01-a.ipynb, cell 3:\n  | ${code}\n`), error.message);
      assert.match(error.message, expected);
      return true;
    });
    assert.deepEqual(checkout.files(), before);
  });
}

const waitFor = (file) =>
  `while (![...Deno.readDirSync(".")].some(({ name }) => name === "${file}")) await new Promise((go) => setTimeout(go, 10));`;

Deno.test("the study's last notebook runs in parallel with its others, and a later notebook waits for all", async () => {
  using checkout = project({
    "01-a": [`Deno.writeTextFileSync("a", ""); ${waitFor("b")}`],
    "05-b": [`Deno.writeTextFileSync("b", ""); ${waitFor("a")}`],
    "06-c": [`["01-a", "05-b"].every((name) => Deno.readTextFileSync(name + ".ipynb").includes("execution_count"))`],
  });
  await runNotebooks(checkout.root, checkout.root, { all: true, timeout: 60 });
  assert.deepEqual(checkout.cells("06-c")[0].outputs[0].data, { "text/plain": ["true"] });
});

Deno.test("a failure stops the notebook that runs in parallel", async () => {
  using checkout = project({ "01-a": [waitFor("nothing")], "05-b": [`throw new Error("fail" + "ed");`] });
  const before = checkout.files();
  await assert.rejects(runNotebooks(checkout.root, checkout.root), /05-b.ipynb[^]*failed/);
  assert.deepEqual(checkout.files(), before);
});

Deno.test("a cell that never ends runs out of time", async () => {
  using checkout = project({ "01-a": ["await new Promise((resolve) => setTimeout(resolve, 1e6));"] });
  await assert.rejects(runNotebooks(checkout.root, checkout.root, { timeout: 1 }), /No answer within 1 s/);
});

Deno.test("a kernel that cannot start says why", async () => {
  using checkout = project({ "01-a": ["1"] });
  checkout.write("deno.json", "{ broken");
  await assert.rejects(runNotebooks(checkout.root, checkout.root), /01-a.ipynb:\nThe kernel died[^]*deno\.json/);
});

Deno.test("a port that is taken before the kernel binds it costs only another start", async () => {
  using checkout = project({ "01-a": ["1"] });
  const listen = Deno.listen;
  let calls = 0;
  using taken = listen({ hostname: "127.0.0.1", port: 0 });
  Deno.listen = (options) => ++calls === 5 ? { addr: taken.addr, close() {} } : listen(options);
  await runNotebooks(checkout.root, checkout.root).finally(() => Deno.listen = listen);
  assert.ok(calls >= 10);
  assert.equal(checkout.cells("01-a")[0].execution_count, 1);
});

Deno.test("an edit made during the run is kept", async () => {
  using checkout = project({ "01-a": [`Deno.writeTextFileSync("01-a.ipynb", '{"cells":[]}');`] });
  await assert.rejects(runNotebooks(checkout.root, checkout.root), /edited while it ran/);
  assert.deepEqual(checkout.cells("01-a"), []);
});
