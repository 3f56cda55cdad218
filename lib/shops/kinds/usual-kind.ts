import type { ShopProblem } from "../build-problem.ts";
import { checkedShop } from "../model/check-shop.ts";
import { isFlexible, isFlowShop, type ShopData } from "../model/shop.ts";
import type { ShopOptions } from "../options.ts";
import { shopProblem } from "../shop-problem.ts";
import { flexibleJobShop } from "./flexible-job-shop.ts";
import { jobShop } from "./job-shop.ts";
import { openShop } from "./open-shop.ts";

/** The problem of the kind that a shop's routes make it. */
export function usualProblem(data: ShopData, options?: ShopOptions): ShopProblem {
  const { shop } = checkedShop(data);
  if (isFlowShop(shop) || (isFlexible(shop) && shop.anyRoute)) return shopProblem(data, options);
  if (isFlexible(shop)) return flexibleJobShop(data, options);
  return shop.anyRoute ? openShop(data, options) : jobShop(data, options);
}
