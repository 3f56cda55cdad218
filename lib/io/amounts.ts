import { show } from "../core/input-error.ts";
import { type DecimalMark, decimalMarkOf, isAmbiguous, parseNumber } from "./parse-number.ts";
import type { Report } from "./report.ts";
import type { Row } from "./split-rows.ts";
import type { Table } from "./table.ts";

/** The largest time or count in a file. Sums of many such numbers are still exact. */
export const MAX_AMOUNT: number = 1e12;

/** Why `value`, read from `text`, is no time or count. It completes a sentence that opens with what was read. */
export function amountError(value: number, text: string): string | undefined {
  if (value >= 0 && value <= MAX_AMOUNT) return undefined;
  if (text === "") return "is empty. Write a number, or 0 for none.";
  if (Number.isNaN(value)) return `is ${show(text)}, which is not a number.`;
  return `is ${show(text)}, but ${value < 0 ? "cannot be negative" : "the limit is 1e12"}.`;
}

/**
 * Makes a reader of the times and counts in these columns, which gives NaN after reporting a fault. It takes 1,200
 * for 1.2 only where the table's other numbers show that mark to open decimals, and never for 1200.
 */
export function amountReader(
  table: Table,
  { header, columns, report }: { header: Row; columns: readonly number[]; report: Report },
): (row: Row, column: number) => number {
  let mark: DecimalMark | "unknown" | undefined;

  function findMark(): DecimalMark | "unknown" {
    for (const { cells } of table.rows(header.line + 1)) {
      for (const column of columns) {
        const shown = decimalMarkOf(cells[column] ?? "");
        if (shown) return shown;
      }
    }
    return table.delimiter === "," ? "." : "unknown";
  }

  return (row, column) => {
    const text = row.cells[column];
    const value = parseNumber(text);
    let fault = amountError(value, text);
    if (!fault && isAmbiguous(text) && !text.includes(mark ??= findMark())) {
      const [whole, decimal] = [text.replace(/[.,]/, ""), text.endsWith("0") ? value : `${text}0`];
      fault = `is ${show(text)}, which is ambiguous. Write ${whole} without a thousands separator, or ${decimal}.`;
    }
    if (!fault) return Math.abs(value);
    report.fault(row, `${header.cells[column]} ${fault}`);
    return NaN;
  };
}
