import { isLower } from "../../core/rounding.ts";
import { describe } from "../model/check-schedule.ts";
import type { Rule } from "../model/rule.ts";
import { nextArrivals } from "./arrivals.ts";

/** A job cannot wait, so it arrives at each machine exactly when its previous operation ends. */
export const noWait: Rule = {
  name: "no-wait",
  flowShopsOnly: true,
  looksAhead: true,
  delay: ({ next, end }) => next ? next.arrival - end : 0,
  check: (schedule, shop) =>
    [...nextArrivals(schedule, shop)].filter(([{ end }, arrival]) => isLower(end, arrival)).map(([done, arrival]) =>
      `${describe(done)} ends at ${done.end} and waits until ${arrival}, which no-wait forbids.`
    ),
};
