import { plainName } from "../tables/name-index.ts";
import { filledWidth, type Table } from "../tables/table.ts";
import { LIMITS } from "../../core/limits.ts";
import { commonestSet, firstNumber } from "./find-span.ts";

const COLUMNS_EXAMINED = 40;

/**
 * Whether a table's permutations are its columns, and not its rows. If so, it says whether they look like the ranks of
 * objects that a first column names.
 */
export function permutationColumns(table: Table): { ranks: boolean } | undefined {
  const { sample } = table;
  const width = filledWidth(sample.at(-1)!);
  // Within a column of a permutation nothing repeats, so most tables of rows are dismissed on their sample.
  const lastCells = sample.slice(-Math.max(3, sample.length - 4)).map(({ cells }) => cells[width - 1]);
  if (sample.length < 3 || new Set(lastCells).size < lastCells.length) return undefined;
  const rows: string[][] = [];
  for (const row of table.rows(1)) {
    if (filledWidth(row) > width / 2 && rows.push(row.cells.map(plainName)) > LIMITS.object + 1) return undefined;
  }
  for (const body of [rows, rows.slice(1)].filter(({ length }) => length >= 3)) {
    const columns = Array.from(
      { length: Math.min(width, COLUMNS_EXAMINED) },
      (_, at) => body.map((row) => row[at] ?? ""),
    );
    const { objects, agreeing } = commonestSet(columns, body.length);
    if (agreeing < 2 || agreeing < 0.6 * columns.length) continue;
    // In a Latin square the rows are permutations too.
    const known = new Set(objects);
    if (
      body.every((row) => new Set(row.filter((cell) => known.has(cell))).size === known.size) && agreeing === known.size
    ) continue;
    return { ranks: firstNumber(objects) !== undefined && !known.has(columns[0][0]) };
  }
}
