import { featuresOf } from "../../lib/shops/model/features.ts";
import { FlatTimetable } from "../../lib/shops/model/flat-timetable.ts";
import { ObjectiveFunction } from "../../lib/shops/model/objectives.ts";
import { TimeScale } from "../../lib/shops/model/time-scale.ts";

/** What the fast paths are given for a complete shop, for the makespan. */
export function modelOf(shop) {
  const timeScale = new TimeScale(shop);
  const [timetable, objective] = [new FlatTimetable(shop, timeScale), new ObjectiveFunction(shop, timeScale)];
  return { shop, timeScale, timetable, objective, features: new Set(featuresOf(shop)) };
}
