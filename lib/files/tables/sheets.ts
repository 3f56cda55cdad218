import * as z from "zod";
import { show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import { listed } from "../../core/wording.ts";
import { openingOf } from "./lines.ts";
import { readBytes, type TextFile, textOf, WORKBOOK_ADVICE } from "./read-text.ts";
import type { Report } from "./report.ts";
import { splitRows } from "./split-rows.ts";

/** How to find a table in a file. */
export interface SheetOptions {
  /** The sheet of a workbook, by name. Default: the only one that holds what is being read. */
  sheet?: string;
  /** The file has as rows what the layout expects as columns. Default: it does not, and a file that looks so is refused. */
  transpose?: boolean;
  /**
   * The columns that hold a shop's times, or the ranks or choices, in their order: headings or numbers from 1, as a list or
   * with commas between them. A job's own columns, such as `due`, still count unless they are listed. Default: by their headings.
   */
  columns?: readonly string[] | string;
}

/** The schemas of `SheetOptions`. */
export const SHEET_OPTIONS: { [Name in keyof SheetOptions]-?: z.ZodType<SheetOptions[Name]> } = {
  sheet: z.string().optional(),
  transpose: z.boolean().optional(),
  columns: z.union([z.string().min(1), z.array(z.string()).min(1)], { error: "a list of headings" }).optional(),
};

/** The option `columns` as a list. A heading that holds a comma goes in quotes, as in a CSV file. */
export function columnList(columns: SheetOptions["columns"]): readonly string[] | undefined {
  if (typeof columns !== "string") return columns;
  const [row] = splitRows({ path: "", blocks: () => [`,${columns}\n`] }, ",");
  return row?.cells.filter(Boolean) ?? [columns];
}

/** A text file, or each sheet of a workbook that is not empty. There is at least one. */
export async function readSheets(path: string, report: Report): Promise<TextFile[]> {
  const bytes = await readBytes(path);
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === "PK\x03\x04") return await (await import("./workbook.ts")).sheetsOf(bytes, path, report);
  if (signature === "\xd0\xcf\x11\xe0") {
    report.fail({ path }, `this is an old .xls workbook, or one with a password. ${WORKBOOK_ADVICE}`);
  }
  if (signature.startsWith("\x1f\x8b")) report.fail({ path }, "the file is compressed. Unpack it first, with gunzip.");
  const file = textOf(bytes, path);
  return openingOf(file) ? [file] : report.fail({ path }, "the file is empty.");
}

/** The sheet, unless it has a hidden row. Nothing shows whether that is meant to count. */
export function visible(file: TextFile, report: Report): TextFile {
  const [line] = file.hidden?.rows ?? [];
  if (line === undefined) return file;
  const name = show(file.rows!.find((row) => row.line === line)!.cells.find(Boolean));
  return report.fail(
    { path: file.path, line },
    `${name} is hidden or filtered out. Unhide it to have it read, or delete it.`,
  );
}

interface SheetRequest {
  /** The workbook. */
  path: string;
  sheet?: string;
  /** How well a sheet fits what is being read: from 0, not at all, to 1. */
  fit(file: TextFile): number;
  report: Report;
}

/**
 * The sheet that the user named, or else the only one that fits. The choice goes by shape, and not by which sheet reads
 * without errors, or a typing error would make the kit read another sheet.
 */
export function chooseSheet(files: readonly TextFile[], request: SheetRequest): TextFile {
  return visible(bestSheet(files, request), request.report);
}

function bestSheet(files: readonly TextFile[], { path, sheet, fit, report }: SheetRequest): TextFile {
  const namesOf = (some: readonly TextFile[]): string[] => some.map((file) => file.sheet!);
  if (sheet !== undefined) {
    if (files[0].sheet === undefined) report.fail({ path }, "this is not a workbook. Leave out --sheet.");
    const names = namesOf(files);
    const error = `no sheet with data is named ${show(sheet)}.${didYouMean(sheet, names)}`;
    return files.find((file) => file.sheet!.toLowerCase() === sheet.toLowerCase()) ??
      report.fail({ path }, `${error} The sheets are ${listed(names)}.`);
  }
  if (files.length === 1) return files[0];
  const fits = files.map(fit);
  const level = Math.max(...fits) >= 1 ? 1 : Number.MIN_VALUE;
  const chosen = files.find((_, index) => fits[index] >= level) ?? files[0];
  const fitting = files.filter((file, index) => fits[index] >= level || namesSameRows(file, chosen));
  if (fitting.length > 1) {
    const remedy = "If they belong together, join them in one table; a job shop's has one row per operation.";
    report.fail({ path }, `several sheets fit. Choose with --sheet: ${listed(namesOf(fitting))}. ${remedy}`);
  }
  return chosen;
}

/** Such a sheet may hold the routes or the due dates of the other's jobs. */
function namesSameRows(one: TextFile, other: TextFile): boolean {
  const [own, others] = [one, other].map(({ rows }) => new Set(rows!.map(({ cells }) => cells.find(Boolean))));
  return [...own].filter((name) => others.has(name)).length > Math.max(1, own.size / 2);
}

/** Warns of the sheets that a reader does not use. */
export function warnOfSheets(
  files: readonly TextFile[],
  { path, report }: Pick<SheetRequest, "path" | "report">,
): void {
  if (files.length > 0) {
    report.warn({ path }, `these sheets were ignored: ${listed(files.map(({ sheet }) => sheet!))}.`);
  }
}
