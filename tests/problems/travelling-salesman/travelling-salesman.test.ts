import assert from "node:assert/strict";
import { identity, type Order } from "../../../lib/core/order.ts";
import { Random } from "../../../lib/core/random.ts";
import { Distances } from "../../../lib/problems/travelling-salesman/distances.ts";
import type { MetricName } from "../../../lib/problems/travelling-salesman/metrics.ts";
import { PointTree } from "../../../lib/problems/travelling-salesman/point-tree.ts";
import { travellingSalesman } from "../../../lib/problems/travelling-salesman/problem.ts";
import { relax } from "../../../lib/problems/travelling-salesman/relaxation.ts";
import { solve } from "../../../lib/solve/solve.ts";
import { refusal } from "../../files/damage.ts";
import { assertFastPaths } from "../../search/fast-paths.ts";
import { assertAutoBehaves, mirrored, square } from "../plain-problems.ts";

/** Held and Karp's dynamic program. */
function shortestTour(distances: number[][]) {
  const size = distances.length;
  const paths = Array.from({ length: 1 << size }, () => new Array(size).fill(Infinity));
  paths[1][0] = 0;
  paths.forEach((ends, seen) =>
    ends.forEach((length, from) =>
      distances[from].forEach((step, to) => {
        if (!(seen >> to & 1)) paths[seen | 1 << to][to] = Math.min(paths[seen | 1 << to][to], length + step);
      })
    )
  );
  return Math.min(...paths.at(-1)!.map((length, last) => length + distances[last][0]));
}

Deno.test("each metric gives the distance worked out by hand", () => {
  const cases: [MetricName, number[], number][] = [
    ["euclidean", [1.5, -2], 2.5],
    ["euclidean", [1, 2, 2], 3],
    ["EUC_2D", [1.5, 2], 3],
    ["EUC_2D", [1, 1], 1],
    ["CEIL_2D", [1, 1], 2],
    ["EUC_3D", [2, 2, 3], 4],
    ["MAN_2D", [1.3, -2.3], 4],
    ["MAN_3D", [1, 2, 3.4], 6],
    ["MAX_2D", [1, -2.6], 3],
    ["MAX_3D", [1, 2, 7.4], 7],
    ["ATT", [10, 0], 4],
    ["ATT", [30, 10], 10],
    // 1° 54′ of the equator is 211.5 km, and TSPLIB adds 1 before it truncates.
    ["GEO", [0, 1.54], 212],
    ["GEO", [-1.54, 0], 212],
    ["XRAY1", [350, 3, 4], 1000],
    ["XRAY2", [10, 15, 4], 1000],
  ];
  for (const [metric, point, distance] of cases) {
    const problem = travellingSalesman({ metric, coordinates: [point.map(() => 0), point] });
    assert.equal(problem.cost([0, 1]), 2 * distance, `${metric} ${point}`);
  }
});

Deno.test("insertions and moves cost what full evaluation does", () => {
  const random = new Random(1);
  for (const size of [1, 2, 3, 4, 5, 9]) {
    const rows = square(size, () => random.between(-5, 60));
    for (const distances of [rows, mirrored(rows)]) {
      const partialCost = (tour: Order) =>
        tour.length < 2 ? 0 : tour.reduce((sum, city, at) => sum + distances[tour.at(at - 1)!][city], 0);
      assertFastPaths(travellingSalesman({ distances }), { partialCost });
    }
  }
  const coordinates = identity(9).map(() => [random.next(), random.next()]);
  assertFastPaths(travellingSalesman({ coordinates }), { tolerance: 1e-12 });
});

Deno.test("auto finds the shortest tour, and its bound is never above it", async () => {
  const random = new Random(2);
  for (const size of [1, 2, 3, 6, 9, 10, 11, 12]) {
    const rows = square(size, (from, to) => from === to ? 0 : random.between(-3, size % 2 ? 4 : 99));
    for (const distances of [rows, mirrored(rows)]) {
      const result = await solve(travellingSalesman({ distances }), { evaluations: 15_000 });
      assert.equal(result.objective, shortestTour(distances));
      assert.ok((result.bound ?? -Infinity) <= result.objective);
    }
  }
});

Deno.test("auto finds the shortest tour of a shuffled grid, whose edges all have length 1", async () => {
  const coordinates = new Random(3).permutation(400).map((cell) => [cell % 20, Math.floor(cell / 20)]);
  const result = await solve(travellingSalesman({ coordinates }), { evaluations: 2_000_000, target: 400 });
  assert.equal(result.objective, 400);
});

Deno.test("the relaxation's prices prove its assignment the cheapest", () => {
  const random = new Random(4), size = 30;
  const values = new Float64Array(size * size).map((_, at) => at % (size + 1) ? random.between(-9, 40) : -99);
  const distances = new Distances({ size, values }), steps = relax(distances);
  let step = steps.next();
  while (!step.done) step = steps.next();
  const { bound, successors, reducedCosts } = step.value;
  assert.deepEqual([...successors.toSorted()], identity(size));
  successors.forEach((next, from) => {
    assert.ok(next !== from && reducedCosts.between(from, next) === 0);
    assert.ok(identity(size).every((to) => to === from || reducedCosts.between(from, to) >= 0));
    const tour = random.permutation(size);
    assert.equal(reducedCosts.around(tour) + bound, distances.around(tour));
  });
});

Deno.test("the k-d tree finds the same nearest points as sorting", () => {
  const random = new Random(5), points = new Float64Array(900).map(() => random.next());
  const tree = new PointTree(points);
  for (const city of [0, 17, 299]) {
    const apart = (other: number) =>
      Math.hypot(...[0, 1, 2].map((at) => points[3 * city + at] - points[3 * other + at]));
    assert.deepEqual(tree.nearest(city, 7), identity(300).sort((a, b) => apart(a) - apart(b)).slice(1, 8));
  }
});

Deno.test("auto behaves like any algorithm", async () => {
  const random = new Random(6);
  await assertAutoBehaves(
    travellingSalesman({ coordinates: identity(40).map(() => [random.next(), random.next()]) }),
    2e4,
  );
  await assertAutoBehaves(travellingSalesman({ distances: square(40, () => random.below(1000)) }), 2e4);
});

Deno.test("bad data is refused with its location", () => {
  const cases: [unknown, RegExp, unknown?][] = [
    [[[0, 1], [1, 0]], /an object such as/],
    [{}, /either coordinates/],
    [{ distances: [] }, /at least one row/],
    [{ distances: [[0]], metric: "GEO" }, /either coordinates/],
    [{ distances: [[0, 1], [1]] }, /distances\[1\] .* 2 numbers/],
    [{ distances: [[0, Infinity], [1, 0]] }, /distances\[0\]\[1\] is Infinity/],
    [{ coordinates: [[0, 1], [1, 2, 3]] }, /coordinates\[1\] .* 2 numbers/],
    [{ coordinates: [[0, 1]], metric: "geo" }, /Did you mean "GEO"/],
    [{ coordinates: [[0, 1], [1, 1]] }, /"a" is repeated/, { names: ["a", "a"] }],
    [{ coordinates: [[0, 1], [1, 1]] }, /there are 2 objects/, { names: ["a"] }],
  ];
  for (const [data, message, labels] of cases) {
    assert.throws(() => travellingSalesman(data as never, labels as never), refusal(message));
  }
});
