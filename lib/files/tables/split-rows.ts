import { parse } from "csv-parse/sync";
import { unguardFormula } from "./csv.ts";
import type { TextFile } from "./read-text.ts";
import type { Place } from "./report.ts";

const MAX_QUOTED_LENGTH = 1 << 20;

/** A row of a table, and where it starts. */
export interface Row extends Place {
  line: number;
  /** Without quotes and padding. */
  cells: string[];
}

/**
 * The rows of a file, without blank ones and `#` comments. The delimiter `" "` stands for any run of white space. It
 * stops at a quotation mark that is never closed, and returns that row's line.
 */
export function* splitRows(file: TextFile, delimiter: string): Generator<Row, number | undefined> {
  let line = 1;
  let text = "";
  for (const block of file.blocks()) {
    text += block;
    const quoted = text.includes('"');
    const { records, unclosed } = quoted
      ? splitSimplyQuoted(text, delimiter) ?? splitQuoted(text, delimiter)
      : splitPlain(text, delimiter);
    const untidy = quoted || /[^\S\n]|'/.test(text);
    const multiline = quoted && records.length !== countLines(text);
    const first = line;
    for (const record of records) {
      const cells = untidy ? record.map((cell) => unguardFormula(cell.trim())) : record;
      if (hasContent(cells)) yield { path: file.path, line, cells };
      line += multiline ? record.reduce((lines, cell) => lines + countLines(cell), 1) : 1;
    }
    // A quoted cell may continue in the next block.
    text = unclosed ? text.split("\n").slice(line - first).join("\n") : "";
    if (text.length > MAX_QUOTED_LENGTH) break;
  }
  return text ? line : undefined;
}

/** The number of line ends in `text`. */
export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

interface Split {
  records: string[][];
  unclosed: boolean;
}

/** Several times as fast as the CSV parser, and the same on text without quotes. */
function splitPlain(text: string, delimiter: string): Split {
  const lines = text.slice(0, -1).split("\n");
  const records = lines.map((line) => delimiter === " " ? line.trim().split(/\s+/) : line.split(delimiter));
  return { records, unclosed: false };
}

/** A fast path for quotes around whole cells that hold no quote or line end. It returns nothing for other text. */
function splitSimplyQuoted(text: string, delimiter: string): Split | undefined {
  if (delimiter === " ") return undefined;
  const records: string[][] = [];
  let cells: string[] = [];
  for (let at = 0; at < text.length; at++) {
    const quoted = text[at] === '"';
    const start = quoted ? ++at : at;
    while (text[at] !== '"' && text[at] !== "\n" && (quoted || text[at] !== delimiter)) at++;
    cells.push(text.slice(start, at));
    if (quoted && text[at++] !== '"') return undefined;
    if (text[at] === "\n") {
      records.push(cells);
      cells = [];
    } else if (text[at] !== delimiter) return undefined;
  }
  return { records, unclosed: false };
}

function splitQuoted(text: string, delimiter: string): Split {
  let unclosed = false;
  const records: string[][] = parse(text, {
    delimiter,
    record_delimiter: "\n",
    ltrim: true,
    relax_quotes: true,
    relax_column_count: true,
    skip_records_with_error: true,
    on_skip: (): undefined => void (unclosed = true),
  });
  return { records: delimiter === " " ? records.map((cells) => cells.filter(Boolean)) : records, unclosed };
}

function hasContent(cells: readonly string[]): boolean {
  return cells[0]?.[0] === "#" ? cells.some((cell, column) => column > 0 && cell !== "") : cells.some(Boolean);
}
