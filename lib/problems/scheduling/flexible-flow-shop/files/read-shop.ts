import { existsSync } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { basename, dirname, join, parse } from "node:path";
import { didYouMean } from "../../../../core/names.ts";
import { checkPath } from "../../../../core/options.ts";
import { listed } from "../../../../core/wording.ts";
import { fileError } from "../../../../io/file-error.ts";
import { headingKey } from "../../../../io/headings.ts";
import { readText, type TextFile, WORKBOOK_ADVICE } from "../../../../io/read-text.ts";
import { Report } from "../../../../io/report.ts";
import { openTable } from "../../../../io/table.ts";
import type { Shop } from "../../shop.ts";
import { applySetups } from "./apply-setups.ts";
import { buildJobs } from "./build-jobs.ts";
import { indexMachines, inferMachines, readMachines } from "./machines.ts";
import { isJobHeading } from "./one-table-layout.ts";
import { shopFromOneTable } from "./one-table.ts";
import { readOperations } from "./read-operations.ts";
import { readSetups } from "./read-setups.ts";

const TEXT = /\.(csv|tsv|txt)$/i;
const WORKBOOK = /\.(xls[xmb]?|ods|numbers)$/i;
const FOLDER_FILES: readonly string[] = ["operations.csv", "machines.csv", "setups.csv"];

/** A shop, with its files and the reader's warnings. */
export interface LoadedShop {
  /** The shop. */
  shop: Shop;
  /** What was ignored or assumed, one sentence each. */
  warnings: string[];
  /** The paths of the files that were read. */
  files: string[];
}

/**
 * Reads a shop from a folder with operations.csv and, optionally, machines.csv and setups.csv, or from one table with
 * one row per job and one column per stage. An `InputError` lists up to 20 errors by file and line.
 *
 * ```ts
 * import { readShop } from "@permart/kit";
 *
 * const { shop, warnings } = await readShop("data/example-shop");
 * shop.stages; // Mixing, Tinting, Filling, Packing
 * ```
 */
export async function readShop(path: string): Promise<LoadedShop> {
  checkPath(path, "readShop");
  const report = new Report();
  const { warnings } = report;
  if (!(await stat(path).catch((): undefined => undefined))?.isDirectory()) {
    return { shop: shopFromFile(await readText(path, report), report), warnings, files: [path] };
  }
  const names = await readdir(path).catch((error: unknown): never => {
    throw fileError(error, `Cannot read ${path}`);
  });
  const folder: Folder = { path, names: names.sort(), report };
  const operations = await readTable("operations", folder) ?? refuse(folder);
  const machines = await readTable("machines", folder);
  const setups = await readTable("setups", folder);
  const files = [operations, machines, setups].flatMap((file) => file?.path ?? []);
  return { shop: shopFromTables({ operations, machines, setups }, report), warnings, files };
}

/** The shop in a single file: a table with one row per job and one column per stage, or an operations.csv alone. */
export function shopFromFile(file: TextFile, report: Report): Shop {
  const table = openTable(file, { report, isHeading: isJobHeading });
  const keys = table.sample.map(({ cells }) => cells.map(headingKey));
  if (!keys.some((row) => row.includes("unittime") || (row.includes("stage") && row.includes("machine")))) {
    return shopFromOneTable(table);
  }
  const [folder, name] = [dirname(file.path), basename(file.path).toLowerCase()];
  if (FOLDER_FILES.includes(name) && FOLDER_FILES.some((other) => other !== name && existsSync(join(folder, other)))) {
    report.fail(file, `this is only part of a shop. Give its folder instead: ${folder}`);
  }
  return shopFromTables({ operations: file }, report);
}

interface Folder {
  path: string;
  names: string[];
  report: Report;
}

async function readTable(table: string, { path, names, report }: Folder): Promise<TextFile | undefined> {
  const named = names.filter((name) => parse(name).name.toLowerCase() === table);
  const texts = named.filter((name) => TEXT.test(name));
  if (texts.length > 1) report.fail({ path }, `there are several tables of ${table}: ${listed(texts)}. Keep one.`);
  if (texts.length === 1) return await readText(join(path, texts[0]), report);

  const workbook = named.find((name) => WORKBOOK.test(name));
  if (workbook) report.fail({ path: join(path, workbook) }, `this is a workbook, not text. ${WORKBOOK_ADVICE}`);
  for (const name of names.filter((name) => TEXT.test(name))) {
    if (name.toLowerCase().includes(table) || didYouMean(table, [parse(name).name])) {
      report.warn({ path: join(path, name) }, `this file was ignored. If it holds the ${table}, name it ${table}.csv.`);
    }
  }
}

function refuse({ path, names, report }: Folder): never {
  const texts = names.filter((name) => TEXT.test(name));
  let advice = "A shop is a folder with that file, or a single table.";
  if (texts.length > 0) advice = `It has ${listed(texts)}. Rename one, or give the path of a file.`;
  else if (names.some((name) => WORKBOOK.test(name))) advice = `It has a workbook. ${WORKBOOK_ADVICE}`;
  return report.fail({ path }, `the folder has no operations.csv. ${advice}`);
}

interface ShopFiles {
  operations: TextFile;
  machines?: TextFile;
  setups?: TextFile;
}

/** The shop that these files describe. It throws the errors of all of them at once. */
function shopFromTables({ operations, machines, setups }: ShopFiles, report: Report): Shop {
  const rowsByJob = readOperations(operations, report);
  const machinery = machines ? readMachines(machines, report) : inferMachines(rowsByJob, report);
  const index = indexMachines(machinery, machines ? "machines.csv" : "operations.csv", report);
  const shop: Shop = { ...machinery, jobs: buildJobs(rowsByJob, { index, report }) };
  if (setups) applySetups(shop, { rules: readSetups(setups, { shop, index, report }), path: setups.path, report });
  report.check();
  return shop;
}
