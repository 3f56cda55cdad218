import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { readExperiment, runExperiment } from "../../lib/mod.ts";
import { inFolder } from "../files/folder.ts";
import { ROOT } from "../project/sources.ts";
import { records, untimed } from "./fixtures.ts";

const planWith = (population) => ({
  problems: ["ta001"],
  solvers: { neh: { algorithm: "neh" }, ga: { algorithm: "ga", population, grid: { elites: [0, 1] } } },
  trials: 2,
  evaluations: 300,
});

Deno.test("redo repeats one solver, and its old runs stay readable", () =>
  inFolder({}, async (out) => {
    const before = untimed((await runExperiment(planWith(10), { out })).runs);
    const others = () =>
      records(out).filter((path) => path.includes("/neh-")).map((path) => readFileSync(path, "utf8"));
    const untouched = others();
    await assert.rejects(runExperiment(planWith(20), { out, redo: ["neh"] }), /--redo "ga elites=0"/);
    await assert.rejects(runExperiment(planWith(20), { out, redo: ["gaa"] }), /no solver "gaa"/);
    assert.ok(!readdirSync(out).includes("set-aside"));

    const after = await runExperiment(planWith(20), { out, redo: ["ga"] });
    assert.deepEqual(untimed(after.runs), untimed((await runExperiment(planWith(20))).runs));
    assert.deepEqual(others(), untouched);
    const aside = readExperiment(`${out}/set-aside/${readdirSync(`${out}/set-aside`)[0]}`);
    assert.deepEqual(untimed(aside.runs), before.filter(({ solver }) => solver !== "neh"));
  }));

Deno.test("each shard sets only its own runs aside", () =>
  inFolder({}, async (out) => {
    await runExperiment(planWith(10), { out });
    for (const shard of ["1/2", "2/2"]) await runExperiment(planWith(20), { out, shard, redo: ["ga"] });
    assert.equal(readExperiment(out).whole().runs.length, 6);
  }));

Deno.test("a released folder goes on once the update is accepted, and the report says so", () =>
  inFolder({}, async (out) => {
    cpSync(`${ROOT}/tests/data/release-0.1.0/experiment`, out, { recursive: true });
    const old = readExperiment(out);
    const [before, { problems: [, first], trials, seed, measures }] = [untimed(old.runs), old.outline];
    const solvers = Object.fromEntries(old.outline.solvers.map(({ name, settings }) => [name, settings]));
    const plan = { problems: [first.name], solvers, trials: trials + 1, seed, measures };
    await assert.rejects(runExperiment(plan, { out }), /another version.*--accept-update/);
    await assert.rejects(
      runExperiment({ ...plan, problems: { [first.name]: "ta009" } }, { out, acceptUpdate: true }),
      /now score differently/,
    );
    await assert.rejects(runExperiment({ ...plan, seed: 99 }, { out, acceptUpdate: true }), /seed/);

    await runExperiment(plan, { out, acceptUpdate: true });
    const continued = (await runExperiment(plan, { out })).whole();
    assert.deepEqual(
      untimed(continued.runs.filter(({ trial }) => trial <= trials)),
      before.filter(({ problem }) => problem === first.name),
    );
    assert.match(continued.method(), /different versions of permart: 0\.1\.0\+\w+ for \d+ runs/);
    await assert.rejects(
      runExperiment({ ...plan, problems: { [first.name]: "ta009" } }, { out }),
      /holds runs that were made with/,
    );
  }));
