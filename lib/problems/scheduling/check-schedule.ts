// The checker reads the rules from the problem's description and shares no logic with any decoder, so it can catch them.
import { show } from "../../core/input-error.ts";
import type { Schedule, ScheduledOperation } from "../../core/schedule.ts";
import type { Choice, Operation, Shop } from "./shop.ts";

/** A scheduled operation, and what the shop asks of it. */
interface Match {
  done: ScheduledOperation;
  /** Its place in the schedule's list. */
  listed: number;
  job: number;
  attached: boolean;
  choice: Choice;
}

/** Collects faults, and compares times with room for rounding. */
interface Audit {
  faults: string[];
  before(time: number, other: number): boolean;
  differ(time: number, other: number): boolean;
}

/**
 * Every rule that the schedule breaks, one sentence each. A job's operations must come in the order in which the shop
 * lists them, which need not be that of the stages; with `anyRoute` they must only not overlap.
 */
export function checkSchedule(
  shop: Shop,
  schedule: Schedule,
  { anyRoute = false }: { anyRoute?: boolean } = {},
): string[] {
  const untimed = schedule.operations.find(({ setupStart, start, end }) =>
    ![setupStart, start, end].every(Number.isFinite)
  );
  if (untimed) return [`${describe(untimed)} has a time that is not a number.`];
  const lastEnd = schedule.operations.reduce((last, { end }) => Math.max(last, end), 0);
  const slack = 1e-13 * lastEnd;
  const audit: Audit = {
    faults: [],
    before: (time, other) => time < other - slack,
    differ: (time, other) => !(Math.abs(time - other) <= slack),
  };
  const byJob = matchOperations(shop, schedule, audit);
  for (const matches of byJob) checkJob(anyRoute ? matches.toSorted(byTime) : matches, shop, audit);
  const byMachine = shop.machines.map((): Match[] => []);
  for (const match of byJob.flat()) byMachine[match.choice.machine].push(match);
  byMachine.forEach((matches, machine) => checkMachine(matches.sort(byTime), shop.machines[machine].release, audit));
  if (audit.differ(schedule.makespan, lastEnd)) {
    audit.faults.push(`The makespan is given as ${schedule.makespan}, but the last operation ends at ${lastEnd}.`);
  }
  return audit.faults;
}

/** For each job, its operations in the shop's order. Reports those that are missing, surplus or on a wrong machine. */
function matchOperations(shop: Shop, schedule: Schedule, { faults }: Audit): Match[][] {
  const key = (job: string, stage: string): string => JSON.stringify([job, stage]);
  const waiting = new Map<string, Pick<Match, "done" | "listed">[]>();
  for (const entry of schedule.operations.map((done, listed) => ({ done, listed })).sort(byTime)) {
    const name = key(entry.done.job, entry.done.stage);
    waiting.set(name, [...waiting.get(name) ?? [], entry]);
  }
  const byJob = shop.jobs.map(({ name, batchSize, operations }, job) =>
    (batchSize > 0 ? operations : []).flatMap(({ stage, attached, choices }: Operation): Match[] => {
      const entry = waiting.get(key(name, shop.stages[stage]))?.shift();
      const choice = choices.find(({ machine }) => shop.machines[machine].name === entry?.done.machine);
      if (entry && choice) return [{ ...entry, job, attached, choice }];
      const missing = `Job ${show(name)} is missing at stage ${show(shop.stages[stage])}.`;
      faults.push(entry ? `${describe(entry.done)} is on a machine that is not eligible.` : missing);
      return [];
    })
  );
  for (const { done } of [...waiting.values()].flat()) {
    faults.push(`${describe(done)} is not asked for, or done twice.`);
  }
  return byJob;
}

function checkJob(matches: Match[], shop: Shop, { faults, before, differ }: Audit): void {
  let arrival = 0;
  for (const { done, job, attached, choice } of matches) {
    const needed = shop.jobs[job].batchSize * choice.unitTime;
    if (differ(done.end - done.start, needed)) {
      faults.push(`${describe(done)} takes ${done.end - done.start}, not ${needed}.`);
    }
    if (before(done.start, arrival)) faults.push(`${describe(done)} starts before the job arrives at ${arrival}.`);
    else if (attached && before(done.setupStart, arrival)) {
      faults.push(`${describe(done)} has an attached setup that starts before the job arrives at ${arrival}.`);
    }
    arrival = done.end;
  }
}

function checkMachine(matches: Match[], release: number, { faults, before, differ }: Audit): void {
  matches.forEach(({ done, choice }, turn) => {
    const previous: Match | undefined = matches[turn - 1];
    const needed = previous ? choice.setupAfter[previous.job] : choice.firstSetup;
    const given = done.start - done.setupStart;
    if (differ(given, needed)) faults.push(`${describe(done)} has a setup of ${given}, not ${needed}.`);
    if (before(done.setupStart, release)) {
      faults.push(`${describe(done)} begins before the machine's release at ${release}.`);
    }
    if (previous && before(done.setupStart, previous.done.end)) {
      faults.push(`${describe(done)} overlaps job ${show(previous.done.job)}.`);
    }
  });
}

/** Operations that take no time can coincide, and then count in the order in which they are listed. */
function byTime(a: Pick<Match, "done" | "listed">, b: Pick<Match, "done" | "listed">): number {
  return a.done.end - b.done.end || a.done.start - b.done.start || a.listed - b.listed;
}

function describe({ job, stage, machine }: ScheduledOperation): string {
  return `Job ${show(job)} at stage ${show(stage)} on machine ${show(machine)}`;
}
