import { show } from "../../core/input-error.ts";
import { headingKey } from "./headings.ts";
import type { Report } from "./report.ts";
import type { Row } from "./split-rows.ts";

/** A row of a table of numbers. An empty cell is NaN. */
export interface NamedValues {
  name: string;
  values: readonly number[];
}

/** No job is called so. */
const SURE_NAME =
  /^((grand|sub)?totals?|sums?|averages?|avg|mean|median|minimum|maximum|std(dev)?|stdev|standarddeviation|variance)(times?)?$/;
/** A job might be called so, and the row's values decide. */
const LIKELY_NAME = /^(min|max|count|sd|all|range)(times?)?$|^(total|sum|average|mean)/;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const mean = (values: readonly number[]): number => sum(values) / values.length;
const lowest = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);
const highest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);
const count = (values: readonly number[]): number => values.length;

/** The number of rows at the end of a table that might be summaries of the others. */
const MAX_SUMMARIES = 8;

/** Whether a heading is that of a total, an average or the like, whatever its values. */
export function isSummaryName(name: string): boolean {
  return SURE_NAME.test(headingKey(name));
}

/** The rows that hold the totals, averages, minima or maxima of the others, as their names or their values show. */
export function summaryRows<Named extends NamedValues>(rows: readonly Named[]): Named[] {
  const isLikely = ({ name }: Named): boolean => LIKELY_NAME.test(headingKey(name)) || name === "";
  const candidates = rows.filter(({ name }) => !isSummaryName(name));
  if (candidates.length === 0) return [];
  const found = new Set(rows.filter(({ name }) => isSummaryName(name)));
  const plain = candidates.filter((row) => !isLikely(row));
  // In any language, the first of several summaries at the end is a total or an average of the rows above it.
  const first = plain.findIndex((row, at) =>
    at >= plain.length - MAX_SUMMARIES && isUnmistakable(row, plain.slice(0, at))
  );
  const data = first < 0 ? plain : plain.slice(0, first);
  for (const row of [...candidates.filter(isLikely), ...plain.slice(data.length)]) {
    if (data.length > 1 && [sum, mean, lowest, highest, count].some((of) => summarises(row, data, of))) found.add(row);
  }
  return rows.filter((row) => found.has(row));
}

/** Whether a row's values are too exactly a total or an average to be so by chance, and its name is not one of a series. */
function isUnmistakable(row: NamedValues, above: readonly NamedValues[]): boolean {
  const stem = ({ name }: NamedValues): string => name.replace(/\d+/g, "0");
  if (above.length < 3 || row.values.length < 2 || above.some((other) => stem(other) === stem(row))) return false;
  const hasFraction = ({ values }: NamedValues): boolean => values.some((value) => value % 1 > 0);
  if (hasFraction(row) && (!above.some(hasFraction) || row.values.length > 2) && summarises(row, above, mean)) {
    return true;
  }
  return sum(row.values) >= 20 && summarises(row, above, sum);
}

/** Whether each value of `row` is the statistic of its column, rounded to the digits that the value shows. */
function summarises(row: NamedValues, data: readonly NamedValues[], statistic: (values: number[]) => number): boolean {
  return row.values.every((value, column) => {
    const exact = statistic(data.map(({ values }) => values[column]).filter((one) => !Number.isNaN(one)));
    const decimals = Math.min(9, String(value).split(".")[1]?.length ?? 0);
    return Math.abs(exact - value) <= Number(`0.501e-${decimals}`);
  });
}

/** The rows without those whose first cell calls them a total, an average or the like. */
export function* withoutTotals(rows: Iterable<Row>, report: Report): Generator<Row, void> {
  for (const row of rows) {
    const name = row.cells.find(Boolean)!;
    if (isSummaryName(name)) warnOfSummary({ ...row, name }, report);
    else yield row;
  }
}

/** Says that a row was left out. */
export function warnOfSummary(row: Row & { name: string }, report: Report): void {
  report.warn(row, `the row ${show(row.name)} was ignored, as a summary of the others.`);
}
