import { show } from "../../core/input-error.ts";
import { amountAt } from "../tables/amounts.ts";
import { type HeadedTable, warnOfTitle, withHeader } from "../tables/header.ts";
import { isNumber, parseNumber } from "../tables/parse-number.ts";
import type { Place, Report } from "../tables/report.ts";
import type { Row } from "../tables/read-text.ts";
import { hasRole } from "../tables/roles.ts";
import { countsUp, filledWidth, isNumeric, ownNames, type Table } from "../tables/table.ts";
import { travellingSalesman } from "../../problems/travelling-salesman/problem.ts";
import { type Format, type Source, UNLABELLED } from "./format.ts";

/** The cities of a travelling salesman as a square table, or as one of its triangles. */
export const distances: Format = {
  description: "a travelling salesman's distances, with a row and a column per city",
  transposes: true,
  fit,
  read,
};

/** The fit of a table that starts like distances but is not square: below every exact fit, and above a bare table's. */
const MISSHAPEN = 0.98;

/** Where a square matrix lies in a table. */
interface Square {
  /** The table's first row below any title. */
  top: Row;
  /** The names above the columns, and before the rows. Either may be absent. */
  columnNames?: string[];
  rowNames?: string[];
  /** The heading above the rows' names. */
  corner: string;
  /** The rows of the matrix that are in the table's sample. */
  rows: Row[];
  /** The index of the matrix's first column. */
  start: number;
  size: number;
}

/** What stands for "no distance": nothing, 0, a dash, a word or a large round number. */
function isBlank(cell: string = ""): boolean {
  return !(parseNumber(cell) > 0) || /^(9{3,}|10{4,}|1e\+?\d+)$/i.test(cell);
}

/** Finds the square that the table's width and its number of rows allow. */
function squareOf(table: Table): Square | undefined {
  const widest = Math.max(...table.sample.map(filledWidth));
  const sample = table.sample.slice(table.sample.findIndex((row) => filledWidth(row) >= Math.max(2, widest - 1)));
  const [top, ...below] = sample;
  if (below.length < 2) return undefined;
  let count = 0;
  for (const _row of table.rows(top.line)) if (++count > widest + 1) return undefined;
  const left = top.cells.findIndex((_, column) => sample.some(({ cells }) => cells[column]));
  const width = widest - left;
  const labels = below.map(({ cells }) => cells[left]);
  const worded = labels.every((label) => /\p{L}/u.test(label));
  // Numbers in the first row and column are names if they count up, or if they are not the distances of a first city.
  const numbered = countsUp(labels) && !isNumber(top.cells[left]) ||
    labels.every((label, at) => label === top.cells[left + 1 + at]) && /\p{L}{4}|^id$/iu.test(top.cells[left]);
  const named = count === width - 1 || (count === width && (worded || numbered));
  const headed = count === width + 1 || (count === width && named);
  const size = width - Number(named);
  if (count !== size + Number(headed) || (worded && !named) || (!headed && !top.cells.some(isNumber))) return undefined;
  // A short first row of numbers is a size, and not the cities' names.
  if (headed && isNumeric(top) && filledWidth(top) < widest) return undefined;
  if (named && !headed && !worded && !countsUp([top.cells[left], ...labels])) return undefined;
  const [rows, start] = [headed ? below : sample, left + Number(named)];
  return {
    top,
    columnNames: headed ? top.cells.slice(start, start + size) : undefined,
    rowNames: named ? rows.map(({ cells }) => cells[left]) : undefined,
    corner: headed && named ? top.cells[left] : "",
    rows,
    start,
    size,
  };
}

function fit(source: Source): number {
  const table = source.table();
  const square = table && squareOf(table);
  if (!square) return table && isMisshapen(table) ? MISSHAPEN : 0;
  if (table.sample.some((row) => row.line < square.top.line && isNumeric(row))) return 0;
  const { columnNames, rowNames, corner, rows, start, size } = square;
  const cell = (row: number, column: number): string => rows[row].cells[start + column] ?? "";
  if (!rows.every((_, row) => rows.some((_, other) => isNumber(cell(row, other)) || isNumber(cell(other, row))))) {
    return 0;
  }
  const hollow = size > 2 && rows.every((_, row) => isBlank(cell(row, row)));
  const mirrored = rows.every((_, a) => rows.every((_, b) => cell(a, b) === cell(b, a) || !cell(a, b) || !cell(b, a)));
  const above = new Set(columnNames);
  const sameNames = rowNames !== undefined && rowNames.every((name) => above.has(name)) && !countsUp(rowNames);
  if (!columnNames && !rowNames) return hollow ? UNLABELLED : 0;
  // Jobs and stages may both be numbered or lettered, so a table that is headed "job" needs more evidence.
  if (hasRole(corner.split(/[/\\]/)[0], "job")) {
    return hollow && (sameNames || mirrored) ? UNLABELLED : 0;
  }
  if (hollow) return sameNames || mirrored ? 1 : UNLABELLED;
  return sameNames ? UNLABELLED : 0;
}

/** Whether the first rows are named like the first columns and have a blank diagonal, in a table that is not square. */
function isMisshapen({ title, header: [header], body }: HeadedTable): boolean {
  const rows = title.some(isNumeric) ? [] : body.slice(0, 3);
  return rows.length > 1 && !countsUp(rows.map(({ cells }) => cells[0])) &&
    rows.every(({ cells }, at) => cells[0] === header.cells[at + 1] && isBlank(cells[at + 1]));
}

function read(source: Source): ReturnType<Format["read"]> {
  const { name, file, transpose, report } = source;
  const table = source.table();
  const square = table && squareOf(table);
  if (!square) {
    return report.fail(
      file,
      "distances need as many rows as columns, for at least three cities. Is the file cut off, or has it a row or column of totals or notes?",
    );
  }
  const { top, columnNames, rowNames, start, size } = square;
  report.checkLimits(top, { "matrix row": size });
  const first = table.sample.indexOf(top), headed = withHeader(table, first, first + Number(columnNames !== undefined));
  warnOfTitle(headed);
  const rows = [...table.rows(headed.start)];
  // The square was found from the first rows alone.
  const left = start - Number(rowNames !== undefined);
  for (const row of rows) {
    const column = row.cells.findIndex((cell, at) => cell && (at < left || at >= start + size));
    if (column >= 0) report.error({ ...row, column }, `${show(row.cells[column])} is outside the square of distances.`);
  }
  const labelled = rowNames
    ? rows.map((row) => ({ ...row, name: row.cells[start - 1] }))
    : columnNames?.map((name) => ({ ...top, name }));
  const names = labelled && cityNames(labelled, report);
  const columns = columnsOf(square, labelled?.map(({ name }) => name));
  const meanings = columns.map((index) => ({
    ...headed.columns[0],
    index,
    heading: `the distance in column ${index + 1}`,
  }));
  // If one triangle is empty, or all 0, the other holds for both directions.
  const isEmpty = (side: number): boolean =>
    rows.every((row, from) =>
      columns.every((column, to) => side * (to - from) <= 0 || /^[0-]?$/.test(row.cells[column] ?? ""))
    );
  const empty = [1, -1].find(isEmpty) ?? 0;
  const matrix = rows.map((row, from) =>
    meanings.map((column, to) => from === to || empty * (to - from) > 0 ? 0 : amountAt(row, column))
  );
  report.check();
  const full = empty === 0 ? matrix : matrix.map((row, from) => row.map((value, to) => value + matrix[to][from]));
  const layout = empty !== 0
    ? "one triangle, for both directions"
    : transpose
    ? "from the column's city to the row's"
    : "from the row's city to the column's";
  return Object.assign(travellingSalesman({ distances: full }, { name, names }), { layout });
}

/** Each city's column. Columns that have the rows' names may be in another order. */
function columnsOf({ columnNames = [], start, size }: Square, names: readonly string[] = []): number[] {
  const byName = new Map(columnNames.map((name, at) => [name, start + at]));
  if (names.length > 0 && names.every((name) => byName.has(name))) return names.map((name) => byName.get(name)!);
  return Array.from({ length: size }, (_, at) => start + at);
}

/** The cities' names, which must all differ. There are none if they only count from 1. */
export function cityNames(cities: readonly (Place & { name: string })[], report: Report): string[] | undefined {
  const seen = new Set<string>();
  for (const city of cities) {
    if (!city.name) report.error(city, "the city has no name.");
    else if (seen.has(city.name)) {
      report.error(city, `the city ${show(city.name)} appears twice. Remove or rename one.`);
    }
    seen.add(city.name);
  }
  return ownNames([...seen]);
}
