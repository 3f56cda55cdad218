import { inTurns } from "../../../search/fronts/in-turns.ts";
import type { Explorer, FrontSearch } from "../../../search/fronts/interfaces.ts";
import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import { onShare } from "../../../search/local/phase.ts";
import { bestOf, wholeStarts } from "../../../search/solutions.ts";
import { flowShopExplorer } from "../flow-shop/other-objectives/explorer.ts";
import { searchFlowShop } from "../flow-shop/search.ts";
import { MAX_SETUPS } from "../flow-shop/tables.ts";
import type { ObjectiveFunction } from "../../model/objectives.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import { sweepExplorer } from "./explorer.ts";
import { searchWholeSchedules } from "./search.ts";

/** The share of the budget for orders. With few jobs the best order is found soon. */
const ORDER_SHARE = { few: 0.5, many: 0.93 };
const FEW_JOBS = 20;

/**
 * The `auto` of a flexible flow shop that is a plain flow shop. It first gets that shop's search for an order. The search on
 * whole schedules, in which a job may overtake another, then goes on from that.
 */
export function* ordersFirst(search: Search, model: ShopModel): Steps {
  const { jobs } = model.shop;
  if (!fitsTables(model)) return yield* searchWholeSchedules(search, model);
  let best: Scored | undefined;
  const note = (found: Scored): unknown => best = bestOf([best ?? found, found]);
  wholeStarts(search).forEach(note);
  // The best order need not be the best schedule, so its proof only ends this part.
  let isProved = false;
  const forOrders: Search = {
    ...search,
    evaluate(orders, parents): Scored[] {
      const scored = search.evaluate(orders, parents);
      scored.forEach(note);
      return scored;
    },
    offer: (found) => (note(found), search.offer(found)),
    prove: () => void (isProved = true),
  };
  yield* onShare(
    forOrders,
    jobs.length <= FEW_JOBS ? ORDER_SHARE.few : ORDER_SHARE.many,
    (part) => searchFlowShop(part, model),
    () => isProved,
  );
  yield* searchWholeSchedules(search, model, best);
}

/** The same between the ends of a front: it explores orders, and with few jobs also whole schedules. */
export function ordersFirstExplorer(
  search: FrontSearch,
  model: ShopModel,
  objectives: readonly ObjectiveFunction[],
): Explorer | undefined {
  const orders = fitsTables(model) ? flowShopExplorer(search, model, objectives) : undefined;
  if (orders && model.shop.jobs.length > FEW_JOBS) return orders;
  const sweeps = sweepExplorer(model, objectives);
  return orders && sweeps ? inTurns([orders, sweeps]) : sweeps;
}

function fitsTables({ shop: { jobs, machines }, features }: ShopModel): boolean {
  const setups = features.has("detached setups") ? jobs.length * jobs.length * machines.length : 0;
  return setups <= MAX_SETUPS && machines.length > 0;
}
