import { InputError, show } from "../../../core/input-error.ts";
import type { Problem } from "../../../search/interfaces.ts";
import type { Shop } from "../shop.ts";

/** The problem that a shop, or what `readShop` returns, stands for. Any other value is returned as it is. */
export async function asProblem(value: Problem | Shop): Promise<Problem> {
  // Returning a promise from here would await it, and hide the mistake in this one place only.
  if (value instanceof Promise) throw new InputError(`A problem is needed, but this is ${show(value)}.`);
  const given = Object(value);
  const shop = Object(given.shop ?? given);
  if ("cost" in given || !("jobs" in shop && "stages" in shop)) return value as Problem;
  const { flexibleFlowShop } = await import("./problem.ts");
  return flexibleFlowShop(shop);
}
