import { counted } from "../../core/wording.ts";
import { type Table, table, type TableRow } from "../../notebook/display/table.ts";
import { formatNumber } from "../../notebook/display/tables/grid.ts";
import type { Results } from "../results.ts";
import type { RunName } from "../run/run.ts";
import { hasFronts } from "../score-fronts.ts";
import type { Comparison, Contrast } from "./compare.ts";
import type { Ranking } from "./rank.ts";
import { summaryRows } from "./summary.ts";

/** Best, mean, deviation and relative percentage deviation. */
export function summaryTable(results: Results): Table {
  const { trials } = results.outline;
  const rows = summaryRows(results).map((row) => ({
    ...row,
    ...results.missing.length > 0 && { [MISSING_COLUMN]: trials - row.runs },
  }));
  return table(rows, {
    title: `${hasFronts(results.outline) ? "Hypervolumes" : "Objectives"} in ${counted(trials, "trial")}${
      missingNote(results)
    }`,
    ...hasFronts(results.outline) && { digits: 4 },
  });
}

/** One row per problem, and one for all problems together. */
export function comparisonTable({ solver, baseline, problems, pooled }: Comparison, results: Results): Table {
  const gaps = (problem?: string): TableRow =>
    missingCell(results, (run) => [solver, baseline].includes(run.solver) && run.problem === (problem ?? run.problem));
  const rows = problems.map((row) => ({
    ...contrastRow(row.problem, row, { "Holm p": row.adjustedP, "rank-sum p": row.rankSumP }),
    ...gaps(row.problem),
  }));
  if (problems.length > 1) rows.push({ ...contrastRow("pooled", pooled, {}), ...gaps() });
  const title = `${solver} against ${baseline}, with 95% intervals; positive is better${missingNote(results)}`;
  return table(rows, { title, digits: 3 });
}

function contrastRow(problem: string, { gain, wins, ties, losses, p, effectSize }: Contrast, more: TableRow): TableRow {
  return {
    problem,
    "gain %": gain.estimate,
    "gain low": gain.low,
    "gain high": gain.high,
    wins,
    ties,
    losses,
    "signed-rank p": p,
    ...more,
    effect: effectSize.estimate,
    "effect low": effectSize.low,
    "effect high": effectSize.high,
  };
}

/** Each solver's mean rank, and its test against the best. */
export function rankingTable({ solvers, pairs, blocks, within, statistic, p }: Ranking, results: Results): Table {
  const best = solvers[0].solver;
  const rows = solvers.map(({ solver, meanRank }) => ({
    solver,
    "mean rank": meanRank,
    "Holm p against the best": pairs.find(({ better, worse }) => better === best && worse === solver)?.adjustedP,
    ...missingCell(results, (run) => run.solver === solver),
  }));
  const test = `chi-squared ${formatNumber(statistic)}, p = ${formatNumber(p, 3)}`;
  const title = `Friedman's test over ${counted(blocks, within.slice(0, -1))}: ${test}${missingNote(results)}`;
  const isCapped = solvers.length > 2 && pairs.some(({ better, adjustedP }) => better === best && adjustedP === p);
  return table(rows, {
    title,
    digits: 3,
    note: isCapped ? "No pair's p-value is given as lower than that of Friedman's test." : undefined,
  });
}

/** A note for a title, so that an unfinished experiment is not mistaken for a finished one. */
export function missingNote({ runs, missing, failures }: Results): string {
  const failed = failures.length > 0 ? `, of which ${failures.length} failed` : "";
  return missing.length > 0 ? ` (${missing.length} of ${runs.length + missing.length} runs missing${failed})` : "";
}

/** A figure's title, which always says if the experiment is unfinished. */
export function partialTitle(results: Results, title?: string): string | undefined {
  return results.missing.length > 0 ? `${title || "Partial results"}${missingNote(results)}` : title;
}

/** The heading of the column that an unfinished experiment's tables gain, because CSV has no title to say so. */
export const MISSING_COLUMN: string = "runs missing";

/** A row's cell in that column, if there is one. */
export function missingCell({ missing }: Results, inRow: (run: RunName) => boolean): TableRow {
  return missing.length > 0 ? { [MISSING_COLUMN]: missing.filter(inRow).length } : {};
}
