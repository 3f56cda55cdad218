import assert from "node:assert/strict";
import { cluster, encode, perturbedSeeds } from "../../lib/mod.ts";
import { countInside, judge, relativeWidth } from "../../notebooks/support/study/clustering/candidates.ts";
import * as variants from "../../notebooks/support/study/clustering/variants.ts";

Deno.test("left unchanged, the variants' encoders and one-reset search are the library's", () => {
  const { permutations } = perturbedSeeds({ objects: 20, seeds: 40, perSeed: 8, perturbation: "swaps" });
  for (const encoder of ["matrix", "base2"]) {
    const own = variants.rowEncoder(variants.rowsByPosition(20, { encoder, halfWidth: 3 }));
    const inputs = permutations.map((order) => variants.onesOf(own, order));
    assert.deepEqual(encode(permutations[0], { encoder: own }), encode(permutations[0], { encoder }));
    for (const vigilance of [0.5, 0.8]) {
      assert.deepEqual(
        variants.oneResetLabels(inputs, { length: own.length(20), vigilance, runnerUp: "overwritten" }),
        cluster(permutations, { encoder, vigilance, reset: "once" }).labels,
      );
    }
  }
});

Deno.test("the runner-up's prototype is overwritten, kept or intersected", () => {
  // The third input fails at neuron 0, and goes to neuron 1. The later ones show what that prototype has become.
  const labels = (runnerUp, last) =>
    variants.oneResetLabels([[0, 1, 2, 3], [4, 5, 6, 7], [0, 1, 4, 8], last], {
      length: 99,
      vigilance: 0.75,
      runnerUp,
    });
  const outcomes = (last) => ["overwritten", "kept", "intersected"].map((runnerUp) => labels(runnerUp, last).join(""));
  assert.deepEqual(outcomes([5, 6, 7, 9]), ["0112", "0111", "0112"]);
  assert.deepEqual(outcomes([1, 4, 8, 9]), ["0111", "0111", "0110"]);
});

Deno.test("the variant encoders give the bits worked out by hand", () => {
  const bits = (order, encoder) => encode(order, { encoder }).join("");
  assert.deepEqual(variants.wrappedRows(5, 1)[0], [1, 1, 0, 0, 1]);
  assert.deepEqual(variants.sixBitRows(10, 1)[9], [0, 0, 1, 0, 1, 0]);
  const rows = variants.rowsByPosition(3, { encoder: "base2", halfWidth: 0 });
  const plain = variants.rowEncoder(rows); // 01 10 11 for the order 0, 1, 2
  assert.equal(bits([0, 1, 2], variants.rowEncoder(rows, true)), "110110");
  assert.equal(bits([0, 1, 2], variants.withOnesFirst(plain)), "111100");
  assert.equal(bits([1, 0, 2], variants.withSortedColumns(plain, [[0, 1, 2]])), "001111");
});

Deno.test("a trial is judged against the published values", () => {
  // Sorting each vector leaves one cluster: nothing is misclassified, and a fifth of it comes from each seed.
  const design = {
    data: { seeds: 5, perSeed: 6, degree: 4, seed: 1 },
    network: { halfWidth: 3, vigilance: 0.5 },
    runs: 3,
  };
  const rows = [{ objects: 20, network: "improved", encoder: "matrix" }];
  const values = judge({ reset: "always", sorting: "each vector" }, rows, design).slice(0, 2);
  assert.deepEqual(values.map(({ paper, estimate }) => [paper, estimate]), [[58, 0], [96, 20]]);
  assert.equal(countInside(values), 0);
  assert.ok(Math.abs(relativeWidth([{ low: 0, high: 2 }, { low: 1, high: 9 }], values) - 4) < 1e-9);
});
