import { counted } from "../../core/wording.ts";
import { displayAs } from "./display.ts";
import { table, type TableRow } from "./table.ts";

const MAX_ROWS = 12;
const MAX_ITEMS = 12;

/** The first items of a list, as text. A record shows its values. */
export function firstItems(list: ArrayLike<unknown>): string {
  const textOf = (item: unknown): unknown => Object(item) === item ? `(${Object.values(item!).join(", ")})` : item;
  const shown = Array.prototype.slice.call(list, 0, MAX_ITEMS).map(textOf).join(", ");
  return list.length > MAX_ITEMS ? `${shown}, … (${list.length} in all)` : shown;
}

/** Makes a list of records, or of lists, show as a short table. It stays a plain list, which Plot takes directly. */
export function displayAsRows<Rows extends readonly object[]>(rows: Rows, columns?: readonly string[]): Rows {
  return displayAs(rows, () => {
    const title = `${rows.length > MAX_ROWS ? `The first ${MAX_ROWS} of ` : ""}${counted(rows.length, "row")}`;
    return table(rows.slice(0, MAX_ROWS).map((row, index) => cellsOf(row, index, columns)), { title });
  });
}

function cellsOf(row: object, index: number, columns: readonly string[] = Object.keys(row)): TableRow {
  if (Array.isArray(row)) return { index, values: firstItems(row) };
  return Object.fromEntries(columns.flatMap((column) => {
    const value = Reflect.get(row, column);
    return Array.isArray(value) ? [[column, firstItems(value)]] : Object(value) === value ? [] : [[column, value]];
  }));
}
