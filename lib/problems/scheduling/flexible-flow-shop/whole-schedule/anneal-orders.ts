import { shifted, swapped } from "../../../../core/moves.ts";
import type { Order } from "../../../../core/order.ts";
import type { Random } from "../../../../core/random.ts";
import type { Steps } from "../../../../search/interfaces.ts";
import { type Cooling, valueAt } from "./cooling.ts";
import type { Phase } from "./phase.ts";
import type { Workbench } from "./workbench.ts";

const MOVES_PER_GENERATION = 100;
/** From this many operations on, a generation is too long to wait for an interrupt. */
const MANY_OPERATIONS = 1000;

/** Anneals the order in which the jobs are dispatched, and gives the best that it has seen. */
export function* annealOrders(
  bench: Workbench,
  start: Order,
  { phase, cooling, random }: { phase: Phase; cooling: Cooling; random: Random },
): Steps<Order> {
  let best = { order: start, makespan: Infinity };
  function score(order: Order): typeof best {
    phase.steps++;
    const scored = { order, makespan: bench.dispatch(order) };
    if (scored.makespan < best.makespan) best = scored;
    return scored;
  }

  let current = best;
  do {
    // The bench holds the last candidate, which may have been refused.
    current = score(current.order);
    const { meanOperation } = bench.time();
    const replacement = yield* bench.show(current.makespan);
    if (replacement) current = score(replacement);
    for (let move = 0; move < MOVES_PER_GENERATION && phase.done() < 1; move++) {
      const change = random.chance(0.5) ? swapped : shifted;
      const next = score(change(current.order, random.below(start.length), random.below(start.length)));
      const temperature = valueAt(cooling.orders, phase.done()) * meanOperation;
      if (next.makespan - current.makespan <= -temperature * Math.log(1 - random.next())) current = next;
      if (bench.operations >= MANY_OPERATIONS) yield [];
    }
  } while (phase.done() < 1);
  return best.order;
}
