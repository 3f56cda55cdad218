import type { Order } from "../../../../core/order.ts";
import type { Schedule } from "../../../../core/schedule.ts";
import type { Scored, Search, Steps } from "../../../../search/interfaces.ts";
import type { TimeScale } from "../../time-scale.ts";
import type { Shop } from "../../shop.ts";
import { type Assignment, byFirstStart, place, toSchedule } from "../../timetable.ts";
import type { Kernel } from "./kernel.ts";

/** A machine is chosen by the operation's end plus this share of the time that it takes there. */
const WORK_PENALTY = 0.75;
/** The moves that a sweep tries for each operation. */
const MOVES_PER_OPERATION = 4;

/** Measures of a schedule, in ticks. */
interface Timing {
  makespan: number;
  /** The mean of an operation's setup plus processing. */
  meanOperation: number;
  /** The length of the longest path: the makespan if every machine were free from 0. */
  longestPath: number;
}

/** The one schedule that a search works on. It counts evaluations, and offers each new best to the driver. */
export class CurrentSchedule {
  readonly operations: number;
  readonly movesPerSweep: number;
  readonly #search: Search;
  readonly #kernel: Kernel;
  readonly #source: { shop: Shop; timeScale: TimeScale };
  #shortest: number = Infinity;

  constructor(search: Search, kernel: Kernel, source: { shop: Shop; timeScale: TimeScale }) {
    this.operations = kernel.operations;
    this.movesPerSweep = MOVES_PER_OPERATION * kernel.operations;
    this.#search = search;
    this.#kernel = kernel;
    this.#source = source;
  }

  time(): Timing {
    const kernel = this.#kernel;
    const makespan = kernel.time();
    return { makespan, meanOperation: kernel.work() / kernel.operations, longestPath: kernel.longestPath() };
  }

  /** Replaces the schedule by one built from an order, and returns its makespan. */
  dispatch(order: Order): number {
    this.#search.spend(1);
    const makespan = this.#kernel.dispatch(order, WORK_PENALTY);
    this.#offer(makespan);
    return makespan;
  }

  /** Tries some moves for each operation, stage by stage, and returns the new timing. */
  sweep(
    { makespan, longestPath }: Timing,
    { smoothing, temperature }: { smoothing: number; temperature: number },
  ): Timing {
    this.#search.spend(this.movesPerSweep);
    this.#kernel.sweep(makespan, longestPath, smoothing, temperature, MOVES_PER_OPERATION);
    const timing = this.time();
    this.#offer(timing.makespan);
    return timing;
  }

  /** Ends a generation. Returns the order that a guide wants in place of the schedule, if any. */
  *endGeneration(makespan: number): Steps<Order | undefined> {
    const current = this.#solution(makespan);
    const [reviewed] = yield [current];
    return reviewed === current ? undefined : reviewed.order;
  }

  #offer(makespan: number): void {
    if (makespan >= this.#shortest) return;
    this.#shortest = makespan;
    this.#search.offer(this.#solution(makespan));
  }

  #solution(makespan: number): Scored {
    return toSolution(this.#kernel.sequences(), makespan, this.#source);
  }
}

/** The kernel's listing of sequences as a solution. Most are never read, so their order and schedule are computed lazily. */
export function toSolution(
  listing: Iterable<number>,
  makespan: number,
  { shop, timeScale }: { shop: Shop; timeScale: TimeScale },
): Scored {
  let order: Order | undefined;
  let schedule: Schedule | undefined;
  return {
    cost: timeScale.time(makespan),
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
