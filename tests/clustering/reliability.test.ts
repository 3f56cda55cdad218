import assert from "node:assert/strict";
import { silhouetteOn } from "../../lib/clustering/criteria/silhouette.ts";
import { adjustedRandIndex, cluster, perturbedSeeds, Random, vigilanceSweep } from "../../lib/mod.ts";

const planted = perturbedSeeds({ objects: 20, seeds: 3, perSeed: 40, degree: 2 });
const random = new Random(3);
const noise = Array.from({ length: 120 }, () => random.permutation(12));

Deno.test("the silhouette equals a hand calculation", () => {
  // The first two rows are √2 apart, and √8 and √6 from the third, which is alone and counts as 0.
  const expected = (1 - Math.sqrt(2 / 8) + 1 - Math.sqrt(2 / 6)) / 3;
  assert.ok(Math.abs(silhouetteOn([[0, 1, 2], [1, 0, 2], [2, 1, 0]])([0, 0, 1]) - expected) < 1e-12);
});

Deno.test("planted groups are stable, noise means nothing, also in a sweep", () => {
  const { stability, verdict } = cluster(planted.permutations, { network: "improved" }).reliability;
  assert.deepEqual([stability, verdict], [1, "stable"]);
  assert.match(Deno.inspect(cluster(noise, { network: "improved" })), /These clusters mean nothing/);
  const vigilances = [0.05, 0.3, 0.5, 0.95];
  const isStableSomewhere = (rows) => vigilanceSweep(rows, { vigilances }).data.some((row) => row.verdict === "stable");
  assert.deepEqual([planted.permutations, noise].map(isStableSomewhere), [true, false]);
});

Deno.test("the reliability costs nothing until it is read, and is computed once", () => {
  let passes = 0;
  const clustering = cluster(noise, { clusterer: () => (orders) => (passes++, orders.map((order) => order[0] % 2)) });
  JSON.stringify(clustering);
  assert.equal(passes, 1);
  assert.equal(clustering.reliability.stability, 1);
  const afterOne = passes;
  assert.ok(clustering.reliability && afterOne > 1 && passes === afterOne);
});

Deno.test("a consensus does not depend on the order of the rows, although one pass does", () => {
  const agreement = (options) =>
    adjustedRandIndex(cluster(noise, options).labels, cluster(noise.toReversed(), options).labels.toReversed());
  assert.ok(agreement({ network: "improved" }) < 0.5);
  assert.equal(agreement({ consensus: true }), 1);
  assert.equal(adjustedRandIndex(cluster(planted.permutations, { consensus: true }).labels, planted.origins), 1);
});

Deno.test("a clusterer's labels are checked, and it cannot come with a network's options", () => {
  assert.deepEqual(cluster([[1, 0], [0, 1], [1, 0]], { clusterer: () => (all) => all.map(String) }).labels, [0, 1, 0]);
  assert.throws(() => cluster(noise, { clusterer: () => () => [0] }), /for each of the 120 orders/);
  assert.throws(() => cluster(noise, { clusterer: () => () => [], vigilance: 0.4 }), /leave out vigilance/);
});

Deno.test("clusters that are only pairs of equal rows are not called stable", () => {
  const { stability, verdict } = cluster([...noise, ...noise], { vigilance: 0.95 }).reliability;
  assert.deepEqual([stability, verdict], [1, "meaningless"]);
});

Deno.test("the silhouette sees every row, also where two groups alternate", () => {
  const rows = Array.from({ length: 800 }, (_, row) => row % 2 ? [0, 1, 2] : row % 4 ? [2, 1, 0] : [0, 2, 1]);
  // An odd row's silhouette is 1. An even row is on average 200 √6 / 399 from its own group, and √8 or √2 from the other.
  const within = 200 * Math.sqrt(6) / 399;
  const expected = (2 + 1 - within / Math.sqrt(8) + 1 - within / Math.sqrt(2)) / 4;
  assert.ok(Math.abs(silhouetteOn(rows)(rows.map((_, row) => row % 2)) - expected) < 1e-9);
});
