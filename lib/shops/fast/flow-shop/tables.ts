import type { Order } from "../../../core/order.ts";
import type { ShopModel } from "../../model/shop-model.ts";

/** The most setups that are copied into these tables where another search would do. */
export const MAX_SETUPS: number = 5_000_000;

/** The values of job orders, whole or partial. */
export interface Evaluator {
  value(order: Order): number;
  /** With `job` put in at each position. The next call overwrites the list. */
  insertions(partial: Order, job: number): Float64Array;
}

/** A flow shop as flat tables of ticks, with the plain code that the kernel must agree with. */
export class FlowTables implements Evaluator {
  readonly jobs: number;
  readonly machines: number;
  /** One row per job. */
  readonly times: Float64Array;
  /** One row per pair of jobs, starting at `setupRow`. */
  readonly setups: Float64Array;
  readonly hasSetups: boolean;
  readonly #tails: Float64Array;
  readonly #costs: Float64Array;
  readonly #free: Float64Array;

  /** With a `scale`, the ticks are multiplied by it and rounded down. */
  constructor({ timetable: { tables }, features }: Pick<ShopModel, "timetable" | "features">, scale?: number) {
    const ticks = (exact: number): number => scale === undefined ? exact : Math.floor(scale * exact);
    const jobs = this.jobs = tables.jobRelease.length;
    const machines = this.machines = tables.machineRelease.length;
    this.hasSetups = FlowTables.needsSetups({ features });
    // Every job has one choice on each machine, so the shop's choices are numbered as these times are.
    this.times = tables.processing.map(ticks);
    this.setups = new Float64Array(this.setupRow(jobs, jobs) + machines);
    for (let job = 0; this.hasSetups && job < jobs; job++) {
      for (let machine = 0; machine < machines; machine++) {
        const row = tables.setupRow[job * machines + machine];
        const first = tables.machineRelease[machine] + tables.firstSetup[job * machines + machine];
        this.setups[this.setupRow(jobs, job) + machine] = ticks(first);
        for (let previous = 0; previous < jobs; previous++) {
          this.setups[this.setupRow(previous, job) + machine] = ticks(tables.setups[row + previous]);
        }
      }
    }
    this.#tails = new Float64Array((jobs + 1) * machines);
    this.#costs = new Float64Array(jobs);
    this.#free = new Float64Array(machines);
  }

  /** A machine's release counts as a part of its first setup. */
  static needsSetups({ features }: Pick<ShopModel, "features">): boolean {
    return features.has("detached setups") || features.has("first setups") || features.has("machine releases");
  }

  /** Where the setups between two jobs start. `jobs` stands for no job, and after the last job they are zeros. */
  setupRow(previous: number = this.jobs, job: number = this.jobs): number {
    return this.hasSetups ? (previous * (this.jobs + 1) + job) * this.machines : 0;
  }

  /** The makespan. */
  value(order: Order): number {
    const ends = new Float64Array(this.machines);
    order.forEach((job, position) => this.#append(ends, order[position - 1], job));
    return ends[this.machines - 1];
  }

  /** Writes the end of each job of an order into `ends`, by job. No job starts before its release. */
  timeJobs(order: Order, releases: Float64Array, ends: Float64Array): Float64Array {
    const free = this.#free.fill(0);
    for (let position = 0; position < order.length; position++) {
      const job = order[position];
      this.#append(free, position > 0 ? order[position - 1] : undefined, job, releases[job]);
      ends[job] = free[this.machines - 1];
    }
    return ends;
  }

  /** Taillard's (1990) acceleration: the heads before a position and the tails after it do not depend on the new job. */
  insertions(partial: Order, job: number): Float64Array {
    const { machines, setups } = this;
    const tails = this.#tailsOf(partial);
    const [heads, ends] = [new Float64Array(machines), new Float64Array(machines)];
    for (let position = 0; position <= partial.length; position++) {
      const previous = position > 0 ? partial[position - 1] : undefined;
      ends.set(heads);
      this.#append(ends, previous, job);
      const setup = this.setupRow(job, partial[position]);
      let longest = 0;
      for (let machine = 0; machine < machines; machine++) {
        longest = Math.max(longest, ends[machine] + setups[setup + machine] + tails[position * machines + machine]);
      }
      this.#costs[position] = longest;
      if (position < partial.length) this.#append(heads, previous, partial[position]);
    }
    return this.#costs.subarray(0, partial.length + 1);
  }

  /** Moves the machines' ends on by one job. */
  #append(ends: Float64Array, previous: number | undefined, job: number, release: number = 0): void {
    const { machines, times, setups } = this;
    const setup = this.setupRow(previous, job);
    for (let machine = 0, end = release; machine < machines; machine++) {
      ends[machine] = end = Math.max(end, ends[machine] + setups[setup + machine]) + times[job * machines + machine];
    }
  }

  /** One row per position: the time from its job's start on each machine to the end of the schedule. */
  #tailsOf(order: Order): Float64Array {
    const { machines, times, setups } = this;
    const tails = this.#tails.fill(0, order.length * machines, (order.length + 1) * machines);
    for (let position = order.length - 1; position >= 0; position--) {
      const [job, row] = [order[position], position * machines];
      const setup = this.setupRow(job, order[position + 1]);
      for (let machine = machines - 1, tail = 0; machine >= 0; machine--) {
        tail = Math.max(tail, tails[row + machines + machine] + setups[setup + machine]);
        tails[row + machine] = tail += times[job * machines + machine];
      }
    }
    return tails;
  }
}
