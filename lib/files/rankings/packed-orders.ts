import type { TextFile } from "../tables/read-text.ts";
import type { Row } from "../tables/split-rows.ts";
import { commonest, mapRows, type Table } from "../tables/table.ts";
import { commonestSet, type Span, spanAt } from "./find-span.ts";

/** What may separate the objects in one cell. Those that are least likely to be part of a name come first. */
const SEPARATORS: readonly RegExp[] = [/-?>|≻|→/, /;/, /,/, /\s+/];
/** A wider table is assumed to have one column per position. */
const MAX_COLUMNS = 200;
const PRINTED_LIST = /^[^\S\n]*[[(]+([^[\]()\n]*)[\])]+,?[^\S\n]*$/gm;

/** Turns each line that is a printed list, such as `[3, 1, 2]` or `('a', 'b')`, into a plain row. */
export function withoutBrackets(file: TextFile): TextFile {
  function* blocks(): Generator<string, void> {
    for (const block of file.blocks()) yield unbracketed(oneListPerLine(block));
  }
  return { ...file, blocks };
}

/** A list of lists, as in JSON, may be all on one line, or have its outer brackets on lines of their own. */
function oneListPerLine(text: string): string {
  return text.replace(/^\[[[(].*$/gm, (line) => line.replace(/([\])]), ?(?=[[(])/g, "$1\n")).replace(/^[[\]]$/gm, "");
}

function unbracketed(text: string): string {
  return text.replace(PRINTED_LIST, (_, list: string) => list.replace(/(?<=^|[, ])'([^']*)'(?=$|[, ])/g, '"$1"'));
}

/**
 * Surveys and programs often put a whole order into one cell: "Tea > Milk > Juice", or "3 1 2". Where just one column
 * is like that, this gives the table with a column for each position, and the span of those columns.
 */
export function unpackOrders(table: Table): { table: Table; span: Span } | undefined {
  const { sample } = table;
  const columns = [...sample.at(-1)!.cells.keys()];
  if (columns.length > MAX_COLUMNS) return undefined;
  const found = columns.flatMap((column) => packing(sample, column) ?? []);
  if (found.length !== 1) return undefined;
  const [{ column, split, objects }] = found;

  const known = new Set(objects);
  const first = sample.findIndex((row) => split(row).some((name) => known.has(name)));
  const { length } = sample[first].cells;
  const spread = (row: Row, cells: string[] = split(row)): Row => ({
    ...row,
    cells: Array.from({ length }, (_, at) => row.cells[at] ?? "").toSpliced(column, 1).concat(cells),
  });
  const positions = objects.map((_, position) => `position ${position + 1}`);
  const above = sample.slice(0, first)
    .map((row, at) => at === first - 1 && row.cells[column] ? spread(row, positions) : row);
  const body = sample.slice(first).map((row) => spread(row));

  return {
    table: mapRows(table, spread, [...above, ...body]),
    span: spanAt(body, { start: length - 1, end: length - 1 + objects.length }),
  };
}

interface Packing {
  column: number;
  split(row: Row): string[];
  objects: string[];
}

/** A name of several words looks like an order too, but its words never change places. */
function packing(sample: readonly Row[], column: number): Packing | undefined {
  // Where spaces separate all that a line holds, its first word may be an id.
  const alone = sample.at(-1)!.cells.length === 1;
  for (const separator of alone ? SEPARATORS.slice(0, -1) : SEPARATORS) {
    if (!sample.some(({ cells }) => separator.test(cells[column] ?? ""))) continue;
    const split = ({ cells }: Row): string[] =>
      unbracketed(cells[column] ?? "").split(separator).map((name) => name.trim().replace(/^"(.*)"$/, "$1"))
        .filter(Boolean);
    const lists = sample.map(split).filter(({ length }) => length > 2);
    const { objects, agreeing } = commonestSet(
      lists.map((list) => [...list]),
      commonest(lists.map(({ length }) => length)),
    );
    const known = new Set(objects);
    const orders = new Set(lists.filter((list) => list.every((name) => known.has(name))).map((list) => list.join()));
    if (agreeing >= sample.length / 2 && orders.size > 1) return { column, split, objects };
  }
}
