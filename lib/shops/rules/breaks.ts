import { isLower } from "../../core/rounding.ts";
import { machineKey } from "../../core/schedule.ts";
import { describe } from "../model/check-schedule.ts";
import type { Rule } from "../model/rule.ts";
import { stageName } from "../model/shop.ts";

/** No setup or processing overlaps a break of its machine, and an operation with its setup is never split. */
export const breaks: Rule = {
  name: "breaks",
  delay({ machine, setupStart, end }, { machines }): number {
    const own = machines[machine].breaks ?? [];
    // The breaks are in order, so bisection finds the first that ends after the setup begins.
    let first = 0;
    for (let last = own.length; first < last;) {
      const middle = (first + last) >> 1;
      if (isLower(setupStart, own[middle].end)) last = middle;
      else first = middle + 1;
    }
    return first < own.length && isLower(own[first].start, end) ? own[first].end - setupStart : 0;
  },
  check(schedule, shop): string[] {
    const byMachine = new Map(
      shop.machines.map((
        { name, breaks = [] },
        at,
      ) => [machineKey({ stage: stageName(shop, at), machine: name }), breaks]),
    );
    return schedule.operations.flatMap((done) =>
      byMachine.get(machineKey(done))!.filter(({ start, end }) =>
        isLower(start, done.end) && isLower(done.setupStart, end)
      )
        .map(({ start, end }) => `${describe(done)} overlaps the break from ${start} to ${end}.`)
    );
  },
};
