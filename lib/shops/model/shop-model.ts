import type { Order } from "../../core/order.ts";
import type { Feature } from "./features.ts";
import type { FlatTimetable } from "./flat-timetable.ts";
import type { ObjectiveFunction } from "./objectives.ts";
import type { Shop } from "./shop.ts";
import type { TimeScale } from "./time-scale.ts";

/** A shop with what is to be minimised. */
export interface ShopObjective {
  shop: Shop;
  timeScale: TimeScale;
  /** Beside a user's function of the schedule, this is the makespan. */
  objective: ObjectiveFunction;
}

/** All that a search needs to know of a shop's problem. */
export interface ShopModel extends ShopObjective {
  features: ReadonlySet<Feature>;
  /** It keeps the problem's rules. The problem's cost uses it too, so read it before you score anything else. */
  timetable: FlatTimetable;
  /** Which solution stands for a timetable's schedule. Default: the jobs by their first start. `Kind` explains the members. */
  encoding?: {
    canonical?(timetable: FlatTimetable): Order;
    choicesIn?(timetable: FlatTimetable): number[];
    beyondOrders?: boolean;
  };
}
