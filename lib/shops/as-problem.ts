import { refusePromise } from "../core/options.ts";
import { costedBySchedule } from "../search/built-in-problem.ts";
import type { Problem } from "../search/interfaces.ts";
import type { Shop } from "./model/shop.ts";

/** The problem that a shop, or what `readShop` returns, stands for. Any other value is returned as it is. */
export async function asProblem(value: Problem | Shop): Promise<Problem> {
  // Returned from here, a promise would be awaited, and the mistake would be hidden in this one place.
  refusePromise(value, "A function that needs a problem");
  const given = Object(value);
  const shop = Object(given.shop ?? given);
  if ("cost" in given) return costedBySchedule(given);
  if (!("jobs" in shop && "stages" in shop)) return value as Problem;
  const { flexibleFlowShop } = await import("./kinds/flexible-flow-shop.ts");
  return flexibleFlowShop(shop);
}
