// How every shop gets from its decisions (which machine does which job next) to times.
import { InputError, show } from "../../core/input-error.ts";
import { identity, type Order } from "../../core/order.ts";
import { counted } from "../../core/wording.ts";
import type { Placement, PlaceOptions, Timetable } from "./decoder.ts";
import { checkPlaceOptions } from "./place-options.ts";
import { RuleTiming } from "./rule-timing.ts";
import type { Rule } from "./rule.ts";
import type { Shop } from "./shop.ts";
import type { TimeScale } from "./time-scale.ts";
import { loadTimetable, type Placements, type ShopTables, type TimetableKernel } from "./timetable-kernel.ts";

/** The decision that a machine does a job's next operation. Both are indices into the shop. */
export interface Assignment {
  job: number;
  /** Without one, the eligible machine that ends the operation first. */
  machine?: number;
}

/** In place of a machine, or of a processing time: the decoder has not chosen one. */
const UNSET = -1;

/** The timetable of all shops, on flat arrays of ticks. It is cleared and used again for every solution. */
export class FlatTimetable implements Timetable {
  readonly shop: Shop;
  readonly timeScale: TimeScale;
  readonly tables: ShopTables;
  readonly placements: Placements;
  /** The number of operations that are placed. */
  count: number = 0;
  /** Present if the shop has rules. */
  readonly ruleTiming?: RuleTiming;
  readonly #kernel: TimetableKernel;
  /** The number of jobs if the kernel can place an operation by itself, which it cannot with rules or free routes, or else 0. */
  readonly #plainJobs: number;
  /** By operation, where routes are free: whether it is placed. */
  readonly #isPlaced?: Uint8Array;

  constructor(shop: Shop, timeScale: TimeScale, rules: readonly Rule[] = []) {
    this.shop = shop;
    this.timeScale = timeScale;
    ({ kernel: this.#kernel, tables: this.tables, placements: this.placements } = loadTimetable(shop, timeScale));
    this.ruleTiming = rules.length > 0 ? new RuleTiming(rules, this) : undefined;
    this.#plainJobs = this.ruleTiming || shop.anyRoute ? 0 : shop.jobs.length;
    this.#isPlaced = shop.anyRoute ? new Uint8Array(this.tables.attached.length) : undefined;
    this.clear();
  }

  clear(): this {
    const { tables, placements } = this;
    this.count = 0;
    placements.jobEnds.set(tables.jobRelease);
    placements.machineFree.set(tables.machineRelease);
    placements.lastJob.fill(-1);
    placements.nextOperation.set(tables.firstOperation);
    this.ruleTiming?.clear();
    this.#isPlaced?.fill(0);
    return this;
  }

  place(job: number, options?: PlaceOptions): Placement {
    // This method is kept short, so that it is inlined and an answer that the decoder ignores costs nothing.
    const isPlain = options === undefined && job === job >>> 0 && job < this.#plainJobs;
    if (isPlain && this.#kernel.place(this.count, job, UNSET)) return this.#placementAt(this.count++);
    return this.#tryFor(job, options) ? this.#placementAt(this.#keep()) : this.#skipped(job);
  }

  earliest(job: number, options?: PlaceOptions): Placement {
    return this.#tryFor(job, options) ? this.#placementAt(this.count) : this.#skipped(job);
  }

  /** `place` for the kit's own decisions, which need no checks. */
  add(job: number, machine: number = UNSET): void {
    if (job < this.#plainJobs) this.#kernel.place(this.count++, job, machine);
    else this.startOf(job, machine), this.#keep();
  }

  /** When `add` would start the operation, in ticks. */
  startOf(job: number, machine: number = UNSET): number {
    this.#choose(job, this.#operationOf(job, machine), machine, 0, UNSET);
    return this.placements.start[this.count];
  }

  /** The paper's decoder (section 6.2.2). Its step 5, with the four cases of a completion time, is the kernel's `choose`. */
  addJobs(order: Order): this {
    const { firstOperation } = this.tables;
    // Steps 1, 2 and 7: take the jobs in the order of the permutation.
    for (const job of order) {
      // Steps 3, 4 and 6: take the stages that the job visits, from first to last. An empty batch visits none.
      for (let operation = firstOperation[job]; operation < firstOperation[job + 1]; operation++) this.add(job);
    }
    return this;
  }

  /** Step 8: the latest end. */
  makespan(): number {
    const { machineFree, lastJob } = this.placements;
    return machineFree.reduce((last, free, machine) => lastJob[machine] >= 0 && free > last ? free : last, 0);
  }

  /** The placements by their starts. Those that start together stay in their order, so this agrees with every route and machine. */
  byStart(): number[] {
    const { start } = this.placements;
    return identity(this.count).sort((a, b) => start[a] - start[b]);
  }

  /** Starts afresh, and places every operation. List each machine's assignments, and each job's, in their order. */
  follow(assignments: Iterable<Assignment>): this {
    this.clear();
    for (const { job, machine } of assignments) this.add(job, machine);
    return this;
  }

  /** Throws unless a decoder has placed every operation, in a way that the rules allow. */
  checkComplete(): void {
    this.ruleTiming?.checkFeasible();
    const missing = this.tables.attached.length - this.count;
    if (missing === 0) return;
    const { name } = this.shop.jobs.find((_, job) => this.#operationOf(job, UNSET) >= 0)!;
    throw new InputError(
      `The decoder left out ${counted(missing, "operation")}, the first of them of job ${show(name)}. ` +
        "Call timetable.place(job) once for each operation of each job.",
    );
  }

  /** Checks a decoder's call, and times the operation without placing it. Returns false for a job that is skipped. */
  #tryFor(job: number, options?: PlaceOptions): boolean {
    if (job !== job >>> 0 || job >= this.shop.jobs.length) return this.#refuse(job);
    if (options === undefined) {
      const operation = this.#operationOf(job, UNSET);
      return operation >= 0 ? this.#choose(job, operation, UNSET, 0, UNSET) : this.#refuse(job);
    }
    checkPlaceOptions(options, this.shop);
    const { machine = UNSET, notBefore = 0, time } = options, { timeScale } = this;
    const operation = this.#operationOf(job, machine);
    const processing = time === undefined ? UNSET : timeScale.fractionalTicks(time);
    return (operation >= 0 &&
      this.#choose(job, operation, machine, timeScale.fractionalTicks(notBefore), processing)) ||
      this.#refuse(job, machine);
  }

  /** The job's next operation, or −1 if none is left. Where routes are free, a machine chooses among those left. */
  #operationOf(job: number, machine: number): number {
    const { firstOperation, firstChoice, machine: machineOf } = this.tables, isPlaced = this.#isPlaced;
    const first = (isPlaced ? firstOperation : this.placements.nextOperation)[job];
    for (let operation = first; operation < firstOperation[job + 1]; operation++) {
      if (!isPlaced) return operation;
      for (let choice = firstChoice[operation]; !isPlaced[operation] && choice < firstChoice[operation + 1]; choice++) {
        if (machine === UNSET || machineOf[choice] === machine) return operation;
      }
    }
    return -1;
  }

  /** Times the operation on the machine that completes it first, without placing it. Returns false if `wanted` is not eligible. */
  #choose(job: number, operation: number, wanted: number, notBefore: number, time: number): boolean {
    const { ruleTiming, tables: { firstChoice, machine }, placements: { end }, count: at } = this;
    const timeOn = (machine: number): boolean => {
      const isEligible = this.#kernel.choose(at, job, operation, machine, notBefore, time) === 1;
      if (isEligible) ruleTiming?.delayNext(at);
      return isEligible;
    };
    if (!ruleTiming || wanted !== UNSET || firstChoice[operation + 1] === firstChoice[operation] + 1) {
      return timeOn(wanted);
    }
    // The rules may delay it more on one machine than on another.
    let earliestEnd = Infinity;
    for (let choice = firstChoice[operation]; choice < firstChoice[operation + 1]; choice++) {
      if (timeOn(machine[choice]) && end[at] < earliestEnd) wanted = machine[choice], earliestEnd = end[at];
    }
    return timeOn(wanted);
  }

  /** Places what `#choose` has timed, and returns its index. */
  #keep(): number {
    const at = this.count++;
    if (this.#isPlaced) this.#isPlaced[this.placements.operation[at]] = 1;
    this.#kernel.keep(at);
    this.ruleTiming?.added(at);
    return at;
  }

  #placementAt(at: number): Placement {
    const { placements, timeScale } = this, start = placements.start[at];
    return {
      machine: placements.machine[at],
      setupStart: timeScale.time(start - placements.setup[at]),
      start: timeScale.time(start),
      end: timeScale.time(placements.end[at]),
    };
  }

  /** An empty batch is nowhere, but a decoder need not know that. */
  #skipped(job: number): Placement {
    const { release = 0, operations } = this.shop.jobs[job];
    return { machine: operations[0]?.choices[0].machine ?? 0, setupStart: release, start: release, end: release };
  }

  /** Says why an operation cannot be placed. Returns false if its job is skipped, which is no error. */
  #refuse(job: number, machine: number = UNSET): false {
    const { jobs, machines, anyRoute } = this.shop;
    if (typeof job !== "number" || !jobs[job]) {
      throw new InputError(
        `The decoder named the job ${show(job)}, but jobs are indices from 0 to ${jobs.length - 1}.`,
      );
    }
    const { name, batchSize, operations } = jobs[job];
    if (batchSize === 0) return false;
    const operation = this.#operationOf(job, UNSET);
    if (operation < 0) {
      throw new InputError(
        `The decoder placed an operation twice: job ${show(name)} has ${
          counted(operations.length, "operation")
        }, and all are placed already.`,
      );
    }
    const chosen = `The decoder chose machine ${machine} (${show(machines[machine].name)})`;
    if (anyRoute) throw new InputError(`${chosen} for job ${show(name)}, which has no operation left on that machine.`);
    const step = operation - this.tables.firstOperation[job];
    throw new InputError(
      `${chosen} for operation ${step + 1} of job ${show(name)}, but it is not eligible. ` +
        `The indices of the eligible machines are ${
          operations[step].choices.map(({ machine }) => machine).join(", ")
        }.`,
    );
  }
}
