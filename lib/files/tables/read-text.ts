import { isUtf8 } from "node:buffer";
import { readFile, stat } from "node:fs/promises";
import { InputError } from "../../core/input-error.ts";
import { fileError } from "../system/file-error.ts";
import type { Report } from "./report.ts";

const MAX_BYTES = 1e9;
const MAX_LINE_LENGTH = 50e6;
const BLOCK_BYTES = 1 << 16;

/** What to tell a user who gives a workbook of a kind that the kit does not read. */
export const WORKBOOK_ADVICE: string = 'In the spreadsheet, choose File, Save As, and then .xlsx or "CSV UTF-8".';

/** A text file in any usual encoding. */
export interface TextFile {
  /** The file, as the user named it. */
  path: string;
  /** Whether the last line has no line end, which may mean that the file is cut off. */
  lacksFinalNewline?: boolean;
  /** The sheet's name, if the text was made from a sheet of a workbook. */
  sheet?: string;
  /** Its text in pieces of whole lines, each line ending in `\n`. A large file is never decoded all at once. */
  blocks(): Generator<string, void>;
}

/** Decodes UTF-8, UTF-16 or Windows-1252 with any line ends. An empty file, or one that is not text, is refused. */
export function textOf(bytes: Uint8Array, path: string, report: Report): TextFile {
  const encoding = encodingOf(bytes);
  const lacksFinalNewline = !bytes.subarray(-2).some((byte) => byte === 0x0a || byte === 0x0d);
  const file: TextFile = { path, lacksFinalNewline, blocks: () => decode(bytes, encoding, path) };
  const refusal = whyNotText(bytes, encoding);
  if (refusal) report.fail({ path }, refusal);
  if (encoding === "windows-1252") {
    report.warn({ path }, 'the file was read as Windows-1252. If names look wrong, save it as "CSV UTF-8".');
  }
  for (const block of file.blocks()) if (/\S/.test(block)) return file;
  return report.fail({ path }, "the file is empty.");
}

/** A whole file, unless it is past the limit. */
export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    const { size } = await stat(path);
    if (size > MAX_BYTES) throw new InputError(`${path}: the file is larger than the limit of 1 GB.`);
    return await readFile(path);
  } catch (error) {
    throw fileError(error, `Cannot read ${path}`);
  }
}

/** Rows of cells as a file, so that every reader of text can read them. Row N is on line N. */
export function rowsAsFile(path: string, rows: readonly (readonly string[])[], delimiter: string = ","): TextFile {
  const quoted = (cell: string): string => {
    const text = normalise(cell).replaceAll("\n", " ");
    return text.includes(delimiter) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 1);
  const step = Math.ceil(BLOCK_BYTES / (8 * width));
  function* blocks(): Generator<string, void> {
    for (let start = 0; start < rows.length; start += step) {
      yield rows.slice(start, start + step).map((cells) => `${cells.map(quoted).join(delimiter)}\n`).join("");
    }
  }
  return { path, blocks };
}

/** The encoding of a text, as `TextDecoder` names it. */
export function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte-order mark, UTF-16 is recognised by the zero byte in each digit and separator.
  const opening = bytes.subarray(0, 1000);
  const [even, odd] = [0, 1].map((half) => opening.filter((byte, at) => byte === 0 && at % 2 === half).length);
  if (Math.abs(odd - even) > opening.length / 8) return odd > even ? "utf-16le" : "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

function whyNotText(bytes: Uint8Array, encoding: string): string | undefined {
  const opening = String.fromCharCode(...bytes.subarray(0, 1000));
  if (opening.startsWith("\xd0\xcf\x11\xe0")) {
    return `this is an old .xls workbook, or one with a password. ${WORKBOOK_ADVICE}`;
  }
  if (opening.startsWith("\x1f\x8b")) return "the file is compressed. Unpack it first, with gunzip.";
  if (encoding.startsWith("utf-16") ? opening.includes("\0\0\0") : bytes.includes(0)) {
    return "this is not a text file, or it is damaged: it holds zero bytes. Save it as UTF-8 text.";
  }
  if (encoding === "windows-1252" && opening.startsWith("\xef\xbb\xbf")) {
    return "the file is marked as UTF-8 but is not valid UTF-8. It may be cut off; save it again.";
  }
}

function* decode(bytes: Uint8Array, encoding: string, path: string): Generator<string, void> {
  const decoder = new TextDecoder(encoding);
  let rest = "";
  for (let start = 0; start < bytes.length; start += BLOCK_BYTES) {
    const text = decoder.decode(bytes.subarray(start, start + BLOCK_BYTES), { stream: true });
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
function normalise(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/[\u00a0\u202f]/g, " ").normalize();
}
