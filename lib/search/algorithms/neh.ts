import { identity, type Order } from "../../core/order.ts";
import type { Algorithm, Scored, Search, Steps } from "../interfaces.ts";
import { complete, type Draft } from "../local/insertion.ts";
import { bestOf, type Part } from "../local/recent.ts";

/**
 * The construction of Nawaz, Enscore and Ham (1983): takes the objects by falling cost alone, which in a flow shop is a
 * job's total time, and puts each in at its first best position. With starts, it takes them in the order of the best.
 */
export const neh: Algorithm = Object.assign(function* (search: Search): Steps {
  if (search.problem.size > 0) yield [yield* construct(search)];
}, { finite: true });

/** NEH's order, for at least one object. */
export function* construct(search: Search): Part<Scored> {
  const draft: Draft = { placed: [], waiting: priorities(search), ties: "first" };
  // Set aside for the half-built order, in case the budget ends first.
  search.spend(1);
  try {
    return yield* complete(search, draft);
  } finally {
    const order = draft.placed.concat(draft.waiting);
    if (draft.waiting.length > 0) search.offer({ order, cost: search.problem.cost(order) });
  }
}

function priorities(search: Search): Order {
  const { problem, starts } = search;
  if (starts.length > 0) return bestOf(starts).order;
  const objects = identity(problem.size);
  if (!problem.insertions) return objects;
  search.spend(problem.size);
  const alone = objects.map((object) => problem.insertions!([], object)[0]);
  return objects.sort((a, b) => alone[b] - alone[a]);
}
