// A job shop with one row per job, and the columns "Machine 1", "Time 1", "Machine 2" and so on.
import { show } from "../../core/input-error.ts";
import type { TimeScale } from "../tables/amounts.ts";
import { cellAt, cellsOf, leaveOutOthers, listedColumns } from "../tables/columns.ts";
import { bodyRows, type Column, type HeadedTable } from "../tables/header.ts";
import { plainName } from "../tables/name-index.ts";
import { isNumber } from "../tables/parse-number.ts";
import type { Place, Report } from "../tables/report.ts";
import { withoutTotals } from "../tables/summary-rows.ts";
import { factColumns, jobColumn, readFacts, timesAmong } from "./job-facts.ts";
import type { JobRows, Layout, LayoutOptions, OperationRow } from "./layout.ts";

/** Machines and times may alternate, or come as two blocks. */
function stepsOf({ columns }: HeadedTable): Column[][] {
  return ["machine", "unit_time"].map((wanted) => columns.filter(({ role }) => role === wanted));
}

/** Whether a table has several columns of machines and several of times. */
export function listsRoutes(table: HeadedTable): boolean {
  return stepsOf(table).every(({ length }) => length > 1);
}

export function rowPerRoute(table: HeadedTable, { columns, transpose }: LayoutOptions): Layout {
  const { report, header: [header] } = table;
  const listed = columns && listedColumns(table, columns);
  const [machines, headed] = stepsOf(table), times = listed?.filter((column) => !machines.includes(column)) ?? headed;
  if (machines.length !== times.length || times.length < 2) {
    report.fail(
      header,
      'each step needs a column for its machine and one for its time: "Machine 1", "Time 1" and so on.',
    );
  }
  for (const series of [machines, times]) series.sort((a, b) => Number(a.number) - Number(b.number) || 0);
  const facts = factColumns(table, times);
  const job = jobColumn(table) ?? table.columns.find(({ index, role }) => index === 0 && !role);
  const used = [job, ...machines, ...times, ...facts];
  leaveOutOthers(table, used, { listed: listed !== undefined, remedy: "name the columns of times with --columns" });
  // Among numbered machines, any other text is a slip and not one more machine.
  const sampled = machines.flatMap((column) => cellsOf(column));
  const numbered = sampled.filter(isNumber).length > 0.75 * sampled.length;

  function read(scale: TimeScale): JobRows[] {
    const jobs = Array.from(withoutTotals(bodyRows(table, used), report), (row, index): JobRows => {
      report.checkLimits(row, { job: index + 1, operation: (index + 1) * times.length });
      const rows = machines.flatMap((column, step): OperationRow[] => {
        const machine = plainName(row.cells[column.index]), place = cellAt(row, column);
        if (!machine && !row.cells[times[step].index]) return [];
        if (!machine || (numbered && !isNumber(machine))) {
          report.error(place, `${column.heading} is ${show(machine)}, which is not a machine.`);
        }
        return [{
          ...place,
          step: String(step + 1),
          machine,
          attached: true,
          unitTime: scale.timeAt(row, times[step]),
        }];
      });
      const name = job ? row.cells[job.index] : String(index + 1);
      const found = { name, place: cellAt(row, job), facts: {}, rows, steps: rows.map(({ step }) => step!) };
      readFacts(row, found, facts, scale);
      return found;
    });
    warnOfZeroTime(jobs.flatMap(({ rows }) => rows).find(({ unitTime }) => unitTime === 0), report);
    return jobs;
  }

  const description = transpose
    ? "one row per machine or time, one column per job"
    : "one row per job, one column per machine or time";
  return { description, durations: times, otherTimes: timesAmong(facts), read };
}

/** Some files write a time of 0 for a machine that the job does not need, which is not how the kit reads it. */
export function warnOfZeroTime(place: Place | undefined, report: Report): void {
  if (place) {
    report.warn(place, "a time of 0 was read as a visit: it takes no time, but the job queues for that machine.");
  }
}
