import { refusePromise } from "../core/options.ts";
import { withoutStaleMembers } from "../search/built-in-problem.ts";
import type { Problem } from "../search/interfaces.ts";
import type { ShopData } from "./model/shop.ts";

/**
 * The problem that a shop, or what `readShop` returns, stands for. A changed copy of a problem loses what is no longer true
 * of it. Any other value is returned as it is.
 */
export async function asProblem(value: Problem | ShopData): Promise<Problem> {
  // Returned from here, a promise would be awaited, and the mistake would be hidden in this one place.
  refusePromise(value, "A function that needs a problem");
  const given = Object(value);
  if ("cost" in given) return withoutStaleMembers(given);
  const shop = Object(given.shop ?? given);
  if (!("jobs" in shop && "machines" in shop)) return value as Problem;
  return (await import("./kinds/usual-kind.ts")).usualProblem(shop);
}
