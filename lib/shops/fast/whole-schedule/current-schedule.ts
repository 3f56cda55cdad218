import type { Order } from "../../../core/order.ts";
import type { Schedule } from "../../../core/schedule.ts";
import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import type { Shop } from "../../model/shop.ts";
import type { Assignment } from "../../model/flat-timetable.ts";
import { assignmentsOf, solutionOf } from "../../model/to-schedule.ts";
import type { Kernel } from "./kernel.ts";

/** A machine is chosen by the operation's end plus this share of the time that it takes there. */
const WORK_PENALTY = 0.75;
/** The moves that a sweep tries for each operation. */
export const MOVES_PER_OPERATION: number = 4;

/** Measures of a schedule, in ticks. */
export interface Timing {
  makespan: number;
  /** The objective's value. */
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
    this.#opening = source.objective.releases.reduce((first, release) => Math.min(first, release));
  }

  time(): Timing {
    const kernel = this.#kernel;
    const makespan = kernel.time();
    const longestPath = this.#source.objective.name === "makespan" ? kernel.longestPath() : makespan - this.#opening;
    return { makespan, value: this.#value(makespan), meanOperation: kernel.work() / kernel.operations, longestPath };
  }

  /** After `time`: how much a sum over the jobs rises for each tick by which all of them end later, on average over the next `delay`. */
  pressure(delay: number): number {
    const { objective } = this.#source;
    const { ends } = this.#kernel;
    return (objective.value(ends.map((end) => end + delay)) - objective.value(ends)) / delay;
  }

  /** Replaces the schedule by one built from an order, and returns its value. */
  dispatch(order: Order): number {
    this.#search.spend(1);
    const value = this.#value(this.#kernel.dispatch(order, WORK_PENALTY));
    this.#offer(value);
    return value;
  }

  /** Replaces the schedule by one with the sequences of another. */
  load(schedule: Schedule): void {
    this.#search.spend(1);
    this.#kernel.setSequences(listingOf(this.#source.shop, schedule));
    this.#offer(this.time().value);
  }

  /** Tries some moves for each operation, stage by stage, and returns the new timing. */
  sweep(
    { makespan, value, longestPath }: Timing,
    { smoothing, temperature }: { smoothing: number; temperature: number },
  ): Timing {
    this.#search.spend(this.movesPerSweep);
    const { name, combine } = this.#source.objective;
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
    const { objective } = this.#source;
    return objective.name === "makespan" ? makespan : objective.value(this.#kernel.ends);
  }

  #offer(value: number): void {
    if (value >= this.#lowest) return;
    this.#lowest = value;
    this.#search.offer(this.#solution(value));
  }

  #solution(value: number): Scored {
    const { timetable, objective } = this.#source, listing = this.#kernel.sequences();
    return solutionOf({ timetable }, () => assignmentsIn(listing), objective.cost(value));
  }
}

/** A schedule as the kernel lists it. */
export function listingOf(shop: Shop, schedule: Schedule): number[] {
  const sequences = shop.machines.map((): number[] => []);
  for (const { job, machine } of assignmentsOf(shop, schedule)) sequences[machine!].push(job);
  return sequences.flatMap((jobs) => [...jobs, -1]);
}

/** The decisions in the kernel's listing. A shop lists its machines by stage, so each job's come in the order of its operations. */
export function assignmentsIn(listing: Iterable<number>): Assignment[] {
  const assignments: Assignment[] = [];
  let machine = 0;
  for (const job of listing) {
    if (job < 0) machine++;
    else assignments.push({ job, machine });
  }
  return assignments;
}
