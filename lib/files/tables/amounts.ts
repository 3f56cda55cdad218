import { show } from "../../core/input-error.ts";
import { MAX_AMOUNT } from "../../core/limits.ts";
import { type DecimalMark, decimalMarkOf, isAmbiguous, parseNumber } from "./parse-number.ts";
import type { Row } from "./split-rows.ts";
import type { Table } from "./table.ts";

/** Why `value`, read from `text`, is not a valid time or count. The caller puts the value's name in front. */
export function amountError(value: number, text: string): string | undefined {
  if (value >= 0 && value <= MAX_AMOUNT) return undefined;
  if (text === "") return "is empty. Write a number, or 0 for none.";
  if (Number.isNaN(value)) return `is ${show(text)}, which is not a number.`;
  return `is ${show(text)}, but ${value < 0 ? "cannot be negative" : "the limit is 1e12"}.`;
}

/** Reads the time or count in a cell. For an invalid one it reports an error and returns NaN. */
export type AmountReader = (row: Row, column: number) => number;

/** 1,200 is read as 1.2 only if other numbers in `columns` show a decimal comma. It is never read as 1200. */
export function amountReader(
  table: Table,
  header: Row,
  columns: readonly number[],
  { signed = false }: { signed?: boolean } = {},
): AmountReader {
  let mark: DecimalMark | "unknown" | undefined;

  function findMark(): DecimalMark | "unknown" {
    for (const { cells } of table.rows(header.line + 1)) {
      for (const column of columns) {
        const shown = decimalMarkOf(cells[column] ?? "");
        if (shown) return shown;
      }
    }
    return [",", " "].includes(table.delimiter) ? "." : "unknown";
  }

  return (row, column) => {
    const text = row.cells[column] ?? "";
    const value = parseNumber(text);
    let error = amountError(signed ? Math.abs(value) : value, text);
    if (!error && isAmbiguous(text) && !text.includes(mark ??= findMark())) {
      const [whole, decimal] = [text.replace(/[.,]/, ""), text.endsWith("0") ? value : `${text}0`];
      error = `is ${show(text)}, which is ambiguous. Write ${whole} without a thousands separator, or ${decimal}.`;
    }
    if (!error) return signed ? value : Math.abs(value);
    table.report.error({ ...row, column }, `${header.cells[column]} ${error}`);
    return NaN;
  };
}
