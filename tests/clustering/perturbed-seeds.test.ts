import assert from "node:assert/strict";
import { footruleDistance, hammingDistance, kendallDistance } from "../../lib/core/distances.ts";
import { orderError } from "../../lib/core/order.ts";
import { perturbedSeeds, type PerturbedSeedsOptions } from "../../lib/clustering/perturbed-seeds.ts";

const READINGS = ["near-swaps", "shifts", "swaps", "adjacent-swaps"] as const;

/** The different values that a measure takes between the rows and their seeds, ascending. */
function valuesOf(
  measure: (row: readonly number[], seed: readonly number[]) => number,
  options: PerturbedSeedsOptions,
) {
  const { permutations, origins, seeds } = perturbedSeeds(options);
  return [...new Set(permutations.map((row, index) => measure(row, seeds[origins[index]])))].sort((a, b) => a - b);
}

Deno.test("the default data are the paper's size, shuffled, and repeat", () => {
  const data = perturbedSeeds();
  assert.deepEqual([data.permutations.length, data.permutations[0].length, data.seeds.length], [2500, 40, 5]);
  for (let seed = 0; seed < 5; seed++) assert.equal(data.origins.filter((origin) => origin === seed).length, 500);
  assert.ok(data.origins.some((origin, row) => origin !== row % 5));
  assert.deepEqual(perturbedSeeds({ seed: 1 }), data);
  assert.notDeepEqual(perturbedSeeds({ seed: 2 }).seeds, data.seeds);
});

Deno.test("every reading gives permutations, and degree 0 gives the seeds", () => {
  for (const perturbation of READINGS) {
    for (const objects of [1, 2, 3, 9]) {
      for (const row of perturbedSeeds({ objects, perSeed: 20, perturbation }).permutations) {
        assert.equal(orderError(row, objects), undefined);
      }
    }
    assert.deepEqual(valuesOf(hammingDistance, { perSeed: 5, degree: 0, perturbation }), [0]);
  }
});

Deno.test("each reading moves objects as far as it says", () => {
  assert.deepEqual(valuesOf(kendallDistance, { degree: 3, perturbation: "adjacent-swaps" }), [1, 3]);
  assert.deepEqual(valuesOf(hammingDistance, { degree: 1, perturbation: "swaps" }), [2]);
  assert.deepEqual(valuesOf(footruleDistance, { objects: 4, degree: 1, perturbation: "swaps" }), [2, 4, 6]);
  assert.deepEqual(valuesOf(footruleDistance, { degree: 2, perturbation: "near-swaps" }), [0, 4, 6, 8]);
  // Moving one object past k others reverses k pairs and displaces k + 1 objects.
  const surplus = (row: readonly number[], seed: readonly number[]) =>
    hammingDistance(row, seed) - kendallDistance(row, seed);
  assert.deepEqual(valuesOf(surplus, { degree: 1, perturbation: "shifts" }), [1]);
});

Deno.test("your own perturbation is used and checked", () => {
  assert.deepEqual(valuesOf(kendallDistance, { objects: 5, perturbation: (order) => order.toReversed() }), [10]);
  assert.throws(() => perturbedSeeds({ perturbation: (order) => order.slice(1) }), /perturbation's result is not/);
});

Deno.test("wrong settings are named", () => {
  assert.throws(() => perturbedSeeds({ objects: 0 }), /objects must be a whole number of at least 1, not 0/);
  assert.throws(() => perturbedSeeds({ perseed: 3 } as never), /Did you mean "perSeed"/);
  assert.throws(() => perturbedSeeds({ perSeed: 1e9 }), /must be at most 200000000/);
});
