import assert from "node:assert/strict";
import { Kernel } from "../../notebooks/support/runner/kernel.ts";
import { project } from "./project.ts";

const IMPORTS = `import { study } from "./support/runner/study.ts";
const drawing = (text) => ({
  save: (path) => Deno.writeTextFile(path, String(text)),
  [Symbol.for("Jupyter.display")]: () => ({ "text/plain": "drawn " + text }),
});`;
const settingsCell = (settings, name = "01-a") =>
  `const { settings, save } = await study("${name}", ${settings}, { quick: { runs: 2 } });`;
const SAVE = `await save("docs/page.md", "runs: " + settings.runs);
await save("table-1-b", drawing(settings.runs));
await save("figure-01-a", drawing(settings.runs));`;
const notebook = (settings) => [IMPORTS, settingsCell(settings), SAVE];
const saved = (runs) =>
  Object.fromEntries(["figure-01-a.svg", "figure-01-a.png", "table-1-b.csv", "table-1-b.md"].map((f) => [f, runs]));
const results = (checkout, folder) =>
  Object.fromEntries(Object.entries(checkout.files(folder)).filter(([name]) => !name.startsWith(".")));
const printed = (cell) => cell.outputs.flatMap((output) => output.text).join("");

/** A kernel as JupyterLab starts it, with nothing from the runner. */
const byHand = (checkout) => Kernel.start({ folder: `${checkout.root}/notebooks`, environment: {}, timeout: 60 });

async function said(kernel, code) {
  let text = "";
  await kernel.execute(code, ({ content }) => text += content.text ?? "");
  return text;
}

Deno.test("only the settings on record write the study's files", async () => {
  using checkout = project({ "01-a": notebook("{ runs: 10 }") });
  assert.match((await checkout.reproduce()).text, /No settings are on record for 01-a/);
  assert.ok(Object.keys(checkout.files("figures")).every((path) => path.startsWith("exploration/")));
  Deno.removeSync(`${checkout.root}/figures`, { recursive: true });

  assert.equal((await checkout.reproduce("--record")).code, 0);
  assert.deepEqual(checkout.files("figures"), saved("10"));
  assert.deepEqual(checkout.cells("01-a")[1].outputs, []);
  assert.deepEqual(checkout.cells("01-a")[2].outputs.map(({ data }) => data), [{ "text/plain": ["drawn 10"] }]);

  checkout.writeNotebook("01-a", notebook("{ runs: 11 }"));
  const line = "Changed from the study's settings: runs. Files go to figures/exploration/.\n";
  assert.ok((await checkout.reproduce()).text.includes(line));
  assert.equal(printed(checkout.cells("01-a")[1]), line);
  assert.deepEqual(checkout.files("figures/exploration"), {
    ...saved("11"),
    "docs/page.md": "runs: 11",
    ".gitignore": "*\n",
  });
  assert.deepEqual([checkout.read("figures/figure-01-a.svg"), checkout.read("docs/page.md")], ["10", "runs: 10"]);
});

Deno.test("--quick and --out leave the checkout as it is", async () => {
  using checkout = project({ "01-a": notebook("{ runs: 10 }") });
  const before = checkout.files();
  assert.ok((await checkout.reproduce("--quick")).text.includes(`${checkout.root}/.cache/quick`));
  assert.deepEqual(results(checkout, ".cache/quick/figures"), saved("2"));
  assert.match(printed(checkout.cells("01-a", ".cache/quick")[1]), /A quick run/);
  await checkout.reproduce("--out", ".cache/full");
  assert.deepEqual(results(checkout, ".cache/full/figures"), saved("10"));
  assert.equal(checkout.read(".cache/full/docs/page.md"), "runs: 10");
  Deno.removeSync(`${checkout.root}/.cache`, { recursive: true });
  assert.deepEqual(checkout.files(), before);
});

Deno.test("--out replaces only its own unedited files, unless forced", async () => {
  using checkout = project({ "01-a": notebook("{ runs: 10 }") });
  checkout.write("mine/figures/figure-of-mine.svg", "mine");
  for (const _ of [1, 2]) assert.equal((await checkout.reproduce("--out", "mine")).code, 0);
  for (const path of ["mine/notebooks/01-a.ipynb", "mine/figures/table-1-b.md", "mine/docs/page.md"]) {
    checkout.write(path, "edited");
    const { code, text } = await checkout.reproduce("--out", "mine");
    assert.deepEqual([code, checkout.read(path)], [2, "edited"]);
    assert.match(text, new RegExp(`^\\S*${path} was changed[^]*--force`)); // before any notebook has started
    assert.equal((await checkout.reproduce("--out", "mine", "--force")).code, 0);
  }
  assert.deepEqual(results(checkout, "mine/figures"), { ...saved("10"), "figure-of-mine.svg": "mine" });

  checkout.write("other/figures/table-1-b.md", "mine");
  assert.match((await checkout.reproduce("--out", "other")).text, /table-1-b.md is not on record/);
  assert.equal(checkout.read("other/figures/table-1-b.md"), "mine");
});

Deno.test("with --out, a notebook reads the tables that an earlier one saved there", async () => {
  const write = `await save("table-1-b", drawing("runs,seed\\n7,1"));`;
  const read =
    `import { storedTable } from "./support/runner/stored-table.ts";\n(await storedTable("table-1-b"))[0].runs`;
  using checkout = project({ "01-a": [IMPORTS, settingsCell("{ runs: 1 }"), write], "13-b": [read] });
  const { code, text } = await checkout.reproduce("--all", "--out", "mine");
  assert.equal(code, 0, text);
  assert.deepEqual(checkout.cells("13-b", "mine")[0].outputs[0].data, { "text/plain": ['"7"'] });
});

Deno.test("the paper's files go to the top of figures/, and another notebook's to its folder", async () => {
  const saving = (name, table) => [
    IMPORTS.replace("./support", "../support"),
    settingsCell("{ runs: 1 }", name),
    `await save("${table}", drawing("runs,seed\\n7,1"));`,
  ];
  const read =
    `import { storedTable } from "../support/runner/stored-table.ts";\n(await storedTable("table-b"))[0].runs`;
  using checkout = project({
    "paper/01-a": saving("01-a", "table-a"),
    "further/06-b": saving("06-b", "table-b"),
    "paper/13-c": [read],
  });
  checkout.write("mine/figures/table-b.csv", "runs,seed\n0,0");
  const { code, text } = await checkout.reproduce("--all", "--out", "mine");
  assert.equal(code, 0, text);
  const tables = Object.keys(checkout.files("mine/figures")).filter((path) => path.endsWith(".md"));
  assert.deepEqual(tables.sort(), ["06-b/table-b.md", "table-a.md"]);
  assert.deepEqual(checkout.cells("paper/13-c", "mine")[0].outputs[0].data, { "text/plain": ['"7"'] });

  checkout.write("mine/figures/06-b/table-b.md", "edited");
  assert.match((await checkout.reproduce("6", "--out", "mine")).text, /^\S*06-b\/table-b.md was changed/);
  await checkout.reproduce("6");
  assert.ok("06-b/table-b.csv" in checkout.files("figures/exploration"));
});

Deno.test("every kind of change is noticed, and is remembered until the kernel ends", async () => {
  const original = `{ runs: 10, sizes: [1, 2], cost: (x: number) => x + 1, limit: Infinity, kinds: new Set(["a"]) }`;
  using checkout = project({ "01-a": notebook(original) });
  await checkout.reproduce("--record");
  const format = await checkout.deno(["fmt", "--check", "notebooks/settings.json"]);
  assert.equal(format.code, 0, format.text);

  const environment = { PERMART_REPRODUCE: "1" };
  await using kernel = await Kernel.start({ folder: `${checkout.root}/notebooks`, environment, timeout: 60 });
  await kernel.execute(IMPORTS);
  assert.equal(await said(kernel, settingsCell(original.replace("x + 1", "x+1"))), "");
  assert.match(await said(kernel, `settings.sizes.push(3); settings.runs = 3; ${SAVE}`), /settings: runs, sizes\./);
  const changes = [
    ["x + 1", "x + 2", "cost"],
    ["Infinity", "-Infinity", "limit"],
    [`"a"`, `"b"`, "kinds"],
    ["sizes: [1, 2],", "", "sizes"],
    ["runs: 10", "runs: 10, seed: 1", "seed"],
  ];
  for (const [from, to, name] of changes) {
    assert.match(await said(kernel, settingsCell(original.replace(from, to))), new RegExp(`settings: ${name}\\.`));
  }
  assert.match(await said(kernel, settingsCell(original)), /an earlier cell's/);
  await kernel.execute(`await save("figure-01-a", drawing("stale"));`);
  assert.equal(checkout.read("figures/figure-01-a.svg"), "10");
  assert.equal(checkout.read("figures/exploration/figure-01-a.svg"), "stale");
});

Deno.test("a .gitignore of the user's in figures/exploration is kept", async () => {
  using checkout = project({ "01-a": notebook("{ runs: 10 }") });
  checkout.write("figures/exploration/.gitignore", "*.png\n");
  assert.equal((await checkout.reproduce()).code, 0);
  assert.deepEqual(checkout.files("figures/exploration"), {
    ...saved("10"),
    "docs/page.md": "runs: 10",
    ".gitignore": "*.png\n",
  });
});

Deno.test("a wrong call to study or save names its cause", async () => {
  using checkout = project({});
  const calls = [
    [`study({ runs: 1 })`, /takes a notebook's name and its settings/],
    [`study("01-a", { runs: 1 }, { quick: { rnus: 1 } })`, /unknown option "quick.rnus"/],
    [`save("chart", drawing(1))`, /the name must be like .* not "chart"/],
    [`save("figure-01-a.svg", drawing(1))`, /not "figure-01-a.svg"/],
    [`save("figure-01-a", Promise.resolve())`, /must be a figure or a table, not a promise/],
    [`save("../page.md", "text")`, /a path inside the project/],
  ];
  for (const [call, expected] of calls) {
    await using kernel = await byHand(checkout);
    await assert.rejects(kernel.execute(`${IMPORTS}\n${settingsCell("{ runs: 1 }")}\nawait ${call};`), expected);
  }
});

Deno.test("a run by hand never writes the study's files, even with its settings, and says where it saves", async () => {
  using checkout = project({});
  checkout.write("notebooks/settings.json", '{ "01-a": { "runs": 10 } }');
  await using kernel = await byHand(checkout);
  assert.match(await said(kernel, `${IMPORTS}\n${settingsCell("{ runs: 10 }")}`), /Files go to figures\/exploration/);
  await kernel.execute(SAVE);
  assert.equal(checkout.read("figures/exploration/docs/page.md"), "runs: 10");
  assert.ok(Object.keys(checkout.files("figures")).every((path) => path.startsWith("exploration/")));
});
