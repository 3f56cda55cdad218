// The paper's decoder under the kit's rules. It places whole jobs, so a delay never reaches an earlier job, and no links are needed.
import type { Order } from "../../../core/order.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import type { ShopTables } from "../../model/timetable-kernel.ts";
import { blocking } from "../../rules/blocking.ts";
import { noWait } from "../../rules/no-wait.ts";
import { BreakTable } from "./break-table.ts";

/** Gives the times that the timetable would, where they are whole ticks. */
export class RuleDecoder {
  // The state, by machine.
  readonly free: Float64Array;
  readonly lastJob: Int32Array;
  // The job that was last tried: its number of steps and, by step, its machine and when it leaves that.
  steps: number = 0;
  readonly machines: Int32Array;
  readonly leaves: Float64Array;
  readonly #setupStarts: Float64Array;
  readonly #tables: ShopTables;
  readonly #breaks?: BreakTable;
  readonly #isBlocking: boolean;
  readonly #isNoWait: boolean;
  readonly #jobEnds: Float64Array;

  constructor({ shop, timeScale, timetable: { tables }, features }: ShopModel) {
    const { length } = shop.machines;
    this.free = new Float64Array(length);
    this.lastJob = new Int32Array(length);
    this.machines = new Int32Array(length);
    this.leaves = new Float64Array(length);
    this.#setupStarts = new Float64Array(length);
    this.#tables = tables;
    this.#breaks = shop.machines.some(({ breaks }) => breaks) ? new BreakTable(shop, timeScale) : undefined;
    this.#isNoWait = features.has(noWait);
    this.#isBlocking = features.has(blocking) && !this.#isNoWait;
    this.#jobEnds = new Float64Array(shop.jobs.length);
  }

  clear(): void {
    this.free.set(this.#tables.machineRelease);
    this.lastJob.fill(-1);
  }

  /** By job. The next call overwrites the list. */
  jobEnds(order: Order): Float64Array {
    this.clear();
    for (let position = 0; position < order.length; position++) {
      this.#jobEnds[order[position]] = this.tryJob(order[position]);
      this.keep(order[position]);
    }
    return this.#jobEnds;
  }

  /** Times a job without placing it, and returns its end. */
  tryJob(job: number): number {
    const { firstOperation, firstChoice, attached, processing, firstSetup, setupRow, setups } = this.#tables;
    const { free, lastJob, machines, leaves } = this, machineOf = this.#tables.machine, breaks = this.#breaks;
    const first = firstOperation[job], steps = this.steps = firstOperation[job + 1] - first;
    // Under no-wait, a wait moves the job's earlier steps too. Their times are stored without this shift.
    let ready = this.#tables.jobRelease[job], shift = 0;
    for (let step = 0; step < steps; step++) {
      const operation = first + step, isAttached = attached[operation] === 1;
      let machine = 0, setupStart = 0, arrival = 0, end = Infinity;
      for (let choice = firstChoice[operation], last = firstChoice[operation + 1]; choice < last; choice++) {
        const own = machineOf[choice], previous = lastJob[own];
        const setup = previous < 0 ? firstSetup[choice] : setups[setupRow[choice] + previous];
        const lead = isAttached ? 0 : setup, length = setup + processing[choice];
        let from = Math.max(free[own], ready - lead);
        if (breaks) from = breaks.firstFit(own, from, length);
        if (from + length < end) machine = own, setupStart = from, arrival = from + lead, end = from + length;
      }
      if (this.#isNoWait) shift += arrival - ready;
      else if (this.#isBlocking && step > 0) leaves[step - 1] = arrival;
      machines[step] = machine, this.#setupStarts[step] = setupStart - shift, leaves[step] = end - shift;
      if (breaks && this.#isNoWait && arrival > ready) shift = this.#clearOfBreaks(step + 1, shift);
      ready = leaves[step] + shift;
    }
    for (let step = 0; shift > 0 && step < steps; step++) leaves[step] += shift;
    return ready;
  }

  /** Places the job that was last tried. */
  keep(job: number): void {
    const { free, lastJob, machines, leaves, steps } = this;
    for (let step = 0; step < steps; step++) free[machines[step]] = leaves[step], lastJob[machines[step]] = job;
  }

  /** The least shift from this one on at which none of the job's first steps meets a break. */
  #clearOfBreaks(steps: number, shift: number): number {
    const setupStarts = this.#setupStarts;
    for (let step = 0, clear = 0; clear < steps; step = step + 1 < steps ? step + 1 : 0) {
      const from = setupStarts[step] + shift;
      const delay = this.#breaks!.firstFit(this.machines[step], from, this.leaves[step] - setupStarts[step]) - from;
      clear = shift + delay > shift ? 1 : clear + 1;
      shift += delay;
    }
    return shift;
  }
}
