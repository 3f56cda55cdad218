import assert from "node:assert/strict";
import { type Generation, permutationFlowShop, Random, readProblem, solve } from "../../../../lib/mod.ts";
import { BEAM_WORDS, beamSearch, PROVING, WITH_SETUPS } from "../../../../lib/shops/fast/flow-shop/beam.ts";
import { Kernel } from "../../../../lib/shops/fast/flow-shop/kernel.ts";
import { Shortlist } from "../../../../lib/shops/fast/flow-shop/shortlist.ts";
import { makespanOf, optimumOf, randomFlowShop, tablesOf } from "./shops.ts";

Deno.test("a beam that drops nothing finds the optimum, and a narrow one does not claim to", () => {
  for (let seed = 1; seed <= 12; seed++) {
    const shop = randomFlowShop({ jobs: 7, machines: 1 + seed % 9, longestSetup: 30 * (seed % 3), seed });
    const kernel = new Kernel(tablesOf(shop), BEAM_WORDS);
    const pass = (width: number, limit: number) => {
      const work = beamSearch(kernel, { ...seed % 2 ? PROVING : WITH_SETUPS, width, limit: () => limit });
      for (let step = work.next();; step = work.next()) if (step.done) return step.value;
    };
    const optimum = optimumOf(shop);
    // So tight a limit loses the optimum if any bound is too high.
    const { best, complete } = pass(5040, optimum + 1);
    assert.deepEqual([best!.cost, makespanOf(shop, best!.order), complete], [optimum, optimum, true]);
    assert.equal(pass(2, 1e6).complete, false);
  }
});

Deno.test("the shortlist keeps the lowest scores", () => {
  const shortlist = new Shortlist(10);
  for (const score of new Random(1).permutation(200)) shortlist.offer(score, score);
  assert.deepEqual([...shortlist.entries.sort()], [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
});

Deno.test("auto reaches the optimum of brute force, and proves it where the times are exact", async () => {
  for (const [longestSetup, divisor] of [[0, 10], [50, 1], [50, 3], [50, 1e-9]]) {
    const shop = randomFlowShop({ longestSetup, divisor });
    const { objective, optimal } = await solve(permutationFlowShop(shop), { evaluations: 600_000 });
    assert.ok(Math.abs(objective / optimumOf(shop) - 1) < 1e-12);
    assert.equal(optimal, divisor === 1 || divisor === 10);
  }
});

Deno.test("auto proves the published optimum of ta007, and its seed repeats it", async () => {
  const problem = await readProblem("ta007");
  const [first, second] = [await solve(problem, { evaluations: 2e7 }), await solve(problem, { evaluations: 2e7 })];
  assert.deepEqual([first.objective, first.optimal], [1234, true]);
  assert.deepEqual([second.order, second.evaluations], [first.order, first.evaluations]);
});

Deno.test("auto shows true costs, takes a guide's replacements and keeps to any budget", async () => {
  for (const divisor of [10, 3]) {
    const problem = permutationFlowShop(randomFlowShop({ jobs: 30, machines: 12, longestSetup: 20, divisor }));
    const observer = ({ orders, costs }: Generation) => assert.deepEqual(costs, orders.map(problem.cost));
    const guided = await solve(problem, { generations: 12, guide: "restart", period: 5, observer });
    assert.equal(guided.interventions, 2);
    for (const evaluations of [1, 100, 5000]) {
      assert.equal((await solve(problem, { evaluations })).evaluations, evaluations);
    }
  }
});
