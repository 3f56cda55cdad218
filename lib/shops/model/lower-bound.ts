import type { TimeScale } from "./time-scale.ts";
import { type Choice, jobsByMachine, type Operation, routeOf, type Shop } from "./shop.ts";

/** An operation's shortest times in ticks, over all its machines and all previous jobs. */
export interface Demand {
  job: number;
  operation: Operation;
  /** When the job can arrive at the earliest. */
  ready: number;
  /** Its eligible machines. */
  machines: number[];
  /** Its earliest end. */
  end: number;
  /** Setup and processing. */
  work: number;
  /** The work after another job. First setups are often short, but only one job per machine has one. */
  laterWork: number;
  /** From its end to the end of its job. */
  tail: number;
}

/**
 * A makespan in ticks that no schedule can beat, whether an order decodes to it or not: the largest of what one job needs
 * alone, what one stage needs, and what one machine needs for the jobs that have no other.
 */
export function lowerBound(shop: Shop, timeScale: TimeScale): number {
  const { ends, groups, releases } = demandsOf(shop, timeScale);
  const bounds = [...ends, ...groups.map((demands) => sharedBound(demands, releases))];
  return timeScale.safeBound(bounds.reduce((highest, bound) => Math.max(highest, bound), 0));
}

/** The operations of each stage, with their shortest times. */
export function demandsByStage(shop: Shop, timeScale: TimeScale): Demand[][] {
  return demandsOf(shop, timeScale).groups.slice(0, shop.stages.length);
}

/** For each machine, the operations that have no other. */
export function demandsByOnlyMachine(shop: Shop, timeScale: TimeScale): Demand[][] {
  return demandsOf(shop, timeScale).groups.slice(shop.stages.length || 1);
}

/** When each job would end, in ticks, if it had the shop to itself. */
export function earliestEnds(shop: Shop, timeScale: TimeScale): number[] {
  return demandsOf(shop, timeScale).ends;
}

/** Each job's earliest end, the demands on each stage and on each machine alone, and the machines' releases. */
function demandsOf(shop: Shop, timeScale: TimeScale): { ends: number[]; groups: Demand[][]; releases: number[] } {
  const eligibleJobs = jobsByMachine(shop);
  const releases = shop.machines.map(({ release }) => timeScale.ticks(release));
  // Without stages, all machines share all work.
  const byStage = Array.from({ length: shop.stages.length || 1 }, (): Demand[] => []);
  const byOnlyMachine = shop.machines.map((): Demand[] => []);
  const ends = shop.jobs.map((job, index) => {
    const earlier: Demand[] = [];
    const release = timeScale.ticks(job.release ?? 0);
    let [ready, end] = [release, release];
    for (const operation of routeOf(job)) {
      const { stage, attached, choices } = operation;
      const machines = choices.map(({ machine }) => machine);
      const demand: Demand = {
        job: index,
        operation,
        ready,
        machines,
        end: Infinity,
        work: Infinity,
        laterWork: Infinity,
        tail: 0,
      };
      let delay = Infinity;
      for (const choice of choices) {
        const laterSetup = timeScale.ticks(minLaterSetup(index, choice, eligibleJobs[choice.machine]));
        const setup = Math.min(laterSetup, timeScale.ticks(choice.firstSetup));
        const processing = job.batchSize * timeScale.ticks(choice.unitTime);
        const start = Math.max(releases[choice.machine] + setup, ready + (attached ? setup : 0));
        demand.end = Math.min(demand.end, start + processing);
        demand.work = Math.min(demand.work, setup + processing);
        demand.laterWork = Math.min(demand.laterWork, laterSetup + processing);
        delay = Math.min(delay, (attached ? setup : 0) + processing);
      }
      // Where routes are free, any operation may be its job's first or last.
      if (!shop.anyRoute) { for (const before of earlier) before.tail += delay; }
      earlier.push(demand);
      byStage[Math.max(0, stage)].push(demand);
      if (choices.length === 1) byOnlyMachine[choices[0].machine].push(demand);
      if (shop.anyRoute) end += delay;
      else end = ready = demand.end;
    }
    return earlier.length > 0 ? end : 0;
  });
  return { ends, groups: [...byStage, ...byOnlyMachine], releases };
}

/**
 * If k machines share the work, k of the operations come first on theirs and k come last, and the makespan is at least
 * the machines' mean end. The most favourable operations and k give the bound.
 */
function sharedBound(demands: Demand[], releases: number[]): number {
  if (demands.length === 0) return 0;
  const ascending = (values: number[]): number[] => values.sort((a, b) => a - b);
  const machines = [...new Set(demands.flatMap(({ machines }) => machines))];
  const firstReleases = ascending(machines.map((machine) => releases[machine]));
  const savings = ascending(demands.map(({ work, laterWork }) => work - laterWork));
  const heads = ascending(demands.map(({ end, laterWork }) => end - laterWork));
  const tails = ascending(demands.map(({ tail }) => tail));
  let total = demands.reduce((sum, { laterWork }) => sum + laterWork, 0);
  let [waitForMachines, waitForJobs, bound] = [0, 0, Infinity];
  for (let used = 0; used < Math.min(machines.length, demands.length); used++) {
    waitForMachines += firstReleases[used] + savings[used];
    waitForJobs += heads[used];
    total += tails[used];
    bound = Math.min(bound, (total + Math.max(waitForMachines, waitForJobs)) / (used + 1));
  }
  return bound;
}

/** A job's shortest setup after another of the machine's operations, or its first setup if the machine has no other. */
function minLaterSetup(job: number, { firstSetup, setupAfter }: Choice, jobs: number[]): number {
  let shortest = jobs.length === 1 ? firstSetup : Infinity;
  for (let index = 0; index < jobs.length && shortest > 0; index++) {
    // A job that is listed twice returns to the machine, and may follow itself.
    const canPrecede = jobs[index] !== job || jobs[index + 1] === job;
    if (setupAfter[jobs[index]] < shortest && canPrecede) shortest = setupAfter[jobs[index]];
  }
  return shortest;
}
