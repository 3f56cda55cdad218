import { join } from "node:path";
import { parseOptions } from "../core/options.ts";
import { printable } from "../notebook/display/escape.ts";
import { analyse, type Analysis, prepareReport, reportTables } from "../experiments/report/full-report.ts";
import { deviationTable } from "../experiments/report/deviation-table.ts";
import { panelOf } from "../experiments/report/figures.ts";
import { methodText } from "../experiments/report/method.ts";
import { reportNotes, warningsOf } from "../experiments/report/notes.ts";
import { summaryRows } from "../experiments/report/summary.ts";
import type { Results } from "../experiments/results.ts";
import { Store } from "../experiments/store/store.ts";
import { storedResults } from "../experiments/store/stored-results.ts";
import { SAVE_OPTIONS } from "../plots/figure.ts";
import { flag, parseCall } from "./shared/arguments.ts";
import { JSON_FLAG, outFlags, writeFiles } from "./shared/output-files.ts";
import { print } from "./shared/terminal.ts";

const SYNTAX = {
  name: "permart experiment report",
  about: "Prints the tables and the missing runs. Writes the runs as CSV, the tables as CSV, Markdown and LaTeX, and " +
    "the figures as SVG, PNG and PDF.",
  operands: { "<DIR>": "The folder that holds the runs." },
  flags: {
    baseline: flag.text("NAME", "The solver that the others are compared with. Default: the first."),
    width: flag.text("LENGTH", "The figures' width in print, such as 85mm or 3.5in."),
    ...JSON_FLAG,
    ...outFlags("FOLDER", "Where the files go. Default: DIR/report, or nowhere with --json."),
  },
};

export async function run(args: string[]): Promise<void> {
  const call = parseCall(args, SYNTAX);
  const [folder] = call.operands;
  const { baseline, width, json, force, out = json ? undefined : join(folder, "report") } = call.flags;
  parseOptions("experiment report", SAVE_OPTIONS, { width });
  const results = storedResults(Store.open(folder));
  const analysis = analyse(results, baseline);
  const files = out === undefined ? undefined : await prepareReport({ results, analysis }, out, { width, force });
  print(json ? toJson(results, analysis) : toText(results, analysis));
  if (!files) return;
  await writeFiles(...files);
  if (!json) print(`\nWritten to ${out}`);
}

function toText(results: Results, analysis: Analysis): string {
  // With many problems, the tables with a row for each would push the others off the screen.
  const tables = [...reportTables(results, analysis)].filter(([stem]) =>
    !panelOf(results) || !/^(summary|fronts|comparison-)/.test(stem)
  );
  const parts = [...tables.map(([, table]) => table.text()), printable(methodText(results, analysis.baseline))];
  if (panelOf(results)) parts.push("The tables with a row for each problem are among the report's files.");
  return [...parts, ...reportNotes(results)].join("\n\n");
}

function toJson(results: Results, analysis: Analysis): string {
  const { missing, failures } = results;
  const runs = results.runs.map((
    { problem, solver, trial, objective, epsilon, seed, evaluations, seconds, stopped, warnings, madeBy },
  ) => (
    { problem, solver, trial, objective, epsilon, seed, evaluations, seconds, stopped, warnings, madeBy }
  ));
  return JSON.stringify({
    runs,
    missing,
    failures,
    warnings: warningsOf(results),
    summary: summaryRows(results),
    ...analysis,
    deviation: deviationTable(results, analysis).rows,
    method: methodText(results, analysis.baseline),
  });
}
