import { mean } from "simple-statistics";
import { distinct } from "../../core/group-by.ts";
import { isClose } from "../../core/rounding.ts";
import { type Table, table, type TableRow } from "../../notebook/display/table.ts";
import type { Emphasis } from "../../notebook/display/tables/grid.ts";
import { holm } from "../../statistics/holm.ts";
import { signedRankTest } from "../../statistics/signed-rank-test.ts";
import type { ProblemOutline } from "../plan/outline.ts";
import { completeTrials, groupRuns, type Results } from "../results.ts";
import type { Run } from "../run/run.ts";
import { deviationFor, type DeviationOptions, groupsAndAll, unusedName } from "./deviations.ts";
import { MISSING_COLUMN, missingNote } from "./tables.ts";

const LEVEL = 0.05;
const [BETTER, WORSE] = ["*", "†"];

/**
 * The field's standard table: the mean deviation by group and solver. Every problem counts equally, and a cell is empty unless
 * it has a value for each problem of its row, since a mean over fewer could not be compared with the others.
 */
export function deviationTable(
  results: Results,
  { baseline, ...options }: DeviationOptions & { baseline: string },
): Table {
  const { outline } = results;
  const deviation = deviationFor(results, options);
  const runs = groupRuns(results);
  const solvers = outline.solvers.map(({ name }) => name);
  const quoted = distinct(outline.problems.flatMap(({ quoted = {} }) => Object.keys(quoted)), (label) => label);
  const headings = quoted.map((label) => unusedName(`${label} (quoted)`, solvers));
  const [groupColumn, countColumn, missingColumn] = ["Group", "Problems", MISSING_COLUMN].map((name) =>
    unusedName(name, solvers)
  );
  const ofRun = ({ problem, objective }: Run): number => deviation.of(problem, objective);

  function meanOver(problems: ProblemOutline[], on: (problem: ProblemOutline) => number): number | undefined {
    const average = mean(problems.map(on));
    return Number.isNaN(average) ? undefined : average;
  }

  /** The mark of each solver that differs from the baseline. */
  function marksOn(problems: ProblemOutline[]): Map<string, string> {
    const tests = solvers.filter((solver) => solver !== baseline).flatMap((solver) => {
      const pairs = problems.flatMap(({ name }) =>
        completeTrials([baseline, solver].map((one) => runs.get(name)!.get(one)!))
      );
      if (pairs.length === 0) return [];
      return {
        solver,
        ...signedRankTest(pairs.map(([theirs]) => ofRun(theirs)), pairs.map(([, ours]) => ofRun(ours))),
      };
    });
    const adjusted = tests.length > 0 ? holm(tests.map(({ p }) => p)) : [];
    return new Map(
      tests.filter((_, at) => adjusted[at] < LEVEL).map((
        { solver, effectSize },
      ) => [solver, effectSize > 0 ? BETTER : WORSE]),
    );
  }

  const isPartial = results.missing.length > 0;
  const marks = new Map<TableRow, Map<string, string>>();
  const rows = groupsAndAll(outline).map(([group, problems]) => {
    const names = new Set(problems.map(({ name }) => name));
    const row: TableRow = Object.fromEntries([
      [groupColumn, group],
      [countColumn, problems.length],
      ...solvers.map((solver) => [
        solver,
        meanOver(problems, ({ name }) => {
          const own = runs.get(name)!.get(solver)!;
          return own.length > 0 ? mean(own.map(ofRun)) : NaN;
        }),
      ]),
      ...quoted.map((
        label,
        at,
      ) => [headings[at], meanOver(problems, ({ name, quoted }) => deviation.of(name, quoted?.[label] ?? NaN))]),
      ...isPartial ? [[missingColumn, results.missing.filter(({ problem }) => names.has(problem)).length]] : [],
    ]);
    marks.set(row, marksOn(problems));
    return row;
  });

  function emphasis(row: TableRow, column: string): Emphasis | undefined {
    if (!solvers.includes(column) || row[column] === undefined) return undefined;
    const best = Math.min(...solvers.map((solver) => row[solver] as number ?? Infinity));
    return { bold: solvers.length > 1 && isClose(row[column] as number, best), mark: marks.get(row)!.get(column) };
  }
  const columns = [groupColumn, countColumn, ...solvers, ...headings, ...isPartial ? [missingColumn] : []];
  const notes = [
    solvers.length > 1 &&
    `The best solver of a row is bold or in brackets. ${BETTER} is significantly better and ${WORSE} significantly worse than ${baseline}.`,
    quoted.length > 0 && "Quoted results were not run here, and are not tested.",
    rows.some((row) => columns.some((column) => row[column] === undefined)) &&
    "A cell is empty if one of its problems has no value.",
  ];
  return table(rows, {
    title: `Average ${deviation.words}${missingNote(results)}`,
    note: notes.filter(Boolean).join(" "),
    ...{ columns, emphasis, digits: 3 },
  });
}
