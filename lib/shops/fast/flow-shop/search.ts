import type { Search, Steps } from "../../../search/interfaces.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import { auto } from "./auto.ts";
import { autoForOtherObjectives } from "./other-objectives/auto.ts";

/** The best search for the order of a flow shop's jobs, whichever kind of shop it was given as. */
export function searchFlowShop(search: Search, model: ShopModel): Steps {
  const { name, hasReleases } = model.objective;
  return name === "makespan" && !hasReleases ? auto(search, model) : autoForOtherObjectives(search, model);
}
