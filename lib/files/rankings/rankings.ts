import { groupBy } from "../../core/group-by.ts";
import { type PartialRanking, withObjects } from "../../core/partial-rankings.ts";
import { counted } from "../../core/wording.ts";
import type { Row } from "../tables/read-text.ts";
import type { Place, Report } from "../tables/report.ts";

/** The permutations in a file. */
export interface Rankings {
  /**
   * In the file's order, with the objects counted from 0. There is at least one. If any is incomplete or has a tie, the list
   * has the member `objects` and is a `PartialRankings`, in which a tie is a nested list.
   */
  permutations: number[][] & { readonly objects?: number };
  /** What the file calls each object. Absent when it counts them from 1. */
  names?: string[];
  /** What the file calls each permutation, if it has a column for that. */
  ids?: string[];
  /** The headings of the columns that were taken for the ranks or choices, if the file has a header. */
  columns?: string[];
}

/** Turns a table's rows into rankings. */
export interface RowReader {
  /** Takes the cells that hold a row's ranking. It returns false if they rank nothing. */
  add(cells: readonly string[], row: Row): boolean;
  /** The rankings and the objects' names. It reports rankings that are incomplete and not meant to be. */
  finish(placeOf: (row: number) => Place): { rows: PartialRanking[]; names: string[] };
}

/** What to tell a user whose ranking is incomplete. */
export const GIVE_INCOMPLETE: string = "Complete or remove it, or if that is meant, give --incomplete.";
/** And one whose ranks include 0. */
export const ZERO_IN_DOUBT: string =
  "0 may be the best rank or stand for none. Give --complete if it is the best, and otherwise --incomplete.";

/** Unless the user has said which, one such row is more likely to be damaged than meant. */
export function isMeantIncomplete(partial: number, rows: number, said?: boolean): boolean {
  return said ?? (partial > 1 && rows > 2);
}

/** The numbers from `first`, as text. */
export function numerals(length: number, first: number): string[] {
  return Array.from({ length }, (_, index) => String(first + index));
}

/** 0 or 1, when the objects are the whole numbers from there on. */
export function firstNumber(objects: readonly string[]): number | undefined {
  const present = new Set(objects);
  return [1, 0].find((first) => objects.every((_, index) => present.has(String(first + index))));
}

/** The set of objects that most rows hold without a repeat or a gap, and how many do. */
export function commonestSet(rows: readonly string[][]): { objects: string[]; agreeing: number } {
  const counts = new Map<string, number>();
  let best = { objects: [] as string[], agreeing: 0 };
  for (const cells of rows.filter((cells) => new Set(cells.filter(Boolean)).size === cells.length)) {
    const objects = cells.toSorted(), key = objects.join("\n");
    const agreeing = counts.set(key, (counts.get(key) ?? 0) + 1).get(key)!;
    if (agreeing >= best.agreeing) best = { objects, agreeing };
  }
  return best;
}

/** A ranking from groups of tied objects, first to last. */
export function fromTies(groups: readonly number[][]): PartialRanking {
  return groups.map((tied) => tied.length === 1 ? tied[0] : tied);
}

/** A ranking from objects and their ranks. NaN stands for none. */
export function fromRanks(ranks: readonly [object: number, rank: number][]): PartialRanking {
  const ranked = ranks.filter(([, rank]) => rank >= 0).sort((a, b) => a[1] - b[1] || a[0] - b[0]);
  return fromTies([...groupBy(ranked, ([, rank]) => rank).values()].map((tied) => tied.map(([object]) => object)));
}

/** Whether the ranks that are given are the numbers from `first`, each once. */
export function isCounting(ranks: readonly number[], first: number): boolean {
  return ranks.filter((rank) => !Number.isNaN(rank)).sort((a, b) => a - b).every((rank, at) => rank === first + at);
}

/** A file's rows as its `permutations`. A warning counts those that are incomplete or have ties, and names the first. */
export function asPermutations(
  rows: PartialRanking[],
  { objects, report, placeOf }: { objects: number; report: Report; placeOf: (row: number) => Place },
): Rankings["permutations"] {
  const first = rows.findIndex(({ length }) => length < objects);
  if (first < 0) return rows as number[][];
  const short = (rows as (number | number[])[][]).filter(({ length }) => length < objects);
  const tied = short.filter((row) => row.some(Array.isArray));
  const kinds = [
    [short.length - tied.filter((row) => row.flat().length === objects).length, "leave objects out"],
    [tied.length, "have ties"],
  ].filter(([count]) => count).map(([count, kind]) => `${count.toLocaleString("en")} ${kind}`);
  report.warn(placeOf(first), `of ${counted(rows.length, "ranking")}, ${kinds.join(" and ")}. This is the first.`);
  return withObjects(rows, objects) as number[][];
}
