// The columns that tables of jobs have beside their times. Read as stages, they would change the makespan unnoticed.
import { show } from "../../core/input-error.ts";
import type { JobTerms } from "../../core/schedule.ts";
import { amountReader } from "../tables/amounts.ts";
import { headingKey, UNIT } from "../tables/headings.ts";
import { isNumber } from "../tables/parse-number.ts";
import type { Row } from "../tables/split-rows.ts";
import { isSummaryName } from "../tables/summary-rows.ts";
import type { Table } from "../tables/table.ts";

type JobTerm = keyof JobTerms;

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

/** 2026-12-25, 25.12.2026, 12/25/26, 25 Dec or 14:30. */
const CALENDAR =
  /^\d{1,4}([-./])\d{1,2}\1\d{2,4}\b|^\d{1,2}:\d\d|^\d{1,2}\/\d{1,2}$|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;
const NONE = /^(|-|–|none)$/i;

/** Reads the terms in a row of a table. An empty cell, or a dash, gives none. */
export interface TermReader {
  /** The columns that it reads. */
  columns: number[];
  read(row: Row): JobTerms;
}

/**
 * Finds the columns of releases, due dates and weights. In a table whose main content is something else, a column that
 * has no number at all, such as one of calendar dates, is left out with a warning. In a table of jobs it is an error.
 */
export function termReader(table: Table, header: Row, { beside }: { beside: boolean }): TermReader {
  const { report, sample } = table;
  const terms = jobTermsOf(header.cells);
  const dateError = (column: number, text: string): string | undefined =>
    terms[column] !== "weight" && !isNumber(text) && CALENDAR.test(text)
      ? `${header.cells[column]} is ${
        show(text)
      }, a calendar date or a time of day. Give it as time from the start of the schedule, in the unit of the processing times.`
      : undefined;
  const columns = [...terms.keys()].filter((column) => {
    if (!terms[column]) return false;
    const filled = sample.filter(({ line, cells }) => line > header.line && !NONE.test(cells[column] ?? ""));
    if (!beside || filled.length === 0 || filled.some(({ cells }) => isNumber(cells[column]))) return true;
    const error = dateError(column, filled[0].cells[column]);
    if (error) report.warn({ ...filled[0], column }, error);
    return false;
  });
  for (const column of columns) {
    const first = columns.find((other) => terms[other] === terms[column])!;
    if (first === column) continue;
    const both = `${show(header.cells[first])} and ${show(header.cells[column])}`;
    report.warn(header, `${both} both give a ${terms[column]} value, and only the first was read.`);
  }
  const used = columns.filter((column) => columns.find((other) => terms[other] === terms[column]) === column);
  const [amount, signedAmount] = [false, true].map((signed) =>
    amountReader(table, header, [...header.cells.keys()], { signed })
  );
  function read(row: Row): JobTerms {
    const entries = used.filter((column) => !NONE.test(row.cells[column] ?? "")).flatMap((column) => {
      const error = dateError(column, row.cells[column]);
      if (error) report.error({ ...row, column }, error);
      return error ? [] : [[terms[column], (terms[column] === "due" ? signedAmount : amount)(row, column)]];
    });
    return Object.fromEntries(entries);
  }
  return { columns, read };
}
