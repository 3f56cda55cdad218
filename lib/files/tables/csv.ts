// @ts-types="@types/papaparse"
import Papa from "papaparse";

/**
 * Rows as comma-separated text, each ending in a newline. Text that a spreadsheet would run as a formula gets an
 * apostrophe in front, which the kit's readers take off again.
 */
export function toCsv(rows: Iterable<readonly (string | number)[]>): string {
  const guarded = Array.from(rows, (row) => row.map((cell) => typeof cell === "string" ? guardFormula(cell) : cell));
  // Quotes keep a cell whole in a spreadsheet that splits at semicolons or tabs.
  return guarded.length > 0
    ? `${Papa.unparse(guarded, { newline: "\n", quotes: (cell) => /[;\t]/.test(cell) })}\n`
    : "";
}

// Apostrophes that are already there are matched too, so that `unguardFormula` can always restore the text.
const FORMULA = /^'*[=+\-@\t\r＝＋－＠]/;
const SIGNED_NUMBER = /^[+-](\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Puts an apostrophe before text that a spreadsheet would run as a formula. */
function guardFormula(text: string): string {
  return FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
}

/** Undoes `guardFormula`. */
export function unguardFormula(text: string): string {
  return text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text;
}
