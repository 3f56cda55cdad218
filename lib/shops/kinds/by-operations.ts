// What job shops and open shops have in common: an order lists operations, and each starts as soon as it can.
import { identity, type Order, positionsOf } from "../../core/order.ts";
import { precedenceOrMatrix } from "../../problems/problem-options.ts";
import type { Kind } from "../build-problem.ts";
import type { FlatTimetable } from "../model/flat-timetable.ts";
import type { OperationObject } from "../model/operation-objects.ts";
import type { Shop } from "../model/shop.ts";

/**
 * Listing any schedule's operations by start gives an order that is at least as good, so some order is optimal. Where routes
 * are fixed, an operation stands only for "the next of its job" (Bierwirth 1995), which makes every order feasible.
 */
export function byOperations(
  { anyRoute, jobs }: Shop,
  objects: readonly OperationObject[],
): Pick<Kind, "size" | "encoder" | "decode" | "canonical"> & {
  dispatch(jobs: Order, timetable: FlatTimetable): Order;
} {
  const needed = identity(objects.length).filter((object) => objects[object].step >= 0);
  const unneeded = identity(objects.length).filter((object) => objects[object].step < 0);
  /** By operation, as a timetable numbers them. */
  const objectOf = needed.toSorted((a, b) => objects[a].job - objects[b].job || objects[a].step - objects[b].step);

  function add(object: number, timetable: FlatTimetable): void {
    const { job, machine, step } = objects[object];
    if (step >= 0) timetable.add(job, anyRoute ? machine : undefined);
  }

  /** Without delay: of the operations that can start soonest, that of the job which comes first. */
  function dispatch(priority: Order, timetable: FlatTimetable): Order {
    const rank = positionsOf(priority);
    const ready = new Set(needed.filter((object) => anyRoute || objects[object].step === 0));
    const order = [...unneeded];
    while (ready.size > 0) {
      let [next, soonest] = [-1, Infinity];
      for (const object of ready) {
        const { job, machine } = objects[object];
        const start = timetable.startOf(job, anyRoute ? machine : undefined);
        if ((start - soonest || rank[job] - rank[objects[next].job]) < 0) [next, soonest] = [object, start];
      }
      add(next, timetable);
      order.push(next);
      ready.delete(next);
      if (!anyRoute && objects[next].step + 1 < jobs[objects[next].job].operations.length) ready.add(next + 1);
    }
    return order;
  }

  function canonical({ placements: { start, end, operation }, count }: FlatTimetable): Order {
    // Operations that start together are on different machines and jobs, unless one of them takes no time.
    const isTieFree = identity(count).every((at) => end[at] > start[at]);
    const byStart = identity(count).sort((a, b) =>
      start[a] - start[b] || (isTieFree ? objectOf[operation[a]] - objectOf[operation[b]] : 0)
    );
    return [...unneeded, ...byStart.map((at) => objectOf[operation[at]])];
  }

  return {
    size: objects.length,
    encoder: precedenceOrMatrix(objects.length),
    decode: (order, timetable) => order.forEach((object) => add(object, timetable)),
    dispatch,
    canonical,
  };
}
