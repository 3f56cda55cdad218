import { combinations, sum } from "simple-statistics";
import { InputError } from "../core/input-error.ts";
import { checkNumbers, ranks, rankSpread } from "./samples.ts";
import { holm } from "./holm.ts";
import { chiSquaredTail, normalTails } from "./tails.ts";

/** The outcome of Friedman's test. */
export interface FriedmanTest {
  /** Each column's mean rank; 1 is the smallest value of a row. */
  meanRanks: number[];
  /** The chi-squared statistic, corrected for ties. */
  statistic: number;
  /** Its p-value, from the chi-squared approximation. */
  p: number;
  /** Each pair of columns: the two-sided p-value of their difference in mean rank, and Holm's adjustment of it. */
  pairs: { first: number; second: number; p: number; adjustedP: number }[];
}

/** Friedman's test of whether the columns (solvers) rank alike within the rows (problems), with pairwise tests. */
export function friedmanTest(rows: readonly (readonly number[])[]): FriedmanTest {
  const columns = Array.isArray(rows) ? rows[0]?.length ?? 0 : 0;
  if (columns < 2 || rows.some((row) => row?.length !== columns)) {
    throw new InputError("Friedman's test needs at least one row, and rows of the same length of at least 2.");
  }
  for (const row of rows) checkNumbers(row, "A row");
  const ranked = rows.map(ranks);
  const rankSums = rows[0].map((_, column) => sum(ranked.map((row) => row[column])));
  const expected = rows.length * (columns + 1) / 2;
  const between = sum(rankSums.map((total) => (total - expected) * (total - expected)));
  const statistic = between === 0 ? 0 : (columns - 1) * between / sum(ranked.map(rankSpread));
  const meanRanks = rankSums.map((total) => total / rows.length);
  return {
    meanRanks,
    statistic,
    p: chiSquaredTail(statistic, columns - 1),
    pairs: comparePairs(meanRanks, rows.length),
  };
}

function comparePairs(meanRanks: number[], rows: number): FriedmanTest["pairs"] {
  const error = Math.sqrt(meanRanks.length * (meanRanks.length + 1) / (6 * rows));
  const pairs = combinations([...meanRanks.keys()], 2)
    .map(([first, second]) => ({ first, second, p: normalTails((meanRanks[first] - meanRanks[second]) / error) }));
  const adjusted = holm(pairs.map((pair) => pair.p));
  return pairs.map((pair, index) => ({ ...pair, adjustedP: adjusted[index] }));
}
