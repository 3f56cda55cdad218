import ExcelJS from "exceljs";
import { strFromU8, strToU8, type Unzipped, unzipSync, zipSync } from "fflate";
import { show } from "../../core/input-error.ts";
import { NO_VALUE, unitNamed } from "./cell-types.ts";
import { normalise, type Row, rowsAsFile, type TextFile, WORKBOOK_ADVICE } from "./read-text.ts";
import type { Report } from "./report.ts";

const MAX_UNPACKED_BYTES = 250e6;
/** The parts that hold cells. The library fails on many of the others, such as some programs' charts and comments. */
const NEEDED_PART = /^xl\/(workbook|styles|sharedStrings|_rels\/workbook|worksheets\/[^/]*)\.xml(\.rels)?$/;
const UNNEEDED_NODES = [
  "conditionalFormatting",
  "dataValidations",
  "drawing",
  "extLst",
  "hyperlinks",
  "picture",
  "tableParts",
];

/** The sheets of an .xlsx workbook that are not empty. */
export async function sheetsOf(bytes: Uint8Array, path: string, report: Report): Promise<TextFile[]> {
  const parts = unpack(bytes, path, report);
  // Programs that do not calculate store 0 with each formula, and ask the spreadsheet to calculate when it opens the file.
  const uncalculated = /fullCalcOnLoad="(1|true)"/.test(strFromU8(parts["xl/workbook.xml"]));
  for (const name in parts) {
    const xml = plainXml(strFromU8(parts[name]));
    report.checkLimits({ path }, { cell: areaOf(xml) });
    parts[name] = strToU8(xml);
  }
  const book = await new ExcelJS.Workbook().xlsx
    .load(zipSync(parts, { level: 0 }).buffer as ArrayBuffer, { ignoreNodes: UNNEEDED_NODES })
    .catch((error: Error) => report.fail({ path }, `the workbook is damaged: ${error.message}. ${WORKBOOK_ADVICE}`));
  const files = book.worksheets.map((sheet) => fileOf(sheet, `${path}, sheet ${show(sheet.name)}`, uncalculated));
  for (const file of files) {
    report.locators.set(
      file.path,
      (row, column) => column === undefined ? `row ${row}` : `cell ${lettersOf(column)}${row}`,
    );
  }
  const filled = files.filter(({ rows }) => rows!.length > 0);
  return filled.length > 0 ? filled : report.fail({ path }, "the workbook is empty.");
}

function fileOf(sheet: ExcelJS.Worksheet, path: string, uncalculated: boolean): TextFile {
  const rows: Row[] = [];
  const filled = new Set<number>();
  sheet.eachRow((row, line) => {
    const cells: string[] = [];
    const masters = new Set<ExcelJS.Cell>();
    row.eachCell(({ master }, column) => {
      const text = textOf(master, uncalculated);
      if (text === "") return;
      cells[column - 1] = text;
      filled.add(column - 1);
      masters.add(master);
    });
    // A merged cell's value holds for all that it covers, but one that is alone in its row is a title or a note.
    if (masters.size === 1) cells.length = cells.findIndex(Boolean) + 1;
    if (masters.size > 0) rows.push({ path, line, cells });
  });
  const length = Math.max(0, ...filled) + 1;
  for (const row of rows) row.cells = Array.from({ length }, (_, column) => row.cells[column] ?? "");
  const hidden = {
    rows: rows.map(({ line }) => line).filter((line) => sheet.getRow(line).hidden),
    columns: [...filled].filter((column) => sheet.getColumn(column + 1).hidden),
  };
  return { ...rowsAsFile(path, rows), sheet: sheet.name, hidden };
}

/** The cell as it would be typed, so that its type is found in the same way as in a text file. */
function textOf(cell: ExcelJS.Cell, uncalculated: boolean): string {
  const isFormula = cell.type === ExcelJS.ValueType.Formula;
  const value: unknown = isFormula ? cell.result : cell.value;
  // The library does not take elapsed minutes or seconds for a time.
  if (typeof value === "number" && /^\[[hms]+\]/.test(cell.numFmt)) return clockText(value * 86_400);
  if (isFormula && (value === undefined || (uncalculated && value === 0))) return NO_VALUE;
  if (typeof value === "number") {
    // A spreadsheet shows 15 digits, which hides the rounding noise of its formulas. A format may add a unit.
    const unit = /"\s*(\p{L}+)\.?"$/u.exec(cell.numFmt ?? "")?.[1] ?? "";
    return `${Number(value.toPrecision(15))}${unitNamed(unit) ? ` ${unit}` : ""}`;
  }
  if (!(value instanceof Date)) return normalise(Object(value).error ?? cell.text).trim();
  // A time of day, or a duration, is stored as a moment at the start of the calendar.
  const seconds = (value.getTime() - Date.UTC(1899, 11, 30)) / 1000;
  if (seconds < 366 * 86_400) return clockText(seconds);
  return (value.toJSON() ?? "#NUM!").replace(/(T00:00:00)?\..*/, "").replace("T", " ");
}

function clockText(seconds: number): string {
  const whole = Math.round(seconds);
  return Math.floor(whole / 3600) + new Date(1000 * (whole % 3600)).toJSON().slice(13, 19);
}

/** No part is unpacked past the size that the archive states for it, so checking those sizes is enough. */
function unpack(bytes: Uint8Array, path: string, report: Report): Unzipped {
  function unzip(filter: (part: { name: string; originalSize: number }) => boolean): Unzipped {
    try {
      return unzipSync(bytes, { filter });
    } catch {
      return report.fail({ path }, `the workbook is damaged or cut off. ${WORKBOOK_ADVICE}`);
    }
  }
  let total = 0;
  unzip(({ originalSize }) => (total += originalSize, false));
  if (total > MAX_UNPACKED_BYTES) {
    const [size, limit] = [total, MAX_UNPACKED_BYTES].map((bytes) => Math.ceil(bytes / 1e6));
    report.fail(
      { path },
      `the workbook unpacks to ${size} MB, which is past the limit of ${limit} MB. Save it as CSV.`,
    );
  }
  const parts = unzip(({ name }) => NEEDED_PART.test(name));
  if (parts["xl/workbook.xml"]) return parts;
  return report.fail({ path }, `this is an archive, or a workbook that is not .xlsx. ${WORKBOOK_ADVICE}`);
}

/** The library knows no prefixes on tags, and takes a formula whose value is the empty text for one without a value. */
function plainXml(xml: string): string {
  return xml.replace(/(<\/?)x:/g, "$1")
    .replace(/( t="str"[^<>]*>)<f(?: [^<>]*)?(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)/g, "$1");
}

/** A cell that is not empty, or the end of a merged range, with its column's letters and its row. */
const FAR_CORNER = /<c [^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!\/)>|<mergeCell ref="\w+:([A-Z]+)(\d+)"/g;

/** The rectangle around a sheet's cells is filled, so one far cell could use up the memory. */
function areaOf(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const match of xml.matchAll(FAR_CORNER)) {
    rows = Math.max(rows, Number(match[2] ?? match[4]));
    columns = Math.max(
      columns,
      [...match[1] ?? match[3]].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

function lettersOf(column: number): string {
  return (column < 26 ? "" : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + column % 26);
}
