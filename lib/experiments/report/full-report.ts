import { join } from "node:path";
import { oneOf, parseOptions } from "../../core/options.ts";
import { writeFileAtomic } from "../../io/write-file.ts";
import { criticalDifferencePlot } from "../../plots/charts/critical-difference-plot.ts";
import type { Figure, SaveOptions } from "../../plots/figure.ts";
import type { Table } from "../../display/table.ts";
import { fileName, slug } from "../store/store.ts";
import type { Results } from "../results.ts";
import { compare, type Comparison } from "./compare.ts";
import { boxFigure, convergenceFigure, measureFigure } from "./figures.ts";
import { rank, type Ranking } from "./rank.ts";
import { select } from "./select.ts";
import { comparisonTable, rankingTable, summaryTable } from "./tables.ts";
import { measuresCsv, runsCsv } from "./tidy-csv.ts";

/** Each solver's comparison with the baseline, and the ranking of all, as far as the finished runs allow them. */
export interface Analysis {
  comparisons: Comparison[];
  ranking?: Ranking;
}

/** Tests all solvers against one, by default the first, and ranks them. */
export function analyse(results: Results, given?: string): Analysis {
  const solvers = results.outline.solvers.map(({ name }) => name);
  const schema = { baseline: oneOf(solvers).default(solvers[0]) };
  const { baseline } = parseOptions("The report", schema, { baseline: given });
  return {
    comparisons: solvers.flatMap((solver) => solver === baseline ? [] : compare(results, { solver, baseline }) ?? []),
    ranking: rank(results),
  };
}

/** Matches the files that not every report has, which may be left over from an earlier one. */
export const REPORT_FILE: RegExp = /^((comparison|convergence|box|measure)-|(measures|ranking|critical-difference)\.)/;

/** Writes the runs, and every table and figure in each of its formats. Returns the files' names. */
export async function saveReport(
  { results, analysis }: { results: Results; analysis: Analysis },
  folder: string,
  { width }: SaveOptions,
): Promise<string[]> {
  const names: string[] = [];
  const place = (name: string): string => (names.push(name), join(folder, name));
  await writeFileAtomic(place("runs.csv"), runsCsv(results));
  if (results.outline.measures.length > 0) await writeFileAtomic(place("measures.csv"), measuresCsv(results));
  for (const [stem, table] of reportTables(results, analysis)) {
    for (const format of ["csv", "md", "tex"]) await table.save(place(`${stem}.${format}`));
  }
  for (const [stem, figure] of reportFigures(results, analysis)) {
    for (const format of ["svg", "png", "pdf"]) await figure.save(place(`${stem}.${format}`), { width });
  }
  return names;
}

/** The report's tables, each with its file's stem. */
export function* reportTables(results: Results, { comparisons, ranking }: Analysis): Generator<[string, Table]> {
  const stem = stems(results.outline.solvers.map(({ name }) => name));
  yield ["summary", summaryTable(results)];
  for (const comparison of comparisons) {
    yield [`comparison-${stem(comparison.solver)}`, comparisonTable(comparison, results)];
  }
  if (ranking) yield ["ranking", rankingTable(ranking, results)];
}

function* reportFigures(results: Results, { ranking }: Analysis): Generator<[string, Figure]> {
  const { outline: { problems, measures }, runs } = results;
  const [problemStem, measureStem] = [stems(problems.map(({ name }) => name)), stems(measures)];
  for (const problem of new Set(runs.map((run) => run.problem))) {
    const part = select(results, { problems: [problem] });
    yield [`convergence-${problemStem(problem)}`, convergenceFigure(part)];
    yield [`box-${problemStem(problem)}`, boxFigure(part)];
    for (const measure of measures) {
      if (!part.runs.some((run) => run.measures[measure].length > 0)) continue;
      yield [`measure-${measureStem(measure)}_${problemStem(problem)}`, measureFigure(part, measure)];
    }
  }
  if (ranking) yield ["critical-difference", criticalDifferencePlot(ranking)];
}

/** Names files by their slugs, and adds a hash if two slugs would be equal. */
function stems(names: readonly string[]): (name: string) => string {
  return new Set(names.map(slug)).size === names.length ? slug : fileName;
}
