import assert from "node:assert/strict";
import * as fc from "fast-check";
import { median } from "simple-statistics";
import { contrast } from "../../lib/experiments/report/compare.ts";
import { bootstrapInterval } from "../../lib/statistics/bootstrap-interval.ts";
import { friedmanTest } from "../../lib/statistics/friedman-test.ts";
import { holm } from "../../lib/statistics/holm.ts";
import { rankSumTest } from "../../lib/statistics/rank-sum-test.ts";
import { signedRankTest } from "../../lib/statistics/signed-rank-test.ts";
import { chiSquaredTail } from "../../lib/statistics/tails.ts";
import scipy from "./reference.json" with { type: "json" };

function assertClose(actual: number, expected: number, tolerance = 1e-10 * Math.abs(expected)) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);
}

Deno.test("the signed-rank test equals SciPy's, exact and approximate, with ties and zeros", () => {
  for (const { differences, statistic, p } of scipy.signedRank) {
    const test = signedRankTest(differences);
    assert.equal(test.statistic, statistic);
    assertClose(test.p, p);
  }
});

Deno.test("the rank-sum test equals SciPy's, exact and approximate, with ties", () => {
  for (const { first, second, statistic, p } of scipy.rankSum) {
    const test = rankSumTest(first, second);
    assert.equal(test.statistic, statistic);
    assertClose(test.p, p);
  }
});

Deno.test("Friedman's test and the tests of its pairs equal SciPy's", () => {
  for (const { rows, meanRanks, statistic, p, adjusted } of scipy.friedman) {
    const test = friedmanTest(rows);
    meanRanks.forEach((rank, column) => assertClose(test.meanRanks[column], rank));
    assertClose(test.statistic, statistic);
    assertClose(test.p, p);
    adjusted.forEach((own, pair) => assertClose(test.pairs[pair].adjustedP, Math.max(own, p)));
  }
});

Deno.test("Holm's adjustment equals statsmodels'", () => {
  for (const { values, adjusted } of scipy.holm) holm(values).forEach((p, index) => assertClose(p, adjusted[index]));
});

Deno.test("the chi-squared tail equals SciPy's, also in the far tail", () => {
  for (const { value, degrees, tail } of scipy.chiSquared) assertClose(chiSquaredTail(value, degrees), tail);
});

Deno.test("the bootstrap interval is SciPy's, to within resampling noise", () => {
  for (const { values, level, mean, low, high } of scipy.bootstrap) {
    const interval = bootstrapInterval(values, { level, resamples: 40_000 });
    assertClose(interval.estimate, mean);
    assertClose(interval.low, low, 0.02 * (high - low));
    assertClose(interval.high, high, 0.02 * (high - low));
  }
});

Deno.test("the bootstrap repeats with its seed, and takes any statistic", () => {
  const { values } = scipy.bootstrap[0];
  assert.deepEqual(bootstrapInterval(values), bootstrapInterval(values));
  assert.notDeepEqual(bootstrapInterval(values), bootstrapInterval(values, { seed: 2 }));
  assert.deepEqual(bootstrapInterval([1, 2, 100], { statistic: median }), { estimate: 2, low: 1, high: 100 });
});

Deno.test("effect sizes are the rank-biserial correlations", () => {
  // Ranks 1, 2, 3, 4: the positive ones sum to 8 and the negative one to 2.
  assertClose(signedRankTest([1, -2, 0, 3, 4]).effectSize, (8 - 2) / 10);
  // Of the six pairs, the first sample is larger in one and smaller in four.
  assertClose(rankSumTest([1, 3], [2, 3, 4]).effectSize, (1 - 4) / 6);
});

Deno.test("data without any difference give p = 1, not NaN", () => {
  assert.deepEqual(signedRankTest([0, 0, 0]), { statistic: 0, p: 1, effectSize: 0 });
  for (const size of [3, 50]) assert.equal(rankSumTest(Array(size).fill(7), Array(size).fill(7)).p, 1);
  assert.equal(friedmanTest([[1, 1, 1], [2, 2, 2]]).p, 1);
});

Deno.test("with two columns, Friedman's statistic is the sign test's", () => {
  assertClose(friedmanTest([[1, 2], [1, 2], [1, 2], [1, 2], [2, 1]]).statistic, (4 - 1) * (4 - 1) / 5);
});

Deno.test("an error names what is wrong with the data", () => {
  assert.throws(() => signedRankTest([]), /at least one number/);
  assert.throws(() => rankSumTest([1], [2, NaN]), /second sample .* item 1 is NaN/);
  assert.throws(() => holm([0.1, 5]), /from 0 to 1, not 5/);
  assert.throws(() => friedmanTest([[1, 2], [1]]), /same length/);
  assert.throws(() => bootstrapInterval([1], { level: 95 }), /level must be a number from 0 to 1/);
});

Deno.test("the signed-rank test takes two paired samples, and the tests refuse anything that is not a sample", () => {
  assert.deepEqual(signedRankTest([5, 2, 9], [2, 3, 5]), signedRankTest([3, -1, 4]));
  assert.throws(() => signedRankTest([1, 2], [1]), /equally long, not 2 and 1/);
  assert.throws(() => signedRankTest(Float64Array.of(1) as never), /Array.from/);
  assert.throws(() => friedmanTest(undefined as never), { name: "InputError" });
});

Deno.test("Friedman's only pair has the p-value of the test, also with ties", () => {
  const { p, pairs } = friedmanTest([...Array(8).fill([1, 2]), ...Array(12).fill([1, 1])]);
  // Eight wins and no loss give the sign test z² = 8, and erfc(2) = 0.004677734981047266.
  for (const value of [p, pairs[0].p]) assertClose(value, 0.004677734981047266);
  assert.equal(friedmanTest([[1, 1], [2, 2]]).pairs[0].p, 1);
});

Deno.test("rounding hides no tie, and makes none between numbers that really differ", () => {
  // The ranks are 2, 2, 2, 4, 5, one 2 is negative, and 4 of the 32 sums are at least 13.
  assert.equal(signedRankTest([0.3, 0.4, 1.1, 2, 3.3], [0.1, 0.6, 0.9, 1, 1]).p, 0.25);
  const { wins, ties, losses } = contrast([0.1 + 0.2 - 0.3, 0.3 - 0.2 - 0.1, 1, -1e-9]);
  assert.deepEqual([wins, ties, losses], [1, 2, 1]);
  assert.deepEqual(friedmanTest([[1e12, 1e12 + 1, 1e-20, 2e-20, 1e300]]).meanRanks, [3, 4, 1, 2, 5]);
  assert.equal(signedRankTest([1e18, 3, 5], [1e18, 2, 3]).statistic, 3);
});

Deno.test("a change of unit changes no test and no count of wins", () => {
  // Whole numbers have no rounding, so they give the right answer. Each is then converted as a sum of two parts.
  const row = fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { minLength: 3, maxLength: 3 });
  const unit = fc.constantFrom(0.1, 1 / 60, 1 / 3, 2.54, 1e-15 / 7, 1e20 / 7);
  const outcomes = (rows) => {
    const [first, second] = [0, 1].map((column) => rows.map((row) => row[column]));
    const differences = first.map((value, pair) => value - second[pair]);
    const { wins, ties, losses, p } = contrast([...differences, first[0] + second[0]]);
    const alone = signedRankTest([...differences, first[0] + second[0]]);
    return [
      signedRankTest(first, second),
      rankSumTest(first, second),
      friedmanTest(rows),
      alone,
      wins,
      ties,
      losses,
      p,
    ];
  };
  fc.assert(
    fc.property(
      fc.array(row, { minLength: 1, maxLength: 12 }),
      unit,
      fc.integer({ min: 1, max: 9999 }),
      (rows, unit, base) => {
        const inUnit = (unit) => rows.map((row) => row.map(([a, b]) => (base + a) * unit + b * unit));
        assert.deepEqual(outcomes(inUnit(unit)), outcomes(inUnit(1)));
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});
