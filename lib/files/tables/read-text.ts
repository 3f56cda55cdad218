import { Buffer } from "node:buffer";
import { readFile, stat } from "node:fs/promises";
import { detect } from "chardet";
import { InputError } from "../../core/input-error.ts";
import { fileError } from "../system/file-error.ts";
import type { Place } from "./report.ts";

const MAX_BYTES = 1e9;
const MAX_LINE_LENGTH = 50e6;
const BLOCK_BYTES = 1 << 16;
const SAMPLE_BYTES = 2000;

/** What to tell a user who gives a workbook of a kind that the kit does not read. */
export const WORKBOOK_ADVICE: string = 'In the spreadsheet, choose File, Save As, and then .xlsx or "CSV UTF-8".';

/** A row of a table, and where it starts. */
export interface Row extends Place {
  line: number;
  /** Without quotes and padding. */
  cells: string[];
}

/** A text file, or a sheet of a workbook. */
export interface TextFile {
  /** The file, as the user named it. */
  path: string;
  /** Whether the last line has no line end, which may mean that the file is cut off. */
  lacksFinalNewline?: boolean;
  /** The sheet's name, if it is one. */
  sheet?: string;
  /** The rows that are not blank, where the cells are known without splitting any text. */
  rows?: readonly Row[];
  /** The delimiter of the text that those rows came from, which tells how a number such as 1,200 is meant. */
  delimiter?: string;
  /** The lines of a sheet's hidden rows, and the indices of its hidden columns. Empty ones are not listed. */
  hidden?: { rows: readonly number[]; columns: readonly number[] };
  /** Its text in pieces of whole lines, each line ending in `\n`. A large file is never decoded all at once. */
  blocks(): Iterable<string>;
}

/** A whole file, unless it is past the limit. `what` names it in an error. */
export async function readBytes(path: string, what: string = path): Promise<Uint8Array> {
  try {
    const { size } = await stat(path);
    if (size > MAX_BYTES) throw new InputError(`${path}: the file is larger than the limit of 1 GB.`);
    return await readFile(path);
  } catch (error) {
    throw fileError(error, `Cannot read ${what}`);
  }
}

/** The text of a small file. */
export async function readText(path: string, what?: string): Promise<string> {
  return [...textOf(await readBytes(path, what), path).blocks()].join("");
}

/** The text in these bytes, with any line ends. */
export function textOf(bytes: Uint8Array, path: string): TextFile {
  const encoding = detect(sampleOf(bytes))!;
  const lacksFinalNewline = !bytes.subarray(-2).some((byte) => byte === 0x0a || byte === 0x0d);
  return { path, lacksFinalNewline, blocks: () => decode(bytes, encoding, path) };
}

/** The stretch around the first letter beyond ASCII, four times over, since the detector trusts UTF-8 from four such letters. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  let first = 0;
  while (first < bytes.length && bytes[first] < 0x80) first++;
  let end = first + SAMPLE_BYTES;
  while (bytes[end] >= 0x80 && end < first + BLOCK_BYTES) end++;
  return Buffer.concat(new Array(4).fill(bytes.subarray(Math.max(0, first - SAMPLE_BYTES), end)));
}

function* decode(bytes: Uint8Array, encoding: string, path: string): Generator<string, void> {
  const refusal = `${path}: this is not a text file, or it is damaged. Save it as UTF-8 text.`;
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new InputError(refusal);
  }
  let rest = "";
  for (let start = 0; start < bytes.length; start += BLOCK_BYTES) {
    const text = decoder.decode(bytes.subarray(start, start + BLOCK_BYTES), { stream: true });
    if (text.includes("\0")) throw new InputError(refusal);
    // A final carriage return is kept for the next block, which may start with its line feed.
    const end = Math.max(text.lastIndexOf("\n"), text.slice(0, -1).lastIndexOf("\r")) + 1;
    if (end > 0) yield normalise(rest + text.slice(0, end));
    rest = (end > 0 ? "" : rest) + text.slice(end);
    if (rest.length > MAX_LINE_LENGTH) throw new InputError(`${path}: a line is longer than the limit of 50 MB.`);
  }
  // Old Windows programs end a file with Ctrl-Z.
  rest = (rest + decoder.decode()).replace("\x1a", "");
  if (rest) yield normalise(`${rest}\n`);
}

/** Normalises line ends, non-breaking spaces and accented letters. */
export function normalise(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/[\u00a0\u202f]/g, " ").normalize();
}

/** Rows of cells as a file. A reader of lines sees them with tabs between the cells. */
export function rowsAsFile(path: string, rows: readonly Row[]): TextFile {
  function* blocks(): Generator<string, void> {
    let [text, next] = ["", 1];
    for (const { line, cells } of rows) {
      text += `${"\n".repeat(line - next)}${cells.join("\t").replaceAll("\n", " ")}\n`;
      next = line + 1;
      if (text.length < BLOCK_BYTES) continue;
      yield text;
      text = "";
    }
    if (text) yield text;
  }
  return { path, rows, blocks };
}
