import { InputError, show } from "../core/input-error.ts";
import type { Order } from "../core/order.ts";
import type { Parts } from "../core/solution.ts";
import { MAXIMISED } from "../search/built-in-problem.ts";
import type { Problem } from "../search/interfaces.ts";

/** A problem in which more is better. `insertions` and `walk`, if it has them, give costs: minus the value. */
export interface Maximisation extends Omit<Problem, "cost" | "maximise" | "bound"> {
  /** The value to maximise. The same solution must always get the same value. */
  value(order: Order, ...parts: Parts[]): number;
  /** A value that no order can exceed. A search that reaches it stops. */
  readonly bound?: number;
}

/**
 * The problem of finding the order with the highest value. Results, targets and reports are in values. Its `cost`, which
 * is what algorithms see, is minus the value.
 *
 * ```ts
 * import { maximising, solve } from "@permart/kit";
 *
 * const profit = maximising({ size: 4, value: (order) => 10 * order[0] + order[1] });
 * (await solve(profit)).objective; // 32
 * ```
 */
export function maximising(problem: Maximisation): Problem {
  if (typeof problem?.value !== "function" || "cost" in problem) {
    throw new InputError(`maximising takes { size, value }, with a function value and no cost, not ${show(problem)}.`);
  }
  const { size, bound } = problem;
  function cost(order: Order, ...parts: Parts[]): number {
    const value = problem.value(order, ...parts);
    if (Number.isFinite(value)) return 0 - value;
    throw new InputError(`The value of the order ${show(order)} is ${show(value)}, not a finite number.`);
  }
  const made = { ...problem, size, cost, maximise: true, [MAXIMISED]: true };
  return typeof bound === "number" ? { ...made, bound: 0 - bound } : made;
}
