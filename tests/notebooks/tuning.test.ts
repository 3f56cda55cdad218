import assert from "node:assert/strict";
import { runExperiment } from "../../lib/mod.ts";
import { bestOfEach } from "../../notebooks/support/study/search/tuning.ts";

Deno.test("tuning finds the best point of a list of functions, of named values, of two options and of no grid", async () => {
  // All these algorithms have the same source text. Each tries one order, whose cost is 10 minus its first object.
  const startingWith = (first) =>
    function* ({ evaluate }) {
      while (true) yield evaluate([[first, ...[0, 1, 2, 3, 4].filter((object) => object !== first)]]);
    };
  const [poor, fair, good] = [1, 2, 3].map(startingWith);
  const methods = {
    list: { grid: { algorithm: [poor, good, fair] } },
    plain: { algorithm: fair },
    named: { grid: { algorithm: { 12: poor, 0.5: good, 3: fair } } },
    two: { grid: { algorithm: { poor, good }, evaluations: [5, 6] } },
  };
  const problems = { mine: { size: 5, cost: (order) => 10 - order[0] } };
  const experiment = await runExperiment({ problems, solvers: methods, trials: 1, evaluations: 5 });
  assert.deepEqual(bestOfEach(methods, experiment.whole()), [
    { name: "list", setting: "algorithm=custom2", solver: { algorithm: good } },
    { name: "plain", setting: "", solver: { algorithm: fair } },
    { name: "named", setting: "algorithm=0.5", solver: { algorithm: good } },
    { name: "two", setting: "algorithm=good evaluations=5", solver: { algorithm: good, evaluations: 5 } },
  ]);
});
