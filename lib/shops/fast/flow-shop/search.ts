import type { Search, Steps } from "../../../search/interfaces.ts";
import type { ShopModel } from "../../model/objectives.ts";
import { auto } from "./auto.ts";
import type { FlowShop } from "./flow-shop.ts";
import { autoForGoal } from "./other-objectives/auto.ts";

/** The best search for the order of a flow line's jobs, whichever kind of shop it was given as. */
export function searchFlowLine(search: Search, flowShop: FlowShop, model: ShopModel): Steps {
  const { goal, timeScale } = model;
  return goal.name === "makespan" && !goal.hasReleases
    ? auto(search, flowShop, timeScale)
    : autoForGoal(search, flowShop, model);
}
