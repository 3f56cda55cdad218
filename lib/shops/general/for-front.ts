// What any shop gives a search for a front, beyond its problem under each objective alone.
import type { Order } from "../../core/order.ts";
import type { Parts } from "../../core/solution.ts";
import type { Explorer, FrontProblem, FrontSearch } from "../../search/fronts/interfaces.ts";
import { inTurns } from "../../search/fronts/in-turns.ts";
import { plainExplorer } from "../../search/fronts/plain-explorer.ts";
import type { Shortcuts } from "../fast/fast-path.ts";
import { type Objective, ObjectiveFunction } from "../model/objectives.ts";
import type { ShopModel } from "../model/shop-model.ts";
import { scheduleExplorer } from "./schedule-explorer.ts";

/** The member `forFront` of a shop's problem. It has `costs` if one decoding gives them all. */
export type ForFront = (objectives: readonly Objective[]) => Partial<Pick<FrontProblem, "costs" | "explorer">>;

/** In a shop as small as this the general moves are fast enough, and find points that a fast path passes by. */
const FEW_OPERATIONS = 50;

interface Means extends Pick<Shortcuts, "explorer"> {
  ends?(order: Order, parts: Parts): ArrayLike<number>;
  beyondOrders?: boolean;
}

/** It explores by a fast path if there is one, and otherwise on whole schedules if any list of decisions is a solution. */
export function shopForFront(model: ShopModel, { explorer: fast, ends, beyondOrders }: Means): ForFront {
  const { shop, timeScale, timetable, encoding } = model;
  return (wanted) => {
    const objectives = wanted.map((name) =>
      typeof name === "string" ? new ObjectiveFunction(shop, timeScale, name) : undefined
    );
    const builtIn = objectives.every((objective) => objective !== undefined) ? objectives : undefined;

    function explorer(search: FrontSearch): Explorer {
      const own = builtIn && fast?.(search, builtIn);
      if (shop.anyRoute || !(beyondOrders || encoding?.canonical)) return own ?? plainExplorer(search.problem);
      const schedules = scheduleExplorer(model, objectives);
      // An order of the jobs changes much at once, which moves on operations cannot.
      const general = encoding?.canonical ? [schedules] : [plainExplorer(search.problem), schedules];
      const isSmall = timetable.tables.attached.length <= FEW_OPERATIONS;
      return own && !isSmall ? own : inTurns([...own ? [own] : [], ...general]);
    }
    if (!builtIn || !ends) return { explorer };
    return {
      explorer,
      costs(order: Order, parts: Parts): number[] {
        const times = ends(order, parts);
        return builtIn.map((objective) => objective.cost(objective.value(times)));
      },
    };
  };
}
