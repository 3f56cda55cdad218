// @ts-types="@types/papaparse"
import Papa from "papaparse";
import { unguardFormula } from "./csv.ts";
import type { Row, TextFile } from "./read-text.ts";

const MAX_QUOTED_LENGTH = 1 << 20;

/**
 * The rows of a file, without blank ones and `#` comments. The delimiter `" "` stands for any run of white space. It
 * stops at a quotation mark that is never closed, and returns that row's line.
 */
export function* splitRows(file: TextFile, delimiter: string): Generator<Row, number | undefined> {
  if (file.rows) return void (yield* file.rows);
  const padding = new RegExp(`'|[^\\S\n${delimiter}](?:[\n${delimiter}]|(?<=(?:^|[\n${delimiter}]).))`);
  let line = 1;
  let text = "";
  for (const block of file.blocks()) {
    text += delimiter === " " ? block.replace(/^#.*|[^\S\n]+/gm, " ") : block;
    const quoted = text.includes('"');
    const { data, errors } = Papa.parse<string[]>(quoted ? withStrictQuotes(text, delimiter) : text, {
      delimiter,
      newline: "\n",
    });
    // The last record is what follows the last line end, or a row whose quoted cell may continue in the next block.
    data.pop();
    const untidy = quoted || padding.test(text);
    const multiline = quoted && data.length !== countLines(text);
    const first = line;
    for (const record of data) {
      const filled = delimiter === " " ? record.filter(Boolean) : record;
      const cells = untidy ? filled.map((cell) => unguardFormula(cell.trim())) : filled;
      if (hasContent(cells)) yield { path: file.path, line, cells };
      line += multiline ? record.reduce((lines, cell) => lines + countLines(cell), 1) : 1;
    }
    text = errors.some(({ code }) => code === "MissingQuotes") ? text.split("\n").slice(line - first).join("\n") : "";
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

/** People type a space before a quoted cell, or words after it, which the standard does not allow. */
function withStrictQuotes(text: string, delimiter: string): string {
  if (!new RegExp(`[^${delimiter}\n"]"[^${delimiter}\n"]|[${delimiter}\n] +"|^ +"`).test(text)) return text;
  return text.replace(
    new RegExp(`(?<=^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")([^${delimiter}\n]*)`, "gm"),
    (_, quoted: string, rest: string) => rest.trim() ? `"${(quoted + rest).replaceAll('"', '""')}"` : quoted,
  );
}

function hasContent(cells: readonly string[]): boolean {
  return cells[0]?.[0] === "#" ? cells.some((cell, column) => column > 0 && cell !== "") : cells.some(Boolean);
}
