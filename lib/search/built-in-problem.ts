import { checkOrder, type Order } from "../core/order.ts";
import type { Problem } from "./interfaces.ts";

const ORIGINAL = Symbol.for("permart.originalCost");

type Cost = Problem["cost"];

/**
 * Finishes one of the kit's problems: its cost refuses what is no permutation, and it is marked. Its bound, moves,
 * algorithms and recipe hold for its own cost only, but a copy such as `{ ...shop, cost }` inherits them. The mark lets
 * `solve` see that, and leave them out.
 */
export function builtInProblem<Made extends Problem>(problem: Made): Made {
  const cost = checkedCost(problem);
  return { ...problem, cost, [ORIGINAL]: { checked: cost, unchecked: problem.cost } };
}

/** Whether the problem is a copy of one of the kit's with another cost. */
export function hasReplacedCost(problem: Problem): boolean {
  return ORIGINAL in problem && uncheckedCost(problem) === undefined;
}

/** For one of the kit's problems with its own cost: that cost without the check, which a search has no need of. */
export function uncheckedCost(problem: Problem): Cost | undefined {
  const original: { checked: Cost; unchecked: Cost } | undefined = Reflect.get(problem, ORIGINAL);
  return original?.checked === problem.cost ? original.unchecked : undefined;
}

/** The problem's cost behind a quick test of the order. */
export function checkedCost({ size, cost }: Problem): Cost {
  const seenIn = new Int32Array(size);
  let call = 0;
  function isPermutation(order: Order): boolean {
    if (order?.length !== size) return false;
    call = (call + 1) | 0;
    for (let position = 0; position < size; position++) {
      const object = order[position];
      if (object !== (object | 0) || object < 0 || object >= size || seenIn[object] === call) return false;
      seenIn[object] = call;
    }
    return true;
  }
  return (order) => {
    if (!isPermutation(order)) checkOrder(order, "The order", size);
    return cost(order);
  };
}
