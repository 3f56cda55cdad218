import * as z from "zod";
import { InputError, show } from "../../core/input-error.ts";
import { callback, parseOptions, wholeNumber } from "../../core/options.ts";
import { toCsv } from "../../files/tables/csv.ts";
import { formatOf, writeFileAtomic } from "../../files/system/write-file.ts";
import { type MimeBundle, setDisplays } from "./display.ts";
import { type Emphasis, type Grid, toGrid } from "./tables/grid.ts";
import { toHtml, toLatex, toMarkdown, toText } from "./tables/markup.ts";

/** A table's row: a value for each column. A missing one leaves its cell empty. */
export type TableRow = Readonly<Record<string, string | number | boolean | undefined>>;

/** How a table is laid out. */
export interface TableOptions {
  /** A caption. CSV has none. */
  title?: string;
  /** Decimals in every column that has a fraction, 0 to 15. By default up to 2 are shown, and CSV keeps them all. */
  digits?: number;
  /** The columns to show, in order. By default all, as they first appear (JavaScript puts names such as "1" first). */
  columns?: readonly string[];
  /** Makes a cell bold, or gives it a mark. In CSV, such a column is followed by one that says so. Default: none. */
  emphasis?: (row: TableRow, column: string) => Emphasis | undefined;
  /** A line below the table. CSV has none. */
  note?: string;
}

const INLINE_ROWS = 60;
const OPTIONS = {
  title: z.string().optional(),
  digits: wholeNumber(0, 15).optional(),
  columns: z.array(z.string()).optional(),
  emphasis: callback<TableOptions["emphasis"]>().optional(),
  note: z.string().optional(),
};

/** Rows that show in a notebook and a terminal, and save as CSV, Markdown or LaTeX. */
export class Table {
  /** The rows as they were given, unrounded. */
  readonly rows: readonly TableRow[];
  /** The columns' names, in order. */
  readonly columns: readonly string[];
  /** The caption, if there is one. */
  readonly title?: string;
  readonly #options: TableOptions;

  /** The same as {@linkcode table}. */
  constructor(rows: readonly TableRow[], options?: TableOptions) {
    const { title, columns, ...rest } = parseOptions("table", OPTIONS, options);
    const found = columnsOf(rows);
    const missing = rows.length > 0 ? columns?.find((column) => !found.has(column)) : undefined;
    if (missing !== undefined) throw new InputError(`table: no row has the column ${show(missing)}.`);
    this.rows = rows;
    this.columns = columns ?? [...found];
    this.title = title;
    this.#options = rest;
    setDisplays(this, { notebook: () => this.#bundle(), console: () => toText(this.#grid(INLINE_ROWS)) });
  }

  /** Comma-separated values (CSV). Text that a spreadsheet would run as a formula is escaped. */
  csv(): string {
    const { cells, emphases } = this.#grid();
    const words = emphases?.map((row) => row.map((one) => [one?.bold && "bold", one?.mark].filter(Boolean).join(" ")));
    const isMarked = this.columns.map((_, column) => words?.some((row) => row[column]));
    const records = this.rows.map((row, index) =>
      this.columns.flatMap((name, column) => {
        const [value, shown] = [row[name], cells[index][column]];
        const cell = typeof value !== "number" ? shown : this.#options.digits === undefined ? value : Number(shown);
        return isMarked[column] ? [cell, words![index][column]] : cell;
      })
    );
    return toCsv([
      this.columns.flatMap((name, column) => isMarked[column] ? [name, `${name} mark`] : name),
      ...records,
    ]);
  }

  /** A GitHub-style Markdown table. */
  markdown(): string {
    return toMarkdown(this.#grid());
  }

  /** A LaTeX table, for the booktabs package. */
  latex(): string {
    return toLatex(this.#grid());
  }

  /** Aligned plain text, with no final line break. */
  text(): string {
    return toText(this.#grid());
  }

  /** Writes every row, in the format that the extension names: `.csv`, `.md` or `.tex`. */
  async save(path: string): Promise<void> {
    const format = formatOf(path, "table", ["csv", "md", "tex"]);
    await writeFileAtomic(path, format === "csv" ? this.csv() : format === "md" ? this.markdown() : this.latex());
  }

  #grid(limit: number = Infinity): Grid {
    const { digits, emphasis, note } = this.#options;
    const rows = this.rows.slice(0, limit);
    const cut = this.rows.length > limit &&
      `The first ${limit} of ${this.rows.length} rows. Use .rows or .save() for all.`;
    return {
      ...toGrid(rows, this.columns, { title: this.title, digits }),
      emphases: emphasis && rows.map((row) => this.columns.map((column) => emphasis(row, column))),
      note: [note, cut].filter(Boolean).join(" ") || undefined,
    };
  }

  #bundle(): MimeBundle {
    const grid = this.#grid(INLINE_ROWS);
    return { "text/html": toHtml(grid), "text/markdown": toMarkdown(grid), "text/plain": toText(grid) };
  }
}

/**
 * A table of plain rows.
 *
 * ```ts
 * import { table } from "@permart/kit";
 *
 * table([{ solver: "pure", mean: 1843.25 }, { solver: "guided", mean: 1821.5 }], { digits: 1 }).markdown();
 * ```
 */
export function table(rows: readonly TableRow[] | readonly object[], options?: TableOptions): Table {
  return new Table(rows as readonly TableRow[], options);
}

function columnsOf(rows: readonly TableRow[]): Set<string> {
  if (!Array.isArray(rows)) throw new InputError(`table: the rows must be a list, not ${show(rows)}.`);
  const columns = new Set<string>();
  rows.forEach((row, index) => {
    if (typeof row !== "object" || row === null || row instanceof Promise || Array.isArray(row)) {
      throw new InputError(`table: row ${index + 1} must be an object, not ${show(row)}.`);
    }
    for (const [column, value] of Object.entries(row)) {
      if (value !== null && (typeof value === "object" || typeof value === "function")) {
        const place = `row ${index + 1}, column ${show(column)}`;
        throw new InputError(`table: ${place} must be text, a number, true or false, not ${show(value)}.`);
      }
      columns.add(column);
    }
  });
  return columns;
}
