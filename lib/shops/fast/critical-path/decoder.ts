import type { Order } from "../../../core/order.ts";
import type { Placement } from "../../model/timetable.ts";
import type { Operations } from "./operations.ts";

/**
 * Takes the operations in order, and starts each as soon as its job and its machine have ended those before it. Listing
 * any schedule's operations by start gives an order that is at least as good, so some order is optimal.
 *
 * Where routes are fixed, an operation stands only for "the next of its job" (Bierwirth 1995), which makes every
 * permutation feasible.
 */
export class Decoder {
  /** The operations in the order in which the last decoding placed them. */
  readonly placed: Int32Array;
  /** When each job ended in the last decoding. */
  readonly jobFree: Float64Array;
  readonly #operations: Operations;
  readonly #end: Float64Array;
  readonly #nextOfJob: Int32Array;
  readonly #machineFree: Float64Array;

  constructor(operations: Operations) {
    this.#operations = operations;
    this.placed = new Int32Array(operations.count);
    this.#end = new Float64Array(operations.count);
    this.#nextOfJob = new Int32Array(operations.jobs);
    this.jobFree = new Float64Array(operations.jobs);
    this.#machineFree = new Float64Array(operations.machines);
  }

  /** Returns the makespan, in ticks. */
  decode(order: Order): number {
    const { job: jobOf, machine: machineOf, duration, anyRoute, firstOfJob } = this.#operations;
    const { jobFree } = this;
    jobFree.set(this.#operations.release);
    const machineFree = this.#machineFree.fill(0);
    this.#nextOfJob.set(firstOfJob);
    let makespan = 0;
    for (let position = 0; position < order.length; position++) {
      const job = jobOf[order[position]];
      const operation = anyRoute ? order[position] : this.#nextOfJob[job]++;
      const machine = machineOf[operation];
      const end = Math.max(jobFree[job], machineFree[machine]) + duration[operation];
      jobFree[job] = machineFree[machine] = this.#end[operation] = end;
      this.placed[position] = operation;
      if (end > makespan) makespan = end;
    }
    return makespan;
  }

  /** The order that lists the same schedule's operations by their starts. */
  byStart(order: Order): Order {
    const { duration, anyRoute } = this.#operations;
    const end = this.#end;
    this.decode(order);
    // Operations that start together are on different machines and jobs, unless one of them takes no time.
    const isTieFree = anyRoute || !duration.includes(0);
    return Array.from(this.placed).sort((a, b) =>
      end[a] - duration[a] - (end[b] - duration[b]) || (isTieFree ? a - b : 0)
    );
  }

  placements(order: Order): Placement[] {
    const { job, machine, duration, shop } = this.#operations;
    this.decode(order);
    return Array.from(this.placed.filter((operation) => job[operation] < shop.jobs.length), (operation) => ({
      job: job[operation],
      machine: machine[operation],
      setup: 0,
      processing: duration[operation],
      end: this.#end[operation],
    }));
  }
}
