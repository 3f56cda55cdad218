import assert from "node:assert/strict";
import { flexibleFlowShop, generateShop, Random, solve } from "../../../lib/mod.ts";

/** Annealing shows an observer its last ten solutions, and the genetic algorithm its population. */
async function usesPopulation({ size, cost }) {
  let largest = 0;
  const observer = Object.assign(({ orders }) => largest = Math.max(largest, orders.length), { ignoresClusters: true });
  await solve({ size, cost }, { evaluations: 5000, observer });
  return largest > 10;
}

Deno.test("auto takes a population for a greedy decoder's cost, and annealing for a sum", async () => {
  const random = new Random(1);
  const costs = Array.from({ length: 30 }, () => Array.from({ length: 30 }, () => random.below(100)));
  const assignment = { size: 30, cost: (order) => order.reduce((sum, object, at) => sum + costs[object][at], 0) };
  assert.equal(await usesPopulation(assignment), false);
  assert.equal(await usesPopulation(flexibleFlowShop(generateShop({ jobs: 30, stages: 4, seed: 1 }))), true);
});
