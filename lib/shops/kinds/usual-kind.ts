import type { ShopProblem } from "../build-problem.ts";
import { checkedShop } from "../model/check-shop.ts";
import { isFlexible, isFlowShop, type Shop, type ShopData } from "../model/shop.ts";
import type { ShopOptions } from "../options.ts";
import { shopProblem } from "../shop-problem.ts";
import { flexibleJobShop } from "./flexible-job-shop.ts";
import { jobShop } from "./job-shop.ts";
import { openShop } from "./open-shop.ts";

/** The problem of the kind that a shop's routes make it. */
export function usualProblem(data: ShopData, options?: ShopOptions): ShopProblem {
  return usualKind(checkedShop(data).shop)(data, options);
}

/** The function that makes that problem, for a shop that is already complete. */
export function usualKind(shop: Shop): typeof usualProblem {
  if (isFlowShop(shop) || (isFlexible(shop) && shop.anyRoute)) return shopProblem;
  if (isFlexible(shop)) return flexibleJobShop;
  return shop.anyRoute ? openShop : jobShop;
}
