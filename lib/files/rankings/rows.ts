import { InputError, show } from "../../core/input-error.ts";
import { positionsOf } from "../../core/order.ts";
import { headingKey } from "../tables/headings.ts";
import { plainName } from "../tables/name-index.ts";
import type { TextFile } from "../tables/read-text.ts";
import { Report } from "../tables/report.ts";
import { filledWidth, openTable, type Table } from "../tables/table.ts";
import { transposed } from "../tables/transpose.ts";
import { permutationColumns } from "./columns.ts";
import { commonestSet, findSpan, firstNumber, type Span } from "./find-span.ts";
import { byNumberedColumns } from "./numbered-columns.ts";
import { unpackOrders, withoutBrackets } from "./packed-orders.ts";
import { readRaggedRows } from "./ragged-rows.ts";
import { permutationReader, type Rankings } from "./rankings.ts";
import { type RowLayout, rowLayout } from "./row-layout.ts";

const POSITION_HEADING = /^(p|pos|position|place|choice|rank|step|slot|col|column|x|v)?\d|^(first|second|best|worst)/;

interface RowOptions {
  ranks: boolean;
  transpose?: boolean;
  incomplete?: boolean;
  known?: ReadonlySet<string>;
  report: Report;
}

/** 1 if a sheet's rows or columns are permutations, and otherwise 0. */
export function permutationFit(file: TextFile): number {
  const { table, span = findSpan(table.sample) } = openRows(withoutBrackets(file), new Report());
  const { start, end } = span;
  const rows = table.sample.map(({ cells }) => cells.slice(start, end).map(plainName));
  const { agreeing } = commonestSet(rows, end - start);
  return Number(
    (end - start > 1 && agreeing > Math.max(1, rows.length / 3)) || permutationColumns(table) !== undefined,
  );
}

/** Reads a table with one permutation per row. With `ranks`, a row gives each column's rank instead. */
export function readRows(file: TextFile, options: RowOptions): Rankings {
  const { transpose, report } = options;
  const bare = withoutBrackets(file);
  const upright = transpose ? transposed(bare, report) : bare;
  // Each reading has a report of its own, since the errors of the first may turn out to be none.
  function attempt<Read>(read: (report: Report) => Read): Read {
    const own = new Report(report.locators);
    const found = read(own);
    own.check();
    report.warnings.push(...own.warnings);
    return found;
  }
  const readRagged = (report: Report): Rankings | undefined => {
    const { table, span } = byNumberedColumns(openTable(upright, { report, spaces: true }));
    return readRaggedRows(table, { ...options, columns: span });
  };
  if (options.incomplete) return attempt(readRagged)!;
  try {
    return attempt((report) => readCompleteRows(upright, { ...options, report }));
  } catch (error) {
    const rankings = error instanceof InputError && !error.message.includes("--transpose") && attempt(readRagged);
    if (rankings) return rankings;
    throw error;
  }
}

function readCompleteRows(file: TextFile, { ranks, transpose, report }: RowOptions): Rankings {
  const { table, span = findSpan(table.sample) } = openRows(file, report);
  const columns = transpose === undefined ? permutationColumns(table) : undefined;
  if (columns) {
    const flags = columns.ranks ? "--ranks --transpose" : "--transpose";
    report.fail(file, `each column holds a permutation, but a row is expected to. Give ${flags}.`);
  }
  const layout = rowLayout(table, span);
  const { start, end, objects, first, id, notesEnd } = layout;
  const names = ranks ? columnNames(layout, report) : objectNames(layout, report);
  const toPermutation = permutationReader(objects, report);
  const permutations: number[][] = [];
  const ids: string[] = [];
  for (const row of table.rows(first.line)) {
    const { cells } = row;
    const order = toPermutation(cells.slice(start, end).concat(cells.slice(Math.max(end, notesEnd))), row);
    permutations.push(ranks ? positionsOf(order) : order);
    if (id >= 0) ids.push(cells[id] ?? "");
    report.checkLimits(row, { permutation: permutations.length, number: permutations.length * objects.length });
  }
  return { permutations, ...names && { names }, ...id >= 0 && { ids } };
}

/** Opens the table with one column per position. It also returns their span, if the headings or cells show it. */
function openRows(file: TextFile, report: Report): { table: Table; span?: Span } {
  const opened = openTable(file, { report, spaces: true });
  const packed = unpackOrders(opened.delimiter === " " ? openTable(file, { report }) : opened);
  for (const row of (packed?.table ?? opened).sample) {
    report.checkLimits(row, { object: filledWidth(row) });
  }
  return packed ?? byNumberedColumns(opened);
}

function objectNames({ start, end, objects, header }: RowLayout, report: Report): string[] | undefined {
  const first = firstNumber(objects);
  const headings = header?.cells.slice(start, end) ?? [];
  if (header && first !== undefined && !headings.some((heading) => POSITION_HEADING.test(headingKey(heading)))) {
    const doubt = `each row was read as objects, first to last. If the cells are the ranks of ${show(headings[0])}`;
    report.warn(header, `${doubt} and the other headings, give --ranks (in the library, ranks: true).`);
  }
  return first === 1 ? undefined : objects;
}

function columnNames({ start, end, objects, header, first }: RowLayout, report: Report): string[] | undefined {
  if (firstNumber(objects) === undefined) {
    report.fail(first, `ranks must be the numbers 1 to ${end - start}, each once in a row.`);
  }
  const names = header?.cells.slice(start, end);
  if (!header || !names) return undefined;
  const seen = new Set<string>();
  const repeated = names.find((name) => seen.size === seen.add(name).size);
  if (repeated) report.fail(header, `the column ${show(repeated)} appears twice. Remove or rename one.`);
  return names;
}
