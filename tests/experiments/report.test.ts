import assert from "node:assert/strict";
import { maximising } from "../../lib/mod.ts";
// @ts-types="@types/papaparse"
import Papa from "papaparse";
import { Experiment } from "../../lib/experiments/report/experiment.ts";
import { describeMissing } from "../../lib/experiments/report/missing-runs.ts";
import { runsCsv } from "../../lib/experiments/report/tidy-csv.ts";
import { collectResults } from "../../lib/experiments/results.ts";
import { runExperiment } from "../../lib/experiments/run-experiment.ts";
import { inFolder } from "../files/folder.ts";
import { line } from "./fixtures.ts";

type Objectives = Record<string, (number | undefined)[]>;

/** An experiment with given objectives: for each problem, each solver's by trial. */
function experimentOf(problems: Record<string, Objectives>, traits: object = {}) {
  const solvers = Object.entries(Object.values(problems)[0]);
  const outline = {
    problems: Object.keys(problems).map((name) => ({ name, maximise: false, ...traits })),
    solvers: solvers.map(([name]) => ({ name, settings: {} })),
    trials: solvers[0][1].length,
    seed: 1,
    measures: ["diversity"],
  };
  return new Experiment(collectResults(outline, (name) => {
    const objective = problems[name.problem][name.solver][name.trial - 1];
    if (objective === undefined) return { ...name, reason: "not run" };
    const counts = { seed: 1, evaluations: 9, generations: 1, interventions: 0, replacements: 0, seconds: name.trial };
    const trace = [{ evaluations: 1, seconds: 0, objective }];
    const measures = { diversity: [{ generation: 1, evaluations: 9, value: 0.5 }] };
    return { ...name, ...counts, objective, order: [1, 0], stopped: "evaluations" as const, trace, measures };
  }));
}

const shop = { low: [90, 94, 98, 102, 106], high: [91, 96, 101, 106, 106] };
const near = (actual: unknown, expected: number) => assert.ok(Math.abs(Number(actual) - expected) < 1e-9, `${actual}`);

Deno.test("the summary has the best, the mean, the sample deviation and the gap to the best known", () => {
  const [row] = experimentOf({ shop }, { bestKnown: 80 }).summary().rows;
  assert.deepEqual([row.best, row.mean, row.reference, row.source], [90, 98, 80, "best known"]);
  near(row.deviation, Math.sqrt(40));
  near(row.rpd, 22.5);
  near(experimentOf({ shop }).summary().rows[1].rpd, 100 / 9);
});

Deno.test("a comparison counts paired wins, and its gain is a share of the baseline's mean", () => {
  const { pooled, problems } = experimentOf({ shop, twin: shop }).compare("low", "high");
  assert.deepEqual([problems[0].wins, problems[0].ties, problems[0].losses, pooled.pairs], [4, 1, 0, 10]);
  near(pooled.gain.estimate, 2);
  // Four differences of one sign: 2 of 16 ways, doubled by Holm for two problems. Pooled, 2 of 256.
  assert.deepEqual([problems[0].p, problems[0].adjustedP, pooled.p], [0.125, 0.25, 2 / 256]);
});

Deno.test("a maximised objective reverses the summary, the comparison and the ranking", () => {
  const experiment = experimentOf({ shop }, { maximise: true });
  const [row] = experiment.summary().rows;
  assert.equal(row.best, 106);
  near(row.rpd, 800 / 106);
  near(experiment.compare("low", "high").pooled.gain.estimate, -2);
  assert.deepEqual(experiment.rank().solvers, [{ solver: "high", meanRank: 1.1 }, { solver: "low", meanRank: 1.9 }]);
  assert.equal(experiment.compare("low", "high", { value: (run) => run.objective }).pooled.wins, 4);
});

Deno.test("on a maximised problem, the solver that searches beats the one that does not", async () => {
  const solvers = { idle: { algorithm: "ga", evaluations: 2 }, busy: { algorithm: "ga", population: 10 } };
  const problem = maximising({ size: 9, value: line.cost });
  const experiment = await runExperiment({ problems: [problem], solvers, trials: 3, evaluations: 100 });
  assert.ok(experiment.runs.every((run) => run.objective === line.cost(run.order)));
  assert.equal(experiment.compare("busy", "idle").pooled.wins, 3);
  assert.equal(experiment.rank().solvers[0].solver, "busy");
});

Deno.test("only trials that both solvers finished are paired, and every table says that runs are missing", () => {
  const gaps = { a: [1, undefined, undefined, 4, undefined], b: [undefined, 0, 0, 5, 0] };
  const experiment = experimentOf({ shop: gaps });
  const comparison = experiment.compare("a", "b");
  assert.deepEqual([comparison.pooled.pairs, comparison.pooled.wins, experiment.rank().blocks], [1, 1, 1]);
  for (const { title } of [experiment.summary(), comparison.table, experiment.rank().table]) {
    assert.match(title!, /4 of 10 runs missing/);
  }
  assert.deepEqual(describeMissing(experiment), ["b on shop, trial 1: not run", "a on shop, trials 2-3, 5: not run"]);
});

Deno.test("rounding noise is a tie, and objectives of 0 give no NaN", () => {
  assert.equal(experimentOf({ shop: { a: [0.1 + 0.2], b: [0.3] } }).compare("a", "b").pooled.ties, 1);
  const zeros = experimentOf({ shop: { a: [0, 0], b: [0, 0] } });
  for (const table of [zeros.summary(), zeros.compare("a", "b").table, zeros.rank().table]) {
    assert.doesNotMatch(table.text(), /NaN|Infinity/);
  }
});

Deno.test("wrong names are refused", () => {
  const experiment = experimentOf({ shop });
  assert.throws(() => experiment.compare("low", "hihg"), /baseline must be one of low, high/);
  assert.throws(() => experiment.select({ problems: ["shoe"] }), /must be one of shop/);
  assert.throws(() => experiment.measurePlot("spread"), /Unknown measure "spread"/);
  assert.throws(() => experiment.select({ solvers: ["low"] }).rank(), /two solvers or more/);
});

Deno.test("the saved report has every format, and keeps awkward names as text", () =>
  inFolder({}, async (folder) => {
    const solvers = Object.fromEntries([["=1+1", [1, 2]], ["__proto__", [2, 3]], ["<b>&50%", [3, 3]]]);
    await experimentOf({ "../a|b": solvers }, { names: ["x", "y"] }).save(folder, { width: "85mm" });
    const named = (stems: string[], formats: string[]) =>
      stems.flatMap((stem) => formats.map((format) => `${stem}.${format}`));
    assert.deepEqual(
      [...Deno.readDirSync(folder)].map(({ name }) => name).sort(),
      [
        ...named(["runs", "measures"], ["csv"]),
        "method.txt",
        ".permart-files.json",
        ...named(["summary", "deviation", "budget", "ranking", "comparison-proto", "comparison-b-50"], [
          "csv",
          "md",
          "tex",
        ]),
        ...named(["convergence-a-b", "box-a-b", "measure-diversity_a-b", "critical-difference", "means", "targets"], [
          "svg",
          "png",
          "pdf",
        ]),
      ].sort(),
    );
    const rows: Record<string, string>[] =
      Papa.parse(Deno.readTextFileSync(`${folder}/runs.csv`), { header: true, skipEmptyLines: true }).data;
    assert.deepEqual(rows.slice(0, 3).map((row) => row.solver), ["'=1+1", "__proto__", "<b>&50%"]);
    assert.deepEqual([rows.length, rows[0].order, rows[0]["final diversity"]], [6, "y, x", "0.5"]);
    assert.match(Deno.readTextFileSync(`${folder}/convergence-a-b.svg`), /&lt;b&gt;&amp;50%/);
  }));

Deno.test("a convergence curve runs from 1% of the run to its end, or from the start on a logarithmic axis", () => {
  const experiment = experimentOf({ shop: { a: [3] } });
  const trace = [[1, 9], [5, 8], [400, 3]].map(([evaluations, objective]) => ({ evaluations, objective, seconds: 0 }));
  Object.assign(experiment.runs[0], { trace, evaluations: 1000 });
  const points = (options: object) =>
    (experiment.convergencePlot(options).data as typeof trace).map((row) => [row.evaluations, row.objective]);
  assert.deepEqual(points({}), [[10, 8], [400, 3], [1000, 3]]);
  assert.deepEqual(points({ plot: { x: { type: "log" } } }), [[1, 9], [5, 8], [400, 3], [1000, 3]]);
});

Deno.test("a measure is drawn against evaluations where generations differ in size", async () => {
  const axis = async (population: number) => {
    const solvers = { a: { algorithm: "ga", population: 10 }, b: { algorithm: "ga", population } };
    const plan = { problems: { line }, solvers, trials: 1, evaluations: 500, measures: ["diversity"] };
    return />(Generation|Evaluations)</.exec(await (await runExperiment(plan)).measurePlot("diversity").svg())?.[1];
  };
  assert.deepEqual([await axis(20), await axis(100)], ["Generation", "Evaluations"]);
});

Deno.test("runs.csv keeps a name with a comma whole within an order", () => {
  const experiment = experimentOf({ shop: { a: [1] } }, { names: ['5" pipe', "red, large"] });
  const [{ order }] = Papa.parse<{ order: string }>([...runsCsv(experiment)].join(""), { header: true }).data;
  assert.equal(order, '"red, large", "5"" pipe"');
});

Deno.test("no pair of solvers is shown as different unless Friedman's test rejects", async () => {
  // The rank sums are 10, 26, 18, 18 and 18, so chi-squared is 12 × (8² + 8²) / (6 × 5 × 6), below the critical 9.49.
  const ranks = [[1, 1, 1, 1, 3, 3], [5, 5, 5, 5, 4, 2], [2, 4, 3, 3, 1, 5], [4, 2, 4, 2, 5, 1], [3, 3, 2, 4, 2, 4]];
  const experiment = experimentOf({ shop: Object.fromEntries(ranks.map((own, at) => ["abcde"[at], own])) });
  const ranking = experiment.rank();
  near(ranking.statistic, 128 / 15);
  const extremes = ranking.pairs.find(({ better, worse }) => better === "a" && worse === "b");
  assert.ok(ranking.p > 0.05 && extremes.p * ranking.pairs.length < 0.05);
  assert.ok(ranking.pairs.every(({ adjustedP }) => adjustedP > 0.05));
  assert.ok(ranking.table.rows.slice(1).every((row) => row["Holm p against the best"] > 0.05));
  assert.match(await experiment.criticalDifferencePlot().svg(), /finds no difference/);
});

Deno.test("where there are too many runs for a curve, they are drawn from all problems of the group", () => {
  const problems = Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`p${at}`, { a: Array(20).fill(1) }]));
  const experiment = experimentOf(problems, { group: "all" });
  for (const run of experiment.runs) run.measures.diversity[0].value = Number(run.problem.slice(1));
  // The problems' numbers have the mean 9.5, and those of the first 200 runs 4.5. The standard error is 0.3.
  const drawn = experiment.measurePlot("diversity").data.map(({ value }) => value);
  assert.equal(drawn.length, 200);
  assert.ok(Math.abs(drawn.reduce((a, b) => a + b) / 200 - 9.5) < 1.2);
});
