import assert from "node:assert/strict";
import { covers, predictionInterval } from "../../notebooks/support/study/clustering/prediction.ts";

Deno.test("the prediction interval uses Student's t, as printed tables give it, and allows for rounding", () => {
  for (const [runs, quantile] of [[2, 12.706], [3, 4.303], [10, 2.262], [21, 2.086], [30, 2.045]]) {
    // The values 1, 0, …, 0 have the mean 1 / runs and the variance 1 / runs.
    const { estimate, low, high } = predictionInterval([1, ...Array(runs - 1).fill(0)]);
    const error = Math.sqrt((1 / 10 + 1 / runs) / runs);
    assert.ok(Math.abs((high - estimate - 0.5) / error - quantile) < 0.001, `${runs} runs`);
    assert.ok(Math.abs(low + high - 2 / runs) < 1e-12);
  }
});

Deno.test("runs without spread cover only what rounds to their value", () => {
  const interval = predictionInterval([7.4, 7.4, 7.4]);
  assert.deepEqual([6, 7, 8].map((value) => covers(interval, value)), [false, true, false]);
});
