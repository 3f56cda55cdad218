import type { ShopModel } from "../../model/shop-model.ts";
import type { Shortcuts } from "../fast-path.ts";
import { fitsKernel, Kernel } from "../flow-shop/kernel.ts";
import { shiftShortcuts } from "../flow-shop/shortcuts.ts";
import { FlowTables, MAX_SETUPS } from "../flow-shop/tables.ts";
import { auto } from "./auto.ts";

/** The blocking flow shop's makespans, fast moves and search. */
export function blockingSearch(model: ShopModel): Shortcuts {
  const { shop: { jobs, machines }, timeScale } = model;
  if (FlowTables.needsSetups(model) && jobs.length * jobs.length * machines.length > MAX_SETUPS) return {};
  return {
    ...fitsKernel(timeScale) && shiftShortcuts(model, () => new Kernel(new FlowTables(model), 0, { isBlocking: true })),
    auto: (search) => auto(search, model),
  };
}
