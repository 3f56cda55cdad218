import assert from "node:assert/strict";
import { identity, type Order } from "../../../lib/core/order.ts";
import { Random } from "../../../lib/core/random.ts";
import { linearOrdering } from "../../../lib/problems/linear-ordering/problem.ts";
import { survivors } from "../../../lib/search/algorithms/genetic/memetic.ts";
import { solve } from "../../../lib/solve/solve.ts";
import { assertFastPaths } from "../../search/fast-paths.ts";
import { assertAutoBehaves, square } from "../plain-problems.ts";

/** The largest sum, by a dynamic program over the sets that come first. */
function largestSum(weights: number[][]) {
  const sums = [0];
  for (let set = 1; set < 1 << weights.length; set++) {
    const members = identity(weights.length).filter((object) => set >> object & 1);
    sums[set] = Math.max(
      ...members.map((last) =>
        members.reduce((sum, one) => sum + (one === last ? 0 : weights[one][last]), sums[set ^ 1 << last])
      ),
    );
  }
  return sums.at(-1);
}

Deno.test("the sum above the diagonal is maximised, and reported so", async () => {
  const result = await solve(linearOrdering({ weights: [[50, 1, 0], [4, 60, 2], [3, 1, 70]] }));
  assert.deepEqual([result.objective, result.order, result.maximise, result.optimal], [9, [1, 2, 0], true, true]);
});

Deno.test("insertions and shifts cost what full evaluation does", () => {
  const random = new Random(1);
  for (const size of [1, 2, 3, 9]) {
    const weights = square(size, () => random.between(-9, 30));
    const partialCost = (order: Order) =>
      -order.flatMap((a, at) => order.slice(at + 1).map((b) => weights[a][b])).reduce((sum, one) => sum + one, 0);
    assertFastPaths(linearOrdering({ weights }), { partialCost });
  }
});

Deno.test("auto finds the largest sum", async () => {
  const random = new Random(2);
  for (const size of [1, 5, 9, 13]) {
    const weights = square(size, () => random.between(-9, 99));
    assert.equal((await solve(linearOrdering({ weights }), { evaluations: 200_000 })).objective, largestSum(weights));
  }
});

Deno.test("auto behaves like any algorithm", async () => {
  const random = new Random(3);
  await assertAutoBehaves(linearOrdering({ weights: square(25, () => random.next()) }), 1e5);
});

Deno.test("survivors are the best that keep their distance, and then the farthest", () => {
  const pool = [[0, 1, 2, 3], [1, 0, 2, 3], [3, 2, 1, 0], [1, 2, 0, 3]].map((order, cost) => ({ order, cost }));
  const distance = (a: Order, b: Order) => a.filter((position, object) => position !== b[object]).length;
  const costs = (spacing: number) =>
    survivors(pool, { count: 3, spacing }, { traits: ({ order }) => order, distance }).map(({ cost }) => cost);
  assert.deepEqual([costs(1), costs(4)], [[0, 1, 2], [0, 2, 3]]);
});
