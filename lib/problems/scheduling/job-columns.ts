// The columns that tables of jobs have beside their times. Read as stages, they would change the makespan unnoticed.
import { headingKey, UNIT } from "../../io/headings.ts";
import { isSummaryName } from "../../io/summary-rows.ts";

/** What a job may have besides its operations. */
export type JobTerm = "release" | "due" | "weight";

const TERMS: Readonly<Record<JobTerm, RegExp>> = {
  release:
    /^(job|order)?((release|ready|arrival)(date|time|day|at)?s?|earlieststart(date|time)?|availab(le|ility)(from|at)?|r[ij])$/,
  due: /^(job|order)?(due(date|time|day|by|at|in)?s?|deadlines?|(delivery|promised?|target)date|dd|d[ij])$/,
  weight: /^(job|order|tardiness|priority)?weights?$|^w[ij]$/,
};
const LETTERS: ReadonlyMap<string, JobTerm> = new Map([["r", "release"], ["d", "due"], ["w", "weight"]]);

const OTHERS =
  /^(job|order|unit|total)?(priority|quantity|qty|demand|amount|price|cost|profit|revenue|value|penalty|customer|date)$|^(total.*|index|row|notes?|comments?|remarks?|unnamed\d+|min|max|slack|lateness|tardiness|flowtime|completion(time)?|(start|end)(date|time)|year|month|week|rank|sequence|position)$/;
// This must be a separate word, so that "Customer no." is not a stage but "Piano" is.
const NUMBERING = /[\s_](id|no|nr|number|code)\.?$/i;

/** What each heading of a table stands for, if it is a job's release, due date or weight. */
export function jobTermsOf(headings: readonly string[]): (JobTerm | undefined)[] {
  const bare = headings.map((heading) => heading.replace(UNIT, "").trim());
  // The field's letters r, d and w count only where the stages are not lettered too.
  const lettered = bare.some((heading) => /^[a-z]$/i.test(heading) && !/^[rdwpjin]$/.test(heading));
  return bare.map((heading) => {
    const named = (Object.keys(TERMS) as JobTerm[]).find((term) => TERMS[term].test(headingKey(heading)));
    return named ?? (lettered ? undefined : LETTERS.get(heading));
  });
}

/** Whether a heading is that of numbers which the kit has no use for, such as prices or totals. */
export function isOtherColumn(heading: string): boolean {
  return OTHERS.test(headingKey(heading)) || NUMBERING.test(heading) || isSummaryName(heading);
}
