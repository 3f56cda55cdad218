import type { Problem } from "../../search/interfaces.ts";
import type { FlowShop } from "../../shops/kinds/flow-shop.ts";

/**
 * A flow shop in the format `flow-shop-machines`: the numbers of jobs and of machines, and then one row per machine. It is
 * undefined for any problem whose data this would not describe in full.
 */
export function flowShopText({ recipe, description }: Problem): string | undefined {
  const { data } = (recipe?.data ?? {}) as { data?: Partial<FlowShop> };
  const { times, setups, firstSetups, jobs } = data ?? {};
  if (!description?.startsWith("permutation flow shop") || !times || setups || firstSetups || jobs) return undefined;
  const rows = Array.from(times[0], (_, machine) => times.map((job) => job[machine]).join(" "));
  return [`${times.length} ${rows.length}`, ...rows, ""].join("\n");
}
