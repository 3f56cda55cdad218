type Cell = string | number | boolean | undefined;

/** How a cell stands out. */
export interface Emphasis {
  /** Whether it is bold. Plain text puts it in brackets. */
  bold?: boolean;
  /** A sign after the value, such as `"*"`. */
  mark?: string;
}

/** A table whose values have become text, ready for any markup. */
export interface Grid {
  title?: string;
  header: readonly string[];
  /** Whether each column holds numbers, which are aligned to the right. */
  numeric: readonly boolean[];
  cells: readonly (readonly string[])[];
  /** How each cell stands out, if any does. */
  emphases?: readonly (readonly (Emphasis | undefined)[])[];
  /** A line below the table. */
  note?: string;
}

/** Rounds the numbers and finds each column's alignment. */
export function toGrid(
  rows: readonly Readonly<Record<string, Cell>>[],
  header: readonly string[],
  { title, digits }: { title?: string; digits?: number },
): Grid {
  const columns = header.map((name) => rows.map((row) => Object.hasOwn(row, name) ? row[name] : undefined));
  const texts = columns.map((values) => {
    const fractional = values.some((value) => Number.isFinite(value) && !Number.isInteger(value));
    return values.map((value) =>
      typeof value === "number" ? formatNumber(value, fractional ? digits : undefined) : String(value ?? "")
    );
  });
  return {
    title,
    header,
    numeric: columns.map((values) => values.some((value) => typeof value === "number")),
    cells: rows.map((_, row) => texts.map((column) => column[row])),
  };
}

/** `digits` decimals, or up to two. A small value, such as a p-value, keeps two significant digits and is never 0. */
export function formatNumber(value: number, digits?: number): string {
  const rounded = value.toFixed(digits ?? 2);
  if (Number(rounded) !== 0 || value === 0) return digits === undefined ? String(Number(rounded)) : rounded;
  if (digits === 0) return "0";
  return Math.abs(value) < 1e-4 ? value.toExponential(1) : value.toPrecision(2);
}
