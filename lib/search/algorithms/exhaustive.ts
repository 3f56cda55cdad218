import { InputError } from "../../core/input-error.ts";
import { inverted, swapped } from "../../core/moves.ts";
import { identity, type Order } from "../../core/order.ts";
import type { Algorithm, Search, Steps } from "../interfaces.ts";

const MAX_OBJECTS = 12;
const ORDERS_PER_GENERATION = 100;

/** Scores every order, in lexicographic order. */
export const exhaustive: Algorithm = Object.assign(tryAllOrders, { finite: true });

function* tryAllOrders(search: Search): Steps {
  const { problem } = search;
  if (problem.size > MAX_OBJECTS) {
    throw new InputError(
      `The exhaustive search takes at most ${MAX_OBJECTS} objects, not ${problem.size}. Use the algorithm "auto".`,
    );
  }
  // The driver has counted the given order already.
  const first = identity(problem.size);
  let bestCost = problem.cost(first);
  search.offer({ order: first, cost: bestCost });
  let order = nextOrder(first);
  while (order) {
    const batch: Order[] = [];
    for (; order && batch.length < ORDERS_PER_GENERATION; order = nextOrder(order)) batch.push(order);
    const scored = search.evaluate(batch);
    for (const { cost } of scored) bestCost = Math.min(bestCost, cost);
    yield scored;
  }
  if (!problem.beyondOrders) search.prove(bestCost);
}

/** The next order lexicographically, if there is one. */
function nextOrder(order: Order): Order | undefined {
  let pivot = order.length - 2;
  while (pivot >= 0 && order[pivot] > order[pivot + 1]) pivot--;
  if (pivot < 0) return undefined;
  const larger = order.findLastIndex((object) => object > order[pivot]);
  return inverted(swapped(order, pivot, larger), pivot + 1, order.length - 1);
}
