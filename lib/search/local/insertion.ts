import type { Order } from "../../core/order.ts";
import { isLower } from "../../core/rounding.ts";
import type { Scored, Search, Steps } from "../interfaces.ts";
import { BATCH } from "./walker.ts";

/** An order under construction. */
export interface Draft {
  placed: Order;
  /** The objects to put in, first to last. */
  waiting: Order;
  /** Which of several best positions an object takes. */
  ties: "first" | "random";
}

/**
 * Inserts each waiting object where it costs least, and updates the draft. Each position tried is one evaluation. A
 * problem without `insertions` can only score whole orders, so there the waiting objects are appended at the end.
 */
export function* insertGreedily(search: Search, draft: Draft): Steps<Scored> {
  let cost = NaN;
  while (draft.waiting.length > 0) {
    yield [];
    const { placed, waiting: [object, ...later] } = draft;
    let costs: ArrayLike<number>;
    if (search.problem.insertions) {
      search.spend(placed.length + 1);
      costs = search.problem.insertions(placed, object);
    } else costs = yield* costsInFull(search, draft);
    let best = 0;
    for (let position = 1, ties = 1; position <= placed.length; position++) {
      if (costs[position] < costs[best]) [best, ties] = [position, 1];
      else if (costs[position] === costs[best] && draft.ties === "random" && search.random.below(++ties) === 0) {
        best = position;
      }
    }
    cost = costs[best];
    draft.placed = placed.toSpliced(best, 0, object);
    draft.waiting = later;
  }
  const found = { order: draft.placed, cost };
  search.offer(found);
  return found;
}

function* costsInFull(search: Search, { placed, waiting: [object, ...later] }: Draft): Steps<number[]> {
  const others = placed.concat(later);
  const costs: number[] = [];
  for (let position = 0; position <= placed.length; position++) {
    costs.push(search.evaluate([others.toSpliced(position, 0, object)])[0].cost);
    if (costs.length % BATCH === 0) yield [];
  }
  return costs;
}

/** Moves one object after another to its best position, until none of them lowers the cost. */
export function* descendByInsertion(search: Search, start: Scored): Steps<Scored> {
  const objects = search.random.permutation(start.order.length);
  let current = start;
  for (let turn = 0, failures = 0; failures < objects.length; turn++) {
    const object = objects[turn % objects.length];
    const placed = current.order.toSpliced(current.order.indexOf(object), 1);
    const found = yield* insertGreedily(search, { placed, waiting: [object], ties: "random" });
    failures = isLower(found.cost, current.cost) ? 1 : failures + 1;
    if (found.cost <= current.cost) current = found;
  }
  return current;
}
