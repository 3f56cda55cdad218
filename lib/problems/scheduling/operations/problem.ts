import { InputError, show } from "../../../core/input-error.ts";
import { isList, type Order, toOrder } from "../../../core/order.ts";
import type { Schedule } from "../../../core/schedule.ts";
import { counted } from "../../../core/wording.ts";
import { LIMITS } from "../../../io/limits.ts";
import { builtInProblem } from "../../../search/built-in-problem.ts";
import type { Problem, Search, Steps, Walk } from "../../../search/interfaces.ts";
import { precedenceOrMatrix } from "../../problem-options.ts";
import { checkSchedule } from "../check-schedule.ts";
import { toSchedule } from "../timetable.ts";
import { auto } from "./auto.ts";
import { CriticalWalk } from "./critical-walk.ts";
import { Decoder } from "./decoder.ts";
import { lowerBound } from "./lower-bound.ts";
import type { Operations } from "./operations.ts";

/** The part of a `Problem` that job shops and open shops have in common. */
export function orderOfOperations(operations: Operations): Problem {
  const { count: size, shop, timeScale, anyRoute } = operations;
  const decoder = new Decoder(operations);
  return builtInProblem({
    size,
    bound: timeScale.time(lowerBound(operations)),
    encoder: precedenceOrMatrix(size),
    cost: (order: Order): number => timeScale.time(decoder.decode(order)),
    schedule: (order: Order): Schedule =>
      toSchedule(shop, decoder.placements(toOrder(order, "The order", size)), timeScale),
    objectiveName: "makespan",
    scheduleCost: ({ makespan }: Schedule): number => makespan,
    check: (schedule: Schedule): string[] => checkSchedule(shop, schedule, { anyRoute }),
    walk: (start: Order): Walk => new CriticalWalk(operations, start),
    algorithms: { auto: (search: Search): Steps => auto(search, operations) },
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
