import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { readExperiment, readProblem, runExperiment } from "../../lib/mod.ts";
import { permart } from "../cli/permart.ts";
import { inFolder } from "../files/folder.ts";
import { line } from "./fixtures.ts";

const planOn = (count, trials) => ({
  problems: Object.fromEntries(Array.from({ length: count }, (_, at) => [`p${at}`, line])),
  solvers: { a: { algorithm: "ga", population: 4 }, b: { algorithm: "annealing" } },
  ...{ trials, evaluations: 40, measures: ["diversity"], trajectories: true },
});

Deno.test("each table and figure of a partial experiment says so, or says why it cannot be made", async () => {
  const stopped = { signal: AbortSignal.abort() };
  for (const [count, trials, options] of [[2, 1], [3, 2], [2, 4], [14, 1], [2, 2, stopped]]) {
    await inFolder({}, async (out) => {
      const part = await runExperiment(planOn(count, trials), { out, ...options ?? { shard: "1/3" } });
      const title = { title: "Mine" };
      const parts = [
        ...["summary", "deviationTable", "budgetTable"].map((name) => () => part[name]()),
        ...["convergencePlot", "boxPlot", "meansPlot", "targetPlot", "criticalDifferencePlot"]
          .flatMap((name) => [() => part[name](), () => part[name](title)]),
        () => part.measurePlot("diversity", title),
        () => part.compare("a", "b").table,
        () => part.rank().table,
        () => part.trajectoryNetwork({ problem: "p0" }).table,
        () => part.trajectoryNetwork({ problem: "p0", ...title }).figure,
      ];
      for (const make of parts) {
        let made;
        try {
          made = make();
        } catch (error) {
          assert.match(
            error.message,
            /nothing to plot.*(no solver|no run)|no finished trial|a trial that all|No run on/,
          );
          continue;
        }
        assert.match(made.svg ? await made.svg() : made.text(), /\d+ of \d+ runs missing/);
        if (made.rows) assert.ok(made.rows.length > 0 && made.rows.every((row) => "runs missing" in row));
      }
    });
  }
});

Deno.test("every saved table and figure of a partial experiment says so", async () => {
  for (const [count, trials] of [[1, 6], [14, 1]]) {
    await inFolder({}, async (out) => {
      const plan = { ...planOn(count, trials), measures: [], trajectories: false };
      await (await runExperiment(plan, { out, shard: "1/3" })).save(`${out}/report`);
      const names = readdirSync(`${out}/report`).filter((name) =>
        /\.(csv|md|tex|svg)$/.test(name) && name !== "runs.csv"
      );
      assert.equal(names.includes("critical-difference.svg"), count === 1);
      for (const name of names) assert.match(readFileSync(`${out}/report/${name}`, "utf8"), /runs missing/, name);
      assert.match(readFileSync(`${out}/report/notes.txt`, "utf8"), /^Missing runs\n.*not run/);
    });
  }
});

Deno.test("a run that has found nothing fails, and is not credited with the given order", async () => {
  const solvers = { idle: { algorithm: function* () {} }, starved: { algorithm: "neh", evaluations: 3 } };
  const { runs, failures } = await runExperiment({ problems: ["ta001"], solvers, trials: 1 });
  assert.deepEqual([runs.length, failures.length], [0, 2]);
  for (const { error } of failures) assert.match(error, /before it had scored a solution of its own/);
});

Deno.test("a reader's warning is in every form of the report, once for all runs", () =>
  inFolder({
    "operations.csv": "job,stage,machine,unit_time,colour\na,1,1,2,red\nb,1,1,3,red\nc,1,1,1,red\n",
    "plan.json": JSON.stringify({ problems: { shop: "." }, solvers: { auto: {} }, trials: 3, evaluations: 20 }),
  }, async (folder) => {
    const times = (text) => text.split("colour").length - 1;
    assert.equal(times((await permart(["experiment", "run", "plan.json", "--out", "out"], folder)).err), 1);
    const { out } = await permart(["experiment", "report", "out"], folder);
    const json = (await permart(["experiment", "report", "out", "--json"], folder)).out;
    const saved = readFileSync(`${folder}/out/report/notes.txt`, "utf8");
    assert.deepEqual([out, json, saved, Deno.inspect(readExperiment(`${folder}/out`))].map(times), [1, 1, 1, 1]);
    assert.match(JSON.parse(json).warnings[0], /^shop: operations\.csv.*colour/);

    const problems = { mine: await readProblem(folder) };
    const solvers = {
      cell: {
        algorithm: function* ({ evaluate }) {
          yield evaluate([[2, 1, 0]]);
        },
      },
    };
    assert.equal(times((await runExperiment({ problems, solvers, trials: 2 })).warnings.join()), 1);
  }));
