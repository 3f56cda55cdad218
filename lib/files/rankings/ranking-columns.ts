// Which columns of a table hold the rankings, and which their ids and counts.
import { groupBy } from "../../core/group-by.ts";
import { show } from "../../core/input-error.ts";
import { listed } from "../../core/wording.ts";
import { typeOf } from "../tables/cell-types.ts";
import { cellsOf, nameOf } from "../tables/columns.ts";
import type { Column, HeadedTable } from "../tables/header.ts";
import { hintOf } from "../tables/roles.ts";
import { countsUp } from "../tables/table.ts";
import { placeIn, rankIn, tokenOf } from "./rank-words.ts";
import { hasLengthPrefix } from "./ranking-header.ts";
import { commonestSet, firstNumber } from "./rankings.ts";

/** What to tell a user whose columns are in doubt. */
export const NAME_COLUMNS: string = "name the columns of the rankings with --columns";

/** Such a heading may number the rows, or count them. */
const COUNT_LIKE = /^(n|#|n[or]\.?|number|times|respondents|responses|people|persons|participants|occurrences)$/i;
/** The number of cells to examine, so that long rows are judged by few. */
const MAX_CELLS = 20_000;

/** The columns whose headings number the places, in that order. There are none unless there are at least two. */
export function placeColumns({ columns, report }: HeadedTable): Column[] {
  const places = columns.map((column) => ({ column, place: placeIn(column.heading) })).filter(({ place }) =>
    place >= 0
  );
  const repeated = places.sort((a, b) => a.place - b.place).find(({ place }, at) => place === places[at - 1]?.place);
  if (repeated && places.length > 2) {
    report.fail(
      repeated.column.place,
      `several columns are headed like ${show(repeated.column.heading)}. To choose, ${NAME_COLUMNS}.`,
    );
  }
  return places.length > 1 && !repeated ? places.map(({ column }) => column) : [];
}

/** What a column's cells show. */
interface Profile {
  column: Column;
  cells: string[];
  isConstant: boolean;
  isNumeric: boolean;
  /** The share of its cells that are found in no other column, and that are found again in their own row. */
  foreign: number;
  repeated: number;
}

function profilesOf(columns: readonly Column[], rows: readonly string[][]): Profile[] {
  const owners = new Map<string, Column | null>();
  const counts = rows.map((row) => {
    const inRow = new Map<string, number>();
    for (const column of columns) {
      const cell = row[column.index];
      inRow.set(cell, (inRow.get(cell) ?? 0) + 1);
      owners.set(cell, owners.has(cell) && owners.get(cell) !== column ? null : column);
    }
    return inRow;
  });
  return columns.map((column) => {
    const all = rows.map((row) => row[column.index]), cells = all.filter(Boolean), size = cells.length || 1;
    const isNumeric = cells.filter((cell) => rankIn(cell) >= 0).length > cells.length / 2;
    const isRank = (cell: string): boolean =>
      column.table.header.length > 0 && rankIn(cell) >= 1 && rankIn(cell) <= columns.length;
    return {
      column,
      cells,
      isConstant: all.every((cell) => cell === all[0]),
      isNumeric,
      foreign: cells.filter((cell) => owners.get(cell) && !isRank(cell)).length / size,
      repeated: all.filter((cell, row) => cell && counts[row].get(cell)! > 1).length / size,
    };
  });
}

/**
 * Without headings for the places, the rankings are the block of columns that hold the same names or numbers as each other.
 * An object that never moves is in no other column, so a constant column at the edge belongs to them if it fits.
 */
export function columnsByContent(
  table: HeadedTable,
  { ranks, known }: { ranks?: boolean; known?: ReadonlySet<string> },
): Column[] {
  const { body, header, report } = table;
  const rows = body.slice(0, Math.max(5, MAX_CELLS / table.columns.length)).map(({ cells }) =>
    table.columns.map(({ index }) => tokenOf(cells[index]))
  );
  if (body.length > 1 && body.every(hasLengthPrefix)) return table.columns.slice(2);
  const agree = (some: readonly Profile[]): boolean =>
    commonestSet(rows.map((row) => some.map(({ column }) => row[column.index]))).agreeing >
      Math.max(1, rows.length / 2);

  const isMeta = ({ role, number, index }: Column): boolean =>
    (!number && (role === "id" || role === "count")) || rows.some((row) => typeOf(row[index]) === "date");
  let all = profilesOf(table.columns.filter((column) => !isMeta(column)), rows);
  if (known && !ranks) { for (const one of all) if (one.cells.some((cell) => known.has(cell))) one.foreign = 0; }
  const least = Math.min(...all.filter(({ cells }) => cells.length > 0).map(({ foreign }) => foreign));
  const isShared = ({ foreign, cells }: Profile): boolean =>
    cells.length > 0 && foreign < 1 && foreign <= (1 + least) / 2;
  const shared = all.filter(isShared), voters = shared.length > 0 ? shared : all;
  const isNumeric = (ranks ?? false) || voters.filter((one) => one.isNumeric).length > voters.length / 2;
  all = all.filter((one) => one.isNumeric || !isNumeric || one.cells.length === 0);
  const isWhole = agree(all);
  let core = all.filter((one) =>
    !one.isConstant && (isShared(one) || (shared.length === 0 && !header.length && one.column.index > 0))
  );
  if (!isWhole) core = core.filter(({ column, repeated }) => !column.role || column.number || repeated < 0.2);
  if (!isWhole && header.length > 0) core = richestRun(core);
  // Ids and counts may be numbers like the objects.
  const [lead] = core, rest = core.slice(1);
  if (
    lead && !isWhole && rest.length > 1 && lead.repeated + lead.foreign > 0.5 &&
    (!header.length || countsUp(lead.cells) || !lead.column.heading)
  ) {
    if (profilesOf(rest.map(({ column }) => column), rows).every(({ repeated }) => repeated < 0.3)) core = rest;
  }

  const fits = ({ column, cells: [cell], isConstant, repeated }: Profile): boolean =>
    isConstant && cell !== undefined && repeated < 0.5 &&
    (isNumeric ? !header.length || rankIn(cell) <= all.length : !column.role && (isWhole || !header.length || agree([
      ...core,
      ...all.filter((one) => one.isConstant && !one.column.role),
    ])));
  let [start, end] = core.length > 0
    ? [all.indexOf(core[0]), all.indexOf(core.at(-1)!) + 1]
    : [Math.max(0, all.findIndex(fits)), 0];
  end = Math.max(start, end);
  while (all[start - 1] && fits(all[start - 1])) start--;
  // Without a header, nothing says that a last column is not a place which few rows reach.
  while (
    all[end] &&
    (fits(all[end]) ||
      (!header.length && (!isNumeric || all[end].cells.some((cell) => rankIn(cell) <= all.length + 1) ||
        all[end].cells.length <= rows.length / 2)))
  ) {
    end++;
  }
  const isStray = (one: Profile): boolean =>
    header.length > 0 && !core.includes(one) && !fits(one) &&
    (one.cells.length > 0 || !one.column.heading || !isNumeric);
  const block = all.slice(start, end).filter((one) => !isStray(one));

  const questions = [...groupBy(block, ({ column }) => questionOf(column.heading)).entries()].filter((
    [name, { length }],
  ) => name && length > 1);
  if (questions.length > 1 && !agree(block)) {
    report.fail(
      header[0],
      `there are several questions: ${listed(questions.map(([name]) => name))}. To choose, ${NAME_COLUMNS}.`,
    );
  }
  return block.map(({ column }) => column);
}

/** Other questions may share answers too, such as yes and no. Of the runs that share none, this has the most names. */
function richestRun(profiles: readonly Profile[]): Profile[] {
  const last = new Map(profiles.flatMap(({ cells }, at) => cells.map((cell) => [cell, at] as const)));
  const runs: Profile[][] = [];
  let reach = -1;
  profiles.forEach((one, at) => {
    if (at > reach && !(one.isNumeric && runs.length > 0)) runs.push([]);
    runs.at(-1)!.push(one);
    reach = Math.max(reach, ...one.cells.map((cell) => last.get(cell)!));
  });
  const names = (run: Profile[]): number => new Set(run.flatMap(({ cells }) => cells)).size;
  return runs.sort((a, b) => names(b) - names(a))[0] ?? [];
}

/** What stands before the object in a survey's heading, as in "Outing [Canoe]", "Outing - Canoe" or "Q3_1". */
function questionOf(heading: string): string {
  return /^(.+?)(?: ?\[.+\]| - [^-]+|_\d+)$/.exec(heading)?.[1] ?? "";
}

/** The objects that these columns of ranks stand for: their headings, without a question that they all share. */
export function objectsAbove(columns: readonly Column[]): string[] {
  const headings = columns.map(({ heading }) => heading), question = questionOf(headings[0]);
  if (!question || /_\d+$/.test(headings[0]) || !headings.every((heading) => heading.startsWith(question))) {
    return headings;
  }
  return headings.map((heading) => heading.slice(question.length).replace(/^ ?\[(.+)\]$|^ - /, "$1"));
}

/** The columns of the rows' ids and of their counts. It refuses a column of numbers that could be either. */
export function idsAndCounts(
  table: HeadedTable,
  used: readonly Column[],
  { isListed }: { isListed: boolean },
): { id?: Column; count?: Column } {
  const { body, report } = table;
  const taken = new Set(used);
  const others = table.columns.filter((column) => !taken.has(column) && cellsOf(column).length > 0);
  const count = others.find(({ role, number }) => role === "count" && !number);
  const varies = (column: Column): boolean => body.length === 1 || new Set(cellsOf(column)).size > 1;
  const isUnique = (column: Column): boolean => new Set(cellsOf(column)).size > 0.7 * body.length;
  const isNamedId = ({ role, heading }: Column): boolean => role === "id" && !COUNT_LIKE.test(heading);
  const isDate = (column: Column): boolean => typeOf(cellsOf(column)[0]) === "date";
  const hasPersons = others.some((column) => isNamedId(column) || isDate(column));
  for (const column of isListed || count || body.every(hasLengthPrefix) ? [] : others) {
    const cells = cellsOf(column), role = column.role ?? hintOf(column);
    const numbers = cells.filter((cell) => /^\d+$/.test(cell)).map(Number);
    const isRunning = numbers.every((number, at) =>
      at === 0 || (numbers.length > 5 ? number > numbers[at - 1] : number === numbers[at - 1] + 1)
    );
    const isSaid = ["count", "weight", "quantity", "total"].includes(role!);
    if (
      numbers.length <= cells.length / 2 || !varies(column) ||
      (!isSaid && (isRunning || (!COUNT_LIKE.test(column.heading) && (hasPersons || role))))
    ) continue;
    const remedy = `If it is, head it "count". Otherwise ${NAME_COLUMNS}.`;
    report.fail(
      column.place,
      `${
        column.heading ? `the column ${show(column.heading)}` : nameOf(column)
      } may be a count of equal rankings. ${remedy}`,
    );
  }
  const before = others.filter((column) => column !== count && column.index < used[0].index && isUnique(column));
  return {
    id: others.find((column) => isNamedId(column) && varies(column)) ?? before.find((column) => !isDate(column)) ??
      before[0],
    count,
  };
}

/** Whether a table's permutations are its columns. If so, it says whether they look like ranks of the objects that its first column names. */
export function permutationColumns({ sample, rows: read }: HeadedTable): { ranks: boolean } | undefined {
  const width = sample.at(-1)!.cells.findLastIndex(Boolean) + 1;
  // Within a column of a permutation nothing repeats, so most tables of rows are dismissed on their sample.
  const lastCells = sample.slice(-Math.max(3, sample.length - 4)).map(({ cells }) => cells[width - 1]);
  if (sample.length < 3 || new Set(lastCells).size < lastCells.length) return undefined;
  const rows: string[][] = [];
  for (const { cells } of read(1)) {
    if (cells.findLastIndex(Boolean) >= width / 2 && rows.push(cells.slice(0, 40).map(tokenOf)) > 100_001) {
      return undefined;
    }
  }
  for (const body of [rows, rows.slice(1)].filter(({ length }) => length >= 3)) {
    const columns = Array.from({ length: Math.min(width, 40) }, (_, at) => body.map((row) => row[at] ?? ""));
    const { objects, agreeing } = commonestSet(columns), known = new Set(objects);
    if (agreeing < 2 || agreeing < 0.6 * columns.length) continue;
    // In a Latin square the rows are permutations too.
    const isSquare = width > 40
      ? body.length <= width
      : body.every((row) => new Set(row.filter((cell) => known.has(cell))).size === known.size);
    if (isSquare && agreeing >= Math.min(known.size, 39)) continue;
    return { ranks: firstNumber(objects) !== undefined && !known.has(columns[0][0]) };
  }
}
