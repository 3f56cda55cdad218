import { join } from "node:path";
import type { ZodType } from "zod";
import { oneOf, parseOptions } from "../../core/options.ts";
import { checkOutput, type ForceOptions, type Output, writeOutput } from "../../files/system/output-folder.ts";
import { writeFileAtomic } from "../../files/system/write-file.ts";
import { criticalDifferencePlot } from "../../plots/charts/critical-difference-plot.ts";
import type { Figure, SaveOptions } from "../../plots/figure.ts";
import { Table } from "../../notebook/display/table.ts";
import { fileName, slug } from "../store/store.ts";
import { groupRuns, type Results } from "../results.ts";
import { hasFronts } from "../score-fronts.ts";
import { budgetTable, FRACTIONS, hasGroupCurve, targetFigure } from "./anytime.ts";
import { compare, type Comparison } from "./compare.ts";
import { deviationTable } from "./deviation-table.ts";
import { boxFigure, convergenceFigure, meansFigure, measureFigure, panelOf } from "./figures.ts";
import { attainmentFigure, frontsTable } from "./fronts.ts";
import { methodText } from "./method.ts";
import { reportNotes } from "./notes.ts";
import { rank, type Ranking } from "./rank.ts";
import { select } from "./select.ts";
import { comparisonTable, partialTitle, rankingTable, summaryTable } from "./tables.ts";
import { measuresCsv, pointsCsv, runsCsv } from "./tidy-csv.ts";
import { trajectoryNetwork } from "./trajectory-network.ts";

/** Each solver's comparison with the baseline, and the ranking of all, as far as the finished runs allow them. */
export interface Analysis {
  baseline: string;
  comparisons: Comparison[];
  ranking?: Ranking;
}

/** The baseline's checked name. By default it is the first solver. */
export function baselineOption({ outline }: Results): ZodType<string> {
  const solvers = outline.solvers.map(({ name }) => name);
  return oneOf(solvers).default(solvers[0]);
}

/** Tests all solvers against one, and ranks them. */
export function analyse(results: Results, given?: string): Analysis {
  const solvers = results.outline.solvers.map(({ name }) => name);
  const { baseline } = parseOptions("The report", { baseline: baselineOption(results) }, { baseline: given });
  return {
    baseline,
    comparisons: solvers.flatMap((solver) => solver === baseline ? [] : compare(results, { solver, baseline }) ?? []),
    ranking: rank(results),
  };
}

/** Matches the files that not every report has. */
const OPTIONAL_FILE =
  /^((comparison|convergence|box|attainment|measure|trajectories)-.+|measures|notes|ranking|critical-difference|convergence|box|means|targets|budget|fronts|points|attainment)\.(csv|md|tex|txt|svg|png|pdf)$/;

type Reported = { results: Results; analysis: Analysis };

/** Writes the runs, and every table and figure in each of its formats. */
export async function saveReport(report: Reported, folder: string, options: SaveOptions & ForceOptions): Promise<void> {
  await writeOutput(...await prepareReport(report, folder, options));
}

/** The arguments with which `writeOutput` saves a report. It throws, before any drawing, if the folder cannot take it. */
export async function prepareReport(
  { results, analysis }: Reported,
  folder: string,
  { width, force }: SaveOptions & ForceOptions,
): Promise<Parameters<typeof writeOutput>> {
  const files = new Map<string, (path: string) => Promise<void>>();
  files.set("runs.csv", (path) => writeFileAtomic(path, runsCsv(results)));
  if (results.outline.measures.length > 0) {
    files.set("measures.csv", (path) => writeFileAtomic(path, measuresCsv(results)));
  }
  if (hasFronts(results.outline)) files.set("points.csv", (path) => writeFileAtomic(path, pointsCsv(results)));
  files.set("method.txt", (path) => writeFileAtomic(path, `${methodText(results, analysis.baseline)}\n`));
  const notes = reportNotes(results).join("\n\n");
  if (notes) files.set("notes.txt", (path) => writeFileAtomic(path, `${notes}\n`));
  for (const [stem, part] of [...reportTables(results, analysis), ...reportFigures(results, analysis)]) {
    const formats = part instanceof Table ? ["csv", "md", "tex"] : ["svg", "png", "pdf"];
    for (const format of formats) files.set(`${stem}.${format}`, (path) => part.save(path, { width }));
  }
  const optional = (name: string): boolean => OPTIONAL_FILE.test(name);
  const output: Output = { folder, owner: "an experiment's report", names: [...files.keys()], optional, force };
  await checkOutput(output);
  return [output, async (staging) => {
    for (const [name, save] of files) await save(join(staging, name));
  }];
}

/** The report's tables, each with its file's stem. */
export function* reportTables(
  results: Results,
  { baseline, comparisons, ranking }: Analysis,
): Generator<[string, Table]> {
  const stem = stems(results.outline.solvers.map(({ name }) => name));
  yield ["summary", summaryTable(results)];
  if (hasFronts(results.outline)) yield ["fronts", frontsTable(results)];
  for (const comparison of comparisons) {
    yield [`comparison-${stem(comparison.solver)}`, comparisonTable(comparison, results)];
  }
  if (ranking) yield ["ranking", rankingTable(ranking, results)];
  if (results.runs.length > 0) yield ["budget", budgetTable(results, { fractions: FRACTIONS })];
  yield ["deviation", deviationTable(results, { baseline })];
}

const MAX_BOXES = 8;

/** The report's figures, and the table that goes with a trajectory network. */
function* reportFigures(results: Results, { ranking }: Analysis): Generator<[string, Figure | Table]> {
  const { outline: { problems, measures, trajectories }, runs } = results;
  if (runs.length === 0) return;
  const [problemStem, measureStem] = [stems(problems.map(({ name }) => name)), stems(measures)];
  const groupOf = panelOf(results);
  const separate = groupOf ? [undefined] : new Set(runs.map((run) => run.problem));
  for (const problem of separate) {
    const part = problem === undefined ? results : select(results, { problems: [problem] });
    const stem = (start: string, link: string): string =>
      problem === undefined ? start : start + link + problemStem(problem);
    if (!groupOf || hasGroupCurve(results, groupOf)) yield [stem("convergence", "-"), convergenceFigure(part)];
    if (hasFronts(results.outline)) yield [stem("attainment", "-"), attainmentFigure(part)];
    // By group, the plot of means says the same, and has room for many names.
    if (problem !== undefined || results.outline.solvers.length <= MAX_BOXES) yield [stem("box", "-"), boxFigure(part)];
    for (const measure of measures) {
      if (!part.runs.some((run) => run.measures[measure].length > 0)) continue;
      yield [stem(`measure-${measureStem(measure)}`, "_"), measureFigure(part, measure)];
    }
    if (!trajectories || problem === undefined) continue;
    const { figure, table } = trajectoryNetwork(part);
    for (const shown of [figure, table]) yield [stem("trajectories", "-"), shown];
  }
  if (ranking) yield ["critical-difference", criticalDifferencePlot(ranking, { title: partialTitle(results) })];
  // Without a solver that has a run on every problem, no means can be compared.
  if (!hasWholeSolver(results)) return;
  yield ["means", meansFigure(results, {})];
  yield ["targets", targetFigure(results, {})];
}

function hasWholeSolver(results: Results): boolean {
  const problems = [...groupRuns(results).values()];
  return results.outline.solvers.some(({ name }) => problems.every((runs) => runs.get(name)!.length > 0));
}

/** Names files by their slugs, and adds a hash if two slugs would be equal. */
function stems(names: readonly string[]): (name: string) => string {
  return new Set(names.map(slug)).size === names.length ? slug : fileName;
}
