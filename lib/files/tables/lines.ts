import type { TextFile } from "./read-text.ts";
import type { Place, Report } from "./report.ts";

/** A line of a file that is not a table. */
export interface Line extends Place {
  line: number;
  /** Without padding. */
  text: string;
}

/** The lines that are not blank. A spreadsheet saves a blank line as a row of delimiters. */
export function readLines(file: TextFile, report: Report): Line[] {
  const lines: Line[] = [];
  let line = 0;
  for (const block of file.blocks()) {
    for (const text of block.slice(0, -1).split("\n")) {
      line++;
      if (/[^\s,;]/.test(text)) lines.push({ path: file.path, line, text: text.trim() });
    }
    report.checkLimits(file, { line: lines.length });
  }
  return lines;
}

/** The first few thousand characters, which are enough to tell most formats apart. */
export function openingOf(file: TextFile): string {
  for (const block of file.blocks()) if (/\S/.test(block)) return block.trimStart().slice(0, 10_000);
  return "";
}
