import { show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import { type PartialRanking, withObjects } from "../../core/partial-rankings.ts";
import { counted, listed } from "../../core/wording.ts";
import { plainName } from "../tables/name-index.ts";
import { cellOf, type Place, type Report } from "../tables/report.ts";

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
}

/** The numbers from `first`, as text. */
export function numerals(length: number, first: number): string[] {
  return Array.from({ length }, (_, index) => String(first + index));
}

/** Makes a function from a row's cells to a permutation of `objects`. It reports a row that is not one, but with `incomplete` a row may leave objects out. */
export function permutationReader(
  objects: readonly string[],
  report: Report,
  { incomplete = false }: { incomplete?: boolean } = {},
): (cells: readonly string[], place: Place) => number[] {
  const indices = new Map(objects.map((name, index) => [name, index]));
  const lastSeen = new Int32Array(objects.length);
  let row = 0;

  function absent(): string {
    return listed(objects.filter((_, object) => lastSeen[object] !== row));
  }

  return (cells, place) => {
    row++;
    const order: number[] = [];
    let stray: string | undefined;
    let strayCell = "";
    for (const cell of cells) {
      if (cell === "") continue;
      const object = indices.get(cell) ?? indices.get(plainName(cell));
      if (!stray) strayCell = cell;
      if (object === undefined) {
        const hint = /^[\d.,+-]+$/.test(cell) ? "" : didYouMean(cell, objects);
        stray ??= `${show(cell)} is not one of the objects, which are ${listed(objects)}.${hint}`;
      } else if (lastSeen[object] === row) stray ??= `${show(cell)} appears twice, but a permutation has no repeats.`;
      else {
        lastSeen[object] = row;
        order.push(object);
      }
    }
    if (stray) {
      report.error(
        cellOf(place, strayCell),
        order.length < objects.length && !incomplete ? `${stray} The row lacks ${absent()}.` : stray,
      );
    } else if (order.length < objects.length && !incomplete) {
      const found = `it has ${order.length} of ${objects.length} objects and lacks ${absent()}`;
      report.error(
        place,
        `the ranking is incomplete: ${found}. Complete or remove it, or if that is meant, give --incomplete.`,
      );
    }
    return order.slice(); // The copy drops the spare capacity, which is a fifth of a large file's memory.
  };
}

/** A ranking from groups of tied objects, first to last. */
export function fromTies(groups: readonly number[][]): PartialRanking {
  return groups.map((tied) => tied.length === 1 ? tied[0] : tied);
}

/** A file's rows as its `permutations`. A warning counts those that are incomplete or have ties, and names the first. */
export function asPermutations(
  rows: PartialRanking[],
  { objects, report, placeOf }: { objects: number; report: Report; placeOf: (row: number) => Place },
): Rankings["permutations"] {
  const first = rows.findIndex(({ length }) => length < objects);
  if (first < 0) return rows as number[][];
  const sizes = (rows as (number | number[])[][]).map((row) => [row.length, row.flat().length]);
  const kinds = [
    [sizes.filter(([, ranked]) => ranked < objects).length, "leave objects out"],
    [sizes.filter(([places, ranked]) => places < ranked).length, "have ties"],
  ].filter(([count]) => count).map(([count, kind]) => `${count.toLocaleString("en")} ${kind}`);
  report.warn(placeOf(first), `of ${counted(rows.length, "ranking")}, ${kinds.join(" and ")}. This is the first.`);
  return withObjects(rows, objects) as number[][];
}
