import { pairCount } from "../../core/order.ts";
import { rowsByLabel } from "./centroids.ts";
import { checkGroups } from "./check-batch.ts";

/**
 * How far two groupings of the same rows agree, on pairs of rows (Hubert and Arabie, 1985): 1 when they are the same,
 * and about 0 by chance. Unlike homogeneity, it falls when a true group is split.
 *
 * ```ts
 * import { adjustedRandIndex } from "@permart/kit";
 *
 * adjustedRandIndex([0, 0, 1, 2], ["a", "a", "b", "b"]); // 4/7
 * ```
 */
export function adjustedRandIndex(first: ArrayLike<number | string>, second: ArrayLike<number | string>): number {
  checkGroups(first, "adjustedRandIndex: the first labels");
  checkGroups(second, "adjustedRandIndex: the second labels", first.length);
  const firstGroups = [...rowsByLabel(first).values()];
  const inFirst = pairsWithin(firstGroups);
  const inSecond = pairsWithin([...rowsByLabel(second).values()]);
  const inBoth = pairsWithin(firstGroups.flatMap((rows) => [...rowsByLabel(rows.map((row) => second[row])).values()]));
  // The formula would be 0 / 0 for two equal groupings with one group, or with one group per row.
  if (inBoth === inFirst && inBoth === inSecond) return 1;
  const byChance = inFirst * inSecond / pairCount(first.length);
  return (inBoth - byChance) / ((inFirst + inSecond) / 2 - byChance);
}

function pairsWithin(groups: readonly number[][]): number {
  return groups.reduce((total, rows) => total + pairCount(rows.length), 0);
}
