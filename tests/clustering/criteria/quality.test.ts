import assert from "node:assert/strict";
import * as fc from "fast-check";
import { clusterQuality } from "../../../lib/clustering/cluster-quality.ts";
import { perturbedSeeds } from "../../../lib/clustering/perturbed-seeds.ts";
import { answers, origins, permutations } from "../networks/example.ts";
import { orderOf } from "../../core/arbitraries.ts";

/** Every row against every centroid, in whole numbers. */
function misclassifiedByDefinition(orders: readonly (readonly number[])[], labels: number[]): number {
  const fractions = (order: readonly number[], label: number) => {
    const members = orders.filter((_, row) => labels[row] === label);
    const gaps = order.map((object, at) => members.reduce((sum, member) => sum + member.indexOf(object) - at, 0));
    return [gaps.reduce((sum, gap) => sum + gap * gap, 0), members.length ** 2];
  };
  return orders.filter((order, row) => {
    const [own, ownScale] = fractions(order, labels[row]);
    return [...new Set(labels)].map((label) => fractions(order, label)).some(([to, scale]) =>
      to * ownScale < own * scale
    );
  }).length;
}

for (const { network, encoder, labels, ...expected } of answers) {
  Deno.test(`the criteria of the example's ${network} ${encoder} labels`, () => {
    const { clusters, misclassified, homogeneity, averageDistance } = clusterQuality(permutations, labels, { origins });
    assert.deepEqual({ clusters, misclassified, homogeneity, averageDistance: +averageDistance.toFixed(6) }, expected);
  });
}

Deno.test("each cluster has its own values, and the whole weights them by size", () => {
  // Cluster 7 has its centroid at (1/3, 2/3). Its last member stands on the centroid of cluster 2.
  const quality = clusterQuality([[0, 1], [0, 1], [1, 0], [1, 0]], [7, 7, 7, 2], { origins: ["a", "a", "b", "b"] });
  const [single, triple] = quality.perCluster;
  assert.deepEqual(single, { label: 2, size: 1, misclassified: 0, homogeneity: 100, averageDistance: 0 });
  assert.deepEqual([triple.label, triple.size, triple.misclassified, triple.homogeneity], [7, 3, 1, 200 / 3]);
  assert.ok(Math.abs(triple.averageDistance - 4 * Math.SQRT2 / 9) < 1e-12);
  assert.ok(Math.abs(quality.averageDistance - Math.SQRT2 / 3) < 1e-12);
  assert.deepEqual([quality.misclassified, quality.homogeneity], [1, 75]);
});

Deno.test("misclassification equals its definition where ties abound", async () => {
  const rows = fc.integer({ min: 0, max: 5 }).chain((size) =>
    fc.array(fc.tuple(orderOf(size), fc.nat(3)), { minLength: 1, maxLength: 14, size: "max" })
  );
  const property = fc.property(rows, (pairs) => {
    const [orders, labels] = [pairs.map(([order]) => order), pairs.map(([, label]) => label)];
    assert.equal(clusterQuality(orders, labels).misclassified, misclassifiedByDefinition(orders, labels));
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});

Deno.test("misclassification equals its definition where most centroids are ruled out unseen", () => {
  for (let seed = 0; seed < 10; seed++) {
    const data = perturbedSeeds({ objects: 12, seeds: 4, perSeed: 15, degree: 2, perturbation: "shifts", seed });
    const labels = data.origins.map((origin, row) => 4 * origin + row % 4);
    assert.equal(
      clusterQuality(data.permutations, labels).misclassified,
      misclassifiedByDefinition(data.permutations, labels),
    );
  }
});

Deno.test("a centroid that is nearer by less than a millionth is still nearer", () => {
  // The centroids are 1000/2001 and 1001/2003 of the way from [0, 1] to [1, 0], so each kind prefers one of them.
  const mixture = (count: number) => Array.from({ length: count }, (_, row) => row % 2 ? [1, 0] : [0, 1]);
  const orders = [...mixture(2001), ...mixture(2003)];
  const { perCluster } = clusterQuality(orders, orders.map((_, row) => Number(row >= 2001)));
  assert.deepEqual(perCluster.map(({ misclassified }) => misclassified), [1000, 1002]);
});

Deno.test("a quality is plain data that shows as a table, and any name is a label", () => {
  const quality = clusterQuality([[0, 1], [1, 0]], ["__proto__", "b"]);
  assert.deepEqual(JSON.parse(JSON.stringify(quality)), quality);
  assert.deepEqual(quality.perCluster.map(({ label }) => label), ["__proto__", "b"]);
  assert.match(Deno.inspect(quality), /Permutations +Clusters +Misclassified +Average distance\n/);
  assert.match(Deno.inspect(clusterQuality([[0]], [0], { origins: [0] })), /Homogeneity \(%\) +Adjusted Rand index/);
});

Deno.test("wrong arguments are named", () => {
  assert.throws(() => clusterQuality([], []), /permutations must be a list of at least one/);
  assert.throws(() => clusterQuality([[0, 1], [0]], [0, 0]), /index 1 is not a permutation: it has 1 objects, not 2/);
  assert.throws(() => clusterQuality([[0]], [0, 0]), /labels must have an entry for each of the 1 rows, not 2/);
  assert.throws(() => clusterQuality([[0]], [undefined as never]), /index 0 has undefined/);
  assert.throws(() => clusterQuality([[0]], [0], { origins: [NaN] }), /origins must be whole numbers or names/);
  assert.throws(() => clusterQuality([[0]], [0], { origin: [0] } as never), /Did you mean "origins"/);
});

Deno.test("numbered clusters are listed in ascending order", () => {
  const { perCluster } = clusterQuality([[0, 1], [1, 0], [0, 1]], [10, 9, 100]);
  assert.deepEqual(perCluster.map(({ label }) => label), [9, 10, 100]);
});
