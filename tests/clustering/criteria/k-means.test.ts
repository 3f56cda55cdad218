import assert from "node:assert/strict";
import { clusterQuality } from "../../../lib/clustering/cluster-quality.ts";
import { kMeans } from "../../../lib/clustering/criteria/k-means.ts";
import { perturbedSeeds } from "../../../lib/clustering/perturbed-seeds.ts";
import { origins, permutations } from "../networks/example.ts";

Deno.test("k-means finds the example's four origins", () => {
  assert.deepEqual(
    kMeans(permutations, { clusters: 4 }),
    origins.map((origin) => [...new Set(origins)].indexOf(origin)),
  );
});

Deno.test("k-means ends with every row at its nearest centroid, and a seed repeats", () => {
  const noise = perturbedSeeds({ objects: 8, seeds: 150, perSeed: 1 }).permutations;
  const labels = kMeans(noise, { clusters: 6, seed: 3 });
  const { clusters, misclassified } = clusterQuality(noise, labels);
  assert.deepEqual([clusters, misclassified], [6, 0]);
  assert.deepEqual(kMeans(noise, { clusters: 6, seed: 3 }), labels);
});

Deno.test("k-means makes no more clusters than there are different rows", () => {
  assert.deepEqual(kMeans([[0, 1], [1, 0], [0, 1]], { clusters: 3 }), [0, 1, 0]);
  assert.throws(() => kMeans([[0]], { clusters: 2 }), /clusters must be a whole number from 1 to 1, not 2/);
  assert.throws(() => kMeans([[0]], {} as never), /clusters is missing/);
});
