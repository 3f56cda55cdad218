import { identity, type Order } from "../../../core/order.ts";
import type { Schedule } from "../../../core/schedule.ts";
import type { TimeScale } from "../time-scale.ts";
import type { Shop } from "../shop.ts";

/** An operation on a machine, by index and in ticks. The setup ends where the processing starts. */
export interface Placement {
  job: number;
  machine: number;
  setup: number;
  processing: number;
  end: number;
}

/** A placement that the decoder weighs, and what it rests on. */
export interface Candidate extends Placement {
  /** The job that the machine did last, if any. */
  previous?: number;
  machineFree: number;
  jobReady: number;
}

/**
 * The paper's decoder (section 6.2.2). It takes the jobs in order, each through all its stages, and gives each operation
 * to the eligible machine that ends it soonest; a tie goes to the machine listed first. `weighed` sees each choice.
 */
export function decode(
  shop: Shop,
  order: Order,
  { timeScale, weighed }: { timeScale: TimeScale; weighed?: (candidates: Candidate[], chosen: Candidate) => void },
): Placement[] {
  const freeAt = shop.machines.map(({ release }) => timeScale.ticks(release));
  const lastJob = shop.machines.map((): number | undefined => undefined);
  const placements: Placement[] = [];
  for (const job of order) {
    const { batchSize, operations } = shop.jobs[job];
    if (batchSize === 0) continue;
    let jobReady = 0;
    for (const { attached, choices } of operations) {
      const candidates = choices.map(({ machine, unitTime, firstSetup, setupAfter }): Candidate => {
        const previous = lastJob[machine];
        const machineFree = freeAt[machine];
        const setup = timeScale.ticks(previous === undefined ? firstSetup : setupAfter[previous]);
        const processing = batchSize * timeScale.ticks(unitTime);
        // The paper's four cases in one.
        const end = Math.max(machineFree + setup, jobReady + (attached ? setup : 0)) + processing;
        return { job, machine, setup, processing, end, previous, machineFree, jobReady };
      });
      const chosen = candidates.reduce((soonest, candidate) => candidate.end < soonest.end ? candidate : soonest);
      weighed?.(candidates, chosen);
      jobReady = freeAt[chosen.machine] = chosen.end;
      lastJob[chosen.machine] = job;
      placements.push(chosen);
    }
  }
  return placements;
}

/** When the last placement ends, in ticks. */
export function lastEnd(placements: readonly Placement[]): number {
  return placements.reduce((last, { end }) => Math.max(last, end), 0);
}

/** The jobs in the order in which their processing begins. Those that have no operation come last. */
export function byFirstStart(placements: readonly Placement[], jobs: number): Order {
  const starts = new Float64Array(jobs).fill(Number.MAX_VALUE);
  for (const { job, processing, end } of placements) starts[job] = Math.min(starts[job], end - processing);
  return identity(jobs).sort((a, b) => starts[a] - starts[b]);
}

/** Placements under the shop's own names and in its own unit of time. Those of one machine must be in its order. */
export function toSchedule(shop: Shop, placements: readonly Placement[], timeScale: TimeScale): Schedule {
  const machines = shop.machines.map(({ stage, name, release }) => ({
    stage: shop.stages[stage],
    machine: name,
    release,
  }));
  return {
    makespan: timeScale.time(lastEnd(placements)),
    jobs: shop.jobs.map(({ name }) => name),
    machines,
    operations: placements.map(({ job, machine, setup, processing, end }) => ({
      job: shop.jobs[job].name,
      stage: machines[machine].stage,
      machine: machines[machine].machine,
      setupStart: timeScale.time(end - processing - setup),
      start: timeScale.time(end - processing),
      end: timeScale.time(end),
    })),
  };
}
