import type { TextFile } from "./read-text.ts";
import type { Report } from "./report.ts";
import { type Row, splitRows } from "./split-rows.ts";

const SAMPLE_ROWS = 60;
// A comma also occurs in numbers and names, so on equal evidence a tab or a semicolon wins.
const DELIMITERS: readonly string[] = ["\t", ";", ",", "|"];

/** A text file seen as rows of cells. */
export interface Table {
  file: TextFile;
  report: Report;
  delimiter: string;
  /** The first rows, from which the layout is detected. There is at least one. */
  sample: Row[];
  /** Every row from this line on. */
  rows(fromLine: number): Generator<Row, void>;
}

interface TableOptions {
  report: Report;
  /** Whether a cell is one of the expected headings, which is the best evidence for a delimiter. Default: none is. */
  isHeading?: (cell: string) => boolean;
  /** Whether spaces may separate the cells, when nothing else does. Default: false. */
  spaces?: boolean;
}

/** Finds the delimiter: the one that reveals the most headings, or else gives the most rows the same width. */
export function openTable(file: TextFile, { report, isHeading, spaces }: TableOptions): Table {
  const { path } = file;
  const candidates = DELIMITERS.map((delimiter) => tryDelimiter(file, delimiter, isHeading));
  let best = candidates.reduce((best, other) => other.score > best.score ? other : best);
  if (spaces && best.score <= best.sample.length / 2) {
    const spaced = tryDelimiter(file, " ");
    if (spaced.score > best.score) best = spaced;
  }
  const { delimiter, sample } = best;

  function* rows(fromLine: number): Generator<Row, void> {
    const all = splitRows(file, delimiter);
    let next = all.next();
    for (; !next.done; next = all.next()) if (next.value.line >= fromLine) yield next.value;
    if (next.value) report.fail({ path, line: next.value }, "a quotation mark is never closed. Is the file cut off?");
  }

  if (sample.length === 0 && rows(1).next().done) report.fail({ path }, "the file has no rows.");
  return { file, report, delimiter, sample, rows };
}

/** The table with `change` applied to each row, and a sample that the caller has changed already. */
export function mapRows(table: Table, change: (row: Row) => Row, sample: Row[]): Table {
  function* rows(fromLine: number): Generator<Row, void> {
    for (const row of table.rows(fromLine)) yield change(row);
  }
  return { ...table, sample, rows };
}

function tryDelimiter(
  file: TextFile,
  delimiter: string,
  isHeading?: (cell: string) => boolean,
): { delimiter: string; sample: Row[]; score: number } {
  const sample: Row[] = [];
  for (const row of splitRows(file, delimiter)) {
    // Excel's "sep=;" line is skipped, since the rows show the delimiter anyway.
    if (row.line === 1 && /^sep=.?$/i.test(row.cells.join(""))) continue;
    if (sample.push(row) === SAMPLE_ROWS) break;
  }
  const split = sample.filter(({ cells }) => cells.filter(Boolean).length > 1);
  const width = commonest(split.map(({ cells }) => cells.length));
  const headings = isHeading ? Math.max(0, ...split.map(({ cells }) => cells.filter(isHeading).length)) : 0;
  const regular = split.filter(({ cells }) => cells.length === width);
  // A wrong delimiter cuts through quoted cells, which leaves lone quotation marks.
  const broken = regular.filter(({ cells }) => cells.some((cell) => cell.split('"').length % 2 === 0));
  return { delimiter, sample, score: headings * SAMPLE_ROWS + regular.length - broken.length / 4 };
}

/** The number that occurs most often, the largest on a tie, or 0 when there is none. */
export function commonest(numbers: readonly number[]): number {
  const count = (number: number): number => numbers.filter((other) => other === number).length;
  return numbers.toSorted((a, b) => count(b) - count(a) || b - a)[0] ?? 0;
}

/** The number of cells up to the last that is not empty. */
export function filledWidth({ cells }: Row): number {
  return cells.findLastIndex(Boolean) + 1;
}
