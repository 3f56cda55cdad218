// Finds a shop's tables by name, among a folder's files or a workbook's sheets.
import { readdir } from "node:fs/promises";
import { join, parse } from "node:path";
import { didYouMean } from "../../core/names.ts";
import { listed } from "../../core/wording.ts";
import { fileError } from "../system/file-error.ts";
import { type TextFile, WORKBOOK_ADVICE } from "../tables/read-text.ts";
import type { Report } from "../tables/report.ts";
import { chooseSheet, readSheets, type SheetOptions, warnOfSheets } from "../tables/sheets.ts";

const TEXT = /\.(csv|tsv|txt)$/i;
const WORKBOOK = /\.xls[xm]$/i;
const OTHER_WORKBOOK = /\.(xlsb?|ods|numbers)$/i;

/** The tables that describe a shop. */
export interface ShopTables {
  operations: TextFile;
  machines?: TextFile;
  setups?: TextFile;
  jobs?: TextFile;
}

/** The names of their files or sheets. */
export const TABLE_NAMES: readonly (keyof ShopTables)[] = ["operations", "machines", "setups", "jobs"];

function isNamed({ sheet }: TextFile, table: string): boolean {
  return sheet?.trim().toLowerCase().replace(TEXT, "") === table;
}

/** The sheets that are named like a shop's files, if one is named "operations" and the user has chosen no other. */
export function tablesInWorkbook(
  sheets: readonly TextFile[],
  { path, sheet, transpose, report }: SheetOptions & { path: string; report: Report },
): ShopTables | undefined {
  const tables = Object.fromEntries(TABLE_NAMES.map((table) => [table, sheets.find((one) => isNamed(one, table))]));
  const { operations } = tables;
  const used = Object.values(tables).filter(Boolean);
  // A sheet "operations" without the others is a single table, which may have a row per job.
  if (!operations || used.length === 1) return undefined;
  if (sheet !== undefined && sheet.toLowerCase() !== operations.sheet!.toLowerCase()) return undefined;
  if (transpose) report.fail({ path }, "the workbook has a sheet for each of a shop's tables. Leave out --transpose.");
  warnOfSheets(sheets.filter((one) => !used.includes(one)), { path, report });
  return { ...tables, operations };
}

/** The files that are named like a shop's tables, and their paths. */
export async function tablesInFolder(path: string, report: Report): Promise<{ tables: ShopTables; files: string[] }> {
  const names = await readdir(path).catch((error: unknown): never => {
    throw fileError(error, `Cannot read ${path}`);
  });
  const folder: Folder = { path, names: names.sort(), report };
  const tables: Partial<ShopTables> = {};
  const files: string[] = [];
  for (const table of TABLE_NAMES) {
    const file = fileOf(table, folder);
    if (file === undefined) continue;
    files.push(file);
    const fit = (sheet: TextFile): number => isNamed(sheet, table) ? 1 : 0.5;
    tables[table] = chooseSheet(await readSheets(file, report), { path: file, fit, report });
  }
  return { tables: { ...tables, operations: tables.operations ?? refuse(folder) }, files };
}

interface Folder {
  path: string;
  names: string[];
  report: Report;
}

function fileOf(table: string, { path, names, report }: Folder): string | undefined {
  const named = names.filter((name) => parse(name).name.toLowerCase() === table);
  // A workbook beside a CSV file of the same name is what that file was saved from.
  const found = [TEXT, WORKBOOK].map((kind) => named.filter((name) => kind.test(name))).find(({ length }) =>
    length > 0
  );
  if (found?.length === 1) return join(path, found[0]);
  if (found) report.fail({ path }, `there are several tables of ${table}: ${listed(found)}. Keep one.`);

  const other = named.find((name) => OTHER_WORKBOOK.test(name));
  if (other) report.fail({ path: join(path, other) }, `this kind of workbook cannot be read. ${WORKBOOK_ADVICE}`);
  for (const name of names.filter((name) => TEXT.test(name))) {
    if (name.toLowerCase().includes(table) || didYouMean(table, [parse(name).name])) {
      report.warn({ path: join(path, name) }, `this file was ignored. If it holds the ${table}, name it ${table}.csv.`);
    }
  }
}

function refuse({ path, names, report }: Folder): never {
  const tables = names.filter((name) => TEXT.test(name) || WORKBOOK.test(name));
  let advice = "A shop is a folder with that file, or a single table.";
  if (tables.length > 0) advice = `It has ${listed(tables)}. Rename one, or give the path of a file.`;
  else if (names.some((name) => OTHER_WORKBOOK.test(name))) advice = `It has a workbook. ${WORKBOOK_ADVICE}`;
  return report.fail({ path }, `the folder has no operations.csv. ${advice}`);
}
