// The paper's decoder under the kit's rules. It places whole jobs, so a delay never reaches an earlier job, and no links are needed.
import type { Order } from "../../../core/order.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import type { ShopTables } from "../../model/timetable-kernel.ts";
import { blocking } from "../../rules/blocking.ts";
import { noWait } from "../../rules/no-wait.ts";
import { BreakTable } from "./break-table.ts";

/** Gives the jobs' ends that the timetable would, for times that are whole ticks. */
export class RuleDecoder {
  readonly #tables: ShopTables;
  readonly #breaks?: BreakTable;
  readonly #isBlocking: boolean;
  readonly #isNoWait: boolean;
  readonly #jobEnds: Float64Array;
  // By machine.
  readonly #free: Float64Array;
  readonly #lastJob: Int32Array;
  // By step of the job that is being placed.
  readonly #machines: Int32Array;
  readonly #setupStarts: Float64Array;
  readonly #ends: Float64Array;

  constructor({ shop, timeScale, timetable: { tables }, features }: ShopModel) {
    const machines = shop.machines.length;
    this.#tables = tables;
    this.#breaks = shop.machines.some(({ breaks }) => breaks) ? new BreakTable(shop, timeScale) : undefined;
    this.#isNoWait = features.has(noWait);
    this.#isBlocking = features.has(blocking) && !this.#isNoWait;
    this.#jobEnds = new Float64Array(shop.jobs.length);
    [this.#free, this.#setupStarts, this.#ends] = [0, 0, 0].map(() => new Float64Array(machines));
    [this.#lastJob, this.#machines] = [0, 0].map(() => new Int32Array(machines));
  }

  /** By job. One that the order lacks ends at 0. The next call overwrites the list. */
  jobEnds(order: Order): Float64Array {
    this.#free.set(this.#tables.machineRelease);
    this.#lastJob.fill(-1);
    this.#breaks?.rewind();
    if (order.length < this.#jobEnds.length) this.#jobEnds.fill(0);
    for (let position = 0; position < order.length; position++) this.#place(order[position]);
    return this.#jobEnds;
  }

  #place(job: number): void {
    const { firstOperation, firstChoice, attached, processing, firstSetup, setupRow, setups } = this.#tables;
    const machineOf = this.#tables.machine, free = this.#free, lastJob = this.#lastJob, breaks = this.#breaks;
    const machines = this.#machines, setupStarts = this.#setupStarts, ends = this.#ends;
    const first = firstOperation[job], steps = firstOperation[job + 1] - first;
    // Under no-wait, a wait moves the job's earlier steps too. Their times are stored without this shift.
    let ready = this.#tables.jobRelease[job], shift = 0;
    for (let step = 0; step < steps; step++) {
      const operation = first + step, isAttached = attached[operation] === 1;
      let machine = 0, setupStart = 0, arrival = 0, end = Infinity;
      for (let choice = firstChoice[operation], last = firstChoice[operation + 1]; choice < last; choice++) {
        const own = machineOf[choice], previous = lastJob[own];
        const setup = previous < 0 ? firstSetup[choice] : setups[setupRow[choice] + previous];
        const lead = isAttached ? 0 : setup, length = setup + processing[choice];
        let from = free[own] > ready - lead ? free[own] : ready - lead;
        if (breaks) from = breaks.firstFit(own, from, length);
        if (from + length < end) machine = own, setupStart = from, arrival = from + lead, end = from + length;
      }
      lastJob[machine] = job;
      if (!this.#isNoWait) {
        if (this.#isBlocking && step > 0) free[machines[step - 1]] = arrival;
        machines[step] = machine;
        free[machine] = ready = end;
        breaks?.passTo(machine, end);
        continue;
      }
      shift += arrival - ready;
      machines[step] = machine, setupStarts[step] = setupStart - shift, ends[step] = end - shift;
      if (breaks && arrival > ready) shift = this.#clearOfBreaks(step + 1, shift);
      ready = ends[step] + shift;
    }
    for (let step = 0; this.#isNoWait && step < steps; step++) {
      free[machines[step]] = ends[step] + shift;
      breaks?.passTo(machines[step], ends[step] + shift);
    }
    this.#jobEnds[job] = ready;
  }

  /** The least shift from this one on at which none of the job's first steps meets a break. */
  #clearOfBreaks(steps: number, shift: number): number {
    const setupStarts = this.#setupStarts;
    for (let step = 0, clear = 0; clear < steps; step = step + 1 < steps ? step + 1 : 0) {
      const from = setupStarts[step] + shift;
      const delay = this.#breaks!.firstFit(this.#machines[step], from, this.#ends[step] - setupStarts[step]) - from;
      shift += delay;
      clear = delay > 0 ? 1 : clear + 1;
    }
    return shift;
  }
}
