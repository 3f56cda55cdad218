// What a user's script does with the installed kit. Everything that loads a worker, WebAssembly or a font is here.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as art from "@permart/kit";

const shop = await art.readProblem("small-shop");
const result = await art.solve(shop, { seconds: 1.5, workers: 2 });
assert.ok(result.objective < result.givenObjective);

const chart = art.gantt(result);
for (const [format, mark] of Object.entries({ png: "PNG", pdf: "PDF" })) {
  await chart.save(`schedule.${format}`);
  assert.equal(readFileSync(`schedule.${format}`).toString("latin1", 1, 4), mark);
}

const plan = { problems: ["small-shop", "ta001"], solvers: { ga: { algorithm: "ga", guide: "art" } }, trials: 2 };
const experiment = await art.runExperiment({ ...plan, evaluations: 1000 }, { workers: 2, out: crypto.randomUUID() });
assert.deepEqual([experiment.failures, experiment.runs.length], [[], 4]);

const tiny = art.flexibleFlowShop(art.generateShop({ jobs: 3, stages: 2 }));
const { objective, bound } = await art.solve(tiny, { algorithm: "milp", seconds: 60 });
assert.equal(objective, bound);

assert.deepEqual(art.cluster([[0, 1, 2, 3, 4, 5], [0, 1, 2, 3, 4, 5]]).labels, [0, 0]);
