// Which columns of a table hold the rankings, and which their ids and counts.
import { groupBy } from "../../core/group-by.ts";
import { show } from "../../core/input-error.ts";
import { listed } from "../../core/wording.ts";
import { typeOf } from "../tables/cell-types.ts";
import { cellsOf, nameOf } from "../tables/columns.ts";
import type { Column, HeadedTable } from "../tables/header.ts";
import { isNumber } from "../tables/parse-number.ts";
import { hintOf } from "../tables/roles.ts";
import { countsUp } from "../tables/table.ts";
import { placeAtEnd, placeIn, rankIn, tokenOf } from "./rank-words.ts";
import { hasLengthPrefix } from "./ranking-header.ts";
import { commonestSet, firstNumber, isCounting } from "./rankings.ts";

/** What to tell a user whose columns are in doubt. */
export const NAME_COLUMNS: string = "name the columns of the rankings with --columns";

/** Such a heading may number the rows, or count them. */
const COUNT_LIKE = /^(n|#|n[or]\.?|number|times|respondents|responses|people|persons|participants|occurrences)$/i;
/** The number of cells to examine, so that long rows are judged by few. */
const MAX_CELLS = 20_000;

/** The columns whose headings number the places, in that order. There are none unless there are at least two. */
export function placeColumns({ columns, body, report }: HeadedTable): Column[] {
  const placesBy = (placeOf: (heading: string) => number): { column: Column; place: number }[] =>
    columns.map((column) => ({ column, place: placeOf(column.heading) })).filter(({ place }) => place >= 0);
  // "Mayor 1st choice" is a place, but "Reason for 1st choice" beside "1st choice" is not.
  const plain = placesBy(placeIn), places = plain.length > 1 ? plain : placesBy(placeAtEnd);
  const repeated = places.sort((a, b) => a.place - b.place).find(({ place }, at) => place === places[at - 1]?.place);
  if (repeated && plain.length > 2) {
    report.fail(
      repeated.column.place,
      `several columns are headed like ${show(repeated.column.heading)}. To choose, ${NAME_COLUMNS}.`,
    );
  }
  if (places.length < 2 || repeated) return [];
  // "Favourite" and "Last choice" number no place, but hold the objects that the other columns of their row lack.
  const found = places.map(({ column }) => column), objects = new Set(found.flatMap((column) => cellsOf(column)));
  const holdsObjects = (column: Column): boolean =>
    cellsOf(column).filter((cell) => objects.has(cell) && tokenOf(cell) && !isNumber(cell)).length > body.length / 2 &&
    body.every(({ cells }) =>
      !tokenOf(cells[column.index]) || found.every(({ index }) => cells[index] !== cells[column.index])
    );
  const taken = new Set(found),
    [extra, second] = columns.filter((column) => !taken.has(column) && holdsObjects(column));
  if (!extra) return found;
  if (!second && places[0].place === 2 && extra.index === found[0].index - 1) return [extra, ...found];
  return report.fail(
    extra.place,
    `${show(nameOf(extra))} may be a place too. To take it or leave it out, ${NAME_COLUMNS}.`,
  );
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
  const { body, header } = table;
  const rows = body.slice(0, Math.max(5, MAX_CELLS / table.columns.length)).map(({ cells }) =>
    table.columns.map(({ index }) => tokenOf(cells[index]))
  );
  if (body.length > 1 && body.every(hasLengthPrefix)) return table.columns.slice(2);
  const question = rankedQuestion(table, rows);
  if (question) return question;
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
  const runs = header.length > 0 ? runsOf(core) : [];
  const rival = runs.filter((run) => run.length > 1 && run.every(({ repeated }) => repeated === 0));
  if (rival.length > 1 && rows.length > 3 && ranks !== false) {
    refuseQuestions(
      table,
      rival.map(([{ column }]) => nameOf(column)),
    );
  }
  if (!isWhole && header.length > 0) core = runs[0] ?? [];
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

  const columns = block.map(({ column }) => column), questions = questionsAmong(columns);
  if (questions.length > 1 && !agree(block)) refuseQuestions(table, questions.map(([name]) => name));
  return columns;
}

function questionsAmong(columns: readonly Column[]): [name: string, columns: Column[]][] {
  return [...groupBy(columns, ({ heading }) => questionOf(heading))].filter(([name, { length }]) => name && length > 1);
}

function refuseQuestions({ header, report }: HeadedTable, names: readonly string[]): never {
  return report.fail(header[0], `there are several questions: ${listed(names)}. To choose, ${NAME_COLUMNS}.`);
}

/** The columns of a survey's question, if they hold ranks without ties or gaps, and no other columns continue or rival those. */
function rankedQuestion(table: HeadedTable, rows: readonly string[][]): Column[] | undefined {
  const areRanks = (columns: readonly Column[]): boolean =>
    columns.some(({ index }) => rows.some((row) => rankIn(row[index]) > 1)) &&
    rows.every((row) => isCounting(columns.map(({ index }) => row[index] ? rankIn(row[index]) || 0 : NaN), 1));
  const ranked = questionsAmong(table.columns).filter(([, columns]) => areRanks(columns));
  if (ranked.length > 1) refuseQuestions(table, ranked.map(([name]) => name));
  if (ranked.length === 0) return undefined;
  const [[, columns]] = ranked, taken = new Set(columns);
  const others = table.columns.filter((other) => !taken.has(other) && rows.some((row) => row[other.index]));
  const isSmall = ({ index }: Column): boolean =>
    rows.every((row) => !row[index] || (/^[1-9]\d*$/.test(row[index]) && Number(row[index]) <= table.columns.length));
  const loose = others.filter((other) => !questionOf(other.heading) && other.role !== "id" && isSmall(other));
  const isRival = loose.length > 1 && (areRanks(loose) || areRanks([...columns, ...loose]));
  return isRival || others.some((other) => areRanks([...columns, other])) ? undefined : columns;
}

/** Other questions may share answers too, such as yes and no. These are the runs that share none, the richest in names first. */
function runsOf(profiles: readonly Profile[]): Profile[][] {
  const last = new Map(profiles.flatMap(({ cells }, at) => cells.map((cell) => [cell, at] as const)));
  const runs: Profile[][] = [];
  let reach = -1;
  profiles.forEach((one, at) => {
    if (at > reach && !(one.isNumeric && runs.length > 0)) runs.push([]);
    runs.at(-1)!.push(one);
    reach = Math.max(reach, ...one.cells.map((cell) => last.get(cell)!));
  });
  const names = (run: Profile[]): number => run.length > 1 ? new Set(run.flatMap(({ cells }) => cells)).size : 0;
  return runs.sort((a, b) => names(b) - names(a));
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
    if (isSquare && agreeing >= Math.min(known.size, 39) && agreeing <= known.size + 1) continue;
    return { ranks: firstNumber(objects) !== undefined && !known.has(columns[0][0]) };
  }
}
