import assert from "node:assert/strict";
import { swapped } from "../../../lib/core/moves.ts";
import { identity, type Order } from "../../../lib/core/order.ts";
import { Random } from "../../../lib/core/random.ts";
import { quadraticAssignment } from "../../../lib/problems/quadratic-assignment/problem.ts";
import { tabuSearch } from "../../../lib/problems/quadratic-assignment/tabu-search.ts";
import { solve } from "../../../lib/solve/solve.ts";
import { refusal } from "../../files/damage.ts";
import { assertFastPaths } from "../../search/fast-paths.ts";
import { assertAutoBehaves, mirrored, square } from "../plain-problems.ts";

/** Both, one or neither of the matrices symmetric, with diagonals and negative numbers. */
function instances(size: number, cell: () => number) {
  const [distances, flows] = [square(size, cell), square(size, cell)];
  return [distances, mirrored(distances)].flatMap((distances) =>
    [flows, mirrored(flows)].map((flows) => ({ distances, flows }))
  );
}

Deno.test("an order lists the facility at each place", () => {
  const distances = [[1, 2, 0], [0, 0, 3], [5, 0, 0]], flows = [[0, 10, 20], [30, 40, 50], [60, 70, 0]];
  assert.equal(quadraticAssignment({ distances, flows }).cost([1, 2, 0]), 40 + 2 * 50 + 3 * 60 + 5 * 10);
});

Deno.test("swaps cost what full evaluation does, with the table and without", () => {
  const random = new Random(1);
  for (const size of [1, 2, 3, 7]) {
    for (const data of instances(size, () => random.between(-9, 30))) assertFastPaths(quadraticAssignment(data));
  }
});

Deno.test("the kernel descends by the best swap, and tracks the cost exactly, in 32 and 64 bits", () => {
  const random = new Random(2);
  for (const [size, largest, unit] of [[9, 99, 1], [12, 99, 1], [14, 300, 1], [11, 1e5, 1], [10, 999, 1 / 8]]) {
    for (const data of instances(size, () => unit * random.between(-largest / 9 | 0, largest))) {
      const { cost } = quadraticAssignment(data);
      const [distances, flows] = [data.distances, data.flows].map((rows) => Float64Array.from(rows.flat()));
      const tabu = tabuSearch({ size, distances, flows });
      const bestSwap = (order: Order) => Math.min(...square(size, (a, b) => cost(swapped(order, a, b))).flat());
      for (const seed of [1, 2]) {
        const start = random.permutation(size);
        tabu.start(start, { seed, longestBan: 2 * size });
        for (let before: Order = start; bestSwap(before) < cost(before); before = tabu.best()) {
          assert.equal(cost(start) - tabu.advance(1), bestSwap(before));
        }
        assert.equal(cost(start) - tabu.advance(500), cost(tabu.best()));
      }
    }
  }
});

Deno.test("auto finds a planted optimum", async () => {
  // By the rearrangement inequality, flows that fall as distances rise cannot be placed better.
  const random = new Random(3), size = 14, hidden = random.permutation(size);
  const distances = square(size, (a, b) => a === b ? 0 : random.below(50));
  const flows = square(size, (a, b) => a === b ? 0 : 50 - distances[hidden[a]][hidden[b]]);
  const target = distances.flat().reduce((sum, distance) => sum + distance * (50 - distance));
  assert.equal(
    (await solve(quadraticAssignment({ distances, flows }), { evaluations: 1e7, target })).objective,
    target,
  );
});

Deno.test("auto ends where no swap changes anything", async () => {
  const problem = quadraticAssignment({ distances: square(10, () => 1), flows: square(10, () => 2) });
  assert.deepEqual((await solve(problem, { evaluations: 100_000 })).order, identity(10));
});

Deno.test("auto behaves like any algorithm", async () => {
  const random = new Random(4);
  await assertAutoBehaves(quadraticAssignment(instances(12, () => random.next())[0]), 1e5);
});

Deno.test("matrices of different sizes are refused", () => {
  assert.throws(() => quadraticAssignment({ distances: [[0]], flows: [[0, 1], [1, 0]] }), refusal(/flows has 2/));
});
