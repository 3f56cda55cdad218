// Comparing and scaling the costs of solutions under several objectives. Lower is better in each.
import { isLower } from "../../core/rounding.ts";

/** One cost per objective. */
export type Costs = readonly number[];

/** Whether `costs` are nowhere worse than `others`, apart from rounding. */
export function covers(costs: Costs, others: Costs): boolean {
  for (let objective = 0; objective < costs.length; objective++) {
    if (isLower(others[objective], costs[objective])) return false;
  }
  return true;
}

/** Whether `costs` are nowhere worse than `others`, and somewhere better. */
export function dominates(costs: Costs, others: Costs): boolean {
  return covers(costs, others) && !covers(others, costs);
}

/** Sorts by the first objective, then by the second, and so on. A solution then comes before all that it dominates. */
export function lexicographic(costs: Costs, others: Costs): number {
  for (let objective = 0; objective < costs.length; objective++) {
    if (costs[objective] !== others[objective]) return costs[objective] < others[objective] ? -1 : 1;
  }
  return 0;
}

/** The least and the greatest cost in each objective. */
export interface Ranges {
  best: number[];
  worst: number[];
}

/** The ranges of at least one list of costs. */
export function rangesOf(all: readonly Costs[]): Ranges {
  const extreme = (pick: typeof Math.min): number[] =>
    all[0].map((first, objective) => all.reduce((found, costs) => pick(found, costs[objective]), first));
  return { best: extreme(Math.min), worst: extreme(Math.max) };
}

/** The costs on a scale from 0 for the best to 1 for the worst. An objective that does not vary is 0. */
export function scaled(costs: Costs, { best, worst }: Ranges): number[] {
  return costs.map((cost, objective) => (cost - best[objective]) / (worst[objective] - best[objective] || 1));
}

/** The sum of the costs, each times its weight. */
export function weightedSum(costs: Costs, weights: readonly number[]): number {
  let sum = 0;
  for (let objective = 0; objective < costs.length; objective++) sum += weights[objective] * costs[objective];
  return sum;
}

/** The index of the first item with the lowest value. */
export function indexOfLowest<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  const values = items.map(valueOf);
  return values.reduce((lowest, value, index) => value < values[lowest] ? index : lowest, 0);
}
