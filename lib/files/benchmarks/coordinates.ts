import { show } from "../../core/input-error.ts";
import { travellingSalesman } from "../../problems/travelling-salesman/problem.ts";
import { amountAt } from "../tables/amounts.ts";
import { cellAt, cellsOf, leaveOutOthers } from "../tables/columns.ts";
import { bodyRows, type Column, type HeadedTable, withHeader } from "../tables/header.ts";
import { isNumber } from "../tables/parse-number.ts";
import type { Row } from "../tables/read-text.ts";
import { meaningOf, type Role } from "../tables/roles.ts";
import { withoutTotals } from "../tables/summary-rows.ts";
import { countsUp, filledWidth, isNumeric } from "../tables/table.ts";
import { cityNames } from "./distances.ts";
import { type Format, layoutOf, type Source, tableOf, UNLABELLED } from "./format.ts";

const AXES: readonly (readonly Role[])[] = [["x", "y", "z"], ["x", "y"], ["latitude", "longitude"]];

/** The cities of a travelling salesman as a table of points. */
export const coordinates: Format = {
  description: "a travelling salesman's points, with one row per city",
  transposes: true,
  fit,
  read,
};

/** The things that have the roles of a set of axes, in its order. */
function axesAmong<Thing extends { role?: Role }>(things: readonly Thing[]): Thing[] | undefined {
  return AXES.map((roles) => roles.map((wanted) => things.find(({ role }) => role === wanted)!)).find((axes) =>
    axes.every(Boolean)
  );
}

function fit(source: Source): number {
  const table = source.table();
  if (!table) return 0;
  const { columns } = table, axes = axesAmong(columns);
  if (!axes) return hasAxesAsRows(table) ? 1 : holdsBarePoints(table) ? UNLABELLED : 0;
  // Stages may be called X, Y and Z.
  if (axes.some(({ words }) => words.join("").length > 1) || columns.some(({ role }) => role === "place")) return 1;
  if (columns.some(({ role }) => role === "job")) return 0;
  const others = columns.slice(1).filter((column) => !axes.includes(column) && column.role !== "id");
  return others.some((column) => cellsOf(column).some(isNumber)) ? UNLABELLED : 1;
}

/** Whether every row is two numbers, perhaps after a name or a third number, and none is a header or a shop's size. */
function holdsBarePoints({ title, header, body, columns }: HeadedTable): boolean {
  const [first] = header, width = filledWidth(first);
  if (title.some(isNumeric) || columns[0].role === "job") return false;
  const isPoint = (row: Row): boolean =>
    filledWidth(row) === width && row.cells.slice(width - 2, width).every(isNumber);
  const mayBeHeader = width === 2 ? first.cells.includes("2") : width > 3 || countsUp(first.cells.slice(1));
  return width > 1 && !mayBeHeader && body.length > 1 && [...header, ...body].every(isPoint);
}

function hasAxesAsRows({ sample }: HeadedTable): boolean {
  const labels = sample.length > 5 ? [] : sample.map(({ cells }) => meaningOf(cells[0]));
  return !labels.some(({ role }) => role === "job") && axesAmong(labels) !== undefined;
}

function read(source: Source): ReturnType<Format["read"]> {
  const { name, transpose, report, file } = source;
  const found = tableOf(source);
  if (hasAxesAsRows(found)) report.fail(file, "the coordinates are rows, with a column per city. Give --transpose.");
  const axes = axesAmong(found.columns) ?? unnamedAxes(found), { table } = axes[0];
  const onGlobe = axes[0].role === "latitude";
  if (table.body.length === 0) return report.fail(file, "there are no cities below the header.");
  const labels = table.columns.filter((column) =>
    !axes.includes(column) && cellsOf(column).length > 0 &&
    (column.index < axes[0].index || column.role === "id" || column.role === "place")
  );
  const label = labels.find((column) => !isNumber(cellsOf(column)[0])) ?? labels.at(0);
  leaveOutOthers(table, [label, ...axes], { harmless: true });

  const rows: Row[] = [];
  for (const row of withoutTotals(bodyRows(table, axes), report)) report.checkLimits(row, { object: rows.push(row) });
  const points = rows.map((row) => axes.map((column) => amountAt(row, column, { signed: true })));
  points.forEach(([latitude], at) => {
    if (onGlobe && Math.abs(latitude) > 90) {
      report.error(cellAt(rows[at], axes[0]), `the latitude ${latitude} is not from -90 to 90.`);
    }
  });
  const names = label && cityNames(rows.map((row) => ({ ...row, name: row.cells[label.index] })), report);
  report.check();
  const problem = travellingSalesman({ coordinates: points, metric: onGlobe ? "great-circle" : "euclidean" }, {
    name,
    names,
  });
  return Object.assign(problem, { layout: layoutOf("city", "coordinate", transpose) });
}

/** Without headings for the axes, they are the last two or three columns, after any names or running numbers. */
function unnamedAxes(found: HeadedTable): Column[] {
  const { report, title, header: [first] } = found;
  const isData = isNumeric({ ...first, cells: first.cells.slice(1) });
  const { columns } = isData ? withHeader(found, title.length, title.length) : found;
  const labels = cellsOf(columns[0]);
  const axes = columns.slice(Number(columns.length > 2 && (!labels.every(isNumber) || countsUp(labels))));
  if (axes.length === 2 || axes.length === 3) return axes;
  return report.fail(
    first,
    `${show(first.cells.join(" "))} is not a name and two or three coordinates. Head those "x" and "y".`,
  );
}
