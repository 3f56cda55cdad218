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

Deno.test("with enough starts, k-means finds the split with the least sum of squared distances", () => {
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
  function squaredError(orders, labels) {
    return mean(orders.flatMap((order, row) => {
      const members = orders.filter((_, other) => labels[other] === labels[row]);
      return order.map((object, position) => (position - mean(members.map((one) => one.indexOf(object)))) ** 2);
    }));
  }
  for (let seed = 1; seed <= 12; seed++) {
    const orders = perturbedSeeds({ objects: 5, seeds: 6, perSeed: 1, seed }).permutations;
    const splits = Array.from({ length: 32 }, (_, bits) => orders.map((_, row) => (bits >> row) & 1));
    const least = Math.min(...splits.map((labels) => squaredError(orders, labels)));
    assert.ok(squaredError(orders, kMeans(orders, { clusters: 2, restarts: 100 })) < least + 1e-9, `seed ${seed}`);
  }
});

Deno.test("k-means draws a further centre in proportion to its squared distance", () => {
  // The squared distances are 2 from the first row to the second, 8 to the third, and 6 between those two. The first two
  // rows end up apart only if both are centres, which has the probability (2/10 + 2/8) / 3 = 0.15.
  const orders = [[0, 1, 2, 3, 4], [1, 0, 2, 3, 4], [1, 0, 4, 2, 3]];
  let apart = 0;
  for (let seed = 0; seed < 1000; seed++) apart += kMeans(orders, { clusters: 2, restarts: 1, seed })[1];
  // The standard deviation is 11.
  assert.ok(Math.abs(apart - 150) < 45, `${apart}`);
});
