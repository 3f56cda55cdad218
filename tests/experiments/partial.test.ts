import assert from "node:assert/strict";
import { runExperiment } from "../../lib/mod.ts";
import { inFolder } from "../io/folder.ts";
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

Deno.test("a run that has found nothing fails, and is not credited with the given order", async () => {
  const solvers = { idle: { algorithm: function* () {} }, starved: { algorithm: "neh", evaluations: 3 } };
  const { runs, failures } = await runExperiment({ problems: ["ta001"], solvers, trials: 1 });
  assert.deepEqual([runs.length, failures.length], [0, 2]);
  for (const { error } of failures) assert.match(error, /before it had scored a solution of its own/);
});
