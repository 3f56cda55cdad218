import { show } from "../../core/input-error.ts";
import { amountReader } from "../tables/amounts.ts";
import { countsUp, firstWideRow, hasNumbersAbove, isNumeric } from "../tables/headed-table.ts";
import { bodyRows, headingKey, warnOfColumns, warnOfTitle } from "../tables/headings.ts";
import { isNumber } from "../tables/parse-number.ts";
import type { Row } from "../tables/split-rows.ts";
import { withoutTotals } from "../tables/summary-rows.ts";
import { filledWidth, type Table } from "../tables/table.ts";
import { travellingSalesman } from "../../problems/travelling-salesman/problem.ts";
import { cityNames } from "./distances.ts";
import { type Format, layoutOf, type Source, spacedTable, UNLABELLED } from "./format.ts";

const axis = (letter: string): RegExp => new RegExp(`^(${letter}(coord(inate)?|pos(ition)?)?|(coord|pos)${letter})$`);
const PLANE = [axis("x"), axis("y")];
const GLOBE = [/^lat(itude)?$/, /^(lon|lng|long|longitude)$/];
const AXES: readonly (readonly RegExp[])[] = [[...PLANE, axis("z")], PLANE, [/^easting$/, /^northing$/], GLOBE];
/** These headings are not a shop's, whatever the other columns are. */
const PLACE_HEADING = /^(city|town|node|point|location|place|site|stop|customer|address)/;
const NAME_HEADING = /^(name|label|id|no|nr|index)$/;
const JOB_HEADING = /^(job|order|product|part|item|task)/;

/** The cities of a travelling salesman as a table of points. */
export const coordinates: Format = {
  description: "a travelling salesman's points, with one row per city",
  transposes: true,
  fit,
  read,
};

/** The row that names the axes, and their columns. */
function findAxes({ sample }: Table): { header: Row; axes: number[]; onGlobe: boolean } | undefined {
  for (const header of sample.slice(0, 20)) {
    const keys = header.cells.map(headingKey);
    for (const patterns of AXES) {
      const axes = patterns.map((pattern) => keys.findIndex((key) => pattern.test(key)));
      if (!axes.includes(-1)) return { header, axes, onGlobe: patterns === GLOBE };
    }
  }
}

function fit(source: Source): number {
  const table = spacedTable(source);
  if (!table || /^EDGE_WEIGHT_TYPE\b/im.test(source.opening)) return 0;
  const found = findAxes(table);
  if (!found) return hasAxesAsRows(table) ? 1 : holdsBarePoints(table) ? UNLABELLED : 0;
  const { header, axes } = found;
  const keys = header.cells.map(headingKey);
  // Stages may be called X, Y and Z.
  if (axes.some((column) => keys[column].length > 1) || keys.some((key) => PLACE_HEADING.test(key))) return 1;
  if (keys.some((key) => JOB_HEADING.test(key))) return 0;
  const below = table.sample.find(({ line }) => line > header.line);
  const others = below?.cells.filter((cell, column) =>
    column > 0 && !axes.includes(column) && !NAME_HEADING.test(keys[column]) && isNumber(cell)
  );
  return others?.length ? UNLABELLED : 1;
}

/** Whether every row is two numbers, perhaps after a name or a third number, and none is a header or a shop's size. */
function holdsBarePoints(table: Table): boolean {
  const first = firstWideRow(table);
  if (!first || hasNumbersAbove(table, first) || JOB_HEADING.test(headingKey(first.cells[0]))) return false;
  const width = filledWidth(first);
  const body = table.sample.filter(({ line }) => line >= first.line);
  const isPoint = (row: Row): boolean =>
    filledWidth(row) === width && row.cells.slice(width - 2, width).every(isNumber);
  const mayBeHeader = width === 2 ? first.cells.includes("2") : width > 3 || countsUp(first.cells.slice(1));
  return !mayBeHeader && body.length > 2 && body.every(isPoint);
}

function hasAxesAsRows({ sample }: Table): boolean {
  const keys = sample.map(({ cells }) => headingKey(cells[0]));
  if (keys.length > 5 || keys.some((key) => JOB_HEADING.test(key))) return false;
  return AXES.some((patterns) => patterns.every((pattern) => keys.some((key) => pattern.test(key))));
}

function read(source: Source): ReturnType<Format["read"]> {
  const { name, transpose, report, file } = source;
  const table = spacedTable(source) ?? report.fail(file, "the file has no rows.");
  if (hasAxesAsRows(table)) report.fail(file, "the coordinates are rows, with a column per city. Give --transpose.");
  const { header, axes, onGlobe } = findAxes(table) ?? unnamedAxes(table);
  const first = table.sample.find(({ line }) => line > header.line);
  if (!first) return report.fail(file, "there are no cities below the header.");
  const others = [...header.cells.keys()].filter((column) => !axes.includes(column) && first.cells[column]);
  const namesCities = (column: number): boolean =>
    column < axes[0] || [NAME_HEADING, PLACE_HEADING].some((heading) => heading.test(headingKey(header.cells[column])));
  const labels = others.filter(namesCities);
  const label = labels.find((column) => !isNumber(first.cells[column])) ?? labels.at(0);
  warnOfTitle(table, table.sample.includes(header) ? header : first);
  warnOfColumns(table, others.filter((column) => column !== label), header);

  const amount = amountReader(table, header, axes, { signed: true });
  const rows: Row[] = [];
  for (const row of withoutTotals(bodyRows(table, header, Math.max(...axes) + 1), report)) {
    report.checkLimits(row, { object: rows.push(row) });
  }
  const points = rows.map((row) => axes.map((column) => amount(row, column)));
  points.forEach(([latitude], at) => {
    if (!onGlobe || !(Math.abs(latitude) > 90)) return;
    report.error({ ...rows[at], column: axes[0] }, `the latitude ${latitude} is not from -90 to 90.`);
  });
  const names = label === undefined
    ? undefined
    : cityNames(rows.map((row) => ({ ...row, name: row.cells[label] })), report);
  report.check();
  const problem = travellingSalesman({ coordinates: points, metric: onGlobe ? "great-circle" : "euclidean" }, {
    name,
    names,
  });
  return Object.assign(problem, { layout: layoutOf("city", "coordinate", transpose) });
}

/** Without headings for the axes, they are the last two or three columns, after any names or running numbers. */
function unnamedAxes(table: Table): { header: Row; axes: number[]; onGlobe: boolean } {
  const { sample, report } = table;
  const first = firstWideRow(table) ?? report.fail(sample[0], "a city needs two or three coordinates.");
  const width = filledWidth(first);
  const headed = !isNumeric({ ...first, cells: first.cells.slice(1) });
  const labels = sample.filter(({ line }) => line >= first.line + Number(headed)).map(({ cells }) => cells[0]);
  const start = Number(width > 2 && (!labels.every(isNumber) || countsUp(labels)));
  if (width - start > 3) {
    report.fail(first, `${show(first.cells.join(" "))} has too many columns. Head the coordinates "x" and "y".`);
  }
  const cells = first.cells.map((_, column) => `column ${column + 1}`);
  const axes = Array.from({ length: width - start }, (_, index) => start + index);
  return { header: headed ? first : { ...first, line: first.line - 1, cells }, axes, onGlobe: false };
}
