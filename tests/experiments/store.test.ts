import assert from "node:assert/strict";
import { maximising } from "../../lib/mod.ts";
import { cpSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { readExperiment, runExperiment } from "../../lib/experiments/run-experiment.ts";
import { readChecksummed, writeChecksummed } from "../../lib/experiments/store/checksummed-file.ts";
import { digest } from "../../lib/experiments/plan/digest.ts";
import { codeUnder } from "../../lib/experiments/run/maker.ts";
import { VERSION } from "../../lib/version.ts";
import { inFolder } from "../files/folder.ts";
import { line, records, untimed, USER_FILES } from "./fixtures.ts";

const ga = { algorithm: "ga", population: 10 };
const plan = {
  problems: { line },
  solvers: { ga, tiny: { ...ga, population: 4 } },
  trials: 4,
  evaluations: 60,
  measures: ["diversity"],
};
const contents = (folder: string) => records(folder).map((path) => Deno.readTextFileSync(path));

Deno.test("stored runs equal those in memory, and are not made twice", () =>
  inFolder({}, async (out) => {
    const stored = await runExperiment(plan, { out });
    assert.deepEqual(untimed(stored.runs), untimed((await runExperiment(plan)).runs));
    await runExperiment(plan, { out, onProgress: () => assert.fail("a run was made again") });
    assert.deepEqual(readExperiment(out).runs, stored.runs);
  }));

Deno.test("a truncated, empty, edited or misplaced record is noticed and run again", () =>
  inFolder({}, async (out) => {
    const expected = untimed((await runExperiment(plan, { out })).runs);
    const [paths, texts] = [records(out), contents(out)];
    const damage = [texts[0].slice(0, 200), "", texts[2].replace('"objective":', '"objective":1'), texts[4], "null"];
    damage.forEach((text, at) => Deno.writeTextFileSync(paths[at], text));
    assert.deepEqual(readExperiment(out).missing.map((run) => run.reason), Array(5).fill("damaged"));
    assert.deepEqual(untimed((await runExperiment(plan, { out })).runs), expected);
  }));

Deno.test("shards divide the runs, and may run in parallel or twice", () =>
  inFolder({}, async (out) => {
    const part = await runExperiment(plan, { out, shard: "2/3" });
    assert.deepEqual([part.runs.length, part.missing.length], [3, 5]);
    await Promise.all(["1/3", "1/3", "2/3", "3/3", "3/3"].map((shard) => runExperiment(plan, { out, shard })));
    assert.deepEqual(untimed(readExperiment(out).runs), untimed((await runExperiment(plan)).runs));
  }));

Deno.test("changed settings are refused and change no file, and a larger plan keeps the stored runs", () =>
  inFolder({}, async (out) => {
    await runExperiment(plan, { out });
    const before = contents(out);
    const changes: [object, RegExp][] = [
      [{ seed: 2 }, /seed 1, not 2/],
      [{ evaluations: 61 }, /another budget.*solver "ga"/],
      [{ solvers: { tiny: { ...ga, population: 6 } } }, /solver "tiny"/],
      [{ problems: { line: { ...line, size: 8 } } }, /problem "line"/],
      [{ problems: { line: maximising({ size: line.size, value: (order) => -line.cost(order) }) } }, /problem "line"/],
      [{ measureEvery: 1 }, /other measures/],
    ];
    for (const [change, message] of changes) {
      await assert.rejects(runExperiment({ ...plan, ...change }, { out }), { name: "InputError", message });
    }
    assert.equal(readExperiment(out).runs.length, 8);
    assert.equal((await runExperiment({ ...plan, trials: 5 }, { out })).runs.length, 10);
    assert.ok(before.every((text) => contents(out).includes(text)));
  }));

Deno.test("a changed problem file, or a file that a module imports, is refused", () =>
  inFolder({ ...USER_FILES, "shop.csv": "job,cut,sew\na,1,2\nb,3,1\nc,2,2\n" }, async (folder) => {
    const out = `${folder}/out`;
    const solvers = { mine: { algorithm: { module: `${folder}/mine.js`, export: "sample" } } };
    const run = () =>
      runExperiment({ problems: { shop: `${folder}/shop.csv` }, solvers, trials: 1, evaluations: 9 }, { out });
    await run();
    Deno.writeTextFileSync(`${folder}/weight.js`, "export const weight = 2;");
    await assert.rejects(run(), /code, for solver "mine"/);
    Deno.writeTextFileSync(`${folder}/weight.js`, USER_FILES["weight.js"]);
    assert.equal((await run()).runs.length, 1);
    Deno.writeTextFileSync(`${folder}/shop.csv`, "job,cut,sew\na,1,2\nb,3,1\nc,2,3\n");
    await assert.rejects(run(), /other data or code for problem "shop"/);
  }));

Deno.test("a changed variable behind a cell's function is refused", () =>
  inFolder({}, async (out) => {
    let factor = 1;
    const scaled = { ...plan, measures: { scaled: () => factor } };
    await runExperiment(scaled, { out });
    factor = 2;
    await assert.rejects(runExperiment(scaled, { out }), /no longer repeats its run on "line"/);
  }));

Deno.test("a run from another version of the kit is neither continued nor reported", () =>
  inFolder({}, async (out) => {
    await runExperiment(plan, { out });
    const [path] = records(out);
    const record = readChecksummed(path) as { basis: object };
    await writeChecksummed(path, { ...record, basis: { ...record.basis, kit: "0.0.1" } });
    await assert.rejects(runExperiment(plan, { out }), /another version of permart \(0\.0\.1/);
    assert.deepEqual(readExperiment(out).missing, [{
      problem: "line",
      solver: "ga",
      trial: 1,
      reason: "other settings",
    }]);
    Deno.writeTextFileSync(`${out}/permart-experiment.json`, '{"format":2}');
    assert.throws(() => readExperiment(out), /stored in a format that this version of permart cannot read/);
  }));

Deno.test("the kit's digest covers all of lib/, wherever it lies, and notices an edit to a module or a kernel", () =>
  inFolder({}, async (folder) => {
    await runExperiment({ ...plan, trials: 1 }, { out: `${folder}/out` });
    const { kit } = readChecksummed(`${folder}/out/permart-experiment.json`) as { kit: string };
    const copy = `${folder}/a copy #1`;
    cpSync(new URL("../../lib", import.meta.url), copy, { recursive: true });
    const ofCopy = () => `${VERSION}+${digest(codeUnder(`${pathToFileURL(copy)}/`))}`;
    const seen = [ofCopy()];
    assert.equal(seen[0], kit);
    for (const path of ["mod.ts", "core/random.ts", "kernels/checkpoints.wasm", "plots/drawing/font.ts"]) {
      Deno.writeTextFileSync(`${copy}/${path}`, " ", { append: true, create: false });
      seen.push(ofCopy());
    }
    assert.equal(new Set(seen).size, 5);
  }));

Deno.test("a failed run is stored, and tried again by the next call", () =>
  inFolder({}, async (out) => {
    let failures = 1;
    const flaky = { ...plan, measures: { flaky: () => failures-- > 0 ? NaN : 1 } };
    await runExperiment(flaky, { out });
    assert.match(readExperiment(out).failures[0].error, /"flaky" gave NaN/);
    assert.deepEqual((await runExperiment(flaky, { out })).missing, []);
  }));

Deno.test("a run's trace is read when it is asked for, and a lost record says so", () =>
  inFolder({}, async (out) => {
    const { runs } = await runExperiment(plan, { out });
    Deno.removeSync(records(out)[0]);
    assert.throws(() => runs[0].trace, /Trial 1 of "ga" on "line" has changed/);
    assert.equal(runs[1].trace.at(-1)!.objective, runs[1].objective);
  }));
