import { sum } from "simple-statistics";
import { checkNumbers, ranks, rankSpread } from "./samples.ts";
import type { RankTest } from "./signed-rank-test.ts";
import { exactTails, normalTails } from "./tails.ts";
import { withTies } from "./ties.ts";

const MAX_EXACT = 60;

/**
 * Wilcoxon's rank-sum (Mann-Whitney) test of whether one of two independent samples tends to be larger. It is exact
 * for up to 60 values in all, even with ties. For more, it uses the normal approximation with a continuity correction.
 */
export function rankSumTest(first: readonly number[], second: readonly number[]): RankTest {
  checkNumbers(first, "The first sample");
  checkNumbers(second, "The second sample");
  const ranked = ranks(withTies([...first, ...second]));
  const rankSum = sum(ranked.slice(0, first.length));
  const statistic = rankSum - first.length * (first.length + 1) / 2;
  const pairs = first.length * second.length;
  const p = ranked.length <= MAX_EXACT
    ? exactTails(waysToSum(ranked, first.length), 2 * rankSum)
    : approximateP(ranked, { statistic, pairs });
  return { statistic, p, effectSize: 2 * statistic / pairs - 1 };
}

/** Counts the subsets of `size` ranks by their sum. Shared ranks are halves, so all are doubled. */
function waysToSum(ranked: number[], size: number): Float64Array {
  const largest = ranked.length * (ranked.length + 1);
  const ways = Array.from({ length: size + 1 }, () => new Float64Array(largest + 1));
  ways[0][0] = 1;
  for (const rank of ranked) {
    for (let chosen = size; chosen >= 1; chosen--) {
      for (let total = 2 * rank; total <= largest; total++) ways[chosen][total] += ways[chosen - 1][total - 2 * rank];
    }
  }
  return ways[size];
}

function approximateP(ranked: number[], { statistic, pairs }: { statistic: number; pairs: number }): number {
  const distance = Math.abs(statistic - pairs / 2) - 0.5;
  if (distance <= 0) return 1;
  const variance = pairs * rankSpread(ranked) / (ranked.length * (ranked.length - 1));
  return normalTails(distance / Math.sqrt(variance));
}
