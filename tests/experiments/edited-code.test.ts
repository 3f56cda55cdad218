import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { readExperiment, runExperiment } from "../../lib/mod.ts";
import { inFolder } from "../files/folder.ts";
import { records } from "./fixtures.ts";

/** A walk that accepts a worse neighbour with the probability that `chance` gives. */
const walkWith = (chance) =>
  function* (search) {
    const { problem: { size }, random, evaluate } = search;
    let [current] = evaluate([random.permutation(size)]);
    while (true) {
      const order = Array.from(current.order);
      order.splice(random.below(size), 0, ...order.splice(random.below(size), 1));
      const [next] = evaluate([order]);
      [current] = yield [next.cost <= current.cost || random.below(1000) < 1000 * chance(search) ? next : current];
    }
  };
const walk = (chance) => walkWith(() => chance);
const timed = (algorithm) => ({ problems: ["ta011"], solvers: { mine: { algorithm } }, trials: 2, seconds: 0.05 });
const contents = (out) => records(out).map((path) => readFileSync(path, "utf8"));
const CHANGED = /solver "mine" no longer repeats its run on "ta011".*--redo "mine"/;

Deno.test("under a budget in seconds, an edited closure is refused, and an unchanged one resumes", () =>
  inFolder({}, async (out) => {
    await runExperiment(timed(walk(0.5)), { out });
    const before = contents(out);
    await assert.rejects(runExperiment(timed(walk(0.001)), { out }), CHANGED);
    await assert.rejects(runExperiment(timed(walk(0.001)), { out, acceptUpdate: true }), CHANGED);
    (await runExperiment(timed(walk(0.5)), { out })).whole();
    assert.deepEqual(contents(out), before);

    await runExperiment(timed(walk(0.001)), { out, redo: ["mine"] });
    (await runExperiment(timed(walk(0.001)), { out })).whole();
    await assert.rejects(runExperiment(timed(walk(0.5)), { out }), CHANGED);
  }));

Deno.test("an edit that acts only late in the budget is refused too", () =>
  inFolder({}, async (out) => {
    const late = (chance) => walkWith(({ progress }) => progress() > 0.9 ? chance : 0);
    const plan = (chance) => ({ ...timed(late(chance)), seconds: 60, evaluations: 2000 });
    await runExperiment(plan(0), { out });
    await assert.rejects(runExperiment(plan(0.5), { out }), CHANGED);
  }));

Deno.test("shards cannot mix two versions of a closure, and a stopped experiment notices an edit", () =>
  inFolder({}, async (out) => {
    const stop = new AbortController();
    const options = { out, signal: stop.signal, onProgress: () => stop.abort() };
    await runExperiment({ ...timed(walk(0.5)), trials: 50 }, { ...options, shard: "1/2" });
    await assert.rejects(runExperiment(timed(walk(0.001)), { out, shard: "2/2" }), CHANGED);
    await runExperiment(timed(walk(0.5)), { out, shard: "2/2" });
    await runExperiment(timed(walk(0.001)), { out, shard: "1/2", redo: ["mine"] });
    for (const chance of [0.5, 0.001]) await assert.rejects(runExperiment(timed(walk(chance)), { out }), CHANGED);
  }));

Deno.test("runs that a stop has left unchecked are not returned", () =>
  inFolder({}, async (out) => {
    await runExperiment(timed(walk(0.5)), { out });
    for (const redo of [undefined, ["mine"]]) {
      const options = { out, redo, signal: AbortSignal.abort() };
      await assert.rejects(runExperiment(timed(walk(0.001)), options), /stopped before the runs .* were checked/);
    }
    assert.equal(readExperiment(out).runs.length, 2);
  }));

Deno.test("a cell's function that cannot repeat a run resumes only on the user's word", () =>
  inFolder({}, async (out) => {
    const plan = { ...timed(walkWith(Math.random)), seconds: 60, evaluations: 500 };
    await runExperiment(plan, { out });
    await assert.rejects(runExperiment(plan, { out }), /cannot repeat a seeded run.*acceptUpdate/);
    (await runExperiment({ ...plan, trials: 3 }, { out, acceptUpdate: true })).whole();
  }));

Deno.test("an edited cost is refused, although it changes only for good orders", () =>
  inFolder({}, async (out) => {
    const distance = (order) => Array.from(order).reduce((sum, item, at) => sum + Math.abs(item - (at + 7) % 15), 0);
    const plan = (bonus) => ({
      problems: { p: { size: 15, cost: (order) => distance(order) - (distance(order) < 20 ? bonus : 0) } },
      solvers: { auto: {} },
      ...{ trials: 1, seconds: 60, evaluations: 5000 },
    });
    await runExperiment(plan(1), { out });
    (await runExperiment(plan(1), { out })).whole();
    await assert.rejects(runExperiment(plan(2), { out }), /no longer repeats its run on "p"/);
  }));

const MODULES = {
  "mine.js": `import { readFileSync } from "node:fs";
    import { order } from "./helper.js";
    export default function* ({ evaluate }) { yield evaluate([order]); }
    export function* reading({ evaluate }) { yield evaluate([JSON.parse(readFileSync(import.meta.dirname + "/order.txt", "utf8"))]); }
    export function* erratic({ evaluate, random }) {
      while (true) yield evaluate([Math.random() < 0.5 ? order : random.permutation(3)]);
    }`,
  "helper.js": 'export { order } from "./deeper.js";',
  "deeper.js": "export const order = [1, 0, 2];",
  "order.txt": "[1, 0, 2]",
  "problem.js": "export default { size: 3, cost: (order) => 10 - order[0] };",
};
const moduled = (folder, name, more = {}) => ({
  problems: { p: { module: `${folder}/problem.js` } },
  solvers: { mine: { algorithm: { module: `${folder}/mine.js`, export: name }, ...more } },
  ...{ trials: 1, evaluations: 500 },
});

Deno.test("an edited file that a module imports takes effect, on a worker and beside a cell's function", async () => {
  for (const more of [{}, { guide: () => ({ review: () => new Map() }) }]) {
    await inFolder(MODULES, async (folder) => {
      const [plan, out] = [moduled(folder, "default", more), `${folder}/out`];
      assert.equal((await runExperiment(plan, { out })).runs[0].objective, 9);
      writeFileSync(`${folder}/deeper.js`, "export const order = [2, 0, 1];");
      assert.equal((await runExperiment(plan)).runs[0].objective, 8);
      await assert.rejects(runExperiment(plan, { out }), /code, for solver "mine"/);
      assert.equal((await runExperiment(plan, { out, redo: ["mine"] })).runs[0].objective, 8);
    });
  }
});

Deno.test("a module is refused if a file that no digest covers changes its run, and resumes if it is only erratic", () =>
  inFolder(MODULES, async (folder) => {
    await runExperiment(moduled(folder, "reading"), { out: `${folder}/a` });
    writeFileSync(`${folder}/order.txt`, "[2, 0, 1]");
    await assert.rejects(runExperiment(moduled(folder, "reading"), { out: `${folder}/a` }), /no longer repeats/);
    for (const trials of [1, 2]) {
      (await runExperiment({ ...moduled(folder, "erratic"), trials }, { out: `${folder}/b` })).whole();
    }
  }));
