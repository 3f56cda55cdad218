import { show } from "../../core/input-error.ts";
import { countsUp, firstWideRow } from "../tables/headed-table.ts";
import { headingKey, warnOfColumns, warnOfTitle } from "../tables/headings.ts";
import { isNumber } from "../tables/parse-number.ts";
import type { Row } from "../tables/split-rows.ts";
import { filledWidth, type Table } from "../tables/table.ts";
import { isOtherColumn, jobTermsOf, type TermReader, termReader } from "./job-columns.ts";
import { nameError } from "./columns.ts";
import { isMachineHeading } from "./orientation.ts";

const NEEDS_HEADER = 'a shop needs a header with a column "job" and a column for each stage';
// Headings of the jobs' column, most likely first, in case a table has several.
const JOB_HEADINGS: readonly RegExp[] = [
  /^jobs?(name)?$/,
  /^(job|order|product|part|item|task)s?(name|id|no|nr|number)?$|^name$/,
  /^(id|no|nr)$/,
];

/** Where things are in a table with one row per job and one column per stage. */
export interface OneTableLayout {
  header: Row;
  /** The column of the jobs' names. */
  job: number;
  /** The column of batch sizes, or −1. */
  batchSize: number;
  /** The stages' columns, in order. */
  stages: number[];
  terms: TermReader;
}

/** Whether a heading is that of the jobs' names. */
export function isJobHeading(heading: string): boolean {
  return JOB_HEADINGS.some((pattern) => pattern.test(headingKey(heading)));
}

/** Finds the header and separates the stages from the other columns, which it names in a warning. */
export function oneTableLayout(table: Table): OneTableLayout {
  const { report } = table;
  const wide = firstWideRow(table);
  const namesJobs = (row: Row): boolean =>
    filledWidth(row) >= filledWidth(wide!) && row.cells.some((cell) => JOB_HEADINGS[0].test(headingKey(cell)));
  const header = wide && (table.sample.find(namesJobs) ?? wide);
  if (!header) return report.fail(table.sample[0], `${NEEDS_HEADER}.`);
  report.checkLimits(header, { stage: filledWidth(header) - 1 });
  const keys = header.cells.map(headingKey);
  const holds = contents(table, header);

  const named = JOB_HEADINGS.map((pattern) => keys.findIndex((key) => pattern.test(key))).find((column) => column >= 0);
  const job = named ?? holds.findIndex((content) => content !== "nothing");
  if (named === undefined) {
    const times = header.cells.filter((cell, column) => column !== job && cell);
    if (job < 0 || (times.every(isNumber) && times.some((cell, stage) => Number(cell) !== stage + 1))) {
      report.fail(header, `${NEEDS_HEADER}, and rows below it.`);
    }
    if (keys[job] && holds[job] === "numbers" && !isMachineHeading(header.cells[job])) {
      checkCounting(table, header, job);
    }
  }

  const batchSize = keys.indexOf("batchsize");
  const others = [...keys.keys()].filter((column) => column !== job && column !== batchSize);
  const [termOf, terms] = [jobTermsOf(header.cells), termReader(table, header, { beside: true })];
  const stages = others.filter((column) => {
    const heading = header.cells[column];
    // Left of the jobs, a column without a heading is a program's row index.
    if (holds[column] !== "numbers" || (heading === "" && column < job)) return false;
    return !termOf[column] && !isOtherColumn(heading) && !isJobHeading(heading);
  });
  if (stages.length === 0) report.fail(header, "no column holds times. Each stage needs a column of numbers.");
  for (const column of stages) {
    const name = header.cells[column];
    const repeated = header.cells.indexOf(name) < column ? `stage ${show(name)} heads two columns.` : undefined;
    const error = name ? nameError("stage", name) ?? repeated : `column ${column + 1} needs a stage's name above it.`;
    if (error) report.error(header, error);
  }
  warnOfTitle(table, header);
  warnOfColumns(table, others.filter((column) => !stages.includes(column) && !terms.columns.includes(column)), header);
  return { header, job, batchSize, stages, terms };
}

/** A first column of numbers under an unknown heading names the jobs only if it counts them. */
function checkCounting(table: Table, header: Row, column: number): void {
  const heading = show(header.cells[column]);
  const numbers = Array.from(table.rows(header.line + 1), ({ cells }) => cells[column] ?? "").filter(isNumber);
  if (numbers.length > 2 && countsUp(numbers)) {
    return table.report.warn(header, `the column ${heading} counts the rows, so it was read as the jobs' names.`);
  }
  const doubt = `the column ${heading} may hold job numbers or a stage's times.`;
  table.report.fail(header, `${doubt} Head it "job", or add a column "job" before it.`);
}

type Content = "nothing" | "text" | "numbers";

/** A column with even one number, time ("5 min", "1:30") or failed formula counts as numbers, so its errors are found. */
function contents(table: Table, header: Row): Content[] {
  const holds = header.cells.map((): Content => "nothing");
  for (const { cells } of table.rows(header.line + 1)) {
    for (let column = 0; column < holds.length; column++) {
      const cell = cells[column];
      if (!cell || holds[column] === "numbers") continue;
      holds[column] = isNumber(cell) ||
          /^[\d.,:]+ ?(s|secs?|m|mins?|minutes?|h|hrs?|hours?)?$|^#(formula|N\/A|[A-Z/0]+[!?])/.test(cell)
        ? "numbers"
        : "text";
    }
  }
  return holds;
}
