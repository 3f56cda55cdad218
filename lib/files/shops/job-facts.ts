// A job's own columns: its name, batch size, release, due date and weight. They may stand in any table that names jobs.
import { show } from "../../core/input-error.ts";
import { listed } from "../../core/wording.ts";
import { amountAt, type TimeScale } from "../tables/amounts.ts";
import { cellAt, columnFor, leaveOutOthers, namedColumns, nameOf } from "../tables/columns.ts";
import { bodyRows, type Column, type HeadedTable } from "../tables/header.ts";
import { nameIndex } from "../tables/name-index.ts";
import type { Row } from "../tables/read-text.ts";
import { withoutTotals } from "../tables/summary-rows.ts";
import { type Fact, type JobRows, NONE } from "./layout.ts";

const FACTS = ["batch_size", "release", "due", "weight"] as const;

/** The column of the jobs' names. */
export function jobColumn(table: HeadedTable): Column | undefined {
  return columnFor(table, "job") ?? table.columns.find(({ role, words }) => role === "id" && words.length === 1);
}

/**
 * The columns of facts, apart from those that the user has `listed` as times. Days beside times that are not in days are
 * no fact, since nothing says how long a day is.
 */
export function factColumns(table: HeadedTable, listed: readonly Column[] = []): Column[] {
  const columns = table.columns.filter((column) => !listed.includes(column));
  const fits = ({ unit }: Column): boolean =>
    !unit || unit.seconds !== undefined || !listed.length || listed.some((time) => time.unit === unit);
  return FACTS.flatMap((fact) => columnFor({ ...table, columns }, fact) ?? []).filter(fits);
}

/** Those of the columns that hold times. */
export function timesAmong(facts: readonly Column[]): Column[] {
  return facts.filter(({ role }) => role === "release" || role === "due");
}

/** Adds a row's facts to its job's, and reports one that contradicts an earlier row. An empty cell, or a dash, gives none. */
export function readFacts(row: Row, { name, facts }: JobRows, columns: readonly Column[], scale: TimeScale): void {
  for (const column of columns) {
    const fact = column.role as Fact, { report } = column.table;
    const [text, earlier] = [row.cells[column.index], facts[fact]];
    if (fact === "batch_size" ? earlier && text === "" : NONE.test(text)) continue;
    const isTime = fact === "release" || fact === "due";
    const value = isTime ? scale.timeAt(row, column, { signed: fact === "due" }) : amountAt(row, column);
    if (Number.isNaN(value)) continue;
    if (fact === "batch_size" && value % 1 > 0) {
      report.error(cellAt(row, column), `${nameOf(column)} is ${value}, but must be a whole number.`);
    } else if (!earlier) facts[fact] = { value, row };
    else if (earlier.value !== value) {
      const where = `line ${earlier.row.line}${earlier.row.path === row.path ? "" : ` of ${earlier.row.path}`}`;
      report.error(
        cellAt(row, column),
        `job ${show(name)} has ${fact} ${value} here, but ${earlier.value} on ${where}.`,
      );
    }
  }
}

/** Gives the jobs the facts in jobs.csv, and returns the indices of those that have a row. */
export function readJobs(table: HeadedTable, jobs: readonly JobRows[], scale: TimeScale): Iterable<number> {
  const { file, report } = table;
  const job = jobColumn(table) ?? namedColumns(table, ["job"], FACTS).job;
  const columns = factColumns(table);
  leaveOutOthers(table, [job, ...columns]);
  const indexOf = nameIndex(jobs.map(({ name }) => name), { kind: "job", among: "among the operations", report });
  const lines = new Map<number, number>();
  const names = new Set(jobs.map(({ name }) => name));
  for (const row of withoutTotals(bodyRows(table, [job, ...columns]), report, names)) {
    const index = indexOf(row.cells[job.index], row);
    if (index === undefined) continue;
    if (lines.has(index)) report.error(row, `job ${show(jobs[index].name)} is already on line ${lines.get(index)}.`);
    else readFacts(row, jobs[index], columns, scale);
    lines.set(index, row.line);
  }
  const absent = jobs.filter((_, index) => !lines.has(index)).map(({ name }) => name);
  if (absent.length > 0) report.warn(file, `these jobs have no row, and so keep the defaults: ${listed(absent)}.`);
  return lines.keys();
}
