import { show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import { type AmountReader, amountReader } from "./amounts.ts";
import { bodyRows, headingKey, UNIT, warnOfColumns, warnOfTitle } from "./headings.ts";
import type { TextFile } from "./read-text.ts";
import type { Report } from "./report.ts";
import type { Row } from "./split-rows.ts";
import { openTable } from "./table.ts";

/** The columns of a table, by heading. */
export interface Columns<Name extends string> {
  all: readonly Name[];
  /** Those that may be absent. */
  optional: readonly Name[];
  /** Those that hold times or counts. */
  amounts: readonly Name[];
}

interface NamedColumns<Name extends string> {
  /** Each column's index among a row's cells, or −1 when it is absent. */
  at: Record<Name, number>;
  /** The rows below the header that have all these columns. */
  rows: Iterable<Row>;
  amount: AmountReader;
}

/** Finds the header below any title, and the columns in any order and spelling. */
export function namedColumns<Name extends string>(
  file: TextFile,
  columns: Columns<Name>,
  report: Report,
): NamedColumns<Name> {
  const keys = columns.all.map(headingKey);
  const isHeading = (cell: string): boolean => keys.includes(headingKey(cell));
  const table = openTable(file, { report, isHeading });
  const known = ({ cells }: Row): number => new Set(cells.filter(isHeading)).size;
  const header = table.sample.reduce((best, row) => known(row) > known(best) ? row : best);
  const found = header.cells.map(headingKey);
  const at = Object.fromEntries(columns.all.map((name, index) => [name, found.indexOf(keys[index])]));
  const used = Object.values(at).filter((column) => column >= 0);
  const unused = [...found.keys()].filter((column) => !used.includes(column));
  const others = unused.map((column) => header.cells[column]);

  const repeated = others.find(isHeading);
  if (repeated) report.fail(header, `the column ${show(repeated)} appears twice. Remove or rename one.`);
  const absent = columns.all.filter((name) => at[name] < 0);
  const missing = absent.filter((name) => !columns.optional.includes(name));
  if (missing.length > 0) {
    const errors = missing.map((name) => `the header has no column ${name}${misspelling(name, others)}`);
    report.fail(header, `${errors.join("; ")}. The columns are: ${columns.all.join(", ")}.`);
  }

  warnOfTitle(table, header);
  warnOfColumns(table, unused, header);
  for (const name of absent) {
    const hint = misspelling(name, others);
    if (hint) report.warn(header, `there is no column ${name}${hint}, so its default is used.`);
  }
  const amounts = columns.amounts.map((name) => at[name]).filter((column) => column >= 0);
  for (const heading of amounts.map((column) => header.cells[column]).filter((heading) => UNIT.test(heading))) {
    report.warn(header, `the unit in ${show(heading)} is not converted. All times must be in the same unit.`);
  }
  return {
    at: at as Record<Name, number>,
    rows: bodyRows(table, header, Math.max(...used) + 1),
    amount: amountReader(table, header, amounts),
  };
}

function misspelling(name: string, headings: readonly string[]): string {
  const near = headings.find((heading) => didYouMean(name, [heading]) || (heading && didYouMean(heading, [name])));
  return near === undefined ? "" : ` (if it is ${show(near)}, rename that)`;
}
