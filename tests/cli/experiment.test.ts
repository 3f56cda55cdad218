import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { setTimeout } from "node:timers/promises";
import { readExperiment, runExperiment } from "../../lib/experiments/run-experiment.ts";
import { records, untimed, USER_FILES } from "../experiments/fixtures.ts";
import { inFolder } from "../files/folder.ts";

const MAIN = fileURLToPath(new URL("../../lib/cli/main.ts", import.meta.url));
const COMMAND = [Deno.execPath(), "run", "-A", "--no-check", MAIN, "experiment"];
const RUN = ["run", "plan.json", "--out", "out", "--workers", "1"];
const plan = { problems: ["ta001"], solvers: { ga: { algorithm: "ga" } }, trials: 40, evaluations: 3000 };

function start(cwd: string, [program, ...args]: string[]) {
  return new Deno.Command(program, { args, cwd, stdout: "piped", stderr: "piped" }).spawn();
}

async function ended(child: Deno.ChildProcess) {
  const { code, stdout, stderr } = await child.output();
  return { code, out: new TextDecoder().decode(stdout), error: new TextDecoder().decode(stderr) };
}

const permart = (cwd: string, ...args: string[]) => ended(start(cwd, [...COMMAND, ...args]));

/** An algorithm that waits in its third run for as long as the file `hold` exists. A fingerprint's run is shorter. */
const HELD = `
import { existsSync } from "node:fs";
let runs = 0;
export default function* ({ problem, random, evaluate, limits }) {
  if (limits.evaluations === 600 && ++runs === 3) while (existsSync(new URL("hold", import.meta.url))) yield [];
  while (true) yield evaluate([random.permutation(problem.size)]);
}`;

Deno.test({
  name: "after Ctrl-C, SIGTERM and kill -9, the same command ends with an unbroken run's results",
  ignore: Deno.build.os === "windows",
}, () =>
  inFolder({ "held.js": HELD, hold: "" }, async (folder) => {
    const held = {
      ...plan,
      solvers: { held: { algorithm: { module: `${folder}/held.js` } } },
      trials: 8,
      evaluations: 600,
    };
    Deno.writeTextFileSync(`${folder}/plan.json`, JSON.stringify(held));
    for (const [signal, stored, status] of [["SIGINT", 2, 130], ["SIGTERM", 4, 130], ["SIGKILL", 6, 137]] as const) {
      const child = start(folder, [...COMMAND, ...RUN]);
      const end = ended(child);
      while (records(`${folder}/out`).length < stored && !await Promise.race([end, setTimeout(10)]));
      child.kill(signal);
      assert.equal((await end).code, status);
      assert.equal(readExperiment(`${folder}/out`).runs.length, stored);
    }
    Deno.removeSync(`${folder}/hold`);
    assert.match((await permart(folder, ...RUN)).out, /8 of the 8 runs: 2 new, 6 from before/);
    assert.deepEqual(untimed(readExperiment(`${folder}/out`).runs), untimed((await runExperiment(held)).runs));
  }));

Deno.test("a plan's paths are relative to it, a failing run gives status 1, and the report says what is missing", () =>
  inFolder(USER_FILES, async (folder) => {
    const mine = (name: string) => ({ module: "./mine.js", export: name });
    const solvers = { ga: { algorithm: "ga" }, broken: { algorithm: mine("broken") } };
    Deno.writeTextFileSync(
      `${folder}/plan.json`,
      JSON.stringify({ problems: { line: mine("line") }, solvers, trials: 2, evaluations: 2 }),
    );
    const elsewhere = `${folder}/elsewhere`;
    Deno.mkdirSync(elsewhere);
    const run = await permart(elsewhere, "run", "../plan.json", "--out", "out", "--shard", "1/2");
    assert.deepEqual([run.code, run.error], [1, "permart: broken on line, trial 1: failed: no luck\n"]);
    const { runs, missing } = JSON.parse((await permart(elsewhere, "report", "out", "--json")).out);
    assert.equal(runs.length, 1);
    assert.partialDeepStrictEqual(runs[0], { problem: "line", solver: "ga", trial: 1, evaluations: 2 });
    assert.deepEqual(missing.map(({ reason }: { reason: string }) => reason), ["failed", "not run", "not run"]);
    const report = await permart(elsewhere, "report", "out");
    assert.match(report.out, /Missing runs\n.*no luck\n +ga on line, trial 2: not run/);
    assert.ok(Deno.statSync(`${elsewhere}/out/report/box-line.pdf`).size > 0);
  }));

Deno.test("a wrong call, plan or folder gives status 2 and one message", () =>
  inFolder({
    "plan.json": JSON.stringify(plan),
    "torn.json": '{"trials": 3,',
    "twice.json": '{"solvers": {"a": {"a": "}"},\n"a": {}}}',
  }, async (folder) => {
    const cases: [string[], RegExp][] = [
      [["run", "plan.json"], /--out is missing/],
      [["run", "torn.json", "--out", "out"], /torn.json is not valid JSON/],
      [["run", "twice.json", "--out", "out"], /twice.json, line 2: "a" is given twice/],
      [["run", "plan.json", "--out", "plan.json"], /part of the path is a file/],
      [["report", "."], /holds no experiment/],
    ];
    for (const [args, message] of cases) {
      const { code, out, error } = await permart(folder, ...args);
      assert.deepEqual([code, out, error.trim().split("\n").length], [2, "", 1]);
      assert.match(error, message);
    }
  }));

Deno.test("a plan may be UTF-16; a report checks its width first, and leaves a file that is not its own", () => {
  const text = `\uFEFF${JSON.stringify({ ...plan, trials: 1, evaluations: 10 })}`;
  const bytes = new Uint8Array(Uint16Array.from(text, (letter) => letter.charCodeAt(0)).buffer);
  return inFolder({ "plan.json": bytes, "comparison-old.csv": "" }, async (folder) => {
    assert.equal((await permart(folder, ...RUN)).code, 0);
    const refused = await permart(folder, "report", "out", "--width", "85");
    assert.deepEqual([refused.code, refused.out], [2, ""]);
    assert.equal((await permart(folder, "report", "out", "--out", ".")).code, 0);
    assert.ok(Deno.statSync(`${folder}/comparison-old.csv`).isFile);
  });
});

Deno.test("an experiment needs no permission beyond reading, writing and the environment", () =>
  inFolder(
    { "plan.json": '{ "problems": ["ta001"], "solvers": { "neh": { "algorithm": "neh" } }, "trials": 1 }' },
    async (cwd) => {
      const kit = new URL("../../", import.meta.url);
      const flags = [
        "--allow-read",
        "--allow-write",
        "--allow-env",
        "--no-prompt",
        "-c",
        fileURLToPath(new URL("deno.json", kit)),
      ];
      const args = [
        "run",
        ...flags,
        new URL("lib/cli/main.ts", kit).href,
        "experiment",
        "run",
        "plan.json",
        "--out",
        "out",
      ];
      assert.equal((await new Deno.Command(Deno.execPath(), { args, cwd }).output()).code, 0);
    },
  ));
