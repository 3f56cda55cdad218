import type { Order } from "../../../core/order.ts";
import type { Schedule } from "../../../core/schedule.ts";
import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import type { ShopModel } from "../../model/objectives.ts";
import type { TimeScale } from "../../model/time-scale.ts";
import type { Shop } from "../../model/shop.ts";
import { type Assignment, byFirstStart, place, toSchedule } from "../../model/timetable.ts";
import type { Kernel } from "./kernel.ts";

/** A machine is chosen by the operation's end plus this share of the time that it takes there. */
const WORK_PENALTY = 0.75;
/** The moves that a sweep tries for each operation. */
const MOVES_PER_OPERATION = 4;

/** Measures of a schedule, in ticks. */
export interface Timing {
  makespan: number;
  /** The goal's value. */
  value: number;
  /** The mean of an operation's setup plus processing. */
  meanOperation: number;
  /** The length of the longest path: the makespan if every machine were free from 0, or for another objective a time that covers every job's. */
  longestPath: number;
}

/** The one schedule that a search works on. It counts evaluations, and offers each new best to the driver. */
export class CurrentSchedule {
  readonly operations: number;
  readonly movesPerSweep: number;
  readonly #search: Search;
  readonly #kernel: Kernel;
  readonly #source: ShopModel;
  /** When the first job may start. */
  readonly #opening: number;
  #lowest: number = Infinity;

  constructor(search: Search, kernel: Kernel, source: ShopModel) {
    this.operations = kernel.operations;
    this.movesPerSweep = MOVES_PER_OPERATION * kernel.operations;
    this.#search = search;
    this.#kernel = kernel;
    this.#source = source;
    this.#opening = source.goal.releases.reduce((first, release) => Math.min(first, release));
  }

  time(): Timing {
    const kernel = this.#kernel;
    const makespan = kernel.time();
    const longestPath = this.#source.goal.name === "makespan" ? kernel.longestPath() : makespan - this.#opening;
    return { makespan, value: this.#value(makespan), meanOperation: kernel.work() / kernel.operations, longestPath };
  }

  /** After `time`: how much a sum over the jobs rises for each tick by which all of them end later, on average over the next `delay`. */
  pressure(delay: number): number {
    const { goal } = this.#source;
    const { ends } = this.#kernel;
    return (goal.value(ends.map((end) => end + delay)) - goal.value(ends)) / delay;
  }

  /** Replaces the schedule by one built from an order, and returns its value. */
  dispatch(order: Order): number {
    this.#search.spend(1);
    const value = this.#value(this.#kernel.dispatch(order, WORK_PENALTY));
    this.#offer(value);
    return value;
  }

  /** Tries some moves for each operation, stage by stage, and returns the new timing. */
  sweep(
    { makespan, value, longestPath }: Timing,
    { smoothing, temperature }: { smoothing: number; temperature: number },
  ): Timing {
    this.#search.spend(this.movesPerSweep);
    const { name, combine } = this.#source.goal;
    const settings = [makespan, longestPath, smoothing, temperature, MOVES_PER_OPERATION] as const;
    if (name === "makespan") this.#kernel.sweep(...settings);
    else if (combine === "max") this.#kernel.sweepLateness(value, ...settings);
    else this.#kernel.sweepSum(...settings);
    const timing = this.time();
    this.#offer(timing.value);
    return timing;
  }

  /** Ends a generation. Returns the order that a guide wants in place of the schedule, if any. */
  *endGeneration(value: number): Steps<Order | undefined> {
    const current = this.#solution(value);
    const [reviewed] = yield [current];
    return reviewed === current || reviewed.trueCost !== undefined ? undefined : reviewed.order;
  }

  #value(makespan: number): number {
    const { goal } = this.#source;
    return goal.name === "makespan" ? makespan : goal.value(this.#kernel.ends);
  }

  #offer(value: number): void {
    if (value >= this.#lowest) return;
    this.#lowest = value;
    this.#search.offer(this.#solution(value));
  }

  #solution(value: number): Scored {
    return toSolution(this.#kernel.sequences(), this.#source.goal.cost(value), this.#source);
  }
}

/** The kernel's listing of sequences as a solution. Most are never read, so their order and schedule are computed lazily. */
export function toSolution(
  listing: Iterable<number>,
  cost: number,
  { shop, timeScale }: { shop: Shop; timeScale: TimeScale },
): Scored {
  let order: Order | undefined;
  let schedule: Schedule | undefined;
  return {
    cost,
    get order(): Order {
      return order ??= byFirstStart(place(shop, assignmentsIn(listing), timeScale), shop.jobs.length);
    },
    get schedule(): Schedule {
      return schedule ??= toSchedule(shop, place(shop, assignmentsIn(listing), timeScale), timeScale);
    },
  };
}

/** A shop lists its machines by stage, so each job's assignments come in the order of its operations. */
function assignmentsIn(listing: Iterable<number>): Assignment[] {
  const assignments: Assignment[] = [];
  let machine = 0;
  for (const job of listing) {
    if (job < 0) machine++;
    else assignments.push({ job, machine });
  }
  return assignments;
}
