// Rankings may be all words, with or without a header, so their header is found by what the rows have in common.
import { type HeadedTable, MAX_HEADER_ROWS, withHeader } from "../tables/header.ts";
import type { Row } from "../tables/read-text.ts";
import { hasRole } from "../tables/roles.ts";
import { countsUp, filledWidth, knownHeadings, type Table } from "../tables/table.ts";
import type { Packing } from "./packed-orders.ts";
import { placeIn, rankIn, tokenOf } from "./rank-words.ts";

/** In Kamishima's files a row opens with 0 and its length. */
export function hasLengthPrefix(row: Row): boolean {
  return row.cells[0] === "0" && row.cells[1] === String(filledWidth(row) - 2);
}

/** `known` has the objects' names, if the caller knows them. */
export function findRankingHeader(table: Table, packings: Packing[], known?: ReadonlySet<string>): HeadedTable {
  // The third row of Qualtrics' header holds only its own codes.
  const sample = table.sample.filter(({ cells }) => !cells.some((cell) => cell.startsWith('{"ImportId"')));
  if (sample.length === 0) table.report.fail(table.file, "there are no rankings below the header.");
  const tokens = sample.map((row) =>
    [...row.cells, ...packings.flatMap(({ split }) => split(row))].map((cell) => tokenOf(cell).toLowerCase())
  );
  const isPrefixed = sample.length > 2 && sample.slice(sample.length / 2).every(hasLengthPrefix);
  let first = isPrefixed ? sample.findIndex(hasLengthPrefix) : firstRanking(sample, tokens, known);
  // Most rows must fit below a header. One that is longer is an error.
  const width = sample.slice(first).map(filledWidth).sort((a, b) => a - b).at((sample.length - first) * 0.8)!;
  const isWide = (row?: Row): boolean => row?.cells.filter(Boolean).length! >= Math.min(2, width);
  const isHeading = (row?: Row): boolean => isWide(row) && filledWidth(row!) >= width;
  if (!isHeading(sample[first - 1]) && numbersPlaces(sample[first], sample.slice(first + 1))) first++;
  let top = first;
  // Above the lowest row, a heading may stand only over the first column of its group.
  const continues = (row?: Row): boolean => isHeading(row) || (top < first && isWide(row) && knownHeadings(row!) > 0);
  while (first - top < MAX_HEADER_ROWS && continues(sample[top - 1])) top--;
  return { ...withHeader({ ...table, sample }, top, first), start: sample[first].line };
}

/** The rows above it share nothing with the rows further down, or stand as words above ranks. */
function firstRanking(sample: readonly Row[], tokens: readonly string[][], known?: ReadonlySet<string>): number {
  const lastRow = new Map<string, number>(), half = Math.floor(sample.length / 2);
  tokens.forEach((row, at) => row.forEach((token) => token && lastRow.set(token, at)));
  const isRank = (token: string): boolean => rankIn(token) >= 0;
  const holdsRanks = sample.at(-1)!.cells.slice(0, 200).map((_, column) => {
    const cells = tokens.slice(half).map((row) => row[column]).filter(Boolean);
    return cells.length > 0 && cells.every(isRank);
  });
  const isWords = (row: string[]): boolean =>
    row.filter((token, column) => holdsRanks[column] && token && !isRank(token)).length >=
      Math.min(2, row.filter(Boolean).length / 2);
  const names = new Set([...known ?? []].map((name) => name.toLowerCase()));
  const recurs = (token: string, at: number): boolean =>
    names.has(token) || lastRow.get(token)! >= Math.max(at + 1, Math.min(half, MAX_HEADER_ROWS));
  const first = tokens.findIndex((row, at) => row.some((token) => recurs(token, at)) && !isWords(row));
  if (first >= 0) return first;
  // A single ranking shares nothing, so its header must show by its words.
  const isPlace = (cell: string): boolean => !/^\d+$/.test(cell) && placeIn(cell) >= 0;
  const isHeader = (row: Row, at: number): boolean =>
    knownHeadings(row) > 0 || isWords(tokens[at]) || row.cells.some(isPlace);
  return sample.slice(0, -1).findLastIndex(isHeader) + 1;
}

/** A header may number the places. It then starts at another number than the objects, or has a heading above the ids. */
function numbersPlaces(row: Row, below: readonly Row[]): boolean {
  const [corner] = row.cells, start = Number(!/^\d+$/.test(corner)), numbers = row.cells.slice(start, filledWidth(row));
  if (below.length === 0 || numbers.length < 2 || !countsUp(numbers)) return false;
  if (start === 0) return corner === "0" && !below.some(({ cells }) => cells.includes("0"));
  return below.every(({ cells: [id] }) => id && (hasRole(corner, "id") || corner === "" || /^\d+$/.test(id)));
}
