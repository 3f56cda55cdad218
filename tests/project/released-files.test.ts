// What users stored with a release must open in every later one. Release 0.1.0 (commit 18aa8a8) wrote these files.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ArtNetwork, readExperiment, readProblem, runExperiment } from "../../lib/mod.ts";
import { inFolder } from "../io/folder.ts";
import { read, ROOT } from "./sources.ts";

const FOLDER = "tests/data/release-0.1.0";
const expected = JSON.parse(read(`${FOLDER}/expected.json`));

Deno.test("a released network loads, and goes on learning as it did then", () => {
  for (const [name, labels] of Object.entries(expected.nextLabels)) {
    assert.deepEqual(
      ArtNetwork.fromJSON(read(`${FOLDER}/networks/${name}.json`)).learnAll(expected.nextInputs),
      labels,
    );
  }
});

Deno.test("a released shop folder gives the same makespan, without a warning", async () => {
  const shop = await readProblem(join(ROOT, FOLDER, "shop"));
  assert.deepEqual([shop.cost([3, 1, 0, 2]), shop.warnings], [expected.shopMakespan, []]);
});

Deno.test("a released experiment opens with every part of every run", async () => {
  const { runs } = await readExperiment(join(ROOT, FOLDER, "experiment"));
  assert.deepEqual(runs.map((run) => [run.problem, run.solver, run.trial, run.objective]), expected.objectives);
  const files = readdirSync(join(ROOT, FOLDER, "experiment/runs"), { recursive: true });
  const records = files.filter((name) => name.endsWith(".json"));
  assert.equal(records.length, runs.length);
  for (const record of records) {
    const { outcome } = JSON.parse(read(`${FOLDER}/experiment/runs/${record}`)).content;
    const run = runs.find((one) => ["problem", "solver", "trial"].every((key) => one[key] === outcome[key]));
    for (const [part, value] of Object.entries(outcome)) assert.deepEqual(run[part], value, `${record}: ${part}`);
  }
});

// A built-in problem's digest includes some of the kit's own source text, so it changes with the kit's digest.
Deno.test("users' problems, solvers and measures have the digests that the release wrote into a manifest", () =>
  inFolder({ "mine.js": "export default { size: 3, cost: (order) => order[0] };" }, async (out) => {
    await runExperiment({
      problems: { module: { module: join(out, "mine.js") } },
      solvers: { pure: { algorithm: "ga" }, guided: { algorithm: "ga", guide: "art", grid: { vigilance: [0.5] } } },
      measures: ["diversity"],
      evaluations: 10,
      trials: 1,
    }, { out, workers: 1 });
    const { content } = JSON.parse(Deno.readTextFileSync(join(out, "permart-experiment.json")));
    const digests = [...content.problems, ...content.solvers].map(({ name, digest }) => [name, digest]);
    assert.deepEqual({ ...Object.fromEntries(digests), measures: content.measuresDigest }, {
      module: "2c4192855805f862",
      pure: "5c5e594621504068",
      "guided vigilance=0.5": "fb496260c8b0c413",
      measures: "7dd0a77382ff4f4e",
    });
  }));
