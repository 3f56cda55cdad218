import { show } from "../../core/input-error.ts";
import { counted, listed } from "../../core/wording.ts";
import { isNumeric } from "./headed-table.ts";
import type { Row } from "./split-rows.ts";
import { commonest, filledWidth, type Table } from "./table.ts";

/** A unit after a heading, as in "Unit time (min)". */
export const UNIT: RegExp = /[([][^()[\]]*[)\]]$/;

/** A heading without its case, spaces, punctuation and unit, so that "Unit Time (min)" equals "unit_time". */
export function headingKey(heading: string): string {
  return heading.replace(UNIT, "").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** Warns of the rows above `first`, which a reader has taken for a title. Several rows of numbers are not one. */
export function warnOfTitle({ sample, report }: Table, first: Row): void {
  const above = sample.filter(({ line }) => line < first.line);
  const numeric = above.filter((row) => filledWidth(row) > 1 && isNumeric(row));
  if (numeric.length > 1) {
    report.fail(
      numeric[0],
      "these rows of numbers stand above the table's header. Remove them, or move the header up.",
    );
  }
  const texts = above.map(({ cells }) => cells.filter(Boolean).join(" "));
  if (above.length > 0) report.warn(above[0], `ignored as a title: ${listed(texts)}.`);
}

/** Warns of the columns that a reader does not use. Columns without heading and content are not mentioned. */
export function warnOfColumns({ file, sample, report }: Table, columns: readonly number[], header?: Row): void {
  const names = columns
    .filter((column) => sample.some(({ line, cells }) => line >= (header?.line ?? 0) && cells[column]))
    .map((column) => header?.cells[column] || `column ${column + 1}`);
  if (names.length > 0) report.warn(file, `these columns were ignored: ${listed(names)}.`);
}

/** The rows below a header. A row with fewer than `needed` cells, or whose cells have shifted, is an error. */
export function* bodyRows(table: Table, header: Row, needed: number): Generator<Row, void> {
  const headed = filledWidth(header);
  // Some programs end every row with a delimiter. If only a few rows are that wide, they have a stray delimiter.
  const usual = commonest(table.sample.filter(({ line }) => line > header.line).map(({ cells }) => cells.length));
  const widest = Math.max(header.cells.length, usual);
  for (const row of table.rows(header.line + 1)) {
    const width = row.cells.length;
    if (width >= needed && width <= widest && filledWidth(row) <= headed) yield row;
    else {
      const remedy = width < needed
        ? "Is a cell missing, or the file cut off?"
        : `Give each column a heading, and put quotes around a name or number that holds ${show(table.delimiter)}.`;
      const text = show(row.cells.join(table.delimiter));
      table.report.error(row, `${text} has ${counted(width, "cell")}, but the header has ${headed}. ${remedy}`);
    }
  }
}
