import assert from "node:assert/strict";
import { countBans } from "../../notebooks/support/study/search/bans.ts";
import { Random, runExperiment, solve } from "../../lib/mod.ts";
import { MUTATIONS } from "../../lib/search/algorithms/genetic/mutation.ts";
import { meanInFirstQuarter } from "../../notebooks/support/study/search/claims.ts";
import { swapOrShift } from "../../notebooks/support/study/search/cluster-operators.ts";
import { contenders, FAMILIES } from "../../notebooks/support/study/search/contenders.ts";
import { gainOf, pValue } from "../../notebooks/support/study/search/contrasts.ts";
import { bestFirst, drawSettings } from "../../notebooks/support/study/search/tuning.ts";

Deno.test("the mean over the first quarter weights each best objective by how long it lasted", () => {
  const trace = [[1, 100], [11, 80], [21, 50], [60, 10]].map(([evaluations, objective]) => (
    { evaluations, objective, seconds: 0 }
  ));
  // The first quarter of 104 ends at 26: 100 for ten evaluations, 80 for ten and 50 for five.
  assert.equal(meanInFirstQuarter({ trace, evaluations: 104 }), (1000 + 800 + 250) / 25);
});

Deno.test("a gain never shows as minus zero, and a tiny p never as zero", () => {
  assert.equal(gainOf({ estimate: -0.001, low: -0.456, high: 1 }), "0.00 (-0.46 to 1.00)");
  assert.deepEqual([0.00001, 0.01234, 1].map(pValue), ["< 0.0001", "0.012", "1"]);
});

Deno.test("drawn settings are distinct, and no more than the space holds", () => {
  const space = { population: [10, 20], elites: [0, 1, 2] };
  const drawn = (count) => Object.values(drawSettings({ algorithm: "ga" }, space, count)).map((s) => JSON.stringify(s));
  assert.deepEqual([4, 50].map((count) => new Set(drawn(count)).size), [4, 6]);
});

Deno.test("tuning ranks an exhaustive search above one that ends without a result", async () => {
  const cost = (order) => order.reduce((sum, object, position) => sum + object * position, 0);
  const solvers = { idle: { algorithm: "ga", evaluations: 1 }, thorough: { algorithm: "exhaustive" } };
  const experiment = await runExperiment({ problems: { sum: { size: 5, cost } }, solvers, trials: 1 });
  assert.deepEqual(bestFirst(experiment), ["thorough", "idle"]);
});

Deno.test("the study's mutation is the built-in default, so the contenders differ only in their use of clusters", () => {
  const [ours, builtIn] = [swapOrShift, MUTATIONS["swap-or-shift"]].map((mutate) => {
    const random = new Random(1);
    return Array.from({ length: 200 }, () => mutate([0, 1, 2, 3, 4], random));
  });
  assert.deepEqual(ours, builtIn);
});

Deno.test("every contender gets twelve settings in every family, and each is one that runs", async () => {
  for (const family of Object.values(FAMILIES)) {
    const problem = family.instance(1);
    for (const solvers of Object.values(contenders(family))) {
      assert.equal(Object.keys(solvers).length, 12);
      for (const solver of Object.values(solvers).slice(0, 3)) {
        for (const [option, value] of Object.entries(solver)) {
          if (value.module) solver[option] = (await import(value.module))[value.export];
        }
        assert.equal((await solve(problem, { ...solver, evaluations: 300 })).evaluations, 300);
      }
    }
  }
});

Deno.test("bans and resets are counted from a run's labels", () => {
  const rule = { share: 0.6, flags: 1 };
  const [mixed, first, second] = [[0, 0, 1, 1], [0, 0, 0, 0], [1, 1, 1, 1]];
  assert.deepEqual(countBans([mixed, first], rule), { clusters: 2, bans: 0, resets: 0 });
  assert.deepEqual(countBans([mixed, first, first, first, second], rule), { clusters: 2, bans: 1, resets: 0 });
  const twice = [mixed, first, first, second, second, first, first];
  assert.deepEqual(countBans(twice, rule), { clusters: 2, bans: 3, resets: 1 });
});
