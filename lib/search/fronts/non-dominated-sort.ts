import { type Costs, dominates, lexicographic } from "./costs.ts";

/**
 * Sorts solutions into fronts: those that none dominates, those that only the first front's dominate, and so on. These are
 * the fronts of Deb's sort. In lexicographic order they take far fewer comparisons (Zhang, Tian, Cheng and Jin 2015).
 */
export function nonDominatedSort<Member extends { readonly costs: Costs }>(members: readonly Member[]): Member[][] {
  const fronts: Member[][] = [];
  for (const member of members.toSorted((a, b) => lexicographic(a.costs, b.costs))) {
    let [low, high] = [0, fronts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isDominatedBy(fronts[middle], member.costs)) low = middle + 1;
      else high = middle;
    }
    (fronts[low] ??= []).push(member);
  }
  return fronts;
}

function isDominatedBy(front: readonly { readonly costs: Costs }[], costs: Costs): boolean {
  // With two objectives the last member has the lowest second cost.
  if (costs.length === 2) return dominates(front[front.length - 1].costs, costs);
  return front.findLast((other) => dominates(other.costs, costs)) !== undefined;
}
