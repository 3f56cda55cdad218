import assert from "node:assert/strict";
import { epsilonIndicator, hypervolume } from "../../../lib/search/fronts/indicators.ts";
import { attainmentSurface } from "../../../lib/search/fronts/attainment.ts";
import { nonDominatedSort } from "../../../lib/search/fronts/non-dominated-sort.ts";

/** Whole numbers from 1 to 1000, by Lehmer's generator. The other programs were given the same points. */
function points(count, objectives, seed) {
  const next = () => 1 + (seed = seed * 16807 % 2147483647) % 1000;
  return Array.from({ length: count }, () => Array.from({ length: objectives }, next));
}

// With P = points(count, objectives, objectives) and R = points(count, objectives, 10 + objectives):
//   volume   pymoo 0.6.1.5: HV(ref_point=np.full(objectives, 900.))(P); moocore 0.3.2's hypervolume gives the same
//   fronts   pymoo 0.6.1.5: [len(front) for front in NonDominatedSorting().do(P)]
//   epsilon  moocore 0.3.2, the successor of the R package eaf: epsilon_mult(P, ref=R)
const RECORDED = [
  { count: 50, objectives: 2, volume: 773889, fronts: [5, 5, 6, 7, 5, 4, 5, 5, 3, 2, 3], epsilon: 3 },
  {
    count: 200,
    objectives: 3,
    volume: 637188865,
    fronts: [20, 31, 26, 30, 30, 24, 20, 13, 3, 2, 1],
    epsilon: 4.7368421052631575,
  },
  { count: 60, objectives: 4, volume: 319490554497, fronts: [28, 18, 12, 2], epsilon: 26 },
  { count: 30, objectives: 5, volume: 163460081848157, fronts: [23, 7], epsilon: 15.176470588235293 },
];

Deno.test("the indicators and the sorting agree with pymoo and moocore", () => {
  for (const { count, objectives, volume, fronts, epsilon } of RECORDED) {
    const own = points(count, objectives, objectives);
    assert.equal(hypervolume(own, Array(objectives).fill(900)), volume);
    assert.equal(epsilonIndicator(own, points(count, objectives, 10 + objectives)), epsilon);
    assert.deepEqual(nonDominatedSort(own.map((costs) => ({ costs }))).map(({ length }) => length), fronts);
  }
});

Deno.test("the hypervolume, by hand", () => {
  // Strips of 3 × 1, 2 × 1 and 1 × 1.
  assert.equal(hypervolume([[1, 3], [2, 2], [3, 1]], [4, 4]), 6);
  // A repeated point, a dominated one, and two that do not beat the reference add nothing.
  assert.equal(hypervolume([[1, 3], [1, 3], [3, 3], [2, 2], [3, 1], [0, 4], [9, 0]], [4, 4]), 6);
  assert.equal(hypervolume([[5, 5]], [4, 4]), 0);
  // Three boxes of 2 × 1 × 1, which all share one unit cube: 6 − 3 + 1.
  assert.equal(hypervolume([[0, 1, 1], [1, 0, 1], [1, 1, 0]], [2, 2, 2]), 4);
  assert.equal(hypervolume({ front: [{ objectives: [-3, -1] }] }, [0, 0]), 3);
});

Deno.test("the epsilon indicator, by hand", () => {
  const reference = [[10, 30], [20, 10]];
  assert.equal(epsilonIndicator(reference, reference), 1);
  // One point must cover both: 20 / 10 in the first objective, and 15 / 10 in the second.
  assert.equal(epsilonIndicator([[20, 15]], reference), 2);
  assert.equal(epsilonIndicator([[5, 5]], reference), 0.5);
});

Deno.test("the indicators refuse what they cannot measure", () => {
  assert.throws(() => hypervolume([[1, 2, 3]], [4, 4]), /needs 3 finite numbers/);
  assert.throws(() => hypervolume([[1, NaN]], [4, 4]), /needs 2 finite numbers/);
  assert.throws(() => hypervolume([[1, 2]]), /the reference point needs 2/);
  assert.throws(() => hypervolume([], [4, 4]), /at least one point/);
  assert.throws(() => epsilonIndicator([[1, 0]], [[1, 1]]), /must be above 0/);
});

Deno.test("the median attainment surface agrees with moocore, and with a hand calculation", () => {
  // moocore 0.3.2: eaf(runs, sets, percentiles=[60]), which is three of the five runs.
  const runs = [101, 102, 103, 104, 105].map((seed) => points(8, 2, seed));
  assert.deepEqual(attainmentSurface(runs, 3), [[127, 327], [401, 237], [648, 187], [855, 35]]);
  assert.deepEqual(attainmentSurface([[[1, 4], [3, 1]], [[2, 2]]], 2), [[2, 4], [3, 2]]);
  assert.deepEqual(attainmentSurface([[[1, 4], [3, 1]], [[2, 2]]], 1), [[1, 4], [2, 2], [3, 1]]);
});
