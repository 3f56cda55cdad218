import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { gantt, readExperiment, readProblem, runExperiment } from "../../lib/mod.ts";
import { inFolder } from "../files/folder.ts";
import { ROOT } from "../project/sources.ts";

const run = (solver, more = {}, options = {}) =>
  runExperiment({ problems: ["ta001"], solvers: { rival: solver }, trials: 1, seconds: 0.05, ...more }, options);
const script = (text, ...words) => ({ command: ["sh", "-c", text, "sh", ...words] });
const BACKWARDS = "seq -s ' ' 20 -1 1";

Deno.test("a compiled program gets a file, a seed and its time, and the kit scores its order", {
  ignore: spawnSync("cc", ["--version"]).status !== 0,
}, () =>
  inFolder({}, async (folder) => {
    const build = (level) => execFileSync("cc", [level, "-o", `${folder}/rival`, `${ROOT}/data/journal/rival.c`]);
    const again = () =>
      run({ command: [`${folder}/rival`, "{file}", "{seed}", "{seconds}"] }, {}, { out: `${folder}/out` });
    build("-O1");
    const { runs: [{ order, objective }] } = (await again()).whole();
    assert.equal(objective, (await readProblem("ta001")).cost(order));
    assert.ok(objective < 1448, "it beats the given order, so it has read the shop the right way round");
    await again();
    build("-O2");
    await assert.rejects(again(), /other options or code, for solver "rival".*--redo "rival"/);
  }));

Deno.test("arguments reach the program as they are, and only its last line counts", () =>
  inFolder({}, async (folder) => {
    const command = script(
      `printf '%s|' "$@" > ${folder}/got; echo starting; seq -s , 20; ${BACKWARDS}; echo`,
      "$HOME; *",
      "t={seconds}",
      "{level}",
    );
    const { runs: [{ order }] } = await run({ ...command, level: 3 });
    assert.deepEqual([order[0], readFileSync(`${folder}/got`, "utf8")], [19, "$HOME; *|t=0.05|3|"]);
  }));

Deno.test("a crash, a wrong order and silence are failures, with the end of the error output", async () => {
  const cases = {
    [`${BACKWARDS}; seq 5000 >&2; exit 3`]: /status 3\. Its error output ends with: [^]{0,1000}\n5000$/,
    "kill -SEGV $$": /signal SIGSEGV/,
    "seq -s , 0 19": /"0" is not one of.*counted from 1/,
    "echo 1 2 3": /lists 3 of 20/,
    "true": /printed no order/,
  };
  for (const [text, message] of Object.entries(cases)) {
    assert.match((await run(script(text))).failures[0].error, message);
  }
});

Deno.test("no process is left after a time-out or a normal end", () =>
  inFolder({}, async (folder) => {
    const background = `sleep 100 & echo $! >> ${folder}/ids`;
    assert.match(
      (await run(script(`trap '' TERM; ${background}; wait`))).failures[0].error,
      /past its time limit of 0.05 s/,
    );
    (await run(script(`${background}; ${BACKWARDS}`))).whole();
    const ids = readFileSync(`${folder}/ids`, "utf8").trim().split("\n");
    const isAlive = (id) => existsSync(`/proc/${id}/stat`) && !/\) [ZX]/.test(readFileSync(`/proc/${id}/stat`, "utf8"));
    assert.deepEqual(ids.map(isAlive), [false, false]);
  }));

Deno.test("a script that a command names counts in its digest", () =>
  inFolder({ "a.sh": BACKWARDS }, async (folder) => {
    const again = () => run({ command: ["sh", `${folder}/a.sh`] }, {}, { out: `${folder}/out` });
    (await again()).whole();
    appendFileSync(`${folder}/a.sh`, "\n# edited");
    await assert.rejects(again(), /other options or code/);
  }));

Deno.test("a command that cannot work is refused before any run", async () => {
  await assert.rejects(run({ command: "./mine {file}" }), /list of texts/);
  await assert.rejects(run({ command: ["./absent"] }), /no program "\.\/absent"/);
  await assert.rejects(run({ command: ["sh", "{sead}"] }), /\{sead\} in the command has no value.*seed/);
  await assert.rejects(run({ command: ["sh", "{seconds}"], evaluations: 5 }), /budget in seconds/);
  await assert.rejects(run({ command: ["sh"], population: 5 }), /would be ignored/);
  await assert.rejects(
    run({ command: ["sh", "{file}"] }, { problems: [{ size: 2, cost: () => 0 }] }),
    /not read from one/,
  );
});

/** Two jobs on two machines. Job 1 takes 3 on machine 1 and then 2 on machine 2; job 2 takes 4 on machine 2 and then 1. */
const JOB_SHOP = "2 2\n0 3 1 2\n1 4 0 1\n";
const printing = (...lines) => script(`printf '%s\\n' "$@"`, ...lines);
const listOf = (...starts) =>
  JSON.stringify(
    [[1, 1], [1, 2], [2, 2], [2, 1]].map(([job, machine], at) => ({ job, machine, start: starts[at] })),
  );

Deno.test("a program's schedule is checked, scored as it stands, stored and drawn", () =>
  inFolder({ "shop.txt": JOB_SHOP }, async (folder) => {
    const problems = [{ path: `${folder}/shop.txt`, format: "job-shop" }];
    // The last leaves machine 2 idle from 4 to 5, which no order does, and claims a makespan that it does not have.
    const lines = [
      listOf(0, 3, 5, 9),
      listOf(0, 0, 0, 0),
      "searching",
      `{"objective": 1, "schedule": ${listOf(0, 5, 0, 4)}}`,
    ];
    await run(printing(...lines), { problems }, { out: `${folder}/out` });
    const { runs: [stored] } = (await readExperiment(`${folder}/out`)).whole();
    assert.deepEqual([stored.objective, stored.trace.map(({ objective }) => objective)], [7, [10, 7]]);
    assert.deepEqual(stored.schedule.operations.map(({ start, end }) => [start, end]).sort(), [[0, 3], [0, 4], [4, 5], [
      5,
      7,
    ]]);
    assert.match(await gantt(stored).svg(), /<rect/);
  }));

Deno.test("a wrong schedule fails its run with the cause", () =>
  inFolder({ "shop.txt": JOB_SHOP }, async (folder) => {
    const problems = [{ path: `${folder}/shop.txt`, format: "job-shop" }];
    const cases = {
      [listOf(0, 3, 0, 4)]: /Job "1" on machine "2" \(operation 2\) overlaps job "2" \(operation 3\)/,
      [listOf(0, 4, 0, 4).replace('"start":0', '"start":0,"end":2,"time":2')]: /takes 2, not 3/,
      [listOf(0, 4, 0, 4).replace('"machine":1', '"machine":0')]:
        /operation 1 has the machine 0, which is not in the shop/,
      [listOf(0, 4, 0)]: /operation 4 has no start/,
      [listOf(0, 4, 0, 4).replaceAll('"', "'")]: /is not valid JSON/,
      '{"objective": 6}': /has no list of operations/,
      "[\n{}\n]": /Print a schedule on a single line/,
    };
    for (const [line, message] of Object.entries(cases)) {
      assert.match((await run(printing(line), { problems })).failures[0].error, message);
    }
  }));
