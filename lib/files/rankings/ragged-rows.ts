// Tables whose rankings leave objects out or have ties. Their rows do not all hold the same objects, which is the evidence
// that rows.ts goes by, so the header and the ids are found here in another way.
import { show } from "../../core/input-error.ts";
import { groupBy } from "../../core/group-by.ts";
import { didYouMean } from "../../core/names.ts";
import type { PartialRanking } from "../../core/partial-rankings.ts";
import { listed } from "../../core/wording.ts";
import { warnOfColumns, warnOfTitle } from "../tables/headings.ts";
import { naturally, plainName } from "../tables/name-index.ts";
import { isNumber } from "../tables/parse-number.ts";
import type { Report } from "../tables/report.ts";
import type { Row } from "../tables/split-rows.ts";
import { filledWidth, type Table } from "../tables/table.ts";
import { commonestSet, firstNumber } from "./find-span.ts";
import { asPermutations, fromTies, numerals, permutationReader, type Rankings } from "./rankings.ts";
import { isIdHeading } from "./row-layout.ts";

/** One short row is more likely to be damaged than meant. */
const MIN_PARTIAL_ROWS = 2;
const NOT_RANKED = /^(|-|–|na|n\/a|nan)$/i;

/** What the user has said about the table, and the columns that numbered headings give. */
interface RaggedOptions {
  ranks: boolean;
  incomplete?: boolean;
  known?: ReadonlySet<string>;
  columns?: { start: number; end: number };
}

/** The rankings in a table, or nothing if it does not show that they are meant to be incomplete or tied. */
export function readRaggedRows(
  table: Table,
  { ranks, incomplete, known, columns }: RaggedOptions,
): Rankings | undefined {
  const { report, file } = table;
  const all: Row[] = [];
  for (const row of table.rows(table.sample[0].line)) {
    report.checkLimits(row, { permutation: all.push({ ...row, cells: unpacked(row.cells).map(plainName) }) });
  }
  const { header, body } = belowHeader(all, ranks, known);
  const hasIds = header && isIdHeading(header.cells[0]) || holdsIds(body, ranks, known);
  const { start, end } = columns ?? { start: Number(hasIds), end: header ? filledWidth(header) : Infinity };
  const cellsOf = ({ cells }: Row): string[] =>
    cells.slice(start, end).map((cell) => NOT_RANKED.test(cell) ? "" : cell);
  const lists = body.map(cellsOf);
  const widest = lists.reduce((most, list) => Math.max(most, list.findLastIndex(Boolean) + 1), 0);
  const objects = ranks
    ? header?.cells.slice(start, end) ?? numerals(widest, 1)
    : objectsOf(lists, { widest, incomplete });
  const isShort = (list: string[]): boolean => new Set(list.filter(Boolean)).size < (ranks ? objects.length : widest);
  const isMeant = lists.filter(isShort).length >= MIN_PARTIAL_ROWS && body.length > MIN_PARTIAL_ROWS &&
    (ranks || !hasStrayLongRow(lists, widest)) &&
    (ranks || !objects.every(isNumber) || firstNumber(objects) !== undefined);
  if (!(incomplete ?? isMeant)) return undefined;

  report.checkLimits(file, { object: objects.length, number: body.length * objects.length });
  if (new Set(objects).size < objects.length) report.fail(header!, "a column appears twice. Remove or rename one.");
  warnOfTitle(table, header ?? body[0]);
  const unused = [...header?.cells.keys() ?? []].filter((column) =>
    column >= end || (column < start && !(hasIds && column === 0))
  );
  warnOfColumns(table, unused, header);
  if (hasIds && !header) report.warn(body[0], "column 1 was read as the rows' ids.");
  if (!ranks && !known && !objects.every(isNumber)) checkSpellings(objects, { lists, body, report });
  const toObjects = permutationReader(objects, report, { incomplete: true });
  const rows = body.map((row, index): PartialRanking => {
    const list = lists[index];
    const error = rowError(list, { ranks, size: objects.length }) ??
      (header && filledWidth(row) > filledWidth(header) ? "the row is longer than the header." : undefined);
    if (error) report.error(row, error);
    return ranks ? byRank(list) : toObjects(list, row);
  });
  report.check();
  return {
    permutations: asPermutations(rows, { objects: objects.length, report, placeOf: (row) => body[row] }),
    ...firstNumber(objects) !== 1 && { names: objects },
    ...hasIds && { ids: body.map(({ cells }) => cells[0]) },
  };
}

/** A row's last cell may hold a whole ranking, as in "Tea > Milk". Where spaces separate the cells, a sign is a cell of its own. */
function unpacked(cells: readonly string[]): string[] {
  const last = cells.findLastIndex(Boolean);
  return cells.flatMap((cell, at) => {
    const parts = cell.split(/\s*(?:-?>|≻|→)\s*/).filter(Boolean);
    return cell !== "" && (parts.length === 0 || (at === last && at < 2)) ? parts : cell;
  });
}

/** Nothing says which objects exist, so a slip in a name would pass for one more of them. */
function checkSpellings(
  objects: readonly string[],
  { lists, body, report }: { lists: string[][]; body: Row[]; report: Report },
): void {
  const uses = groupBy(lists.flatMap((list, row) => list.map((name) => ({ name, row }))), ({ name }) => name);
  const placeOf = (name: string): Row => body[uses.get(name)![0].row];
  const used = objects.filter((name) => uses.has(name)).sort((a, b) => uses.get(b)!.length - uses.get(a)!.length);
  for (
    const [usual, ...others] of groupBy(used, (name) => name.normalize("NFKC").toLowerCase().replace(/[\s.]/g, ""))
      .values()
  ) {
    for (const other of others) {
      report.error(
        placeOf(other),
        `${show(other)} is nearly the same as ${show(usual)}. Write them alike, or rename one.`,
      );
    }
  }
  const rare = used.filter((name) => uses.get(name)!.length === 1);
  if (rare.length > 0) report.warn(placeOf(rare[0]), `only one row ranks ${listed(rare)}. Check the spelling.`);
}

/** Title and header are the first rows that share no name with any row further down. The header is the widest of them. */
function belowHeader(rows: readonly Row[], ranks: boolean, known?: ReadonlySet<string>): { header?: Row; body: Row[] } {
  const lastRow = new Map(rows.flatMap(({ cells }, index) => cells.map((cell): [string, number] => [cell, index])));
  const isData = ({ cells }: Row, index: number): boolean =>
    ranks
      ? cells.slice(1).some(isNumber)
      : cells.some((cell) => cell !== "" && (known?.has(cell) || lastRow.get(cell)! > index));
  const first = Math.max(0, rows.findIndex(isData));
  const widest = rows.slice(first).reduce((most, row) => Math.max(most, filledWidth(row)), 0);
  const above = rows[first - 1];
  // A narrower row could as well be a ranking of objects that nobody else ranks.
  if (!above || filledWidth(above) >= widest) return { header: above, body: rows.slice(first) };
  const isPacked = rows.slice(first).every((row) => filledWidth(row) >= filledWidth(above)) &&
    filledWidth(above) === 2 && isIdHeading(above.cells[0]);
  return { body: rows.slice(isPacked ? first : 0) };
}

/** Whether the first column never repeats, and is mostly unlike the others. */
function holdsIds(body: readonly Row[], ranks: boolean, known?: ReadonlySet<string>): boolean {
  const firsts = new Set(body.map(({ cells }) => cells[0]));
  if (ranks && [...firsts].some((cell) => !isNumber(cell) && !NOT_RANKED.test(cell))) return true;
  // A slip in an object's name must not turn the column into ids.
  if (known && !ranks) {
    return ![...firsts].some((cell) => known.has(cell)) &&
      [...firsts].some((cell) => isNumber(cell) || !didYouMean(cell, known));
  }
  const others = new Set(body.flatMap(({ cells }) => cells.slice(1)));
  return firsts.size === body.length && [...firsts].filter((cell) => !others.has(cell)).length >= body.length / 2;
}

/** If most of the longest rows hold the same objects, any other name is a slip, and not one more object. */
function objectsOf(lists: string[][], { widest, incomplete }: { widest: number; incomplete?: boolean }): string[] {
  const longest = lists.map((list) => list.filter(Boolean)).filter(({ length }) => length === widest);
  const { objects, agreeing } = commonestSet(longest, widest);
  const isAgreed = !incomplete && agreeing > Math.max(1, longest.length / 2);
  return (isAgreed ? objects : [...new Set(lists.flat().filter(Boolean))]).sort(naturally);
}

/** Whether most rows hold the same objects, and only one is longer. Then that row is wrong, and the others are not short. */
function hasStrayLongRow(lists: readonly string[][], widest: number): boolean {
  const filled = lists.map((list) => list.filter(Boolean));
  const sets = groupBy(filled.filter(({ length }) => length < widest), (list) => list.toSorted().join("\n"));
  return filled.filter(({ length }) => length === widest).length === 1 &&
    [...sets.values()].some((rows) => rows[0].length > 1 && rows.length > lists.length / 2);
}

function rowError(list: readonly string[], { ranks, size }: { ranks: boolean; size: number }): string | undefined {
  const filled = list.filter(Boolean);
  if (filled.length === 0) return "the row ranks nothing. Remove it.";
  if (!ranks) {
    return list.slice(0, filled.length).includes("")
      ? "the ranking has an empty place. Fill it, or close it up."
      : undefined;
  }
  const wrong = filled.find((cell) => !(rankOf(cell) >= 1 && rankOf(cell) <= size));
  return wrong && `${show(wrong)} is not a rank from 1 to ${size}. Leave the cell of an unranked object empty.`;
}

/** Tied objects may have the mean of their ranks, such as 2.5 or 2,5. */
function rankOf(cell: string): number {
  return Number(cell.replace(",", "."));
}

function byRank(list: readonly string[]): PartialRanking {
  const tied = groupBy([...list.keys()].filter((object) => list[object]), (object) => rankOf(list[object]));
  return fromTies([...tied].sort(([a], [b]) => a - b).map(([, objects]) => objects));
}
