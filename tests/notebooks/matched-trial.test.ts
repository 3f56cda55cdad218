import assert from "node:assert/strict";
import { solve } from "../../lib/mod.ts";
import { instancesOf } from "../../notebooks/support/study/search/families.ts";
import { DEFAULT_FLAGS, gainsOf, matchedTrial } from "../../notebooks/support/study/search/matched-trial.ts";

const [problem] = instancesOf("Quadratic assignment", { objects: 20, stages: 1, side: 1, count: 1, seed: 1 });

Deno.test("the controls step in as often as the scaled guide", async () => {
  const search = { algorithm: "annealing", evaluations: 20_000 };
  const { scaled, timer, blind } = await matchedTrial(problem, search, { flags: 20, vigilance: 0.5 });
  assert.ok(scaled.interventions > 0);
  assert.deepEqual([timer.interventions, blind.interventions], [scaled.interventions, scaled.interventions]);
});

Deno.test("the standard guide is the default one, and a guide that never steps in leaves the run as it was", async () => {
  assert.equal((await solve(problem, { algorithm: "ga", guide: "art", evaluations: 1 })).settings.flags, DEFAULT_FLAGS);
  const search = { algorithm: "ga", evaluations: 2000 };
  const { unguided, scaled } = await matchedTrial(problem, search, { flags: 50, vigilance: 0.5 });
  assert.deepEqual([scaled.interventions, scaled.order], [0, unguided.order]);
});

Deno.test("a gain is a share of the rival's mean, and positive for the better run", () => {
  const trials = [[90, 100], [310, 300]].map(([a, b]) => ({ scaled: { objective: a }, timer: { objective: b } }));
  assert.deepEqual(gainsOf(trials, ["scaled", "timer"], {}), [5, -5]);
  assert.deepEqual(gainsOf(trials, ["scaled", "timer"], { maximise: true }), [-5, 5]);
});
