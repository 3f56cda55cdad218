// Reads the rows of a schedule.csv. Whether they suit the shop is checked elsewhere.
import type { GivenOperation } from "../../core/schedule.ts";
import { listed } from "../../core/wording.ts";
import { amountAt } from "../tables/amounts.ts";
import { leaveOutOthers, namedColumns } from "../tables/columns.ts";
import { bodyRows, type Column, findHeader, type HeadedTable } from "../tables/header.ts";
import type { TextFile } from "../tables/read-text.ts";
import type { Report } from "../tables/report.ts";
import { headingKey } from "../tables/roles.ts";
import { isSummaryName, warnOfSummary } from "../tables/summary-rows.ts";
import { openTable } from "../tables/table.ts";

const NEEDED = ["job", "machine", "start"] as const;

/** The operations in a text file, or in the one sheet of a workbook that has a schedule's columns. */
export function operationsIn(
  files: readonly TextFile[],
  { path, report }: { path: string; report: Report },
): GivenOperation[] {
  // A schedule needs all of its rows, so those that a filter hides count too.
  const tables = files.map((file) => findHeader(openTable({ ...file, hidden: undefined }, { report })));
  const fitting = tables.filter(({ columns }) => NEEDED.every((role) => columns.some((one) => one.role === role)));
  if (fitting.length > 1) {
    const names = listed(fitting.map(({ file }) => file.sheet!));
    report.fail({ path }, `several sheets hold a schedule: ${names}. Save one of them as a file of its own.`);
  }
  const operations = readRows(fitting[0] ?? tables[0]);
  report.check();
  return operations;
}

function readRows(table: HeadedTable): GivenOperation[] {
  const at = namedColumns(table, NEEDED, ["stage", "setup_start", "end"]);
  // The kit writes these two: a time that a decoder has set, and when a job leaves, which follows from the rest.
  const [time, leave] = ["time", "leave"].map((key) =>
    table.columns.find(({ heading }) => headingKey(heading) === key)
  );
  leaveOutOthers(table, [...Object.values(at), time, leave], { harmless: true });
  const locate = table.report.locators.get(table.file.path);
  const rows = [...bodyRows(table, [at.job, at.machine, at.start])].filter((row) => {
    // A job may be called "Total" too, but then it has a machine.
    const name = row.cells[at.job.index], isSummary = isSummaryName(name) && !row.cells[at.machine.index];
    if (isSummary) warnOfSummary({ ...row, name }, table.report);
    return !isSummary;
  });
  return rows.map((row) => {
    const text = (column?: Column): string | undefined => column && row.cells[column.index] || undefined;
    const amount = (column?: Column): number | undefined => text(column) ? amountAt(row, column!) : undefined;
    // A missing name or start is reported together with the unknown ones.
    return {
      job: text(at.job)!,
      stage: text(at.stage),
      machine: text(at.machine)!,
      setupStart: amount(at.setup_start),
      start: amount(at.start)!,
      end: amount(at.end),
      time: amount(time),
      source: locate?.(row.line) ?? `line ${row.line}`,
    };
  });
}
