import { show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import { listed } from "../../core/wording.ts";
import { plainName } from "../name-index.ts";
import { cellOf, type Place, type Report } from "../report.ts";

/** The permutations in a file. */
export interface Rankings {
  /** In the file's order, with the objects counted from 0. There is at least one. */
  permutations: number[][];
  /** What the file calls each object. Absent when it counts them from 1. */
  names?: string[];
  /** What the file calls each permutation, if it has a column for that. */
  ids?: string[];
}

/** The numbers from `first`, as text. */
export function numerals(length: number, first: number): string[] {
  return Array.from({ length }, (_, index) => String(first + index));
}

/** Makes a function from a row's cells to a permutation of `objects`. It reports a row that is not one. */
export function permutationReader(
  objects: readonly string[],
  report: Report,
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
        order.length < objects.length ? `${stray} The row lacks ${absent()}.` : stray,
      );
    } else if (order.length < objects.length) {
      const found = `it has ${order.length} of ${objects.length} objects and lacks ${absent()}`;
      report.error(place, `the ranking is incomplete: ${found}. Complete or remove it.`);
    }
    return order.slice(); // The copy drops the spare capacity, which is a fifth of a large file's memory.
  };
}
