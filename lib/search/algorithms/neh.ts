import { identity, type Order } from "../../core/order.ts";
import type { Algorithm, Scored, Search, Steps } from "../interfaces.ts";
import { type Draft, insertGreedily } from "../local/insertion.ts";
import { bestOf } from "../solutions.ts";

/**
 * The NEH heuristic (Nawaz, Enscore and Ham 1983). It sorts the objects by decreasing cost when alone (a job's total
 * time), or as the best start does, and inserts each at its first best position.
 */
export const neh: Algorithm = Object.assign(function* (search: Search): Steps {
  if (search.problem.size > 0) yield [yield* nehSolution(search)];
}, { finite: true });

/** NEH's order, for at least one object. */
export function* nehSolution(search: Search): Steps<Scored> {
  const draft: Draft = { placed: [], waiting: priorities(search), ties: "first" };
  // Reserve one evaluation for the half-built order, in case the budget ends first.
  search.spend(1);
  try {
    return yield* insertGreedily(search, draft);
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
  const costAlone = objects.map((object) => problem.insertions!([], object)[0]);
  return objects.sort((a, b) => costAlone[b] - costAlone[a]);
}
