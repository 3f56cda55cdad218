// Totals and averages, which people keep below a table or beside it.
import { show } from "../../core/input-error.ts";
import type { Row } from "./read-text.ts";
import type { Report } from "./report.ts";
import { hasRole } from "./roles.ts";

/** A row or a column of a table of numbers. An empty cell is NaN. */
export interface NamedValues {
  name: string;
  values: readonly number[];
}

/** A job or a stage might be called so, and the values decide. */
const LIKELY_NAME = /^(|min|max|count|sd|all|range|ø|σ|∑)$|\b((sub)?total|sum|average|mean)\b/i;
/** The number of rows at the end of a table that might be summaries of the others. */
const MAX_SUMMARIES = 8;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const mean = (values: readonly number[]): number => sum(values) / values.length;
const lowest = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);
const highest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);
const count = (values: readonly number[]): number => values.length;

/** Whether a name is that of a total, an average or the like, whatever its values. */
export function isSummaryName(name: string): boolean {
  return hasRole(name, "total");
}

/**
 * The rows that are `sure` to be summaries, since their names say so, and the first that is a `suspect`: only its values,
 * or only its name, are those of a summary.
 */
export function summariesIn<Named extends NamedValues>(rows: readonly Named[]): { sure: Named[]; suspect?: Named } {
  const named = new Set(rows.filter(({ name }) => isSummaryName(name)));
  const likely = rows.filter((row) => !named.has(row) && LIKELY_NAME.test(row.name.replaceAll("_", " ")));
  const data = rows.filter((row) => !named.has(row) && !likely.includes(row));
  const proved = likely.slice(-MAX_SUMMARIES).filter((row) =>
    data.length > 1 && [sum, mean, lowest, highest, count].some((statistic) => summarises(row, data, statistic))
  );
  const atEnd = data.slice(-MAX_SUMMARIES).find((row) => isUnmistakable(row, data.slice(0, data.indexOf(row))));
  const suspect = atEnd ?? data.slice(0, 1).find((row) => isUnmistakable(row, data.slice(1))) ??
    likely.find((row) => !proved.includes(row) && /total|sum|average/i.test(row.name));
  return { sure: named.size === rows.length ? [] : [...named, ...proved], suspect };
}

/** Whether a row's values are too exactly a total or an average to be so by chance, and its name is not one of a series. */
function isUnmistakable(row: NamedValues, others: readonly NamedValues[]): boolean {
  const stem = ({ name }: NamedValues): string => name.replace(/\d+|\b\p{Lu}$/gu, "0");
  if (others.length < 2 || others.length + row.values.length < 4 || others.some((other) => stem(other) === stem(row))) {
    return false;
  }
  const hasFraction = ({ values }: NamedValues): boolean => values.some((value) => value % 1 > 0);
  const isTelling = hasFraction(row) && (row.values.length > 2 || !others.some(hasFraction));
  return (isTelling && summarises(row, others, mean)) || (sum(row.values) > 0 && summarises(row, others, sum));
}

/** Whether each value of `row` is the statistic of its column, rounded to the digits that the value shows. */
function summarises(row: NamedValues, data: readonly NamedValues[], statistic: (values: number[]) => number): boolean {
  return row.values.every((value, column) => {
    const exact = statistic(data.map(({ values }) => values[column]).filter((one) => !Number.isNaN(one)));
    const decimals = Math.min(9, String(value).split(".")[1]?.length ?? 0);
    return Math.abs(exact - value) <= (statistic === mean || decimals > 0 ? Number(`0.501e-${decimals}`) : 1e-9);
  });
}

/** The rows without those whose first cell calls them a total, an average or the like, unless that is a `known` name. */
export function* withoutTotals(rows: Iterable<Row>, report: Report, known?: ReadonlySet<string>): Generator<Row, void> {
  for (const row of rows) {
    const name = row.cells.find(Boolean)!;
    if (!known?.has(name) && isSummaryName(name)) warnOfSummary({ ...row, name }, report);
    else yield row;
  }
}

/** Says that a row was left out. */
export function warnOfSummary(row: Row & { name: string }, report: Report): void {
  report.warn(row, `the row ${show(row.name)} was ignored, as a summary of the others.`);
}
