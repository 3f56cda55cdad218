import { show } from "../../../../core/input-error.ts";
import { headingKey, warnOfColumns, warnOfTitle } from "../../../../io/headings.ts";
import { isNumber } from "../../../../io/parse-number.ts";
import type { Row } from "../../../../io/split-rows.ts";
import { commonest, filledWidth, type Table } from "../../../../io/table.ts";
import { nameError } from "./columns.ts";

const NEEDS_HEADER = 'a shop needs a header with a column "job" and a column for each stage';
// Headings of the jobs' column, most likely first, in case a table has several.
const JOB_HEADINGS: readonly RegExp[] = [
  /^jobs?(name)?$/,
  /^(job|order|product|part|item|task)s?(name|id|no|nr|number)?$|^name$/,
  /^(id|no|nr)$/,
];
// Columns of numbers that planners keep beside the times. Read as stages, they would change the makespan unnoticed.
const NOT_STAGES =
  /^(total(time)?|sum|due(date)?|deadline|release(date)?|date|priority|weight|quantity|qty|price|cost|profit|customer|index|row|notes?|comments?|remarks?|unnamed\d+)$/;
// This must be a separate word, so that "Customer no." is not a stage but "Piano" is.
const NUMBERING = /[\s_](id|no|nr|number|code)\.?$/i;

/** Where things are in a table with one row per job and one column per stage. */
interface OneTableLayout {
  header: Row;
  /** The column of the jobs' names. */
  job: number;
  /** The column of batch sizes, or −1. */
  batchSize: number;
  /** The stages' columns, in order. */
  stages: number[];
}

/** Whether a heading is that of the jobs' names. */
export function isJobHeading(heading: string): boolean {
  return JOB_HEADINGS.some((pattern) => pattern.test(headingKey(heading)));
}

/** Finds the header and separates the stages from the other columns, which it names in a warning. */
export function oneTableLayout(table: Table): OneTableLayout {
  const { report } = table;
  const width = Math.max(2, commonest(table.sample.map(filledWidth)));
  const wide = table.sample.filter((row) => filledWidth(row) >= width);
  const header = wide.find(({ cells }) => cells.some((cell) => JOB_HEADINGS[0].test(headingKey(cell)))) ?? wide[0];
  if (!header) report.fail(table.sample[0], `${NEEDS_HEADER}.`);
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
    if (keys[job] && holds[job] === "numbers") {
      const doubt = `the column ${show(header.cells[job])} may hold job numbers or a stage's times.`;
      report.fail(header, `${doubt} Head it "job", or add a column "job" before it.`);
    }
  }

  const batchSize = keys.indexOf("batchsize");
  const others = [...keys.keys()].filter((column) => column !== job && column !== batchSize);
  const stages = others.filter((column) => {
    const heading = header.cells[column];
    // Left of the jobs, a column without a heading is a program's row index.
    if (holds[column] !== "numbers" || (heading === "" && column < job)) return false;
    if (NOT_STAGES.test(keys[column]) || NUMBERING.test(heading)) return false;
    return !isJobHeading(heading);
  });
  if (stages.length === 0) report.fail(header, "no column holds times. Each stage needs a column of numbers.");
  for (const column of stages) {
    const name = header.cells[column];
    const repeated = header.cells.indexOf(name) < column ? `stage ${show(name)} heads two columns.` : undefined;
    const error = name ? nameError("stage", name) ?? repeated : `column ${column + 1} needs a stage's name above it.`;
    if (error) report.error(header, error);
  }
  warnOfTitle(table, header);
  warnOfColumns(table, others.filter((column) => !stages.includes(column)), header);
  return { header, job, batchSize, stages };
}

type Content = "nothing" | "text" | "numbers";

/** A column with even one number, or one time such as "5 min" or "1:30", counts as numbers, so its errors are found. */
function contents(table: Table, header: Row): Content[] {
  const holds = header.cells.map((): Content => "nothing");
  for (const { cells } of table.rows(header.line + 1)) {
    for (let column = 0; column < holds.length; column++) {
      const cell = cells[column];
      if (!cell || holds[column] === "numbers") continue;
      holds[column] = isNumber(cell) || /^[\d.,:]+ ?(s|secs?|m|mins?|minutes?|h|hrs?|hours?)?$/.test(cell)
        ? "numbers"
        : "text";
    }
  }
  return holds;
}
