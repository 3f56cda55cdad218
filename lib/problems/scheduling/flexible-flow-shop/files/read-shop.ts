import { readdir, stat } from "node:fs/promises";
import { join, parse } from "node:path";
import { InputError, show } from "../../../../core/input-error.ts";
import { didYouMean } from "../../../../core/names.ts";
import { fileError } from "../../../../io/file-error.ts";
import { readText, type TextFile, WORKBOOK_ADVICE } from "../../../../io/read-text.ts";
import { Report } from "../../../../io/report.ts";
import { listed } from "../../../../core/wording.ts";
import type { Shop } from "../../shop.ts";
import { shopFromFile } from "./shop-from-file.ts";
import { shopFromTables } from "./shop-from-tables.ts";

const TEXT = /\.(csv|tsv|txt)$/i;
const WORKBOOK = /\.(xls[xmb]?|ods|numbers)$/i;

/** A shop and what its reading found. */
export interface LoadedShop {
  /** The shop. */
  shop: Shop;
  /** What was ignored or assumed, one sentence each. */
  warnings: string[];
  /** The paths of the files that were read. */
  files: string[];
}

/**
 * Reads a shop from a folder with operations.csv and, optionally, machines.csv and setups.csv, or from one table with a
 * row a job and a column a stage. An `InputError` lists all faults, up to a screenful, by file and line.
 *
 * ```ts
 * import { readShop } from "@permart/kit";
 *
 * const { shop, warnings } = await readShop("data/example-shop");
 * shop.stages; // Mixing, Tinting, Filling, Packing
 * ```
 */
export async function readShop(path: string): Promise<LoadedShop> {
  if (typeof path !== "string" || path === "") throw new InputError(`readShop needs a path, not ${show(path)}.`);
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
