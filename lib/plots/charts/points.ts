import * as z from "zod";
import { InputError, show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";

/** One row of a chart, with `low` and `high` as its interval. The other columns are empty if unused. */
export interface Point {
  x: number | string;
  y: number;
  series: string;
  panel: string;
  row: string;
  trial: string;
  low?: number;
  high?: number;
}

/** The name of the column for each member of a point. */
export type Columns = { x: string; y: string } & Partial<Record<keyof Point, string>>;

/** Throws unless `list` is a list with something in it. `subject` opens the message. */
export function checkNotEmpty(list: unknown, subject: string): asserts list is readonly unknown[] {
  if (Array.isArray(list) && list.length > 0) return;
  throw new InputError(`${subject} must be a list of at least one, not ${show(list)}.`);
}

/** Checked access to the cells of a chart's rows. */
export function cellReader(owner: string, rows: readonly object[]): {
  number(index: number, column: string): number;
  key(index: number, column?: string): number | string;
} {
  checkNotEmpty(rows, `${owner}: the rows`);
  const read = (index: number, column: string, textToo: boolean): number | string => {
    const row = Object(rows[index]);
    const value = row[column];
    if (Number.isFinite(value) || (textToo && typeof value === "string")) return value;
    if (textToo && typeof value === "boolean") return String(value);
    const [place, names] = [`${owner}: row ${index + 1}`, Object.keys(row)];
    if (!names.includes(column)) {
      throw new InputError(
        `${place} has no column ${show(column)}.${didYouMean(column, names)} It has ${show(names)}.`,
      );
    }
    const wanted = textToo ? "text or a finite number" : "a finite number";
    throw new InputError(`${place}, column ${show(column)} must be ${wanted}, not ${show(value)}.`);
  };
  return {
    number: (index, column) => read(index, column, false) as number,
    key: (index, column) => column === undefined ? "" : read(index, column, true),
  };
}

/** Converts rows to points. A row must give both ends of its interval, or neither. */
export function readPoints(owner: string, rows: readonly object[], columns: Columns): Point[] {
  const cells = cellReader(owner, rows);
  const { low, high } = columns;
  if ((low === undefined) !== (high === undefined)) throw new InputError(`${owner}: give low and high together.`);
  const hasInterval = (row: object): boolean => (Object(row)[low!] ?? Object(row)[high!]) !== undefined;
  const optional = low !== undefined && rows.some(hasInterval);
  return rows.map((row, index) => ({
    x: cells.key(index, columns.x),
    y: cells.number(index, columns.y),
    series: String(cells.key(index, columns.series)),
    panel: String(cells.key(index, columns.panel)),
    row: String(cells.key(index, columns.row)),
    trial: String(cells.key(index, columns.trial)),
    ...low === undefined || (optional && !hasInterval(row))
      ? {}
      : { low: cells.number(index, low), high: cells.number(index, high!) },
  }));
}

/** Throws if two rows would be drawn in one place, where one would hide the other. `remedy` ends the message. */
export function checkDistinct(owner: string, places: readonly unknown[][], remedy: string): void {
  const seen = new Map<string, number>();
  places.forEach((place, index) => {
    const key = JSON.stringify(place.map(String));
    if (seen.has(key)) {
      const where = show(place.filter((part) => part !== ""));
      throw new InputError(`${owner}: rows ${seen.get(key)! + 1} and ${index + 1} are both at ${where}. ${remedy}`);
    }
    seen.set(key, index);
  });
}

/** The schema of an option that names a column, and by default `name` if the rows have such a column. */
export function columnIfPresent(rows: readonly object[], name: string): z.ZodType<string | undefined> {
  return name in Object(rows?.[0]) ? z.string().default(name) : z.string().optional();
}
