// How every shop gets from its decisions (which machine does which job next) to times, and from times to a Schedule.
import { identity, type Order } from "../../core/order.ts";
import type { Schedule } from "../../core/schedule.ts";
import { shownSchedule } from "./displays.ts";
import { haveTerms, termsOf } from "./job-terms.ts";
import type { Choice, Shop } from "./shop.ts";
import type { TimeScale } from "./time-scale.ts";

/** The decision that a machine does a job's next operation. Both are indices into the shop. */
export interface Assignment {
  job: number;
  /** Without one, the eligible machine that ends the operation first. */
  machine?: number;
}

/** An assignment with its times in ticks. The setup ends where the processing starts. */
export interface Placement extends Assignment {
  machine: number;
  setup: number;
  processing: number;
  end: number;
}

/** A placement, and what its end was computed from. */
export interface Candidate extends Placement {
  /** The job that the machine did last, if any. */
  previous?: number;
  machineFree: number;
  jobReady: number;
  attached: boolean;
}

/** A schedule that is built one operation at a time. Each one comes last so far on its machine and in its job. */
export class Timetable {
  readonly placements: Candidate[] = [];
  readonly #shop: Shop;
  readonly #timeScale: TimeScale;
  readonly #lastOnMachine: (Placement | undefined)[];
  readonly #jobReady: number[];

  constructor(shop: Shop, timeScale: TimeScale) {
    this.#shop = shop;
    this.#timeScale = timeScale;
    this.#lastOnMachine = shop.machines.map(() => undefined);
    this.#jobReady = shop.jobs.map(({ release = 0 }) => timeScale.ticks(release));
  }

  /** The earliest completion of a job's next operation on one machine: the four cases of the paper's section 6.2.2. */
  earliest(job: number, attached: boolean, { machine, unitTime, firstSetup, setupAfter }: Choice): Candidate {
    const timeScale = this.#timeScale;
    // The job is the machine's first (cases 1 and 3), or it follows another job (cases 2 and 4).
    const last = this.#lastOnMachine[machine];
    const machineFree = last ? last.end : timeScale.ticks(this.#shop.machines[machine].release);
    const setup = timeScale.ticks(last ? setupAfter[last.job] : firstSetup);
    // The job is ready from its release (cases 1 and 2), or when it leaves its previous stage (cases 3 and 4).
    const jobReady = this.#jobReady[job];
    // An attached setup waits for the job. A detached one can run before the job arrives.
    const start = Math.max(machineFree + setup, jobReady + (attached ? setup : 0));
    const processing = this.#shop.jobs[job].batchSize * timeScale.ticks(unitTime);
    const end = start + processing;
    return { job, machine, setup, processing, end, previous: last?.job, machineFree, jobReady, attached };
  }

  add(placement: Candidate): void {
    this.placements.push(placement);
    this.#lastOnMachine[placement.machine] = placement;
    this.#jobReady[placement.job] = placement.end;
  }
}

/** Starts every operation as early as it can. List each machine's assignments, and each job's, in their order. */
export function place(shop: Shop, assignments: Iterable<Assignment>, timeScale: TimeScale): Candidate[] {
  const timetable = new Timetable(shop, timeScale);
  const operationsDone = shop.jobs.map(() => 0);
  for (const { job, machine } of assignments) {
    const { attached, choices } = shop.jobs[job].operations[operationsDone[job]++];
    let best: Candidate | undefined;
    for (const choice of choices) {
      if (machine !== undefined && choice.machine !== machine) continue;
      const candidate = timetable.earliest(job, attached, choice);
      if (!best || candidate.end < best.end) best = candidate;
    }
    timetable.add(best!);
  }
  return timetable.placements;
}

/** The makespan in ticks. */
export function lastEnd(placements: readonly Placement[]): number {
  return placements.reduce((last, { end }) => Math.max(last, end), 0);
}

/** When each job ends, in ticks. */
export function jobEnds(placements: readonly Placement[], jobs: number): Float64Array {
  const ends = new Float64Array(jobs);
  for (const { job, end } of placements) ends[job] = Math.max(ends[job], end);
  return ends;
}

/** The jobs in the order in which their processing begins. Those that have no operation come last. */
export function byFirstStart(placements: readonly Placement[], jobs: number): Order {
  const starts = new Float64Array(jobs).fill(Number.MAX_VALUE);
  for (const { job, processing, end } of placements) starts[job] = Math.min(starts[job], end - processing);
  return identity(jobs).sort((a, b) => starts[a] - starts[b]);
}

/** The placements with the shop's own names and unit of time. List each machine's placements in their order. */
export function toSchedule(shop: Shop, placements: readonly Placement[], timeScale: TimeScale): Schedule {
  const machines = shop.machines.map(({ stage, name, release }) => ({
    stage: shop.stages[stage],
    machine: name,
    release,
  }));
  return shownSchedule({
    makespan: timeScale.time(lastEnd(placements)),
    jobs: shop.jobs.map(({ name }) => name),
    ...haveTerms(shop.jobs) && { terms: shop.jobs.map(termsOf) },
    machines,
    operations: placements.map(({ job, machine, setup, processing, end }) => ({
      job: shop.jobs[job].name,
      stage: machines[machine].stage,
      machine: machines[machine].machine,
      setupStart: timeScale.time(end - processing - setup),
      start: timeScale.time(end - processing),
      end: timeScale.time(end),
    })),
  });
}
