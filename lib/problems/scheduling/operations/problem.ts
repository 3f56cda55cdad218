import { type Order, toOrder } from "../../../core/order.ts";
import type { Schedule } from "../../../core/schedule.ts";
import type { Problem, Search, Steps, Walk } from "../../../search/interfaces.ts";
import { checkSchedule } from "../check-schedule.ts";
import { toSchedule } from "../timetable.ts";
import { precedenceOrMatrix } from "../../precedence-or-matrix.ts";
import { auto } from "./auto.ts";
import { CriticalWalk } from "./critical-walk.ts";
import { Decoder } from "./decoder.ts";
import type { Operations } from "./operations.ts";

/** The members that a job shop's problem and an open shop's have in common. */
export function orderOfOperations(operations: Operations): Problem {
  const { count: size, shop, timeScale, anyRoute } = operations;
  const decoder = new Decoder(operations);
  return {
    size,
    encoder: precedenceOrMatrix(size),
    cost: (order: Order): number => timeScale.time(decoder.decode(order)),
    schedule: (order: Order): Schedule =>
      toSchedule(shop, decoder.placements(toOrder(order, "The order", size)), timeScale),
    check: (schedule: Schedule): string[] => checkSchedule(shop, schedule, { anyRoute }),
    walk: (start: Order): Walk => new CriticalWalk(operations, start),
    algorithms: { auto: (search: Search): Steps => auto(search, operations) },
  };
}
