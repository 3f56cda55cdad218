import { combinations, sum } from "simple-statistics";
import { InputError } from "../core/input-error.ts";
import { refusePromise } from "../core/options.ts";
import { checkNumbers, ranks, rankSpread } from "./samples.ts";
import { holm } from "./holm.ts";
import { chiSquaredTail, normalTails } from "./tails.ts";
import { withTies } from "./ties.ts";

/** The outcome of Friedman's test. */
export interface FriedmanTest {
  /** Each column's mean rank; 1 is the smallest value of a row. */
  meanRanks: number[];
  /** The chi-squared statistic, corrected for ties. */
  statistic: number;
  /** Its p-value, from the chi-squared approximation. */
  p: number;
  /**
   * Each pair of columns: the two-sided p-value of their difference in mean rank, and Holm's adjustment of it. That is never
   * below the test's own p-value, because no pair counts as different unless the test rejects.
   */
  pairs: { first: number; second: number; p: number; adjustedP: number }[];
}

/** Friedman's test of whether the columns (solvers) rank alike within the rows (problems), with pairwise tests. */
export function friedmanTest(rows: readonly (readonly number[])[]): FriedmanTest {
  refusePromise(rows, "friedmanTest");
  const columns = Array.isArray(rows) ? rows[0]?.length ?? 0 : 0;
  if (columns < 2 || rows.some((row) => row?.length !== columns)) {
    throw new InputError("Friedman's test needs at least one row, and rows of the same length of at least 2.");
  }
  for (const row of rows) checkNumbers(row, "A row");
  const ranked = rows.map((row) => ranks(withTies(row)));
  const rankSums = rows[0].map((_, column) => sum(ranked.map((row) => row[column])));
  const expected = rows.length * (columns + 1) / 2;
  const between = sum(rankSums.map((total) => (total - expected) * (total - expected)));
  const variance = sum(ranked.map(rankSpread)) / (columns - 1);
  const statistic = between === 0 ? 0 : between / variance;
  const meanRanks = rankSums.map((total) => total / rows.length);
  const p = chiSquaredTail(statistic, columns - 1);
  const pairs = comparePairs(rankSums, variance).map((pair) => ({ ...pair, adjustedP: Math.max(pair.adjustedP, p) }));
  return { meanRanks, statistic, p, pairs };
}

/** Two rank sums differ with twice the test's tie-corrected `variance`, so a single pair has the test's own p-value. */
function comparePairs(rankSums: number[], variance: number): FriedmanTest["pairs"] {
  const pairs = combinations([...rankSums.keys()], 2).map(([first, second]) => {
    const difference = rankSums[first] - rankSums[second];
    return { first, second, p: difference === 0 ? 1 : normalTails(difference / Math.sqrt(2 * variance)) };
  });
  const adjusted = holm(pairs.map((pair) => pair.p));
  return pairs.map((pair, index) => ({ ...pair, adjustedP: adjusted[index] }));
}
