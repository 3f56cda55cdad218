import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { show } from "../../../../core/input-error.ts";
import { amountReader } from "../../../../io/amounts.ts";
import { bodyRows } from "../../../../io/body-rows.ts";
import { headingKey } from "../../../../io/headings.ts";
import type { TextFile } from "../../../../io/read-text.ts";
import type { Report } from "../../../../io/report.ts";
import { openTable, type Table } from "../../../../io/table.ts";
import type { Job, Operation, Shop } from "../../shop.ts";
import { batchSizeFault, nameFault } from "./columns.ts";
import { checkLimit } from "../../../../io/limits.ts";
import { isJobHeading, oneTableLayout } from "./one-table-layout.ts";
import { shopFromTables } from "./shop-from-tables.ts";

const FOLDER_FILES: readonly string[] = ["operations.csv", "machines.csv", "setups.csv"];

/** The shop in a single file: a row a job and a column a stage, or else an operations.csv that stands alone. */
export function shopFromFile(file: TextFile, report: Report): Shop {
  const table = openTable(file, { report, isHeading: isJobHeading });
  const keys = table.sample.map(({ cells }) => cells.map(headingKey));
  if (!keys.some((row) => row.includes("unittime") || (row.includes("stage") && row.includes("machine")))) {
    return shopFromOneTable(table, report);
  }
  const [folder, name] = [dirname(file.path), basename(file.path).toLowerCase()];
  if (FOLDER_FILES.includes(name) && FOLDER_FILES.some((other) => other !== name && existsSync(join(folder, other)))) {
    report.fail(file, `this is only part of a shop. Give its folder instead: ${folder}`);
  }
  return shopFromTables({ operations: file }, report);
}

function shopFromOneTable(table: Table, report: Report): Shop {
  const { header, job, batchSize, stages } = oneTableLayout(table, report);
  const amount = amountReader(table, { header, columns: [batchSize, ...stages], report });
  const lines = new Map<string, number>();
  const read: { name: string; batchSize: number; times: (number | undefined)[] }[] = [];
  for (const row of bodyRows(table, { header, needed: Math.max(job, batchSize, ...stages) + 1, report })) {
    const name = row.cells[job];
    const size = batchSize < 0 ? 1 : amount(row, batchSize);
    const repeated = lines.has(name) ? `job ${show(name)} is already on line ${lines.get(name)}.` : undefined;
    const fault = nameFault("job", name) ?? repeated ?? batchSizeFault(size);
    if (fault) report.fault(row, fault);
    lines.set(name, row.line);
    read.push({ name, batchSize: size, times: stages.map((at) => row.cells[at] ? amount(row, at) : undefined) });
    checkLimit(read.length, { of: "job", place: row, report });
    checkLimit(read.length * stages.length, { of: "operation", place: row, report });
  }
  report.check();
  const last = read.at(-1)!.name;
  if (read.length > 1 && /^((grand)?totals?|sum)$/.test(headingKey(last))) {
    report.warn({ path: header.path, line: lines.get(last) }, `the row ${show(last)} was ignored.`);
    read.pop();
  } else if (table.file.unended && read.at(-1)!.times.at(-1) === undefined) {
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
