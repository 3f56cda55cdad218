import { show } from "../../core/input-error.ts";
import { countsUp } from "../tables/headed-table.ts";
import { headingKey, warnOfColumns, warnOfTitle } from "../tables/headings.ts";
import { plainName } from "../tables/name-index.ts";
import { isNumber } from "../tables/parse-number.ts";
import type { Row } from "../tables/split-rows.ts";
import { filledWidth, type Table } from "../tables/table.ts";
import { firstNumber, type Span } from "./find-span.ts";

const ID_HEADING = /^((voter|respondent|judge|person|participant|row|run|sample|trial)?(id|no|nr|name|number)?|index)$/;

/** Where things are in a table with one permutation per row. */
export interface RowLayout extends Span {
  header?: Row;
  /** The first permutation's row. */
  first: Row;
  /** The column of ids, or −1. */
  id: number;
  /** The columns from `end` up to this one hold notes. Anything further right is part of an invalid permutation. */
  notesEnd: number;
}

/** Separates the permutations from a title, a header, ids and notes, and warns of what it leaves out. */
export function rowLayout(table: Table, span: Span): RowLayout {
  const { sample, report } = table;
  const { start, end, objects } = span;
  const known = new Set(objects);
  const at = sample.findIndex((row, index) => isPermutation(row, { span, known, below: sample[index + 1] }));
  if (at < 0 || end - start < 2) {
    const row = sample.at(-1)!;
    const remedy = "A row needs at least two objects, each in a cell of its own.";
    report.fail(row, `${show(row.cells.join(table.delimiter))} is not a permutation. ${remedy}`);
  }
  const [above, first, body] = [sample[at - 1], sample[at], sample.slice(at)];
  const header = above?.cells.slice(start, end).filter(Boolean).length === end - start ? above : undefined;

  const before = Array.from({ length: start }, (_, column) => column)
    .filter((column) => body.some(({ cells }) => cells[column]));
  const varies = (column: number): boolean =>
    body.length === 1 || body.some(({ cells }) => cells[column] !== first.cells[column]);
  const id = before.find((column) => header?.cells[column] && isIdHeading(header.cells[column])) ??
    before.find(varies) ?? -1;
  const notesEnd = header ? filledWidth(header) : wordsEnd(body, span);
  const after = Array.from({ length: notesEnd - end }, (_, index) => end + index);
  warnOfTitle(table, header ?? first);
  warnOfColumns(table, [...before.filter((column) => column !== id), ...after], header);
  if (!header && id >= 0) report.warn(first, `column ${id + 1} was read as the rows' ids.`);
  const named = firstNumber(objects) === undefined;
  if (!header && (named ? sample.length === 1 : objects.length > 5 && countsUp(first.cells.slice(start, end)))) {
    report.warn(first, "this row was read as a permutation. If it is a header, remove it.");
  }
  const fixed = [start, end - 1].find((column) => body.every(({ cells }) => cells[column] === first.cells[column]));
  if (named && fixed !== undefined && body.length > 3) {
    const doubt = `${show(first.cells[fixed])} fills its column, and was read as an object.`;
    report.warn(first, `${doubt} If it is a note, remove the column.`);
  }
  if (
    !named && body.length > 3 && !varies(start) && first.cells[start] === String(end - start - 1) && objects[0] === "0"
  ) {
    const doubt = `every row opens with ${first.cells[start]}, which was read as an object.`;
    report.warn(first, `${doubt} If it is the row's length, remove the column.`);
  }
  return { ...span, header, first, id, notesEnd };
}

/** Whether a row is meant as a permutation, even if it has errors. */
function isPermutation(row: Row, { span, known, below }: { span: Span; known: Set<string>; below?: Row }): boolean {
  const cells = row.cells.slice(span.start, span.end).filter(Boolean).map(plainName);
  const objects = cells.filter((cell) => known.has(cell)).length;
  if (objects === 0 || objects < cells.length / 2) return false;
  if (!below || cells.length < span.end - span.start || !countsUp(cells)) return true;
  // A header may number the positions. It then starts at another number than the objects, or has an id heading.
  const headsIds = row.cells.slice(0, span.start).some((cell, column) => {
    const id = below.cells[column] ?? "";
    return id !== "" && !isIdHeading(id) && (isIdHeading(cell) || (isNumber(id) && !isNumber(cell)));
  });
  return objects === cells.length && !headsIds;
}

/** Whether a heading is that of the rows' ids. */
export function isIdHeading(cell: string): boolean {
  return ID_HEADING.test(headingKey(cell));
}

/** Without a header, only words to the right of numbered objects are certain to be notes. */
function wordsEnd(rows: readonly Row[], { end, objects }: Span): number {
  if (firstNumber(objects) === undefined || rows.some(({ cells }) => cells.slice(end).some(isNumber))) return end;
  const noted = rows.map(filledWidth).filter((width) => width > end);
  return noted.length > rows.length / 2 ? Math.max(...noted) : end;
}
