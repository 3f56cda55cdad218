import assert from "node:assert/strict";
import * as fc from "fast-check";
import { flexibleFlowShop, generateShop, solve } from "../../../lib/mod.ts";
import { bruteForce } from "../milp/brute-force.ts";
import { oddShops } from "../odd-shops.ts";

Deno.test("the tighter bound lies between the plain one and the optimum of all schedules, and is mostly higher", () => {
  let higher = 0;
  for (let seed = 1; seed <= 120; seed++) {
    const sizes = seed % 3 === 0
      ? { jobs: 5, stages: 1, machines: [1, 3] }
      : { jobs: 3 + seed % 2, stages: 2, machines: [1, 2 + seed % 5 % 2] };
    const shop = generateShop({ ...sizes, seed, ...seed % 4 === 0 && { skipped: 0.4, eligible: 0.5 } });
    const { bound, tighterBound } = flexibleFlowShop(shop);
    assert.ok(bound <= tighterBound() && tighterBound() <= bruteForce(shop), `seed ${seed}`);
    if (tighterBound() > bound) higher++;
  }
  assert.ok(higher > 60);
});

Deno.test("it holds on shops with ties, zeros, idle machines and times of all sizes", () =>
  fc.assert(
    fc.property(oddShops, ({ shop, order }) => {
      const problem = flexibleFlowShop(shop);
      const isTiny = shop.jobs.length <= 3 && shop.machines.length <= 5;
      assert.ok(problem.tighterBound() <= (isTiny ? bruteForce(shop) * (1 + 1e-12) : problem.cost(order)));
    }),
    { seed: 1, numRuns: 400 },
  ));

Deno.test("a result reports it, but not for another cost or objective", async () => {
  const problem = flexibleFlowShop(generateShop({ problem: 1 }));
  const boundOf = async (one, more) => (await solve(one, { algorithm: "ga", evaluations: 10, ...more })).bound;
  assert.ok(await boundOf(problem) > problem.bound);
  assert.equal(await boundOf({ ...problem, cost: (order) => order[0] }), undefined);
  assert.equal(await boundOf(problem, { objective: "flow-time" }), problem.withObjective("flow-time").bound);
});
