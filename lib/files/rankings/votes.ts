// A table with one row per vote: who ranks, which object, and its rank.
import { show } from "../../core/input-error.ts";
import { cellAt, cellsOf, leaveOutOthers, listedColumns, nameOf } from "../tables/columns.ts";
import { bodyRows, type Column, findHeader } from "../tables/header.ts";
import { checkSpellings, naturally, plainName } from "../tables/name-index.ts";
import { isNumber } from "../tables/parse-number.ts";
import type { Row, TextFile } from "../tables/read-text.ts";
import type { Report } from "../tables/report.ts";
import { hasRole } from "../tables/roles.ts";
import { openTable, ownNames } from "../tables/table.ts";
import { isNoChoice, isVoter, placeIn, rankIn, tokenOf } from "./rank-words.ts";
import {
  asPermutations,
  fromRanks,
  GIVE_INCOMPLETE,
  isCounting,
  isMeantIncomplete,
  type Rankings,
  ZERO_IN_DOUBT,
} from "./rankings.ts";

const OBJECT = /^(item|object|option|candidate|alternative|product)/;

type VoteColumns = Record<"voter" | "object" | "rank", Column>;

/** The three columns, if the table has one of ranks and one of voters in which some recur. */
export function voteColumns(
  file: TextFile,
  { columns, report }: { columns?: readonly string[]; report: Report },
): VoteColumns | undefined {
  const opened = openTable(file, { report, headed: false });
  if (!opened.sample.some(({ cells }) => cells.slice(0, 30).some((cell) => hasRole(cell, "rank")))) return undefined;
  const table = findHeader(opened);
  const isRank = (column: Column): boolean =>
    column.role === "rank" && !column.number && cellsOf(column).every((cell) => !tokenOf(cell) || rankIn(cell) >= 0);
  const [rank, second] = table.columns.filter(isRank);
  if (!rank || second || cellsOf(rank).length === 0) return undefined;
  const people = table.columns.filter((column) => !column.number && (isVoter(column) || column.role === "id"));
  const free = columns ? listedColumns(table, columns) : table.columns;
  const candidates = people.filter((column) => free.includes(column) && recurs(column));
  const voter = candidates.find(isVoter) ?? candidates[0];
  if (!voter) return undefined;
  const others = free.filter((column) =>
    ![voter, rank].includes(column) && column.role !== "note" && cellsOf(column).length > 0
  );
  // A voter may also give several whole rankings, and an object may be called "Place".
  const numeric = table.columns.filter((column) => !people.includes(column) && cellsOf(column).every(isNumber));
  const isRanking = ({ cells }: Row): boolean =>
    numeric.length > 1 && isCounting(numeric.map(({ index }) => rankIn(cells[index] ?? "") || 0), 1);
  if (others.filter(({ heading }) => placeIn(heading) >= 0).length > 1 || table.body.every(isRanking)) return undefined;
  const named = others.filter(({ words, number }) => !number && OBJECT.test(words[0]));
  const worded = (some: Column[]): Column[] => some.filter((column) => !cellsOf(column).every(isNumber));
  const [object] = [worded(named), named, worded(others), others].find(({ length }) => length === 1) ??
    report.fail(rank.place, "each row seems to be one vote. Name the columns of its voter and object with --columns.");
  const count = others.find(({ role }) => role === "count");
  if (count) report.fail(count.place, "a table with one row per vote cannot have a count. Write one row per ranking.");
  leaveOutOthers(table, [voter, object, rank], { listed: columns !== undefined, harmless: true });
  return { voter, object, rank };
}

/** A table that is sorted by object repeats no voter in its first rows, so this reads all. */
function recurs(column: Column): boolean {
  const cells = Array.from(column.table.rows(column.table.start), ({ cells }) => cells[column.index]).filter(Boolean);
  return new Set(cells).size < 0.75 * cells.length;
}

/** One ranking per voter, in the order of their first rows. */
export function readVotes({ voter, object, rank }: VoteColumns, { incomplete }: { incomplete?: boolean }): Rankings {
  const { table } = voter, { file, report } = table;
  const ballots = new Map<string, { place: Row; ranks: Map<string, number> }>();
  const places = new Map<string, Row>();
  let highest = { value: 0, row: table.body[0] };
  for (const row of bodyRows(table, [voter, object, rank])) {
    const [id, name, text] = [
      row.cells[voter.index],
      plainName(row.cells[object.index]),
      tokenOf(row.cells[rank.index]),
    ];
    const value = text === "0" && incomplete ? NaN : rankIn(text);
    if (!ballots.has(id)) ballots.set(id, { place: row, ranks: new Map() });
    if (!places.has(name)) places.set(name, row);
    const { ranks } = ballots.get(id)!;
    if (!id || !name) report.error(row, `${nameOf(id ? object : voter)} is empty. Every row needs its own.`);
    else if (isNoChoice(name) || /^over ?vote$/i.test(name)) {
      report.error(row, `${show(name)} is no object. Remove the row, or rename it.`);
    } else if (ranks.has(name)) report.error(row, `${show(id)} has ranked ${show(name)} already. Remove one row.`);
    else if (text === "0" && incomplete === undefined) {
      report.fail(row, ZERO_IN_DOUBT);
    } else if (text && text !== "0" && !(value >= 1)) report.error(cellAt(row, rank), `${show(text)} is not a rank.`);
    if (value > highest.value) highest = { value, row };
    ranks.set(name, value);
    report.checkLimits(row, { object: places.size, permutation: ballots.size, number: places.size * ballots.size });
  }
  checkSpellings("object", places, report);
  const names = [...places.keys()].sort(naturally), indices = new Map(names.map((name, index) => [name, index]));
  if (highest.value > names.length) {
    report.error(cellAt(highest.row, rank), `${highest.value} is not a rank from 1 to ${names.length}.`);
  }
  if (names.length < 2) report.fail(file, "a ranking needs at least two objects.");
  report.check();

  const all = [...ballots].map(([id, { place, ranks }]) => (
    { id, place, ranking: fromRanks([...ranks].map(([name, value]) => [indices.get(name)!, value])) }
  ));
  const partial = all.filter(({ ranking }) => ranking.length < names.length);
  // Two questions would pass for one with ties, and one misspelt object makes every ranking incomplete.
  const isMeant = isMeantIncomplete(partial.length, all.length, incomplete) &&
    (incomplete || (partial.length < all.length && partial.every(({ ranking }) => ranking.length > 0)));
  for (const { id, place } of isMeant ? [] : partial) {
    report.error(place, `the ranking of ${show(id)} is incomplete, or has a tie. ${GIVE_INCOMPLETE}`);
  }
  const kept = all.filter(({ ranking }) => ranking.length > 0);
  if (kept.length === 0) report.fail(file, "there are no rankings below the header.");
  return {
    permutations: asPermutations(kept.map(({ ranking }) => ranking), {
      objects: names.length,
      report,
      placeOf: (row) => kept[row].place,
    }),
    ...ownNames(names) && { names },
    ids: kept.map(({ id }) => id),
    columns: [voter, object, rank].map(nameOf),
  };
}
