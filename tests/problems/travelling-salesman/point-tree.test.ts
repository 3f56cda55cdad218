import assert from "node:assert/strict";
import { PointTree } from "../../../lib/problems/travelling-salesman/point-tree.ts";
import { Random, solve, travellingSalesman } from "../../../lib/mod.ts";

Deno.test("the tree's neighbours and its tour agree with a scan of all cities, also where many coincide", () => {
  const random = new Random(1);
  for (const range of [3, 1e6]) {
    const points = Array.from({ length: 300 }, () => [random.below(range), random.below(range), random.below(2)]);
    const square = (a, b) => points[a].reduce((sum, value, axis) => sum + (value - points[b][axis]) ** 2, 0);
    const tree = new PointTree(Float64Array.from(points.flat()));
    const tour = [...tree.nearestNeighbours(7)];
    assert.deepEqual([tour[0], new Set(tour).size], [7, 300]);
    tour.slice(0, -1).forEach((city, at) => {
      assert.equal(square(city, tour[at + 1]), Math.min(...tour.slice(at + 1).map((other) => square(city, other))));
      const all = tour.filter((other) => other !== city).map((other) => square(city, other)).sort((a, b) => a - b);
      assert.deepEqual(tree.nearest(city, 4).map((other) => square(city, other)), all.slice(0, 4));
    });
  }
});

Deno.test("thousands of cities on three points get the shortest tour from the start", async () => {
  const coordinates = Array.from({ length: 9000 }, (_, city) => [[0, 0], [3, 0], [3, 4]][city % 3]);
  assert.equal((await solve(travellingSalesman({ coordinates }), { evaluations: 2 })).objective, 12);
});
