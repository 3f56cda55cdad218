import assert from "node:assert/strict";
import { readProblem, readShop, runExperiment, solve, writeShop } from "../../lib/mod.ts";
import { permart } from "../cli/permart.ts";
import { inFolder } from "../files/folder.ts";

// By hand, the order a, b, c ends at 8 without a rule, and at 11 under either.
const LINE = { "line.csv": "job,cut,paint\na,1,5\nb,1,1\nc,4,1\n" };

Deno.test("the command takes a rule, and its files tell it", () =>
  inFolder(LINE, async (folder) => {
    const args = ["line.csv", "--rule", "blocking"];
    const { out } = await permart(["evaluate", ...args, "--order", "a,b,c", "--json", "--out", "plan"], folder);
    assert.deepEqual([JSON.parse(out).objective, JSON.parse(out).rules], [11, ["blocking"]]);
    const read = (name) => Deno.readTextFileSync(`${folder}/plan/${name}`);
    assert.match(read("schedule.csv"), /^job,.*,end,leave\n[^]*\nb,cut,\w+,1,1,2,6\n/);
    assert.match(read("machine-use.csv"), /,setup,blocked,idle\ncut,\w+,3,0,6,0,4,1\n/);
    assert.match(read("summary.txt"), /with blocking/);
    const milp = await permart(["solve", ...args, "--algorithm", "milp"], folder);
    assert.deepEqual([milp.code, milp.out], [2, ""]);
    assert.match(milp.err, /only without rules or breaks.* with blocking/);
  }));

Deno.test("a plan's problems are named by their rule, which may come from a module, and a solver has none", () =>
  inFolder({
    ...LINE,
    "rules.js": "export const late = { name: 'late', delay: ({ start }) => 100 - start, check: () => [] };",
  }, async (folder) => {
    const [path, late] = [`${folder}/line.csv`, { module: `${folder}/rules.js`, export: "late" }];
    const plan = { solvers: { s: { algorithm: "ga" } }, trials: 1, evaluations: 100 };
    const problems = [path, { path, rule: "no-wait" }, { path, rule: ["blocking", late] }];
    problems.push(await readProblem("ta001"), await readProblem("ta001", { rule: "blocking" }));
    const { runs } = await runExperiment({ ...plan, problems }, { workers: 2 });
    assert.deepEqual(
      runs.map(({ problem }) => problem.replace(path, "")),
      ["", "#no-wait", "#blocking#late", "ta001", "ta001#blocking"],
    );
    assert.deepEqual([runs[0].objective, runs[2].objective], [8, 108]);
    assert.equal(runs[4].objective, problems[4].cost(runs[4].order));
    await assert.rejects(runExperiment({ problems: [path], solvers: { s: { rule: "blocking" } } }), /share a rule/);

    const stored = (rule) =>
      runExperiment({ ...plan, problems: { line: { path, rule } } }, { out: `${folder}/runs`, workers: 1 });
    await stored("blocking");
    await assert.rejects(stored("no-wait"), /"line"/);
  }));

Deno.test("workers keep the rule", async () => {
  const result = await solve(await readProblem("data/example-shop"), { rule: "no-wait", seconds: 1, workers: 2 });
  assert.deepEqual((await readProblem("data/example-shop", { rule: "no-wait" })).check(result.schedule), []);
});

Deno.test("writeShop does not lose a rule silently", () =>
  inFolder({}, async (folder) => {
    const { shop } = await readShop("data/small-shop");
    await assert.rejects(writeShop({ ...shop, rule: "blocking" }, folder), /as the option rule/);
    const [warnings, { warn }] = [[], console];
    console.warn = (text) => warnings.push(text);
    try {
      await writeShop(shop, folder);
      await writeShop((await readProblem("data/small-shop", { rule: "no-wait" })).shop, folder);
    } finally {
      console.warn = warn;
    }
    assert.match(warnings.join("\n"), /^[^\n]*Give the rule "no-wait" again[^\n]*$/);
  }));
