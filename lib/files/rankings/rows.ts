// Reads a table with one ranking per row.
import { InputError, show } from "../../core/input-error.ts";
import { counted, listed } from "../../core/wording.ts";
import { amountAt } from "../tables/amounts.ts";
import { cellAt, cellsOf, leaveOutOthers, listedColumns, nameOf } from "../tables/columns.ts";
import type { Column, HeadedTable } from "../tables/header.ts";
import { isNumber } from "../tables/parse-number.ts";
import type { Row, TextFile } from "../tables/read-text.ts";
import { Report } from "../tables/report.ts";
import { isSummaryName, warnOfSummary } from "../tables/summary-rows.ts";
import { countsUp, filledWidth, openTable, ownNames } from "../tables/table.ts";
import { transposed } from "../tables/transpose.ts";
import { orderReader } from "./orders.ts";
import { packingsIn, withoutBrackets } from "./packed-orders.ts";
import { isRankWord, isVoter, rankIn, tokenOf } from "./rank-words.ts";
import { columnsByContent, idsAndCounts, NAME_COLUMNS, permutationColumns, placeColumns } from "./ranking-columns.ts";
import { findRankingHeader } from "./ranking-header.ts";
import { asPermutations, firstNumber, type Rankings } from "./rankings.ts";
import { rankReader } from "./ranks.ts";
import { readVotes, voteColumns } from "./votes.ts";

interface RowOptions {
  ranks?: boolean;
  transpose?: boolean;
  incomplete?: boolean;
  columns?: readonly string[];
  known?: ReadonlySet<string>;
  report: Report;
}

/** Where a table's rankings are. */
interface RowLayout {
  table: HeadedTable;
  used: Column[];
  /** Whether the headings, or a cell that holds a whole order, show that the cells are objects. */
  listsObjects: boolean;
  cellsIn(row: Row): string[];
}

/** 1 if a sheet's rows or columns are rankings, and otherwise 0. */
export function permutationFit(file: TextFile): number {
  try {
    if (voteColumns(file, { report: new Report() })) return 1;
    const { table, cellsIn } = layoutOf(file, { report: new Report() });
    return Number(
      table.body.filter((row) => cellsIn(row).filter(Boolean).length > 1).length > 1 ||
        permutationColumns(table) !== undefined,
    );
  } catch (error) {
    if (error instanceof InputError) return Number(error.message.includes("--"));
    throw error;
  }
}

function layoutOf(file: TextFile, options: RowOptions): RowLayout {
  const { report, known, columns } = options;
  const spaced = openTable(file, { report, spaces: true, headed: false });
  const unspaced = spaced.delimiter === " " ? openTable(file, { report, headed: false }) : spaced;
  for (const row of spaced.sample) report.checkLimits(row, { object: filledWidth(row) });
  const packings = packingsIn(unspaced.sample);
  const table = findRankingHeader(packings.length > 0 ? unspaced : spaced, packings, known);
  const chosen = columns && listedColumns(table, columns);
  const places = placeColumns(chosen ? { ...table, columns: chosen } : table);
  const packed = packings.filter(({ index }) =>
    chosen ? chosen.length === 1 && chosen[0].index === index : places.length === 0 && !options.ranks
  );
  if (packed.length > 1) report.fail(file, `several columns hold whole orders. To choose, ${NAME_COLUMNS}.`);
  if (packed.length > 0) {
    return { table, used: [table.columns[packed[0].index]], listsObjects: true, cellsIn: packed[0].split };
  }

  const used = chosen ?? (places.length > 0 ? places : columnsByContent(table, options));
  // Without a header, a later row may be longer than the first ones.
  const open = !chosen && table.header.length === 0 && used.at(-1) === table.columns.at(-1);
  const from = used[0]?.index, isBlock = used.every(({ index }, at) => index === from + at);
  const cellsIn = ({ cells }: Row): string[] =>
    isBlock
      ? cells.slice(from, open ? cells.findLastIndex(Boolean) + 1 : from + used.length)
      : used.map(({ index }) => cells[index] ?? "");
  return { table, used, listsObjects: places.length > 0 || /^(best|top|gold|winner)/i.test(used[0]?.heading), cellsIn };
}

/** Reads a table with one ranking per row. With `ranks`, a row gives each column's rank instead. */
export function readRows(file: TextFile, options: RowOptions): Rankings {
  const { transpose, incomplete, known, report } = options;
  const bare = withoutBrackets(file);
  const votes = transpose ? undefined : voteColumns(file, options);
  if (votes) return readVotes(votes, options);
  const layout = layoutOf(transpose ? transposed(bare, report) : bare, options);
  const { table, used, cellsIn } = layout, isListed = options.columns !== undefined;
  const [{ cells: [opening] }] = table.body;
  if (options.ranks !== false && table.body.every(({ cells }) => /^\d+ ?[:*×](\D|\d?$)/.test(cells[0]))) {
    const remedy = 'If so, put that in a column headed "count". Otherwise give --orders.';
    report.fail(table.body[0], `${show(opening)} may open with a count. ${remedy}`);
  }
  const turned = transpose === undefined && !isListed && !layout.listsObjects ? permutationColumns(table) : undefined;
  if (turned && (turned.ranks || !options.ranks || table.header.length === 0)) {
    report.fail(
      file,
      `each column holds a permutation, but a row is expected to. Give ${turned.ranks ? "--ranks " : ""}--transpose.`,
    );
  }
  if (
    transpose === undefined && !isListed && used.length > 1 && used.every((column) => column.number && isVoter(column))
  ) {
    const remedy = `If each is a ranking, give --transpose. If they are objects, ${NAME_COLUMNS}.`;
    report.fail(used[0].place, `the columns are headed like ${show(used[0].heading)}. ${remedy}`);
  }
  const sample = table.body.map(cellsIn);
  if (!hasRowOf(known ? 1 : 2, layout)) {
    const row = table.body.at(-1)!;
    const remedy = `A row needs at least two objects, each in a cell of its own. If it has them, ${NAME_COLUMNS}.`;
    report.fail(row, `${show(row.cells.join(table.delimiter))} is not a permutation. ${remedy}`);
  }
  const { id, count } = idsAndCounts(table, used, { isListed });
  const ranks = options.ranks ?? holdsRanks(layout, sample);
  if (options.ranks === undefined && !ranks && !isListed && !known) refuseDoubts(layout, sample);
  leaveOutOthers(table, [...used, id, count], { listed: isListed, harmless: true, remedy: NAME_COLUMNS });
  if (id && table.header.length === 0) report.warn(table.body[0], `${nameOf(id)} was read as the rows' ids.`);

  const reader = ranks
    ? rankReader(used, { incomplete, isListed })
    : orderReader({ sample, incomplete, isKnown: known !== undefined, report });
  const [lines, counts, ids, blank]: [number[], number[], string[], Row[]] = [[], [], [], []];
  const width = table.header.length > 0 ? Math.max(...table.header.map(filledWidth)) : Infinity;
  let [total, numbers] = [0, 0];
  for (const row of table.rows(table.start)) {
    const name = row.cells[id?.index ?? 0] ?? "", cells = cellsIn(row);
    if (name.length > 2 && (id || count) && isSummaryName(name)) warnOfSummary({ ...row, name }, report);
    else if (row.cells.length > width && filledWidth(row) > width) {
      report.error(row, "the row is longer than the header.");
    } else {
      const times = count ? amountAt(row, count) : 1;
      if (times % 1 > 0) report.error(cellAt(row, count), `${nameOf(count!)} is ${times}, but must be a whole number.`);
      if (!(times >= 1)) continue;
      if (!reader.add(cells, row)) {
        if (incomplete) blank.push(row);
        else report.error(row, "the row ranks nothing. Remove it, or give --incomplete to skip it.");
        continue;
      }
      lines.push(row.line);
      if (count) counts.push(times);
      if (id) ids.push(name);
      report.checkLimits(row, { permutation: total += times, number: numbers += times * cells.length });
    }
  }
  if (total === 0) report.fail(file, "there are no rankings below the header.");
  const repeated = <Item>(items: Item[]): Item[] =>
    count ? items.flatMap((item, row) => new Array(counts[row]).fill(item)) : items;
  const { rows, names } = reader.finish((row) => ({ path: table.file.path, line: lines[row] }));
  report.checkLimits(file, { number: total * names.length });
  report.check();
  if (blank.length > 0) {
    report.warn(blank[0], `${counted(blank.length, "row")} with no ranking left out. This is the first.`);
  }
  const placeOf = (row: number): Row => ({ path: table.file.path, line: repeated(lines)[row], cells: [] });
  return {
    permutations: asPermutations(repeated(rows), { objects: names.length, report, placeOf }),
    ...ownNames(names) && { names },
    ...id && { ids: repeated(ids) },
    ...table.header.length > 0 && { columns: used.map(nameOf) },
  };
}

/** Ballots are often sorted by length, so this may have to look past the first rows. */
function hasRowOf(objects: number, { table, cellsIn }: RowLayout): boolean {
  for (const row of table.rows(table.start)) if (cellsIn(row).filter(Boolean).length >= objects) return true;
  return false;
}

/** Below headings that number no places, "2nd choice" is a rank, and a bare number may be one or an object. */
function holdsRanks({ table, used, listsObjects }: RowLayout, sample: readonly string[][]): boolean {
  const cells = sample.flat().slice(0, 1000).map(tokenOf).filter(Boolean);
  const ranks = cells.filter((cell) => rankIn(cell) <= used.length);
  if (listsObjects || table.header.length === 0 || ranks.length <= cells.length / 2) return false;
  if (!ranks.some(isNumber)) return true;
  const remedy = "Give --ranks if they are, or --orders if each row lists objects, first to last.";
  return table.report.fail(
    used[0].place,
    `the numbers may be the ranks of ${listed(used.slice(0, 3).map(nameOf))}. ${remedy}`,
  );
}

/** Refuses a row or a column that was taken for part of the orders, but that looks like something else. */
function refuseDoubts(
  { table: { header, body, report }, used, listsObjects }: RowLayout,
  sample: readonly string[][],
): void {
  const [first, ...others] = sample, remedy = "Otherwise give --orders.";
  const lists = sample.map((cells) => cells.filter(Boolean)).filter(({ length }) => length > 1);
  for (const edge of lists.length > 2 ? [0, -1] : []) {
    const hasNumber = (cell = ""): boolean => /^\d+( |$)|\W\d+$/.test(cell);
    if (!lists.every((list) => hasNumber(list.at(edge)) && !list.toSpliced(edge, 1).some(hasNumber))) continue;
    const advice = 'If so, put that in a column headed "count".';
    report.fail(body[0], `${show(lists[0].at(edge))} may hold a count of equal rankings. ${advice} ${remedy}`);
  }
  if (header.length > 0 ? listsObjects : used.length < 2) return;
  if (header.length > 0 && first.filter(isRankWord).length > Math.max(1, first.length / 2)) {
    const advice = "If so, write the ranks as numbers and give --ranks.";
    report.fail(body[0], `${listed(first.slice(0, 3))} may be the ranks of their columns. ${advice} ${remedy}`);
  }
  if (/^(worst|least|last|bottom)\b/i.test(used[0].heading)) {
    report.fail(used[0].place, `${show(used[0].heading)} comes first. To give the order, ${NAME_COLUMNS}.`);
  }
  const isNear = (cells: string[]): boolean =>
    cells.filter((cell, at) => Math.abs(Number(cell) - Number(first[at])) < 2).length > 0.6 * first.length;
  if (header.length === 0 && first.length > 7 && others.length > 9 && countsUp(first) && !others.some(isNear)) {
    report.fail(body[0], `this row may be a header that numbers the places. If so, remove it. ${remedy}`);
  }
  const fixed = [used[0], used.at(-1)!].find((column) =>
    body.length > 3 && cellsOf(column).length === body.length && new Set(cellsOf(column)).size === 1
  );
  const value = fixed && cellsOf(fixed)[0],
    isLength = fixed === used[0] && value === String(first.length - 1) && firstNumber(first) === 0;
  if (value && lists.length > 0 && (isLength || !/\d|^.$/.test(value))) {
    report.fail(
      cellAt(body[0], fixed),
      `${show(value)} fills its column. If it is no object, remove the column. ${remedy}`,
    );
  }
}
