import assert from "node:assert/strict";
import { solve } from "../../lib/mod.ts";
import { instancesOf } from "../../notebooks/support/study/search/families.ts";
import { DEFAULT_FLAGS, gainsOf, matchedTrials } from "../../notebooks/support/study/search/matched-trial.ts";

const [problem] = instancesOf("Quadratic assignment", { objects: 20, stages: 1, side: 1, count: 1, seed: 1 });

Deno.test("on each instance, the controls share the scaled guide's seed and intervene as often", async () => {
  const search = { algorithm: "annealing", evaluations: 20_000 };
  const instances = [5, 20].map((flags) => ({ name: `${flags} flags`, problem, flags, vigilance: 0.5 }));
  const trials = await matchedTrials(instances, search);
  assert.ok(trials[0].scaled.interventions > trials[1].scaled.interventions && trials[1].scaled.interventions > 0);
  for (const trial of trials) {
    const { scaled, timer, blind } = trial;
    assert.deepEqual([timer.interventions, blind.interventions], [scaled.interventions, scaled.interventions]);
    assert.equal(new Set(Object.values(trial).map(({ seed }) => seed)).size, 1);
  }
});

Deno.test("the standard guide is the default one, and a guide that never intervenes leaves the run as it was", async () => {
  assert.equal((await solve(problem, { algorithm: "ga", guide: "art", evaluations: 1 })).settings.flags, DEFAULT_FLAGS);
  const search = { algorithm: "ga", evaluations: 2000 };
  const [{ unguided, scaled }] = await matchedTrials([{ name: "one", problem, flags: 50, vigilance: 0.5 }], search);
  assert.deepEqual([scaled.interventions, scaled.order], [0, unguided.order]);
});

Deno.test("a gain is a share of the rival's mean, and positive for the better run", () => {
  const trials = [[90, 100], [310, 300]].map(([a, b]) => ({ scaled: { objective: a }, timer: { objective: b } }));
  assert.deepEqual(gainsOf(trials, ["scaled", "timer"], {}), [5, -5]);
  assert.deepEqual(gainsOf(trials, ["scaled", "timer"], { maximise: true }), [-5, 5]);
});
