// Rows in which each column is an object, and a cell is its rank.
import { show } from "../../core/input-error.ts";
import type { PartialRanking } from "../../core/partial-rankings.ts";
import { cellAt, nameOf } from "../tables/columns.ts";
import type { Column } from "../tables/header.ts";
import type { Row } from "../tables/read-text.ts";
import type { Place } from "../tables/report.ts";
import { rankIn, tokenOf } from "./rank-words.ts";
import { NAME_COLUMNS, objectsAbove } from "./ranking-columns.ts";
import {
  fromRanks,
  GIVE_INCOMPLETE,
  isCounting,
  isMeantIncomplete,
  numerals,
  type RowReader,
  ZERO_IN_DOUBT,
} from "./rankings.ts";

/** `isListed` says that the user has named the columns. */
export function rankReader(
  columns: readonly Column[],
  { incomplete, isListed }: { incomplete?: boolean; isListed: boolean },
): RowReader {
  const { header, body, report } = columns[0].table, size = columns.length;
  const isNamed = header.length > 0 && !columns.every(({ heading }) => /^\d*$/.test(heading));
  const names = header.length > 0
    ? objectsAbove(columns).map((name, at) => name || nameOf(columns[at]))
    : numerals(size, 1);
  const seen = new Set<string>(), twice = names.findIndex((name) => seen.size === seen.add(name).size);
  if (twice >= 0) {
    report.fail(columns[twice].place, `the column ${show(names[twice])} appears twice. Remove or rename one.`);
  }

  const sample = body.map(({ cells }) => columns.map(({ index }) => rankIn(tokenOf(cells[index]))));
  const isFromZero = sample.every((ranks) => isCounting(ranks, 0) && !ranks.includes(NaN)) && !(isNamed && incomplete);
  if (isFromZero && isNamed && incomplete === undefined) {
    report.fail(body[0], ZERO_IN_DOUBT);
  }
  if (!isListed && size < 100) {
    refuseStrayColumn(columns, sample.map((ranks) => ranks.map((rank) => rank + Number(isFromZero) || NaN)));
  }

  const known = new Map<string, number>();
  const rows: PartialRanking[] = [];
  /** Those of the row that is being read. */
  const ranks = new Float64Array(size);

  /** Counted from 1. NaN stands for none. */
  function rankAt(row: Row, cell: string, column: Column): number {
    const token = tokenOf(cell), rank = token === "" ? NaN : rankIn(token) + Number(isFromZero);
    if (token === "" || (rank === 0 && incomplete)) known.set(cell, NaN);
    else if (rank >= 1 && rank <= size && rank % 0.5 === 0) known.set(cell, rank);
    else {
      const remedy = rank === 0
        ? "If it stands for none, give --incomplete."
        : `If that column holds no ranks, ${NAME_COLUMNS}.`;
      report.error(
        cellAt(row, column),
        `${nameOf(column)} is ${show(cell)}, which is not a rank from 1 to ${size}. ${remedy}`,
      );
    }
    return known.get(cell) ?? 1;
  }

  function add(cells: readonly string[], row: Row): boolean {
    if (cells.length > size) report.error(row, `the row has ${cells.length} ranks, but the first rows have ${size}.`);
    const order = new Array<number>(size).fill(-1);
    for (let object = 0; object < size; object++) {
      const cell = cells[object] ?? "", rank = ranks[object] = known.get(cell) ?? rankAt(row, cell, columns[object]);
      if (Number.isInteger(rank)) order[rank - 1] = object;
    }
    if (!order.includes(-1)) return rows.push(order) > 0;
    const ranking = fromRanks([...ranks.entries()]);
    return ranking.length > 0 && rows.push(ranking) > 0;
  }

  function finish(placeOf: (row: number) => Place): ReturnType<RowReader["finish"]> {
    const partial = [...rows.keys()].filter((row) => rows[row].length < size);
    report.check();
    for (const row of isMeantIncomplete(partial.length, rows.length, incomplete) ? [] : partial) {
      report.error(placeOf(row), `the ranking is incomplete, or has a tie. ${GIVE_INCOMPLETE}`);
    }
    return { rows, names };
  }

  return { add, finish };
}

/** A score or a second question beside the ranks would pass for objects with many ties. Apart, they have no ties and no gaps. */
function refuseStrayColumn(columns: readonly Column[], sample: readonly number[][]): void {
  const irregular = sample.filter((ranks) => !isCounting(ranks, 1)).length;
  if (irregular < Math.max(2, sample.length / 4) || columns.length < 3) return;
  const startsAgain = (at: number): boolean =>
    at > 1 && sample.every((ranks) => isCounting(ranks.slice(0, at), 1) && isCounting(ranks.slice(at), 1));
  const stray = columns.find((_, at) => sample.every((ranks) => isCounting(ranks.toSpliced(at, 1), 1))) ??
    columns.find((_, at) => startsAgain(at));
  stray?.table.report.fail(
    stray.place,
    `${show(nameOf(stray))} does not fit the other columns' ranks. To leave it out or keep it, ${NAME_COLUMNS}.`,
  );
}
