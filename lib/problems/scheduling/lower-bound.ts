import type { TimeScale } from "./time-scale.ts";
import type { Choice, Shop } from "./shop.ts";

/** What an operation needs at the least, in ticks, on whichever machine and after whichever job. */
interface Demand {
  /** Its eligible machines. */
  machines: number[];
  /** Its earliest end. */
  end: number;
  /** Setup and processing. */
  work: number;
  /** The same when another job precedes it. First setups are often short, but only one job a machine has one. */
  laterWork: number;
  /** From its end to the end of its job. */
  tail: number;
}

/**
 * A makespan in ticks that no schedule can beat, whether an order decodes to it or not: the largest of what one job needs
 * alone, what one stage needs, and what one machine needs for the jobs that have no other.
 */
export function lowerBound(shop: Shop, timeScale: TimeScale): number {
  const leastLaterSetup = leastLaterSetups(shop, timeScale);
  const releases = shop.machines.map(({ release }) => timeScale.ticks(release));
  const byStage = shop.stages.map((): Demand[] => []);
  const byOnlyMachine = shop.machines.map((): Demand[] => []);
  let bound = 0;
  shop.jobs.forEach(({ batchSize, operations }, job) => {
    const earlier: Demand[] = [];
    let ready = 0;
    for (const { stage, attached, choices } of batchSize > 0 ? operations : []) {
      const machines = choices.map(({ machine }) => machine);
      const demand: Demand = { machines, end: Infinity, work: Infinity, laterWork: Infinity, tail: 0 };
      let delay = Infinity;
      for (const choice of choices) {
        const laterSetup = leastLaterSetup(job, choice);
        const setup = Math.min(laterSetup, timeScale.ticks(choice.firstSetup));
        const processing = batchSize * timeScale.ticks(choice.unitTime);
        const start = Math.max(releases[choice.machine] + setup, ready + (attached ? setup : 0));
        demand.end = Math.min(demand.end, start + processing);
        demand.work = Math.min(demand.work, setup + processing);
        demand.laterWork = Math.min(demand.laterWork, laterSetup + processing);
        delay = Math.min(delay, (attached ? setup : 0) + processing);
      }
      for (const before of earlier) before.tail += delay;
      earlier.push(demand);
      byStage[stage].push(demand);
      if (choices.length === 1) byOnlyMachine[choices[0].machine].push(demand);
      ready = demand.end;
    }
    bound = Math.max(bound, ready);
  });
  for (const demands of [...byStage, ...byOnlyMachine]) bound = Math.max(bound, sharedBound(demands, releases));
  return timeScale.safeBound(bound);
}

/**
 * If k machines share the work, k of the operations come first on theirs and k come last, and the makespan is at least
 * the machines' mean end. The most favourable operations and k give the bound.
 */
function sharedBound(demands: Demand[], releases: number[]): number {
  if (demands.length === 0) return 0;
  const ascending = (values: number[]): number[] => values.sort((a, b) => a - b);
  const machines = [...new Set(demands.flatMap(({ machines }) => machines))];
  const opens = ascending(machines.map((machine) => releases[machine]));
  const savings = ascending(demands.map(({ work, laterWork }) => work - laterWork));
  const heads = ascending(demands.map(({ end, laterWork }) => end - laterWork));
  const tails = ascending(demands.map(({ tail }) => tail));
  let total = demands.reduce((sum, { laterWork }) => sum + laterWork, 0);
  let [waitForMachines, waitForJobs, bound] = [0, 0, Infinity];
  for (let used = 0; used < Math.min(machines.length, demands.length); used++) {
    waitForMachines += opens[used] + savings[used];
    waitForJobs += heads[used];
    total += tails[used];
    bound = Math.min(bound, (total + Math.max(waitForMachines, waitForJobs)) / (used + 1));
  }
  return bound;
}

/** Gives a job's shortest setup after another job that the machine can do, or its first setup if there is none. */
function leastLaterSetups(shop: Shop, timeScale: TimeScale): (job: number, choice: Choice) => number {
  const users = shop.machines.map((): number[] => []);
  shop.jobs.forEach(({ batchSize, operations }, job) => {
    if (batchSize === 0) return;
    for (const { choices } of operations) for (const { machine } of choices) users[machine].push(job);
  });
  return (job, { machine, firstSetup, setupAfter }) => {
    const others = users[machine];
    let least = others.length === 1 ? firstSetup : Infinity;
    for (let index = 0; index < others.length && least > 0; index++) {
      if (setupAfter[others[index]] < least && others[index] !== job) least = setupAfter[others[index]];
    }
    return timeScale.ticks(least);
  };
}
