import { show } from "../../../../core/input-error.ts";
import { amountReader } from "../../../../io/amounts.ts";
import { bodyRows, headingKey } from "../../../../io/headings.ts";
import type { Table } from "../../../../io/table.ts";
import type { Job, Operation, Shop } from "../../shop.ts";
import { batchSizeError, nameError } from "./columns.ts";
import { oneTableLayout } from "./one-table-layout.ts";

/** Reads a table with one row per job and one column per stage. Each stage has one machine. */
export function shopFromOneTable(table: Table): Shop {
  const { report } = table;
  const { header, job, batchSize, stages } = oneTableLayout(table);
  const amount = amountReader(table, header, [batchSize, ...stages]);
  const lines = new Map<string, number>();
  const read: { name: string; batchSize: number; times: (number | undefined)[] }[] = [];
  for (const row of bodyRows(table, header, Math.max(job, batchSize, ...stages) + 1)) {
    const name = row.cells[job];
    const size = batchSize < 0 ? 1 : amount(row, batchSize);
    const repeated = lines.has(name) ? `job ${show(name)} is already on line ${lines.get(name)}.` : undefined;
    const error = nameError("job", name) ?? repeated ?? batchSizeError(size);
    if (error) report.error(row, error);
    lines.set(name, row.line);
    read.push({ name, batchSize: size, times: stages.map((at) => row.cells[at] ? amount(row, at) : undefined) });
    report.checkLimits(row, { job: read.length, operation: read.length * stages.length });
  }
  report.check();
  const last = read.at(-1)!.name;
  if (read.length > 1 && /^((grand)?totals?|sum)$/.test(headingKey(last))) {
    report.warn({ path: header.path, line: lines.get(last) }, `the row ${show(last)} was ignored.`);
    read.pop();
  } else if (table.file.lacksFinalNewline && read.at(-1)!.times.at(-1) === undefined) {
    const doubt = `the file ends in an empty cell, so ${show(last)} skips the last stage. Is the file cut off?`;
    report.warn({ path: header.path, line: lines.get(last) }, doubt);
  }

  const setupAfter = new Float64Array(read.length);
  const jobs = read.map(({ name, batchSize, times }): Job => {
    const operations = times.flatMap((unitTime, stage): Operation[] =>
      unitTime === undefined
        ? []
        : [{ stage, attached: true, choices: [{ machine: stage, unitTime, firstSetup: 0, setupAfter }] }]
    );
    return { name, batchSize, operations };
  });
  const names = stages.map((column) => header.cells[column]);
  return { stages: names, machines: names.map((name, stage) => ({ name, stage, release: 0 })), jobs };
}
