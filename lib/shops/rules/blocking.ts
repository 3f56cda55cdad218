import { groupBy } from "../../core/group-by.ts";
import { show } from "../../core/input-error.ts";
import { isLower } from "../../core/rounding.ts";
import { machineKey } from "../../core/schedule.ts";
import { describe } from "../model/check-schedule.ts";
import type { Rule } from "../model/rule.ts";
import { nextArrivals } from "./arrivals.ts";

/** There is no room between machines, so a job keeps its machine until it arrives at its next one. */
export const blocking: Rule = {
  name: "blocking",
  flowShopsOnly: true,
  looksAhead: true,
  delay: ({ before, setupStart }) => (before?.next?.arrival ?? 0) - setupStart,
  leave: ({ next, end }) => next?.arrival ?? end,
  check(schedule, shop): string[] {
    const arrivals = nextArrivals(schedule, shop);
    return [...groupBy(schedule.operations, machineKey).values()].flatMap((onMachine) =>
      onMachine.sort((a, b) => a.end - b.end || a.start - b.start).flatMap((done, position) => {
        const [leave, following] = [arrivals.get(done) ?? done.end, onMachine[position + 1]];
        if (!following || !isLower(following.setupStart, leave)) return [];
        return `${describe(following)} begins at ${following.setupStart}, but under blocking job ${
          show(done.job)
        } keeps that machine until ${leave}.`;
      })
    );
  },
};
