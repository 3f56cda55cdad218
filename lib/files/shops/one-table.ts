import { show } from "../../core/input-error.ts";
import { listed } from "../../core/wording.ts";
import { amountReader } from "../tables/amounts.ts";
import { bodyRows } from "../tables/headings.ts";
import { parseNumber } from "../tables/parse-number.ts";
import type { Row } from "../tables/split-rows.ts";
import { isSummaryName, summaryRows, warnOfSummary } from "../tables/summary-rows.ts";
import type { Table } from "../tables/table.ts";
import type { Job, Operation, Shop } from "../../shops/model/shop.ts";
import { batchSizeError, nameError } from "./columns.ts";
import { type OneTableLayout, oneTableLayout } from "./one-table-layout.ts";
import { isForeignHeading, orientationOf } from "./orientation.ts";

/**
 * Reads a table with one row per job and one column per stage. Each stage has one machine. Unless the user has
 * `confirmed` that layout, a table that seems to be the other way round is refused.
 */
export function shopFromOneTable(table: Table, { confirmed }: { confirmed: boolean }): Shop {
  const { report } = table;
  const layout = oneTableLayout(table);
  const { header, job, batchSize } = layout;
  const rows = jobRows(table, layout);
  checkOrientation(table, { layout, rows, confirmed });
  const stages = withoutSummaryColumns(table, layout, rows);
  const amount = amountReader(table, header, [batchSize, ...stages]);
  const lines = new Map<string, number>();
  const read = rows.map((row) => {
    const name = row.cells[job];
    const size = batchSize < 0 ? 1 : amount(row, batchSize);
    const repeated = lines.has(name) ? `job ${show(name)} is already on line ${lines.get(name)}.` : undefined;
    const error = nameError("job", name) ?? repeated ?? batchSizeError(size);
    if (error) report.error({ ...row, column: error === batchSizeError(size) ? batchSize : job }, error);
    lines.set(name, row.line);
    return {
      name,
      batchSize: size,
      terms: layout.terms.read(row),
      times: stages.map((at) => row.cells[at] ? amount(row, at) : undefined),
    };
  });
  report.check();
  const last = read.at(-1)!;
  if (table.file.lacksFinalNewline && last.times.at(-1) === undefined) {
    const doubt = `the file ends in an empty cell, so ${show(last.name)} skips the last stage. Is the file cut off?`;
    report.warn(rows.at(-1)!, doubt);
  }

  const setupAfter = new Float64Array(read.length);
  const jobs = read.map(({ name, batchSize, terms, times }): Job => {
    const operations = times.flatMap((unitTime, stage): Operation[] =>
      unitTime === undefined
        ? []
        : [{ stage, attached: true, choices: [{ machine: stage, unitTime, firstSetup: 0, setupAfter }] }]
    );
    return { name, batchSize, operations, ...terms };
  });
  const names = stages.map((column) => header.cells[column]);
  return { stages: names, machines: names.map((name, stage) => ({ name, stage, release: 0 })), jobs };
}

/** The rows below the header, without totals, averages and the like. */
function jobRows(table: Table, { header, job, batchSize, stages }: OneTableLayout): Row[] {
  const { report } = table;
  const rows: (Row & { name: string; values: number[] })[] = [];
  for (const row of bodyRows(table, header, Math.max(job, batchSize, ...stages) + 1)) {
    rows.push({ ...row, name: row.cells[job], values: stages.map((at) => parseNumber(row.cells[at])) });
    if (!isSummaryName(row.cells[job])) {
      report.checkLimits(row, { job: rows.length, operation: rows.length * stages.length });
    }
  }
  if (rows.length === 0) report.check();
  const summaries = new Set(summaryRows(rows));
  for (const row of summaries) warnOfSummary(row, report);
  return rows.filter((row) => !summaries.has(row));
}

function checkOrientation(
  { report }: Table,
  { layout: { header, job, stages }, rows, confirmed }: { layout: OneTableLayout; rows: Row[]; confirmed: boolean },
): void {
  if (confirmed) return;
  const names = rows.map(({ cells }) => cells[job]);
  const corner = header.cells[job];
  const { jobs, machines } = orientationOf({ corner, rows: names, columns: stages.map((at) => header.cells[at]) });
  if (machines > 0 && machines >= jobs) {
    const remedy = "Give --transpose if they are, or --format shop if they are jobs.";
    report.fail(header, `the rows ${listed(names.slice(0, 3))} seem to be machines, with a column per job. ${remedy}`);
  }
  const foreign = jobs === 0 && header.cells.find(isForeignHeading);
  if (foreign) {
    report.fail(header, `a shop's table has no column ${show(foreign)}. If this is one, give --format shop.`);
  }
  if (jobs === 0 || machines > 0) {
    const doubt = `the headings do not show that this is a shop. The rows ${
      listed(names.slice(0, 3))
    } were read as jobs.`;
    report.warn(header, `${doubt} If they are machines, give --transpose. To confirm, head their column "job".`);
  }
}

/** The stages, without last columns that sum up each row. It warns of one that looks like due dates. */
function withoutSummaryColumns({ report }: Table, { header, stages }: OneTableLayout, rows: readonly Row[]): number[] {
  const columns = stages.map((at) => (
    { at, name: header.cells[at], values: rows.map(({ cells }) => parseNumber(cells[at])) }
  ));
  const summaries = summaryRows(columns);
  for (const { name } of summaries) {
    report.warn(header, `the column ${show(name)} was ignored, as a summary of the others.`);
  }
  const kept = columns.filter((column) => !summaries.includes(column));
  const totals = rows.map((_, row) => kept.reduce((sum, { values }) => sum + (values[row] || 0), 0));
  const late = kept.find(({ values }) => values.every((value, row) => value > totals[row] - value));
  if (late && kept.length > 2 && rows.length > 3) {
    const doubt = `${show(late.name)} was read as a stage, though it exceeds all others together in every row.`;
    report.warn(header, `${doubt} If it holds due dates, head it "due".`);
  }
  return kept.map(({ at }) => at);
}
