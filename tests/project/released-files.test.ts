// What users stored with a release must open in every later one. The commits 18aa8a8 (0.1.0) and 40058af wrote these files.
import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ArtNetwork, readExperiment, readProblem, runExperiment } from "../../lib/mod.ts";
import { planWith } from "../data/release-40058af/plan.js";
import { inFolder } from "../files/folder.ts";
import { read, ROOT } from "./sources.ts";

const folderOf = (release) => `tests/data/release-${release}`;
const expectedOf = (release) => JSON.parse(read(`${folderOf(release)}/expected.json`));

for (const release of ["0.1.0", "40058af"]) {
  const [folder, expected] = [folderOf(release), expectedOf(release)];

  Deno.test(`${release}: a released network loads, and goes on learning as it did then`, () => {
    for (const [name, labels] of Object.entries(expected.nextLabels)) {
      assert.deepEqual(
        ArtNetwork.fromJSON(read(`${folder}/networks/${name}.json`)).learnAll(expected.nextInputs),
        labels,
      );
    }
  });

  Deno.test(`${release}: a released shop folder gives the same makespan, without a warning`, async () => {
    const shop = await readProblem(join(ROOT, folder, "shop"));
    assert.deepEqual([shop.cost([3, 1, 0, 2]), shop.warnings], [expected.shopMakespan, []]);
  });

  Deno.test(`${release}: a released experiment opens with every part of every run`, async () => {
    const { runs } = await readExperiment(join(ROOT, folder, "experiment"));
    assert.deepEqual(runs.map((run) => [run.problem, run.solver, run.trial, run.objective]), expected.objectives);
    const files = readdirSync(join(ROOT, folder, "experiment/runs"), { recursive: true });
    const records = files.filter((name) => name.endsWith(".json"));
    assert.equal(records.length, runs.length);
    for (const record of records) {
      const { outcome } = JSON.parse(read(`${folder}/experiment/runs/${record}`)).content;
      const run = runs.find((one) => ["problem", "solver", "trial"].every((key) => one[key] === outcome[key]));
      for (const [part, value] of Object.entries(outcome)) assert.deepEqual(run[part], value, `${record}: ${part}`);
    }
  });
}

Deno.test("a released shop folder keeps the due dates and weights of its jobs.csv", async () => {
  const shop = await readProblem(join(ROOT, folderOf("40058af"), "shop"), { objective: "weighted-tardiness" });
  assert.equal(shop.cost([3, 1, 0, 2]), expectedOf("40058af").shopWeightedTardiness);
});

Deno.test("a released experiment with a user's functions draws its trajectories, goes on, and then notices an edit", () =>
  inFolder({}, async (out) => {
    cpSync(join(ROOT, folderOf("40058af"), "experiment"), out, { recursive: true });
    const old = readExperiment(out);
    const before = JSON.stringify(old.runs);
    assert.equal(old.trajectoryNetwork({ problem: "ta001" }).nodes.find(({ best }) => best).objective, 1297);
    await runExperiment({ ...planWith(1), trials: 3 }, { out, acceptUpdate: true });
    const { runs } = (await runExperiment({ ...planWith(1), trials: 3 }, { out })).whole();
    assert.equal(JSON.stringify(runs.filter(({ trial }) => trial <= 2)), before);
    await assert.rejects(runExperiment(planWith(2), { out }), /solver "climber" no longer repeats/);
  }));

// A built-in problem's digest includes some of the kit's own source text, so it changes with the kit's digest.
Deno.test("users' problems, solvers and measures have the digests that the release wrote into an outline", () =>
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
