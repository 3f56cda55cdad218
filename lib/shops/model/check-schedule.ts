// The checker shares no logic with any decoder or with the timetable, so that it can catch their errors.
import { groupBy } from "../../core/group-by.ts";
import { show } from "../../core/input-error.ts";
import { ROUNDING, withoutNoise } from "../../core/rounding.ts";
import type { GivenOperation, Schedule, ScheduledOperation } from "../../core/schedule.ts";
import type { Rule } from "./rule.ts";
import { type Choice, routeOf, type Shop, stageName } from "./shop.ts";

/** An operation that may know where it was written. */
type Stated = ScheduledOperation & Pick<GivenOperation, "source">;

/** A scheduled operation, and what the shop requires of it. */
export interface Match {
  done: Stated;
  /** Its index in the schedule's list. */
  listed: number;
  job: number;
  attached: boolean;
  choice: Choice;
}

/** Collects the broken rules, and compares times with a tolerance for rounding. */
interface Audit {
  errors: string[];
  before(time: number, other: number): boolean;
  differ(time: number, other: number): boolean;
}

/**
 * Every way in which the schedule breaks the shop's data or its rules, one sentence each. With `ownTimes`, an operation that
 * states its `time` needs that in place of the shop's. Times may be off by `tolerance`.
 */
export function checkSchedule(
  shop: Shop,
  schedule: Schedule,
  { rules = [], ownTimes = false, tolerance = 0 }: { rules?: readonly Rule[]; ownTimes?: boolean; tolerance?: number } =
    {},
): string[] {
  const untimed = schedule.operations.find(({ setupStart, start, end }) =>
    ![setupStart, start, end].every(Number.isFinite)
  );
  if (untimed) return [`${describe(untimed)} has a time that is not a number.`];
  const lastEnd = schedule.operations.reduce((last, { end }) => Math.max(last, end), 0);
  tolerance += ROUNDING * lastEnd;
  const audit: Audit = {
    errors: [],
    before: (time, other) => time < other - tolerance,
    differ: (time, other) => !(Math.abs(time - other) <= tolerance),
  };
  const byJob = matchOperations(shop, schedule.operations, audit.errors);
  for (const matches of byJob) checkJob(shop.anyRoute ? matches.toSorted(byTime) : matches, { shop, ownTimes }, audit);
  const byMachine = groupBy(byJob.flat(), ({ choice }) => choice.machine);
  shop.machines.forEach(({ release }, index) => checkMachine(byMachine.get(index)?.sort(byTime) ?? [], release, audit));
  if (audit.differ(schedule.makespan, lastEnd)) {
    audit.errors.push(`The makespan is given as ${schedule.makespan}, but the last operation ends at ${lastEnd}.`);
  }
  // A rule may take the rest for granted.
  return audit.errors.length > 0 ? audit.errors : rules.flatMap((rule) => rule.check(schedule, shop));
}

/** For each job, its operations in the shop's order. Reports those that are missing, surplus or on a wrong machine. */
export function matchOperations(shop: Shop, operations: readonly ScheduledOperation[], errors: string[]): Match[][] {
  const hasStages = shop.stages.length > 0;
  const entries = operations.map((done, listed) => ({ done, listed })).sort(byTime);
  const unmatched = groupBy(entries, ({ done }) => done.job);
  const byJob = shop.jobs.map((data, job) =>
    routeOf(data).flatMap(({ stage, attached, choices }, step): Match[] => {
      const choiceOf = (done: ScheduledOperation): Choice | undefined =>
        choices.find(({ machine }) =>
          shop.machines[machine].name === done.machine && stageName(shop, machine) === done.stage
        );
      const left = unmatched.get(data.name) ?? [];
      let index = left.findIndex(({ done }) => choiceOf(done));
      if (index < 0 && hasStages) index = left.findIndex(({ done }) => done.stage === shop.stages[stage]);
      const [entry] = index < 0 ? [] : left.splice(index, 1);
      const choice = entry && choiceOf(entry.done);
      if (choice) return [{ ...entry, job, attached, choice }];
      const missing = hasStages
        ? `Job ${show(data.name)} is missing at stage ${show(shop.stages[stage])}.`
        : `Operation ${step + 1} of job ${show(data.name)} is on none of its eligible machines.`;
      errors.push(entry ? `${describe(entry.done)} is on a machine that is not eligible.` : missing);
      return [];
    })
  );
  for (const { done } of [...unmatched.values()].flat()) {
    errors.push(`${describe(done)} is not in the shop, or is done twice.`);
  }
  return byJob;
}

function checkJob(
  matches: Match[],
  { shop, ownTimes }: { shop: Shop; ownTimes: boolean },
  { errors, before, differ }: Audit,
): void {
  let arrival = shop.jobs[matches[0]?.job]?.release ?? 0;
  for (const { done, job, attached, choice } of matches) {
    const needed = (ownTimes ? done.time : undefined) ?? shop.jobs[job].batchSize * choice.unitTime;
    if (differ(done.end - done.start, needed)) {
      errors.push(
        `${describe(done)} takes ${withoutNoise(done.end - done.start, done.end)}, not ${withoutNoise(needed)}.`,
      );
    }
    if (before(done.start, arrival)) errors.push(`${describe(done)} starts before the job arrives at ${arrival}.`);
    else if (attached && before(done.setupStart, arrival)) {
      errors.push(`${describe(done)} has an attached setup that starts before the job arrives at ${arrival}.`);
    }
    arrival = done.end;
  }
}

function checkMachine(matches: Match[], release: number, { errors, before, differ }: Audit): void {
  matches.forEach(({ done, choice }, position) => {
    const previous: Match | undefined = matches[position - 1];
    const needed = previous ? choice.setupAfter[previous.job] : choice.firstSetup;
    const given = done.start - done.setupStart;
    if (differ(given, needed)) {
      errors.push(`${describe(done)} has a setup of ${withoutNoise(given, done.start)}, not ${needed}.`);
    }
    if (before(done.setupStart, release)) {
      errors.push(`${describe(done)} begins before the machine's release at ${release}.`);
    }
    if (previous && before(done.setupStart, previous.done.end)) {
      errors.push(`${describe(done)} overlaps job ${show(previous.done.job)}${sourceOf(previous.done)}.`);
    }
  });
}

/** Operations that take no time can coincide, and then count in the order in which they are listed. */
function byTime(a: Pick<Match, "done" | "listed">, b: Pick<Match, "done" | "listed">): number {
  return a.done.start - b.done.start || a.done.end - b.done.end || a.listed - b.listed;
}

/** An operation as the start of a sentence. */
export function describe(done: Stated): string {
  const { job, stage, machine } = done, place = stage === machine ? "" : `at stage ${show(stage)} `;
  return `Job ${show(job)} ${place}on machine ${show(machine)}${sourceOf(done)}`;
}

function sourceOf({ source }: Stated): string {
  return source ? ` (${source})` : "";
}
