import { isNumber } from "./parse-number.ts";
import type { Row, TextFile } from "./read-text.ts";
import type { Report } from "./report.ts";
import { meaningOf } from "./roles.ts";
import { splitRows } from "./split-rows.ts";

const SAMPLE_ROWS = 60;
// A comma also occurs in numbers and names, so on equal evidence a tab or a semicolon wins.
const DELIMITERS: readonly string[] = ["\t", ";", ",", "|"];

/** A file or a sheet, seen as rows of cells. */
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
  /** Whether the table has a header, whose known words are the best evidence for a delimiter. Default: true. */
  headed?: boolean;
  /** Whether spaces may separate the cells, when nothing else does. Default: false. */
  spaces?: boolean;
}

/** Finds the delimiter: the one that reveals the most headings, or else gives the most rows the same width. */
export function openTable(file: TextFile, { report, headed = true, spaces }: TableOptions): Table {
  const { path } = file;
  const candidates = (file.rows ? [file.delimiter ?? ","] : DELIMITERS).map((delimiter) =>
    tryDelimiter(file, delimiter, headed)
  );
  let best = candidates.reduce((best, other) => other.score > best.score ? other : best);
  if (spaces && best.split <= best.sample.length / 2) {
    const spaced = tryDelimiter(file, " ", false);
    if (spaced.split > best.split) best = spaced;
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

interface Trial {
  delimiter: string;
  sample: Row[];
  /** The number of rows that have several cells. */
  split: number;
  score: number;
}

function tryDelimiter(file: TextFile, delimiter: string, headed: boolean): Trial {
  const sample: Row[] = [];
  for (const row of splitRows(file, delimiter)) {
    // Excel's "sep=;" line is skipped, since the rows show the delimiter anyway.
    if (row.line === 1 && /^sep=.?$/i.test(row.cells.join(""))) continue;
    if (sample.push(row) === SAMPLE_ROWS) break;
  }
  const split = sample.filter(({ cells }) => cells.filter(Boolean).length > 1);
  const width = commonest(split.map(({ cells }) => cells.length));
  const headings = headed && split.length > sample.length / 3
    ? Math.max(0, ...split.slice(0, 20).map(knownHeadings))
    : 0;
  const regular = split.filter(({ cells }) => cells.length === width);
  // A wrong delimiter cuts through quoted cells, which leaves lone quotation marks.
  const broken = regular.filter(({ cells }) => cells.some((cell) => cell.split('"').length % 2 === 0));
  return { delimiter, sample, split: split.length, score: headings * SAMPLE_ROWS + regular.length - broken.length / 4 };
}

/** The number of roles among a row's first cells. A name such as "Job 3" or "Total" may as well be data. */
export function knownHeadings({ cells }: Row): number {
  const meanings = cells.slice(0, 30).filter((cell) => cell && !isNumber(cell)).map(meaningOf);
  return new Set(meanings.filter(({ role, number }) => role && role !== "total" && !number).map(({ role }) => role))
    .size;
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

/** Whether a row has nothing but numbers. */
export function isNumeric({ cells }: Row): boolean {
  return cells.every((cell) => cell === "" || isNumber(cell));
}

/** Whether the texts are the whole numbers from 0 or from 1, in order. */
export function countsUp(cells: readonly string[]): boolean {
  return [0, 1].some((first) => cells.every((cell, index) => cell === String(first + index)));
}

/** The names, unless they only count from 1, as the kit does for things that have none. */
export function ownNames(names: string[]): string[] | undefined {
  return names[0] === "1" && countsUp(names) ? undefined : names;
}
