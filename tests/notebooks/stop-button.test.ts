import assert from "node:assert/strict";
import { resolve } from "node:path";
import { Kernel } from "../../notebooks/support/runner/kernel.ts";

const folder = resolve(import.meta.dirname, "../../notebooks");
// The kernel gets a clock that advances by a millisecond at each reading, whatever the load on the machine.
const SETUP = `import * as art from "@permart/kit";
const problem = await art.readProblem("ta051");
const clock = { now: 0 };
performance.now = () => ++clock.now;
Deno.pid`;

Deno.test("on a real kernel, long work shows progress and the stop button ends it", async (test) => {
  await using kernel = await Kernel.start({ folder, environment: {}, timeout: 60 });
  let pid;
  await kernel.execute(SETUP, ({ content }) => pid ??= content.data?.["text/plain"]);

  /** Presses the button when the cell first shows something. Returns all that it showed. */
  async function stopped(code) {
    await kernel.execute("clock.now += 1000"); // a person waits a moment before running the next cell
    const shown = [];
    await kernel.execute(code, ({ content }) => {
      if (content.data && shown.push(content.data["text/plain"]) === 1) Deno.kill(Number(pid), "SIGINT");
    });
    return shown.join("\n");
  }

  await test.step("a search", async () => {
    const shown = await stopped(`await art.solve(problem, { algorithm: "ga", seconds: 1e9 })`);
    assert.match(shown, /^Search: 0%, best \d+[^]*it was interrupted/);
  });
  await test.step("an experiment whose first run has not ended, with one bar", async () => {
    const plan =
      `{ problems: { mine: { size: 9, cost: () => 1 } }, solvers: { ga: { algorithm: "ga" } }, seconds: 1e9 }`;
    const shown = await stopped(`await art.runExperiment(${plan})`);
    assert.match(shown, /^Experiment: 0%[^]*10 of 10 runs missing/);
    assert.doesNotMatch(shown, /Search/);
  });
  await test.step("a loop of searches that are too short to pause", async () => {
    const loop = `Deno.jupyter.broadcast("display_data", { data: { "text/plain": "go" }, metadata: {} });
      while (true) await art.solve(problem, { algorithm: "ga", evaluations: 10 });`;
    await assert.rejects(stopped(loop), /stop button was pressed/);
  });
  await test.step("synchronous work, which stays synchronous", async () => {
    await kernel.execute("const { permutations } = art.perturbedSeeds({ perSeed: 10, degree: 20 })");
    const sweep =
      "art.vigilanceSweep(permutations, { vigilances: Array.from({ length: 1e5 }, (_, step) => step / 1e5) })";
    assert.match(await stopped(sweep), /^The sweep: 0%[^]*Partial: stopped after \d+ of 100000/);
    await assert.rejects(stopped("art.kMeans(permutations, { clusters: 5, restarts: 1e6 })"), /k-means was stopped/);
  });
  await test.step("the search for groups", async () => {
    await assert.rejects(stopped("art.cluster(art.mallowsRankings())"), /Clustering was stopped at \d+%/);
  });
  await test.step("a user's own busy loop, also after an await, and the variables are kept", async () => {
    const go = `Deno.jupyter.broadcast("display_data", { data: { "text/plain": "go" }, metadata: {} });`;
    for (const before of ["", "await 0;"]) await assert.rejects(stopped(`${before} ${go} while (true);`));
    let size;
    await kernel.execute("problem.size", ({ content }) => size ??= content.data?.["text/plain"]);
    assert.equal(size, "50");
  });
  await test.step("in a notebook of the study, a stopped search throws, so that nothing is made from it", async () => {
    await kernel.execute(`await (await import("./support/runner/study.ts")).study("mine", {}); let saved = false;`);
    const search = `await art.solve(problem, { algorithm: "ga", seconds: 1e9 }); saved = true;`;
    await assert.rejects(stopped(search), /this cell has no result/);
    await kernel.execute(`if (saved) throw new Error("The cell went on."); clock.now += 1000;
      await art.solve(problem, { algorithm: "ga", seconds: 1e9, signal: AbortSignal.abort() });`);
  });
});

Deno.test("on a real kernel, a cell's own Plot draws, and a failure that nothing awaits is shown", async () => {
  await using kernel = await Kernel.start({ folder, environment: {}, timeout: 60 });
  const contents = [];
  const run = (code) => kernel.execute(code, ({ content }) => contents.push(content));
  await run(`import * as art from "@permart/kit"; import * as Plot from "@observablehq/plot";
    Plot.plot({ color: { legend: true }, marks: [Plot.dotX([1, 2], { fill: ["a", "b"] })] })`);
  await run(`art.Plot.dotY([52000, 61000]).plot()`);
  await run(`art.help("solve")`);
  const [withLegend, withLongLabels, help] = contents.filter(({ data }) => data).map(({ data }) => data);
  assert.match(withLegend["image/svg+xml"], /fill="white"[^]*<circle[^]*>b</);
  // Plot leaves 31 pixels for a label such as 52,000, which is 38 wide.
  const [, room] = /text-anchor="middle" transform="translate\((\d+),0\)"/.exec(withLongLabels["image/svg+xml"]);
  assert.ok(room >= 7);
  await run(/```ts\n([^]*?)```/.exec(help["text/markdown"])[1]);
  await run(`if (typeof window !== "undefined") throw new Error("This looks like a browser.")`);
  await run(`art.table([]).save("table.doc"); 1`).catch(() => {});
  await run("2").catch(() => {});
  assert.match(contents.map(({ text }) => text).join(), /was not awaited has failed[^]*table\.doc/);
});
