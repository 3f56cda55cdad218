import { naturally, plainName } from "../tables/name-index.ts";
import { isNumber } from "../tables/parse-number.ts";
import type { Row } from "../tables/split-rows.ts";
import { commonest, filledWidth } from "../tables/table.ts";

/** The maximum number of columns of ids and notes on either side of the permutations. */
const MAX_EXTRA = 6;
/** The number of cells to examine. Every candidate span reads them again, so few rows are used when rows are long. */
const MAX_CELLS = 5000;

/** The columns that hold the permutations, and what they permute. */
export interface Span {
  start: number;
  /** The column after the last. */
  end: number;
  /** The objects' names, in natural order. */
  objects: string[];
}

/**
 * Finds the widest run of columns in which most rows hold the same objects. Where there is none, the rows have
 * errors, and the result is the span that gives the most helpful messages about them.
 */
export function findSpan(sample: readonly Row[]): Span {
  const usual = commonest(sample.map(filledWidth));
  const examined = sample.slice(-Math.max(5, Math.floor(MAX_CELLS / usual)));
  const rows = examined.map(({ cells }) => cells.map(plainName));
  const widths = examined.map(filledWidth);
  const spans: (Span & { agreeing: number })[] = [];
  for (let start = 0; start <= MAX_EXTRA; start++) {
    // Notes on the right may be empty in most rows, or in none.
    for (let end = Math.max(start + 2, usual - MAX_EXTRA); end <= usual; end++) {
      spans.push({ start, end, ...commonestSet(rows.map((cells) => cells.slice(start, end)), end - start) });
    }
  }
  const most = Math.max(0, ...spans.map(({ agreeing }) => agreeing));
  const full = widths.filter((width) => width >= usual).length;
  const good = spans.filter(({ agreeing }) => agreeing > most / 2 && agreeing >= (full - 1) / 2)
    .sort((a, b) => b.objects.length - a.objects.length || b.agreeing - a.agreeing);
  // A word that every row has beside the numbers 1 to n is a label, not an object.
  const counting = good.find(({ objects }) => firstNumber(objects) !== undefined);
  const labelled = counting && good[0].objects.filter(isNumber).length === counting.objects.length;
  const span = labelled ? counting : good[0];
  if (!span) return fallbackSpan(rows, Math.max(...widths));
  return withoutLength({ ...span, objects: span.objects.sort(naturally) }, rows);
}

/** In Kamishima's files a row opens with 0 and its length, and that length looks like one more object. */
function withoutLength(span: Span, rows: readonly string[][]): Span {
  const { start, end, objects } = span;
  const length = String(objects.length - 1);
  const full = rows.filter((cells) => cells.length >= end);
  const isPrefixed = start === 1 && firstNumber(objects) === 0 && full.length > 1 &&
    full.every((cells) => cells[0] === "0" && cells[1] === length);
  return isPrefixed ? { start: 2, end, objects: objects.slice(0, -1) } : span;
}

/** The span of columns that are already known. */
export function spanAt(sample: readonly Row[], { start, end }: Pick<Span, "start" | "end">): Span {
  const rows = sample.map(({ cells }) => cells.slice(start, end).map(plainName));
  const { objects, agreeing } = commonestSet(rows, end - start);
  return { start, end, objects: agreeing > 1 ? objects.sort(naturally) : allNames(rows) };
}

/** 0 or 1, when the objects are the whole numbers from there on. */
export function firstNumber(objects: readonly string[]): number | undefined {
  const present = new Set(objects);
  return [1, 0].find((first) => objects.every((_, index) => present.has(String(first + index))));
}

/** The set of `size` objects that most rows hold, and how many do. It sorts each row. */
export function commonestSet(rows: readonly string[][], size: number): { objects: string[]; agreeing: number } {
  const counts = new Map<string, number>();
  let best = { objects: [] as string[], agreeing: 0 };
  for (const cells of rows) {
    if (new Set(cells.filter(Boolean)).size < size) continue;
    const key = cells.sort().join("\n");
    const agreeing = (counts.get(key) ?? 0) + 1;
    counts.set(key, agreeing);
    // On a tie the later row wins, since the earlier may be a header.
    if (agreeing >= best.agreeing) best = { objects: cells, agreeing };
  }
  return best;
}

/** Spans all columns except one of ids. The objects are all names below the first row, which may be a header. */
function fallbackSpan(rows: readonly string[][], end: number): Span {
  const body = rows.length > 1 ? rows.slice(1) : rows;
  const later = new Set(body.flatMap((cells) => cells.slice(1)));
  const start = body.length > 1 && body.filter(([first]) => !later.has(first)).length > body.length / 2 ? 1 : 0;
  return { start, end, objects: allNames(body.map((cells) => cells.slice(start))) };
}

function allNames(rows: readonly string[][]): string[] {
  return [...new Set(rows.flat().filter(Boolean))].sort(naturally);
}
