import { InputError, show } from "../../core/input-error.ts";
import type { JobTerms } from "../../core/schedule.ts";
import { MAX_AMOUNT } from "../../core/limits.ts";

/** The members of `JobTerms`. */
export const TERM_NAMES: readonly (keyof JobTerms)[] = ["release", "due", "weight"];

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
