import assert from "node:assert/strict";
import { diversity, MeasureRecorder } from "../../lib/experiments/run/measures.ts";
import { thinTrace } from "../../lib/experiments/run/run-trial.ts";
import type { Generation } from "../../lib/search/driver.ts";

function record(measure: string, generations: number, every: number) {
  const recorder = new MeasureRecorder({ measure }, every);
  for (let generation = 1; generation <= generations; generation++) {
    const seen = { generation, evaluations: 2 * generation, orders: [[0]], clusters: [0, generation] };
    recorder.observe(seen as unknown as Generation);
  }
  return recorder.finish().measure;
}

Deno.test("diversity is the mean share of positions at which two orders differ", () => {
  // The three pairs differ in 2, 3 and 2 of 3 positions.
  assert.ok(Math.abs(diversity([[0, 1, 2], [0, 2, 1], [1, 2, 0]]) - 7 / 9) < 1e-12);
  assert.equal(diversity([[1, 0], [1, 0]]), 0);
  assert.equal(diversity([[1, 0]]), 0);
});

Deno.test("clusters are counted in the generations between samples too, and the last is sampled", () => {
  assert.deepEqual(record("clusters", 7, 5).map(({ generation, value }) => [generation, value]), [[1, 2], [6, 7], [
    7,
    8,
  ]]);
});

Deno.test("a long run keeps few samples, evenly spaced", () => {
  const generations = record("diversity", 5001, 1).map((sample) => sample.generation);
  assert.deepEqual(generations, Array.from({ length: 626 }, (_, at) => 1 + 8 * at));
});

Deno.test("a thinned trace keeps its ends, and lags by at most 1% of the run", () => {
  const trace = Array.from({ length: 5000 }, (_, at) => ({ evaluations: 1 + 20 * at }));
  const thin = thinTrace(trace, 100_000);
  assert.ok(thin.length <= 200);
  assert.deepEqual([thin[0], thin.at(-1)], [trace[0], trace.at(-1)]);
  assert.ok(thin.every((step, at) => at === 0 || step.evaluations - thin[at - 1].evaluations <= 1020));
});
