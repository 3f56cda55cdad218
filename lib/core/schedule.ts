import { groupBy } from "./group-by.ts";
import { InputError, show } from "./input-error.ts";
import { withoutNoise } from "./rounding.ts";

/** One job on one machine. The setup runs from `setupStart` to `start`, and the processing from `start` to `end`. */
export interface ScheduledOperation {
  /** The job's name. */
  job: string;
  /** The stage's name. In a shop without stages it is the machine's. */
  stage: string;
  /** The machine's name, which is unique within its stage. */
  machine: string;
  /** When the setup begins; equal to `start` when there is none. */
  setupStart: number;
  /** When processing begins. */
  start: number;
  /** When processing ends. */
  end: number;
  /** Under blocking: when the job leaves the machine. */
  leave?: number;
  /** The processing time, if your decoder has set it in place of the shop's. */
  time?: number;
}

/** An operation as a person or another program gives it. What is left out follows from the shop. */
export interface GivenOperation extends Partial<Pick<ScheduledOperation, "setupStart" | "end" | "time">> {
  /** The job's name. */
  job: string | number;
  /** The stage's name. It is needed only where machines of several stages share a name. */
  stage?: string | number;
  /** The machine's name. */
  machine: string | number;
  /** When processing begins. */
  start: number;
  /** Where it was written, such as `"line 7"`, for messages. */
  source?: string;
}

/** A machine of a schedule, busy or not. */
export interface ScheduledMachine {
  /** The stage's name. */
  stage: string;
  /** The machine's name. */
  machine: string;
  /** When it becomes available. */
  release: number;
  /** Its breaks in their order, if it has any. */
  breaks?: readonly { start: number; end: number }[];
}

/** What is agreed about a job, apart from its operations. Times count from the start of the schedule. */
export interface JobTerms {
  /** The job cannot start before this time, nor can an attached setup for it. At least 0; default 0. */
  release?: number;
  /** When it should be complete. Default: none, and such a job is never late. */
  due?: number;
  /** How much it counts in a weighted objective. At least 0; default 1. */
  weight?: number;
}

/** Which machine does which job when, with the names that the input uses. */
export interface Schedule {
  /** When the last operation ends. */
  makespan: number;
  /** Every job's name, in the given order. */
  jobs: readonly string[];
  /** Each job's release, due date and weight, in the order of `jobs`. Absent if no job has any. */
  terms?: readonly JobTerms[];
  /** The names of the rules that it was made under, such as `"blocking"` and `"breaks"`. Absent if there are none. */
  rules?: readonly string[];
  /** Every machine, stage by stage. */
  machines: readonly ScheduledMachine[];
  /** Every operation. Those of one machine are listed in the order in which it does them. */
  operations: readonly ScheduledOperation[];
}

/** When one job of a schedule is done. */
export type JobTime = {
  /** The job's name. */
  job: string;
  /** When it may start. */
  release: number;
  /** When it should be complete, if it has a due date. */
  due?: number;
  /** Its weight. */
  weight: number;
  /** When its first operation starts. */
  start: number;
  /** When its last operation ends. A job without operations is complete at its release. */
  completion: number;
  /** The completion minus the due date, which is negative for an early job. */
  lateness?: number;
};

/** Each job's times, in the order of the schedule's `jobs`. */
export function timesOfJobs({ jobs, terms, operations, makespan }: Schedule): JobTime[] {
  const byJob = groupBy(operations, ({ job }) => job);
  return jobs.map((job, index) => {
    const { release = 0, due, weight = 1 } = terms?.[index] ?? {};
    const own = byJob.get(job) ?? [{ start: release, end: release }];
    const start = own.reduce((first: number, { start }) => Math.min(first, start), Infinity);
    const completion = own.reduce((last: number, { end }) => Math.max(last, end), -Infinity);
    const lateness = due === undefined ? undefined : withoutNoise(completion - due, Math.max(makespan, Math.abs(due)));
    return { job, release, due, weight, start, completion, lateness };
  });
}

/** A key that identifies a machine. Its name alone does not, since it is unique only within its stage. */
export function machineKey({ stage, machine }: { stage: string; machine: string }): string {
  return JSON.stringify([stage, machine]);
}

/** The schedule in `source`, which is a schedule or a result. `owner` names the calling function in the error. */
export function scheduleOf(source: unknown, owner: string): Schedule {
  const schedule: Partial<Schedule> = Object(Object(source).schedule ?? source);
  const { jobs, machines, operations, makespan } = schedule;
  if (![jobs, machines, operations].every(Array.isArray) || !Number.isFinite(makespan)) {
    const advice = Object(source).front
      ? "Give one of its points, such as result.front[result.knee]"
      : "Give the result of solving a shop";
    throw new InputError(`${owner}: ${show(source)} is no schedule and has none. ${advice}.`);
  }
  checkParts(machines!, ["stage", "machine", "release"], `${owner}: machine`);
  checkParts(operations!, ["job", "stage", "machine", "setupStart", "start", "end"], `${owner}: operation`);
  return schedule as Schedule;
}

function checkParts(parts: readonly object[], members: readonly string[], subject: string): void {
  parts.forEach((part, index) => {
    if (Object(part) !== part) throw new InputError(`${subject} ${index + 1} must be an object, not ${show(part)}.`);
    for (const member of members) {
      const value = Reflect.get(part, member);
      if (["string", "number"].includes(typeof value) || (value === undefined && member !== "machine")) continue;
      throw new InputError(`${subject} ${index + 1} has ${show(value)} as its ${member}.`);
    }
  });
}
