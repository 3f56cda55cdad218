import type { Report } from "./report.ts";
import type { Row } from "./split-rows.ts";
import type { Table } from "./table.ts";
import { listed } from "../core/wording.ts";

/** A unit after a heading, as in "Unit time (min)". */
export const UNIT: RegExp = /[([][^()[\]]*[)\]]$/;

/** A heading without its case, spaces, punctuation and unit, so that "Unit Time (min)" equals "unit_time". */
export function headingKey(heading: string): string {
  return heading.replace(UNIT, "").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** Warns of the rows above `first`, which a reader has taken for a title. */
export function warnOfTitle(first: Row, { table, report }: { table: Table; report: Report }): void {
  const above = table.sample.filter(({ line }) => line < first.line);
  const texts = above.map(({ cells }) => cells.filter(Boolean).join(" "));
  if (above.length > 0) report.warn(above[0], `ignored as a title: ${listed(texts)}.`);
}

/** Warns of the columns that a reader does not use. Those that have neither heading nor content need no mention. */
export function warnOfColumns(
  columns: readonly number[],
  { table, header, report }: { table: Table; header?: Row; report: Report },
): void {
  const names = columns
    .filter((column) => table.sample.some(({ line, cells }) => line >= (header?.line ?? 0) && cells[column]))
    .map((column) => header?.cells[column] || `column ${column + 1}`);
  if (names.length > 0) report.warn({ path: table.file.path }, `these columns were ignored: ${listed(names)}.`);
}
