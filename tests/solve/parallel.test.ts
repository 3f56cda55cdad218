import assert from "node:assert/strict";
import { flexibleFlowShop, generateShop, readProblem, runExperiment, solve } from "../../lib/mod.ts";
import { idle, notingProblem, shopForWorker } from "./worker-problems.ts";

/** Only a time limit lets a search use workers. These searches end on an event long before it. */
const seconds = 3600;
const smallShop = await readProblem("data/small-shop");

Deno.test("a seed repeats a run on any number of workers", async () => {
  const solver = { algorithm: "ga", guide: "art", population: 10, flags: 2 };
  const summary = (
    { objective, interventions, trace },
  ) => [objective, interventions, trace.map((at) => at.evaluations)];
  const plan = {
    problems: ["data/small-shop"],
    solvers: { solver },
    measures: { onWorker: { module: `${import.meta.dirname}/worker-problems.ts`, export: "onWorker" } },
    trials: 4,
    evaluations: 500,
  };
  for (const workers of [2, 3]) {
    const { runs } = await runExperiment(plan, { workers });
    assert.deepEqual(runs.map(({ measures }) => measures.onWorker[0].value), [1, 1, 1, 1]);
    for (const run of runs) {
      assert.deepEqual(summary(run), summary(await solve(smallShop, { ...solver, evaluations: 500, seed: run.seed })));
    }
  }
});

Deno.test("each worker of a search has its own random stream, and the seed repeats them", async () => {
  async function firstDraws(workers) {
    const { problem, draws } = notingProblem(workers);
    await solve(problem, { seconds, workers });
    return new Set(draws);
  }
  const [two, three] = [await firstDraws(2), await firstDraws(3)];
  assert.deepEqual([two.size, three.size, two.isSubsetOf(three)], [2, 3, true]);
});

Deno.test("a search with a counted budget gives the same result however many workers it may use", async () => {
  const [one, three] = await Promise.all([1, 3].map((workers) => solve(smallShop, { evaluations: 2000, workers })));
  assert.deepEqual([three.evaluations, three.schedule], [one.evaluations, one.schedule]);
});

Deno.test("a worker that reaches the target ends the search on the calling thread too", async () => {
  const idleHere = { ...smallShop, algorithms: { auto: idle }, recipe: { ...smallShop.recipe } };
  const result = await solve(idleHere, { seconds, workers: 2, target: 2214 });
  assert.deepEqual([result.stopped, result.objective <= 2214], ["target", true]);
  assert.deepEqual(smallShop.check(result.schedule), []);
});

Deno.test("a schedule that no order expresses comes back whole from a worker", async () => {
  const shop = generateShop({ jobs: 15, stages: 4 });
  const here = await solve(flexibleFlowShop(shop), { evaluations: 100_000 });
  const there = await solve(shopForWorker(shop, 100_000), { seconds, workers: 2 });
  assert.deepEqual([there.decodable, there.schedule], [false, here.schedule]);
});

Deno.test("a signal ends a search whose worker is running", async () => {
  // The third search never starts, so the other two would wait for ever.
  const { problem, draws } = notingProblem(3);
  const stop = new AbortController();
  const onProgress = () => draws[1] !== 0 && stop.abort();
  const result = await solve(problem, { seconds, workers: 2, signal: stop.signal, onProgress });
  assert.equal(result.stopped, "interrupted");
});
