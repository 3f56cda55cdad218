import * as z from "zod";
import { show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import { listed } from "../../core/wording.ts";
import { readBytes, type TextFile, textOf } from "./read-text.ts";
import type { Report } from "./report.ts";

/** How to find a table in a file. */
export interface SheetOptions {
  /** The sheet of a workbook, by name. Default: the only one that holds what is being read. */
  sheet?: string;
  /** The file has as rows what the layout expects as columns. Default: it does not, and a file that looks so is refused. */
  transpose?: boolean;
}

/** The schemas of `SheetOptions`. */
export const SHEET_OPTIONS: { sheet: z.ZodOptional<z.ZodString>; transpose: z.ZodOptional<z.ZodBoolean> } = {
  sheet: z.string().optional(),
  transpose: z.boolean().optional(),
};

/** A text file, or each sheet of a workbook that is not empty, as text. There is at least one. */
export async function readSheets(path: string, report: Report): Promise<TextFile[]> {
  const bytes = await readBytes(path);
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== "PK\x03\x04") return [textOf(bytes, path, report)];
  const { sheetsOf } = await import("./workbook.ts");
  return await sheetsOf(bytes, path, report);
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
export function chooseSheet(files: readonly TextFile[], { path, sheet, fit, report }: SheetRequest): TextFile {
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
  const fitting = files.filter((_, index) => fits[index] >= level);
  const [chosen = files[0]] = fitting;
  if (fitting.length > 1) {
    report.fail({ path }, `several sheets fit. Choose with --sheet: ${listed(namesOf(fitting))}.`);
  }
  warnOfSheets(files.filter((file) => file !== chosen), { path, report });
  return chosen;
}

/** Warns of the sheets that a reader does not use. */
export function warnOfSheets(
  files: readonly TextFile[],
  { path, report }: Pick<SheetRequest, "path" | "report">,
): void {
  if (files.length > 0) {
    report.warn(
      { path },
      `these sheets were ignored: ${listed(files.map(({ sheet }) => sheet!))}.`,
    );
  }
}
