import assert from "node:assert/strict";
import { scripted } from "../search/scripted.ts";

const problem = { size: 10, cost: (order) => order[0] };
const costing = (cost) => Array.from({ length: 10 }, (_, position) => (cost + position) % 10);

Deno.test("a restart replaces every solution by a different random order", async () => {
  const population = [1, 1, 2].map(costing);
  const { replaced, returned } = await scripted(problem, [population, population], { guide: "restart", period: 2 });
  assert.deepEqual(replaced, [[], [0, 1, 2]]);
  assert.equal(new Set([...population, ...returned[1].map(({ order }) => order)].map(String)).size, 2 + 3);
});

Deno.test("the stagnation guide counts the generations since the best cost of this restart last fell", async () => {
  async function restartsAfter(costs) {
    const script = costs.map((cost) => [costing(9), costing(cost)]);
    const { replaced } = await scripted(problem, script, { guide: "stagnation", patience: 2 });
    return replaced.flatMap((indices, index) => indices.length > 0 ? [index + 1] : []);
  }
  assert.deepEqual(await restartsAfter([5, 5, 4, 4, 4]), [5]);
  // A fall from 7 to 6 is no improvement on 5, but after the restart a fall from 8 to 7 is one.
  assert.deepEqual(await restartsAfter([5, 7, 6, 8, 8, 7, 7]), [3]);
});

Deno.test("the blind guide gives the first label to the share `crowding` of the solutions", async () => {
  const { observed } = await scripted(problem, [Array(1000).fill(costing(0))], { guide: "blind", crowding: 0.8 });
  // The standard deviation is 13.
  assert.ok(Math.abs(observed[0].clusters.filter((label) => label === 0).length - 800) < 60);
});
