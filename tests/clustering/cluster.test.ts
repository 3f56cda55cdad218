import assert from "node:assert/strict";
import { ArtNetwork } from "../../lib/clustering/networks/art-network.ts";
import { cluster } from "../../lib/clustering/cluster.ts";
import { vigilanceSweep } from "../../lib/plots/clusters/vigilance-sweep.ts";
import { perturbedSeeds } from "../../lib/clustering/perturbed-seeds.ts";
import { answers, origins, permutations } from "./networks/example.ts";

const NETWORK = { network: "improved" } as const;
const unrelated = (objects: number) => perturbedSeeds({ objects, seeds: 30, perSeed: 1 }).permutations;

Deno.test("the example gets its known labels and criteria by default", () => {
  for (const { network, encoder, labels, clusters, misclassified, homogeneity } of answers) {
    const result = cluster(permutations, { network, encoder, origins });
    assert.deepEqual(result.labels, labels);
    assert.deepEqual([result.clusters.length, result.quality.misclassified], [clusters, misclassified]);
    assert.equal(result.quality.homogeneity, homogeneity);
  }
});

Deno.test("a consensus orders the objects by mean position, and recovers the seeds", () => {
  assert.deepEqual(cluster([[2, 1, 0], [1, 2, 0]], NETWORK).clusters, [{ size: 2, consensus: [1, 2, 0] }]);
  const { permutations, origins, seeds } = perturbedSeeds();
  const { labels, clusters } = cluster(permutations, NETWORK);
  labels.forEach((label, row) => assert.deepEqual(clusters[label], { size: 500, consensus: seeds[origins[row]] }));
});

Deno.test("clusters are listed by label also when the heaviest input goes first", () => {
  const encoder = { length: () => 3, ones: (order: readonly number[]) => order[0] === 0 ? [0] : [1, 2] };
  const { labels, clusters, quality } = cluster([[0, 1], [1, 0], [1, 0]], { encoder });
  assert.deepEqual(labels, [1, 0, 0]);
  assert.deepEqual(clusters, [{ size: 2, consensus: [1, 0] }, { size: 1, consensus: [0, 1] }]);
  assert.deepEqual(quality.perCluster.map(({ size }) => size), [2, 1]);
});

Deno.test("the defaults are the paper's from 18 objects up, and narrower below", () => {
  const paper = { network: "improved", encoder: "matrix", halfWidth: 3, vigilance: 0.5, tie: "keep", reset: "always" };
  assert.deepEqual(cluster(unrelated(40), NETWORK).settings, paper);
  assert.deepEqual([1, 11, 12, 17, 18, 500].map((size) => cluster(unrelated(size), NETWORK).settings.halfWidth), [
    1,
    1,
    2,
    2,
    3,
    3,
  ]);
  assert.equal(cluster(unrelated(9), { halfWidth: 3 }).settings.halfWidth, 3);
  assert.equal(cluster(unrelated(9), { encoder: "precedence" }).settings.vigilance, 0.75);
});

Deno.test("a network's result assigns new rows, and its summary has the names", () => {
  const result = cluster([[0, 1, 2, 3], [3, 2, 1, 0]], { halfWidth: 0, names: [..."abcd"] });
  assert.deepEqual(result.predict([[..."dcba"], [0, 1], [1, 0, 3, 2]]), [1, 0, undefined]);
  assert.match(Deno.inspect(result), /d, c, b, a/);
  assert.throws(() => cluster([[0]], { consensus: true }).predict([[0]]), /cannot take new rows/);
});

Deno.test("an ArtNetwork says why it differs from cluster, and agrees at the same half-width", () => {
  const rows = unrelated(10), network = new ArtNetwork();
  network.learnAll(rows);
  assert.match(Deno.inspect(network), /For 10 objects, cluster would use 1/);
  assert.deepEqual(new ArtNetwork({ halfWidth: 1 }).learnAll(rows), cluster(rows, NETWORK).labels);
});

Deno.test("a result is plain data that shows as a short summary", () => {
  const result = cluster([[2, 0, 1], [2, 0, 1]], NETWORK);
  assert.deepEqual(JSON.parse(JSON.stringify(result)), result);
  assert.match(Deno.inspect(result), /^2 permutations of 3 objects in 1 cluster\nImproved ART-1, [^]* 2 +3, 1, 2$/);
  const lines = Deno.inspect(cluster(unrelated(500), NETWORK)).split("\n");
  assert.ok(lines.length < 22 && lines.includes("and 20 more clusters") && lines[10].length < 90);
});

Deno.test("wrong arguments are named", () => {
  assert.throws(() => cluster([[1, 2, 3]]), /cluster: the row at index 0 .*\(the library counts from 0\)/);
  assert.throws(() => cluster({} as never), /must be a list of at least one, not an object/);
  assert.throws(() => cluster([[0]], { vigilance: 1.5 }), /cluster: vigilance must be a number from 0 to 1, not 1\.5/);
  assert.throws(() => cluster([[0]], { encoder: "none" as never }), /encoder must be one of/);
  assert.throws(() => cluster([[0]], { origins: [] }), /origins must have an entry for each of the 1 rows, not 0/);
  assert.throws(() => cluster([[0]], null as never), /options must be an object/);
  assert.throws(() => vigilanceSweep([[0]], { vigilance: 1 } as never), /Did you mean "vigilances"/);
  assert.throws(() => vigilanceSweep([[0]], { vigilances: [2] }), /vigilances\.0 must be a number from 0 to 1/);
});

Deno.test("a sweep has the number of clusters at each vigilance, and draws", async () => {
  const sweep = vigilanceSweep(permutations, {
    network: "art1",
    vigilances: [0.5, 1],
    reliability: false,
    title: "Example",
  });
  assert.deepEqual(sweep.data, [{ vigilance: 0.5, clusters: 32 }, { vigilance: 1, clusters: 200 }]);
  assert.match(await sweep.svg(), /^<svg[^]*Vigilance/);
  assert.equal(vigilanceSweep([[0]]).data.length, 19);
});
