// Finds a shop's tables by name, among a folder's files or a workbook's sheets.
import { readdir } from "node:fs/promises";
import { basename, join, parse, resolve } from "node:path";
import { InputError } from "../../core/input-error.ts";
import { listed } from "../../core/wording.ts";
import { fileError } from "../system/file-error.ts";
import { stakeOf } from "../tables/columns.ts";
import { findHeader, type HeadedTable } from "../tables/header.ts";
import { type TextFile, WORKBOOK_ADVICE } from "../tables/read-text.ts";
import { Report } from "../tables/report.ts";
import { headingKey, isMisspelling, type Role } from "../tables/roles.ts";
import { chooseSheet, readSheets } from "../tables/sheets.ts";
import { openTable } from "../tables/table.ts";

const TEXT = /\.(csv|tsv|txt)$/i;
const WORKBOOK = /\.xls[xm]$/i;
const OTHER_WORKBOOK = /\.(xlsb?|ods|numbers)$/i;

/** The tables beside the main one. Such a table has one of the `telling` roles, and no role but those and the `others`. */
const COMPANIONS = {
  machines: { telling: ["release"], others: ["stage", "machine"] },
  setups: {
    telling: ["previous_job", "setup_time"],
    others: ["stage", "machine", "job", "step", "unit_time", "start", "end"],
  },
  jobs: { telling: ["release", "due", "weight", "batch_size", "quantity"], others: ["job"] },
  breaks: { telling: ["start", "end"], others: ["stage", "machine"] },
} satisfies Record<string, Record<string, Role[]>>;

/** The optional tables of a shop. */
export type Companions = Partial<Record<keyof typeof COMPANIONS, TextFile>>;

/** The names of the files or sheets of a shop. */
export const TABLE_NAMES: readonly string[] = ["operations", ...Object.keys(COMPANIONS)];

/** The table that a sheet is named after, if any. */
export function tableNamed({ sheet }: TextFile): string | undefined {
  return TABLE_NAMES.find((table) => table === sheet?.trim().toLowerCase().replace(TEXT, ""));
}

/** The sheets that are named like a shop's optional tables. */
export function companionsAmong(sheets: readonly TextFile[], report: Report): Companions {
  const companions = Object.fromEntries(sheets.filter(tableNamed).map((sheet) => [tableNamed(sheet), sheet]));
  for (const sheet of sheets) if (!tableNamed(sheet)) refuseMisnamed(sheet, { name: sheet.sheet!, companions, report });
  return companions;
}

/** Refuses a table that has nearly the name, or else the columns, of one that the shop lacks. */
function refuseMisnamed(
  file: TextFile,
  { name, companions, report }: { name: string; companions: Companions; report: Report },
): void {
  const { columns } = findHeader(openTable(file, { report: new Report() }));
  const roles: string[] = columns.flatMap((column) =>
    column.role === "note" ? [] : column.role ?? stakeOf(column) ?? []
  );
  for (const [table, { telling, others }] of Object.entries<Record<string, string[]>>(COMPANIONS)) {
    const isAlike = roles.length > Math.max(1, columns.length / 2) && roles.some((role) => telling.includes(role)) &&
      roles.every((role) => telling.includes(role) || others.includes(role)) && !columns.some(({ words }) =>
        words[0] === "completion"
      );
    const isNamedSo = columns.length > 1 && (headingKey(name) === table || isMisspelling(headingKey(name), table) ||
      (table === "setups" && /set-?up|changeover/i.test(name)));
    if (table in companions || !(isAlike || isNamedSo)) continue;
    const wanted = file.sheet === name ? `"${table}"` : `${table}.csv`;
    report.fail(
      file,
      `this seems to hold the shop's ${table}. If it does, name it ${wanted}. Otherwise move it elsewhere.`,
    );
  }
}

/** The tables in a shop's folder, and their paths. */
export async function tablesInFolder(
  path: string,
  report: Report,
): Promise<{ name: string; main: HeadedTable; companions: Companions; files: string[] }> {
  const names = (await readdir(path).catch((error: unknown): never => {
    throw fileError(error, `Cannot read ${path}`);
  })).sort();
  const tables: Record<string, TextFile> = {};
  const files: string[] = [];
  for (const table of TABLE_NAMES) {
    const file = fileOf(table, { path, names, report });
    if (file === undefined) continue;
    files.push(file);
    const fit = (sheet: TextFile): number => tableNamed(sheet) === table ? 1 : 0.5;
    const sheets = await readSheets(file, report);
    tables[table] = chooseSheet(sheets, {
      path: file,
      sheet: sheets.find((one) => fit(one) === 1)?.sheet,
      fit,
      report,
    });
  }
  const { operations: main, ...companions } = tables;
  const others = names.filter((name) =>
    (TEXT.test(name) || WORKBOOK.test(name)) && !TABLE_NAMES.includes(parse(name).name.toLowerCase())
  );
  if (!main) {
    let advice = "A shop is a folder with that file, or a single table.";
    if (others.length > 0) advice = `It has ${listed(others)}. Rename one, or give the path of a file.`;
    else if (names.some((name) => OTHER_WORKBOOK.test(name))) advice = `It has a workbook. ${WORKBOOK_ADVICE}`;
    report.fail({ path }, `the folder has no operations.csv. ${advice}`);
  }
  for (const name of others) {
    const sheets = await tablesOrNone(join(path, name));
    if (sheets.length === 1) {
      refuseMisnamed({ ...sheets[0], path: join(path, name) }, { name: parse(name).name, companions, report });
    }
  }
  return { name: basename(resolve(path)), main: findHeader(openTable(main, { report })), companions, files };
}

/** Whatever else lies in the folder need not be readable. */
async function tablesOrNone(path: string): Promise<TextFile[]> {
  try {
    const report = new Report();
    return (await readSheets(path, report)).filter((file) => openTable(file, { report }));
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function fileOf(
  table: string,
  { path, names, report }: { path: string; names: string[]; report: Report },
): string | undefined {
  const named = names.filter((name) => parse(name).name.toLowerCase() === table);
  // A workbook beside a CSV file of the same name is what that file was saved from.
  const found = [TEXT, WORKBOOK].map((kind) => named.filter((name) => kind.test(name))).find(({ length }) =>
    length > 0
  );
  if (found?.length === 1) return join(path, found[0]);
  if (found) report.fail({ path }, `there are several tables of ${table}: ${listed(found)}. Keep one.`);
  const other = named.find((name) => OTHER_WORKBOOK.test(name));
  if (other) report.fail({ path: join(path, other) }, `this kind of workbook cannot be read. ${WORKBOOK_ADVICE}`);
}
