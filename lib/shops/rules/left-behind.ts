// A rule belongs to a problem, so the problem's shop alone does not have it. This lets `writeShop` say so.
import { shownShop } from "../model/displays.ts";
import type { Shop, ShopData } from "../model/shop.ts";

const RULE_NAMES: WeakMap<ShopData, readonly string[]> = new WeakMap();

/** The shop, as a problem with these rules shows it. */
export function shopUnder(shop: Shop, ruleNames: readonly string[]): Shop {
  if (ruleNames.length === 0) return shop;
  const own = shownShop({ ...shop });
  RULE_NAMES.set(own, ruleNames);
  return own;
}

/** The names of the rules of the problem that this shop was taken from. */
export function rulesLeftBehind(shop: ShopData): readonly string[] {
  return RULE_NAMES.get(shop) ?? [];
}
