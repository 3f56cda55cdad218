import assert from "node:assert/strict";
import { identity } from "../../lib/core/order.ts";
import { Random } from "../../lib/core/random.ts";
import { clusterPlot } from "../../lib/plots/charts/cluster-plot.ts";
import { clusterSharePlot } from "../../lib/plots/charts/cluster-share-plot.ts";
import { stackLayers } from "../../lib/plots/charts/clusters/shares.ts";
import { readSvg } from "./read-svg.ts";

const RUN = [[0, 1, 2, 3], [1, 1, 2, 2], [2, 2, 2, 4]].map((clusters, generation) => ({ generation, clusters }));

function edges(options: { stride: number; leastShare: number }) {
  return stackLayers(RUN, options).map(({ points }) => points.map(({ x, low, high }) => [x, low, high]));
}

Deno.test("large clusters are stacked in order of appearance, and small ones left out", () => {
  assert.deepEqual(edges({ stride: 1, leastShare: 0.5 }), [
    [[0, 0, 25], [1, 0, 50], [2, 0, 0]],
    [[0, 25, 50], [1, 50, 100], [2, 0, 75]],
  ]);
});

Deno.test("averaged generations still reach both ends of the axis", () => {
  assert.deepEqual(edges({ stride: 3, leastShare: 0.4 }), [[[0, 0, 50], [1, 0, 50], [2, 0, 50]]]);
});

Deno.test("the share plot stays small however many clusters come and go, and counts them all", async () => {
  const rows = identity(6).flatMap((problem) =>
    identity(1000).map((generation) => ({
      problem: String(problem),
      generation,
      clusters: identity(8).map((member) => member < 7 ? 7 * Math.floor(generation / 8) + member : 1000 + generation),
    }))
  );
  const { svg, words } = await readSvg(clusterSharePlot(rows));
  assert.ok(svg.length < 300_000, `${svg.length} bytes`);
  assert.ok(words.includes("1,875 clusters visited"));
  assert.ok(words.some((word) => /^Shares are means over \d+ generations/.test(word)));
});

Deno.test("the picture of clusters puts the largest first, and orders the objects as it does", () => {
  assert.deepEqual(clusterPlot([[0, 1, 2], [2, 1, 0], [2, 0, 1], [2, 0, 1]], [0, 1, 1, 1]).data, [
    { name: "Cluster 2", size: 3, objects: [2, 0, 1], positions: [[0, 1, 2], [0, 1, 2], [0, 2, 1]] },
    { name: "Cluster 1", size: 1, objects: [2, 0, 1], positions: [[2, 0, 1]] },
  ]);
});

Deno.test("many objects and clusters are sampled and merged, and the figure says so", async () => {
  const random = new Random(1);
  const figure = clusterPlot(identity(1000).map(() => random.permutation(500)), identity(1000));
  const { svg, words, assertLegible } = await readSvg(figure);
  assert.ok(words.includes("981 other clusters (981)"));
  assert.ok(words.some((word) => word.includes("100 of 500")) && words.some((word) => word.includes("sample")));
  assert.ok(svg.length < 500_000, `${svg.length} bytes`);
  assertLegible("clusters");
});

Deno.test("wrong clusters are refused", () => {
  assert.throws(() => clusterPlot([[0, 1], [0, 0]], [0, 0]), /row 2 is not a permutation/);
  assert.throws(() => clusterPlot([[0, 1]], []), /a label for each/);
  assert.throws(() => clusterPlot([[0, 1]], [-1]), /label 1 must be/);
  assert.throws(() => clusterSharePlot([{ generation: 1, clusters: [] }]), /row 1, column "clusters"/);
  assert.throws(() => clusterSharePlot([...RUN, ...RUN]), /rows 1 and 4 .* one trial/);
});

Deno.test("a picture of clusters labels every object, and tells a short ranking's first two places apart", async () => {
  const picture = (size: number) => {
    const names = identity(size).map((object) => `o${object}`);
    return clusterPlot([identity(size)], [0], { names }).svg();
  };
  for (const size of [40, 100]) assert.equal((await picture(size)).match(/>o\d+</g)?.length, size);
  assert.doesNotMatch(await picture(10), /1–2/);
});

Deno.test("a large cluster's picture shows both of two rankings that alternate", () => {
  const rows = Array.from({ length: 4000 }, (_, row) => row % 2 ? [0, 1] : [1, 0]);
  const [{ positions }] = clusterPlot(rows, rows.map(() => 0)).data;
  assert.ok(Math.abs(positions.filter(([first]) => first === 0).length / positions.length - 0.5) < 0.1);
});
