import { InputError, show } from "../../core/input-error.ts";
import { checkObjects } from "../../core/options.ts";
import type { JobTerms } from "../../core/schedule.ts";
import { counted } from "../../core/wording.ts";
import { MAX_AMOUNT } from "../../core/limits.ts";
import type { Records } from "../../problems/unknown-members.ts";

/** The members of `JobTerms`. */
export const TERM_NAMES: readonly (keyof JobTerms)[] = ["release", "due", "weight"];

/** A job of a flow, job or open shop, apart from its times. */
export interface JobDetails extends JobTerms {
  /** Unique within the shop. Default: its number from 1. */
  name?: string;
}

/** Only the terms that a job has. */
export function termsOf(job: JobTerms): JobTerms {
  return Object.fromEntries(TERM_NAMES.flatMap((term) => job[term] === undefined ? [] : [[term, job[term]]]));
}

/** Whether any of the jobs has a release, a due date or a weight. */
export function haveTerms(jobs: readonly JobTerms[]): boolean {
  return jobs.some((job) => TERM_NAMES.some((term) => job[term] !== undefined));
}

/** Throws unless a job's terms are numbers in their ranges. `subject` names the job. */
export function checkTerms(job: JobTerms, subject: string): void {
  for (const term of TERM_NAMES) {
    const value: unknown = job[term];
    const min = term === "due" ? -MAX_AMOUNT : 0;
    if (value === undefined || (typeof value === "number" && value >= min && value <= MAX_AMOUNT)) continue;
    const range = term === "weight"
      ? "a number from 0"
      : `a time from the start of the schedule${min ? "" : ", at least 0"}`;
    throw new InputError(`${subject}: ${term} must be ${range}, not ${show(value)}.`);
  }
}

/** A checked copy of the details of `count` jobs, if there are any. */
export function checkedJobs(
  jobs: readonly JobDetails[] | undefined,
  count: number,
  owner: string,
): JobDetails[] | undefined {
  if (jobs === undefined) return undefined;
  checkObjects(jobs, `${owner}: jobs`);
  if (jobs.length !== count) {
    throw new InputError(`${owner}: jobs has ${jobs.length} entries for ${counted(count, "job")}.`);
  }
  const seen = new Set<unknown>();
  return jobs.map((job, index) => {
    const { name = String(index + 1) } = job;
    if (typeof name !== "string" || seen.size === seen.add(name).size) {
      throw new InputError(`${owner}: jobs[${index}] needs a name of its own, not ${show(name)}.`);
    }
    checkTerms(job, `${owner}: jobs[${index}]`);
    return { ...job.name !== undefined && { name }, ...termsOf(job) };
  });
}

/** The jobs, for the warning of members that the kit does not read. */
export function jobRecords(jobs: readonly JobDetails[] = []): Records {
  return { kind: "a job", objects: jobs, known: ["name", ...TERM_NAMES] };
}
