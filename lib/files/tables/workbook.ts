import { strFromU8, strToU8, type Unzipped, unzipSync, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { show } from "../../core/input-error.ts";
import { rowsAsFile, type TextFile, WORKBOOK_ADVICE } from "./read-text.ts";
import type { Report } from "./report.ts";

const MAX_UNPACKED_BYTES = 250e6;
const NO_VALUE = "#formula with no stored value; open and save the workbook";

/** The sheets of an .xlsx workbook that are not empty, as text. */
export async function sheetsOf(bytes: Uint8Array, path: string, report: Report): Promise<TextFile[]> {
  const parts = unpack(bytes, path, report);
  for (const name in parts) {
    if (!/worksheets\/[^/]*\.xml$/.test(name)) continue;
    const xml = strFromU8(parts[name]);
    report.checkLimits({ path }, { cell: areaOf(xml) });
    parts[name] = strToU8(withFaultsAsText(xml));
  }
  const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer as ArrayBuffer)
    .catch((error: Error) => report.fail({ path }, `the workbook is damaged: ${error.message}. ${WORKBOOK_ADVICE}`));
  const files = sheets.filter(({ data }) => data.some((row) => row.some((cell) => cell !== null))).map(
    ({ sheet, data }) => {
      const place = `${path}, sheet ${show(sheet)}`;
      report.locators.set(
        place,
        (row, column) => column === undefined ? `row ${row}` : `cell ${lettersOf(column)}${row}`,
      );
      return {
        ...rowsAsFile(
          place,
          data.map((row) => row.map(cellText)),
        ),
        sheet,
      };
    },
  );
  return files.length > 0 ? files : report.fail({ path }, "the workbook is empty.");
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
  const sizes = new Map<string, number>();
  let total = 0;
  unzip(({ name, originalSize }) => (sizes.set(name, originalSize), total += originalSize, false));
  if (total > MAX_UNPACKED_BYTES) {
    const [size, limit] = [total, MAX_UNPACKED_BYTES].map((bytes) => Math.ceil(bytes / 1e6));
    report.fail(
      { path },
      `the workbook unpacks to ${size} MB, which is past the limit of ${limit} MB. Save it as CSV.`,
    );
  }
  if (!sizes.has("xl/workbook.xml")) {
    report.fail({ path }, `this is an archive, or a workbook that is not .xlsx. ${WORKBOOK_ADVICE}`);
  }
  return unzip(({ name }) => /\.(xml|rels)$/.test(name));
}

/** The start of a cell that is not empty, with its column's letters and its row. */
const FILLED_CELL = /<(?:\w+:)?c [^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!\/)>/g;

/** The library fills the rectangle around a sheet's cells, so one far cell could use up the memory. */
function areaOf(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters, row] of xml.matchAll(FILLED_CELL)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0));
  }
  return rows * columns;
}

/** A cell that has a formula and no value. */
const BARE_FORMULA = /<((?:\w+:)?)c ([^<>]*)><\1f(?: [^<>]*)?(?:\/>|>[^<]*<\/\1f>)(?:<\1v ?\/>|<\1v><\/\1v>)?<\/\1c>/g;

/**
 * The library reads an error such as #DIV/0!, and a formula that was never calculated, as an empty cell, which in a shop
 * would skip a stage. As text they are refused wherever a number is needed.
 */
function withFaultsAsText(xml: string): string {
  return xml.replace(BARE_FORMULA, (cell, prefix, attributes) => {
    // This type marks a formula whose value is the empty text.
    if (attributes.includes('t="str"')) return cell;
    return `<${prefix}c ${
      attributes.replace(/\bt="\w+"/, "")
    } t="str"><${prefix}v>${NO_VALUE}</${prefix}v></${prefix}c>`;
  }).replace(/(<(?:\w+:)?c [^<>]*)\bt="e"/g, '$1t="str"');
}

function cellText(value: unknown): string {
  // A spreadsheet shows 15 digits, which hides the rounding noise of its formulas.
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  if (!(value instanceof Date)) return String(value ?? "");
  const [day, time] = (value.toJSON() ?? "#date").replace(/\..*/, "").split("T");
  // A time of day, or a duration, is stored as a moment at the start of the calendar.
  return day < "1905" ? time ?? day : time === "00:00:00" ? day : `${day} ${time}`;
}

function lettersOf(column: number): string {
  return (column < 26 ? "" : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + column % 26);
}
