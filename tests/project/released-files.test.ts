// What users stored with a release must open in every later one. Release 0.1.0 (commit 18aa8a8) wrote these files.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ArtNetwork, readExperiment, readProblem } from "../../lib/mod.ts";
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
