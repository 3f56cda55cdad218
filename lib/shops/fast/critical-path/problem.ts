import { InputError, show } from "../../../core/input-error.ts";
import { isList, type Order, toOrder } from "../../../core/order.ts";
import type { Schedule } from "../../../core/schedule.ts";
import { counted } from "../../../core/wording.ts";
import { LIMITS } from "../../../core/limits.ts";
import { builtInProblem } from "../../../search/built-in-problem.ts";
import type { Problem, Search, Steps, Walk } from "../../../search/interfaces.ts";
import { precedenceOrMatrix } from "../../../problems/problem-options.ts";
import { checkSchedule } from "../../model/check-schedule.ts";
import { earliestEnds } from "../../model/lower-bound.ts";
import { goalFor, shopMembers, type ShopOptions, type ShopParts } from "../../model/shop-problem.ts";
import { toSchedule } from "../../model/timetable.ts";
import { auto } from "./auto.ts";
import { byPriority } from "./by-priority.ts";
import { CriticalWalk } from "./critical-walk.ts";
import { Decoder } from "./decoder.ts";
import { lowerBound } from "./lower-bound.ts";
import type { Operations } from "./operations.ts";

/** The part of a `Problem` that job shops and open shops have in common. */
export function orderOfOperations(
  operations: Operations,
  parts: Pick<ShopParts<ShopOptions>, "options" | "rebuild" | "recipe">,
): Problem {
  const { count: size, shop, timeScale, anyRoute } = operations;
  const decoder = new Decoder(operations);
  const goal = goalFor(shop, timeScale, parts.options.objective);
  // The moves on a critical path know neither releases nor other objectives, which get the general algorithms.
  const isPlainMakespan = goal?.name === "makespan" && !goal.hasReleases;
  const withReleases = (): number => goal!.value(earliestEnds(shop, timeScale).map((end) => timeScale.safeBound(end)));
  return builtInProblem({
    size,
    encoder: precedenceOrMatrix(size),
    check: (schedule: Schedule): string[] => checkSchedule(shop, schedule, { anyRoute }),
    canonical: (order: Order): Order => decoder.byStart(order),
    walk: isPlainMakespan ? (start: Order): Walk => new CriticalWalk(operations, start) : undefined,
    ...shopMembers({
      ...{ shop, timeScale, goal, ...parts },
      value(order: Order): number {
        const makespan = decoder.decode(order);
        return isPlainMakespan ? makespan : goal!.value(decoder.jobFree);
      },
      schedule: (order) => toSchedule(shop, decoder.placements(toOrder(order, "The order", size)), timeScale),
      makespanBound: () => Math.max(lowerBound(operations), isPlainMakespan ? 0 : withReleases()),
      dispatch: (jobs) => byPriority(operations, jobs),
      algorithms: isPlainMakespan ? { auto: (search: Search): Steps => auto(search, operations) } : {},
    }),
  });
}

/** Throws unless `rows` has one list per job, within the limits. `subject` names it in the message. */
export function checkRows(rows: unknown, subject: string): void {
  if (!Array.isArray(rows)) throw new InputError(`${subject} must be a list with one list per job, not ${show(rows)}.`);
  let operations = 0;
  for (const [job, row] of rows.entries()) {
    if (!isList(row)) throw new InputError(`${subject}[${job}] must be a list, not ${show(row)}.`);
    operations += row.length;
  }
  for (const [count, of] of [[rows.length, "job"], [operations, "operation"]] as const) {
    if (count <= LIMITS[of]) continue;
    throw new InputError(`${subject}: ${counted(count, of)} are past the limit of ${counted(LIMITS[of], of)}.`);
  }
}
