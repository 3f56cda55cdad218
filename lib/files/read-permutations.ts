import * as z from "zod";
import { needsAwait } from "../core/needs-await.ts";
import { checkPath, parseOptions } from "../core/options.ts";
import { objectsIn } from "../core/partial-rankings.ts";
import { counted } from "../core/wording.ts";
import { alignedLines, displayAs } from "../notebook/display/display.ts";
import { displayAsRows, firstItems } from "../notebook/display/rows.ts";
import { isPrefLib, readPrefLib } from "./rankings/preflib.ts";
import type { Rankings } from "./rankings/rankings.ts";
import { permutationFit, readRows } from "./rankings/rows.ts";
import { Report } from "./tables/report.ts";
import {
  chooseSheet,
  columnList,
  readSheets,
  SHEET_OPTIONS,
  type SheetOptions,
  warnOfSheets,
} from "./tables/sheets.ts";

/** How to read a table of permutations. */
export interface ReadPermutationsOptions extends SheetOptions {
  /** Each column is an object, named in the header, and a cell is its rank. With false, a row lists the objects. Default: what the table shows. */
  ranks?: boolean;
  /**
   * Whether rows may leave objects out or, with `ranks`, have ties. By default they may if at least two rows of a table do,
   * or if a PrefLib file's type says so.
   */
  incomplete?: boolean;
  /** The objects' names, if they are known. A few incomplete rows do not show by themselves which cells are objects. */
  names?: readonly string[];
}

/** A file's permutations, with the reader's warnings. */
export interface LoadedPermutations extends Rankings {
  /** What was ignored or assumed, one sentence each. */
  warnings: string[];
  /** The path of the file that was read. */
  files: string[];
}

/**
 * Reads one permutation per row, as names or as numbers from 0 or 1, with or without a header and a column of ids; or a
 * PrefLib file, which gives one ranking per voter. An `InputError` lists up to 20 errors by line.
 *
 * ```ts
 * import { readPermutations } from "@permart/kit";
 *
 * const { permutations, names, ids } = await readPermutations("data/example-rankings.csv");
 * permutations[0].map((object) => names?.[object]); // the first row
 * ```
 */
export function readPermutations(path: string, options?: ReadPermutationsOptions): Promise<LoadedPermutations> {
  return needsAwait("readPermutations", loadPermutations(path, options));
}

async function loadPermutations(path: string, options?: ReadPermutationsOptions): Promise<LoadedPermutations> {
  checkPath(path, "readPermutations");
  const shape = {
    ranks: z.boolean().optional(),
    incomplete: z.boolean().optional(),
    names: z.array(z.string()).optional(),
    ...SHEET_OPTIONS,
  };
  const { ranks, incomplete, names: known, sheet, transpose, columns } = parseOptions(
    "readPermutations",
    shape,
    options,
  );
  const report = new Report();
  const sheets = await readSheets(path, report);
  const file = chooseSheet(sheets, { path, sheet, fit: permutationFit, report });
  if (sheet === undefined) warnOfSheets(sheets.filter((other) => other !== file), { path, report });
  const prefLib = isPrefLib(file);
  if (prefLib && ranks) report.fail(file, "a PrefLib file lists objects, not ranks. Leave out --ranks.");
  if (prefLib && (transpose || columns)) {
    report.fail(file, `a PrefLib file has one layout. Leave out --${columns ? "columns" : "transpose"}.`);
  }
  const rankings = prefLib ? readPrefLib(file, report, { incomplete }) : readRows(file, {
    ranks,
    incomplete,
    known: known && new Set(known),
    transpose,
    columns: columnList(columns),
    report,
  });
  report.check();
  const { permutations, names } = rankings;
  // So that the names reach `cluster` also when it is given only the list.
  Object.defineProperty(permutations, "names", { value: names });
  displayAsRows(permutations);
  return displayAs({ ...rankings, warnings: report.warnings, files: [path] }, () =>
    alignedLines([
      ["Read", `${counted(permutations.length, "permutation")} of ${counted(objectsIn(permutations), "object")}`],
      ["Columns", rankings.columns && firstItems(rankings.columns)],
      ["Objects", names && firstItems(names)],
      ...report.warnings.map((warning) => ["Warning", warning] as const),
    ]));
}
