import { generalAuto } from "../../search/algorithms/auto.ts";
import type { Scored, Search, Steps } from "../../search/interfaces.ts";
import { onShare } from "../../search/local/phase.ts";
import { withRestarts } from "../../search/local/restarts.ts";
import { bestOf, givenSchedule, randomSolution, wholeStarts } from "../../search/solutions.ts";
import type { ShopModel } from "../model/shop-model.ts";
import { annealSchedules } from "./schedule-annealing.ts";

/** Of what is left of the budget. A rule that looks ahead makes moves on whole schedules slow, and often impossible. */
const ORDER_SHARE = { plain: 0.3, lookingAhead: 0.75 };
const GIVEN_SHARE = 0.3;
const FIRST_RUN_PER_SQUARED_OPERATION = 30;

/**
 * The `auto` of a shop that no fast path handles, and whose orders do not reach every schedule. It first anneals the user's
 * best schedule, if there is one. It then searches orders, and last anneals whole schedules, in turn from the best and from a
 * random one.
 */
export function* generalShopAuto(
  search: Search,
  model: ShopModel,
  orders: (search: Search) => Steps,
): Steps {
  const operations = model.timetable.tables.attached.length;
  if (operations === 0) return;
  let best = bestOf([...wholeStarts(search), randomSolution(search)]);
  const note = (found: Scored): Scored => (best = bestOf([best, found]), found);
  const noting: Search = {
    ...search,
    evaluate: (orders, parents) => search.evaluate(orders, parents).map(note),
    offer: (found) => search.offer(note(found)),
    // The best order need not be the best schedule.
    prove: () => {},
  };
  const cool = Math.min(0.1, 1 / operations);
  const anneal = (part: Search, start: Scored, first: number): Steps =>
    annealSchedules(part, model, { start, acceptance: [first, first / 20] });
  const given = givenSchedule(search);
  if (given) yield* onShare(noting, GIVEN_SHARE, (part) => anneal(part, given, cool));
  yield* orders(noting);
  let round = 0;
  const run = (part: Search): Steps =>
    round++ % 2 === 1 ? anneal(part, randomSolution(part), 0.2) : anneal(part, best, cool);
  yield* withRestarts(noting, run, FIRST_RUN_PER_SQUARED_OPERATION * operations * operations);
}

/** Searches for an order, and leaves a share of the budget to whole schedules. */
export function searchOrders(
  search: Search,
  { timetable }: ShopModel,
  algorithm: (search: Search) => Steps = generalAuto,
): Steps {
  return onShare(search, timetable.ruleTiming?.looksAhead ? ORDER_SHARE.lookingAhead : ORDER_SHARE.plain, algorithm);
}
