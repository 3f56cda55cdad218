import { sum } from "simple-statistics";
import { InputError } from "../core/input-error.ts";
import { checkNumbers, ranks } from "./samples.ts";
import { exactTails, normalTails } from "./tails.ts";
import { pairedDifferences, tiedDifferences } from "./ties.ts";

/** The outcome of a test on ranks. */
export interface RankTest {
  /** The sum of the positive differences' ranks (signed-rank), or the first sample's Mann-Whitney U (rank-sum). */
  statistic: number;
  /** The two-sided p-value. */
  p: number;
  /** The rank-biserial correlation, from −1 to 1: positive when the differences are, or the first sample is larger. */
  effectSize: number;
}

const MAX_EXACT = 50;

/**
 * Wilcoxon's signed-rank test of whether paired differences centre on zero. Zeros are dropped, and equal sizes share a
 * rank. It is exact for up to 50 remaining differences, even with ties. For more, it uses the normal approximation. It
 * takes the differences, or two paired samples, which stand for `first` − `second`. Numbers that differ only by
 * floating-point rounding count as equal.
 *
 * ```ts
 * import { signedRankTest } from "@permart/kit";
 *
 * signedRankTest([3, 1, 4, 2, 5]).p; // 0.0625: 2 of the 32 ways to assign signs are this extreme
 * ```
 */
export function signedRankTest(first: readonly number[], second?: readonly number[]): RankTest {
  checkNumbers(first, second === undefined ? "The differences" : "The first sample");
  const differences = second === undefined ? tiedDifferences(first) : differencesOf(first, second);
  const { ranked, statistic, effectSize } = signedRanks(differences);
  const p = ranked.length <= MAX_EXACT ? exactP(ranked, statistic) : approximateP(ranked, statistic);
  return { statistic, p, effectSize };
}

function differencesOf(first: readonly number[], second: readonly number[]): number[] {
  checkNumbers(second, "The second sample");
  if (first.length === second.length) return pairedDifferences(first, second);
  throw new InputError(`Paired samples must be equally long, not ${first.length} and ${second.length}.`);
}

/** The ranks of the differences that are not zero, with the statistic and the effect size. */
export function signedRanks(differences: readonly number[]): Omit<RankTest, "p"> & { ranked: number[] } {
  const signed = differences.filter((difference) => difference !== 0);
  const ranked = ranks(signed.map(Math.abs));
  const statistic = sum(ranked.filter((_, index) => signed[index] > 0));
  return { ranked, statistic, effectSize: ranked.length === 0 ? 0 : 2 * statistic / sum(ranked) - 1 };
}

/** The effect size of any resample of the differences, given as their indices. It sorts them only once. */
export function effectSizeAt(differences: readonly number[]): (picks: Int32Array) => number {
  const sizes = [...new Set([0, ...differences.map(Math.abs)])].sort((a, b) => a - b);
  const places = new Map(sizes.map((size, place) => [size, place]));
  const slots = Int32Array.from(differences, (value) => 2 * places.get(Math.abs(value))! + Number(value > 0));
  const counts = new Int32Array(2 * sizes.length);
  return (picks) => {
    counts.fill(0);
    for (let index = 0; index < picks.length; index++) counts[slots[picks[index]]]++;
    let [ranked, statistic] = [0, 0];
    for (let slot = 2; slot < counts.length; slot += 2) {
      const tied = counts[slot] + counts[slot + 1];
      statistic += counts[slot + 1] * (ranked + (tied + 1) / 2);
      ranked += tied;
    }
    return ranked === 0 ? 0 : 2 * statistic / (ranked * (ranked + 1) / 2) - 1;
  };
}

/** Counts the subsets of the ranks by their sum. Shared ranks are halves, so all are doubled. */
function exactP(ranked: number[], statistic: number): number {
  const ways = new Float64Array(2 * sum(ranked) + 1);
  ways[0] = 1;
  for (const rank of ranked) {
    for (let total = ways.length - 1; total >= 2 * rank; total--) ways[total] += ways[total - 2 * rank];
  }
  return exactTails(ways, 2 * statistic);
}

function approximateP(ranked: number[], statistic: number): number {
  const variance = sum(ranked.map((rank) => rank * rank)) / 4;
  return normalTails((statistic - sum(ranked) / 2) / Math.sqrt(variance));
}
