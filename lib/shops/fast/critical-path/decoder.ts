import type { Order } from "../../../core/order.ts";
import type { Operations } from "./operations.ts";

/** The decoder of kinds/by-operations.ts, for a shop without setups or rules. */
export class Decoder {
  /** The operations in the order in which the last decoding placed them. */
  readonly placed: Int32Array;
  /** When each job ended in the last decoding. */
  readonly jobFree: Float64Array;
  readonly #operations: Operations;
  readonly #nextOfJob: Int32Array;
  readonly #machineFree: Float64Array;

  constructor(operations: Operations) {
    this.#operations = operations;
    this.placed = new Int32Array(operations.count);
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
      jobFree[job] = machineFree[machine] = end;
      this.placed[position] = operation;
      if (end > makespan) makespan = end;
    }
    return makespan;
  }
}
