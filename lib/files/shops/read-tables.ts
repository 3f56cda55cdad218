import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { headingKey } from "../tables/headings.ts";
import { openingOf } from "../tables/lines.ts";
import { isNumber } from "../tables/parse-number.ts";
import type { TextFile } from "../tables/read-text.ts";
import { Report } from "../tables/report.ts";
import { openTable, type Table } from "../tables/table.ts";
import type { Shop } from "../../shops/model/shop.ts";
import { applySetups } from "./apply-setups.ts";
import { buildJobs } from "./build-jobs.ts";
import { indexMachines, inferMachines, readMachines } from "./machines.ts";
import { isJobHeading } from "./one-table-layout.ts";
import { shopFromOneTable } from "./one-table.ts";
import { isMachineHeading } from "./orientation.ts";
import { applyJobTerms } from "./read-jobs.ts";
import { readOperations } from "./read-operations.ts";
import { readSetups } from "./read-setups.ts";
import { type ShopTables, TABLE_NAMES, tablesInFolder } from "./shop-tables.ts";

/** The shop in a folder of tables, with its files and the reader's warnings. */
export async function shopInFolder(path: string): Promise<{ shop: Shop; warnings: string[]; files: string[] }> {
  const report = new Report();
  const { tables, files } = await tablesInFolder(path, report);
  return { shop: shopFromTables(tables, report), warnings: report.warnings, files };
}

/** Opens a file as a shop's table. */
export function openShopTable(file: TextFile, report: Report): Table {
  return openTable(file, { report, isHeading: isJobHeading });
}

const HEADER_LINES = 20;

/** 1 for a table of numbers whose header speaks of jobs or machines, 0.5 for one with other words, and otherwise 0. */
export function shopFit(file: TextFile): number {
  const opening = openingOf(file);
  // The NAME or COMMENT of a TSPLIB file can look like a heading.
  if (/^EDGE_WEIGHT_TYPE\b/im.test(opening)) return 0;
  const rows = opening.split("\n").filter((line) => /[^\s,;]/.test(line)).slice(0, HEADER_LINES)
    .map((line) => line.split(/[,;\t|]/)).filter(({ length }) => length > 1);
  // A sheet of notes has no numbers. A text file without any is left to the reader, which says what it lacks.
  if (file.sheet !== undefined && !rows.some((cells) => cells.slice(1).some((cell) => isNumber(cell.trim())))) return 0;
  const hasWords = (cells: string[]): boolean => cells.some((cell) => /\p{L}/u.test(cell));
  const isHeading = (cell: string): boolean => isJobHeading(cell) && !/^(jobs|name\s*:)/i.test(cell);
  if (rows.some((cells) => cells.some(isHeading) || (cells.length > 2 && isMachineHeading(cells[0])))) return 1;
  // "jobs, machines" may be a title above a benchmark's numbers, so a format that fits those well is preferred.
  return rows.length > 1 && rows.some(hasWords) ? 0.5 : 0;
}

/** Whether a table has one row per operation, like operations.csv, and not one per job. */
export function listsOperations({ sample }: Table): boolean {
  return sample.map(({ cells }) => cells.map(headingKey))
    .some((row) => row.includes("unittime") || (row.includes("stage") && row.includes("machine")));
}

/** The shop in a single table: one with a row per job and a column per stage, or an operations.csv alone. */
export function shopFromTable(table: Table, options: { confirmed: boolean }): Shop {
  const { file, report } = table;
  if (!listsOperations(table)) return shopFromOneTable(table, options);
  const [folder, name] = [dirname(file.path), basename(file.path).toLowerCase()];
  const parts = TABLE_NAMES.map((table) => `${table}.csv`);
  if (parts.includes(name) && parts.some((other) => other !== name && existsSync(join(folder, other)))) {
    report.fail(file, `this is only part of a shop. Give its folder instead: ${folder}`);
  }
  return shopFromTables({ operations: file }, report);
}

/** The shop that these files describe. It throws the errors of all of them at once. */
export function shopFromTables({ operations, machines, setups, jobs }: ShopTables, report: Report): Shop {
  const rowsByJob = readOperations(operations, report);
  const machinery = machines ? readMachines(machines, report) : inferMachines(rowsByJob, report);
  const index = indexMachines(machinery, machines ? "machines.csv" : "operations.csv", report);
  const shop: Shop = { ...machinery, jobs: buildJobs(rowsByJob, { index, report }) };
  if (setups) applySetups(shop, { rules: readSetups(setups, { shop, index, report }), path: setups.path, report });
  if (jobs) applyJobTerms(shop.jobs, jobs, report);
  report.check();
  return shop;
}
