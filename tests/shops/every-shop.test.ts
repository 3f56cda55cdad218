import assert from "node:assert/strict";
import { flexibleJobShop, jobShop, openShop, permutationFlowShop, shopProblem, solve } from "../../lib/mod.ts";
import { NAMES, scored } from "./terms.ts";
import { allEnds, optimumOf, tinyShop } from "./tiny-shops.ts";

const KINDS = {
  "permutation flow shop": { make: permutationFlowShop, sameOrder: true, shape: { steps: 3 } },
  "flow shop": { make: shopProblem, shape: {} },
  "flexible flow shop": { make: shopProblem, shape: { flexible: true } },
  "job shop": { make: jobShop, shape: { routes: "job" } },
  "flexible job shop": { make: flexibleJobShop, shape: { routes: "job", flexible: true } },
  "flexible job shop with the earliest-end rule": {
    make: (shop, options) => flexibleJobShop(shop, { ...options, machineChoice: "earliest-end" }),
    shape: { routes: "job", flexible: true },
  },
  "open shop": { make: openShop, shape: { routes: "open" } },
};

for (const [kind, { make, sameOrder, shape }] of Object.entries(KINDS)) {
  Deno.test(`${kind}: auto finds the optimum by brute force under every rule and objective, and no bound is above it`, async () => {
    let seed = 0;
    for (const rule of shape.routes ? [undefined] : [undefined, "blocking", "no-wait"]) {
      for (const breaks of [false, true]) {
        const shop = tinyShop(++seed, { ...shape, breaks });
        const ends = allEnds(shop, { rule, sameOrder });
        for (const objective of NAMES) {
          const [problem, optimum] = [make(shop, { rule, objective }), optimumOf(shop, ends, objective)];
          const result = await solve(problem, { evaluations: 50_000, target: optimum });
          const what = JSON.stringify({ seed, rule, breaks, objective });
          assert.equal(result.objective, optimum, what);
          assert.equal(scored(result.schedule, objective), optimum, what);
          assert.ok(result.bound <= optimum, what);
          assert.deepEqual(problem.check(result.schedule), [], what);
        }
      }
    }
  });
}
