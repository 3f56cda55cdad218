import { isNumber } from "./parse-number.ts";
import type { Row } from "./split-rows.ts";
import { commonest, filledWidth, type Table } from "./table.ts";

/** The first row that is as wide as most, which is the header if the table has one. Narrower rows above are a title. */
export function firstWideRow({ sample }: Table): Row | undefined {
  const width = Math.max(2, commonest(sample.map(filledWidth)));
  return sample.find((row) => filledWidth(row) >= width);
}

/** Whether a row has nothing but numbers. */
export function isNumeric({ cells }: Row): boolean {
  return cells.every((cell) => cell === "" || isNumber(cell));
}

/** Whether the texts are the whole numbers from 0 or from 1, in order. */
export function countsUp(cells: readonly string[]): boolean {
  return [0, 1].some((first) => cells.every((cell, index) => cell === String(first + index)));
}

/** Whether a row of numbers, such as a benchmark's size, stands above this one. */
export function hasNumbersAbove({ sample }: Table, row: Row): boolean {
  return sample.some((other) => other.line < row.line && isNumeric(other));
}
