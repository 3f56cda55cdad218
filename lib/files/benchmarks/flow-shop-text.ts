import { isUnchanged } from "../../search/built-in-problem.ts";
import type { Problem } from "../../search/interfaces.ts";
import type { FlowShop } from "../../shops/fast/flow-shop/flow-shop.ts";

/**
 * A flow shop in the format `flow-shop-machines`: the numbers of jobs and of machines, and then one row per machine. It is
 * undefined for any problem that this would not describe in full.
 */
export function flowShopText(problem: Problem): string | undefined {
  const { flowShop } = (problem.recipe?.data ?? {}) as { flowShop?: FlowShop };
  if (!flowShop || flowShop.setups || flowShop.jobs || !isUnchanged(problem)) return undefined;
  const { times } = flowShop;
  const rows = Array.from(times[0], (_, machine) => times.map((job) => job[machine]).join(" "));
  return [`${times.length} ${rows.length}`, ...rows, ""].join("\n");
}
