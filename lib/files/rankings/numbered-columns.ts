import { groupBy } from "../../core/group-by.ts";
import { headingKey } from "../tables/headings.ts";
import type { Row } from "../tables/split-rows.ts";
import { mapRows, type Table } from "../tables/table.ts";
import { firstNumber, type Span, spanAt } from "./find-span.ts";

/**
 * Where a header numbers the positions, as in "choice 1, choice 2", those numbers decide which columns are read and in
 * what order. Returns the table with these columns next to each other and in order, and their span.
 */
export function byNumberedColumns(table: Table): { table: Table; span?: Span } {
  const { sample } = table;
  const at = sample.findIndex((row) => numberedColumns(row).length > 1);
  const [header, below] = [sample[at], sample.slice(at + 1)];
  if (!header || below.length === 0) return { table };
  const numbered = numberedColumns(header);
  // Objects can have such names too, but then the names also occur in the rows below.
  const headings = new Set(numbered.map((column) => header.cells[column]));
  if (below.some(({ cells }) => cells.some((cell) => headings.has(cell)))) return { table };

  const isNumbered = new Set(numbered);
  const start = header.cells.findIndex((_, column) => isNumbered.has(column));
  const others = [...header.cells.keys()].filter((column) => !isNumbered.has(column));
  const order = others.slice(0, start).concat(numbered, others.slice(start));
  const arrange = (row: Row): Row => ({
    ...row,
    cells: order.map((column) => row.cells[column] ?? "").concat(row.cells.slice(order.length)),
  });

  return {
    table: mapRows(table, arrange, sample.map((row, index) => index < at ? row : arrange(row))),
    span: spanAt(below.map(arrange), { start, end: start + numbered.length }),
  };
}

/** The columns headed by the same word and the numbers from 0 or 1, in that order, if they are at least half of all. */
function numberedColumns({ cells }: Row): number[] {
  const numbered = cells.flatMap((cell, column) => {
    const [, word, number] = /^(\p{L}+)0*(\d+)$/u.exec(headingKey(cell)) ?? [];
    return word ? [{ word, number, column }] : [];
  });
  const families = groupBy(numbered, ({ word }) => word);
  const filled = cells.filter(Boolean).length;
  const family = [...families.values()].find(({ length }) => length >= filled / 2) ?? [];
  if (firstNumber(family.map(({ number }) => number)) === undefined) return [];
  return family.sort((a, b) => Number(a.number) - Number(b.number)).map(({ column }) => column);
}
