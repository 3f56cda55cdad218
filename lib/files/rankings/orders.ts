// Rows that list their objects, first to last.
import { show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import { listed } from "../../core/wording.ts";
import { checkSpellings, naturally, plainName } from "../tables/name-index.ts";
import { isNumber } from "../tables/parse-number.ts";
import type { Row } from "../tables/read-text.ts";
import { cellOf, type Place, type Report } from "../tables/report.ts";
import { isMisspelling } from "../tables/roles.ts";
import { isNoChoice, tokenOf } from "./rank-words.ts";
import { commonestSet, firstNumber, GIVE_INCOMPLETE, isMeantIncomplete, type RowReader } from "./rankings.ts";

/** In place of an object: a cell that says that nothing was chosen. */
const NO_CHOICE = -1;

interface OrderOptions {
  /** The first rows' cells. */
  sample: string[][];
  incomplete?: boolean;
  /** Whether the objects were given, so that a slip is found by the caller. */
  isKnown: boolean;
  report: Report;
}

/** Which objects there are is known only after the last row, so they are first numbered as they come. */
export function orderReader({ sample, incomplete, isKnown, report }: OrderOptions): RowReader {
  const usual = commonestSet(sample);
  // "None" is an object like any other if complete rankings put it in different places.
  const areWords = sample.every((cells) => cells.every((cell) => cell === "0" || !/\d/.test(tokenOf(cell))));
  const isObject = (name: string): boolean =>
    !(isNoChoice(name) || (name === "0" && areWords && sample.flat().some((cell) => cell.length > 1))) ||
    (usual.agreeing === sample.length && new Set(sample.map((cells) => cells.indexOf(name))).size > 1);
  const indices = new Map<string, number>([["", NO_CHOICE]]);
  const objects: { name: string; place: Place; lastRow: number; uses: number; repeats: number; isFollowed: boolean }[] =
    [];
  const orders: number[][] = [];

  function indexOf(cell: string, row: Row): number {
    const name = plainName(cell);
    if (/^over ?vote$/i.test(name)) {
      report.fail(
        cellOf(row, cell),
        `${show(cell)} is no object. Empty such cells, and those after them if the ballot ends there.`,
      );
    }
    const index = indices.get(name) ??
      (isObject(name)
        ? objects.push({ name, place: cellOf(row, cell), lastRow: -1, uses: 0, repeats: 0, isFollowed: false }) - 1
        : NO_CHOICE);
    indices.set(name, index).set(cell, index);
    report.checkLimits(row, { object: objects.length });
    return index;
  }

  function add(cells: readonly string[], row: Row): boolean {
    const order: number[] = [];
    let hasGap = false;
    for (const cell of cells) {
      const index = indices.get(cell) ?? indexOf(cell, row), object = objects[index];
      if (index === NO_CHOICE) hasGap = true;
      else if (object.lastRow === orders.length) {
        object.repeats++;
        if (!incomplete) {
          report.error(
            cellOf(row, cell),
            `${show(cell)} appears twice. To count it at its first place, give --incomplete.`,
          );
        }
      } else {
        if (hasGap && !incomplete) {
          report.error(row, "the ranking has an empty place. To close it up, give --incomplete.");
        }
        if (order.length > 0) objects[order[order.length - 1]].isFollowed = true;
        hasGap = false;
        object.lastRow = orders.length;
        object.uses++;
        order.push(index);
      }
    }
    // The copy drops the spare capacity, which is a fifth of a large file's memory.
    return order.length > 0 && orders.push(order.slice()) > 0;
  }

  function finish(placeOf: (row: number) => Place): ReturnType<RowReader["finish"]> {
    const names = objects.map(({ name }) => name), sorted = names.toSorted(naturally);
    if (orders.some(({ length }) => length < names.length)) checkObjects(placeOf);
    const final = new Map(sorted.map((name, index) => [name, index])), map = names.map((name) => final.get(name)!);
    for (const order of orders) for (let at = 0; at < order.length; at++) order[at] = map[order[at]];
    return { rows: orders, names: sorted };
  }

  /** Where rows differ in their objects, a slip would pass for one more object, and damage for an incomplete ranking. */
  function checkObjects(placeOf: (row: number) => Place): void {
    const names = objects.map(({ name }) => name), byUse = objects.toSorted((a, b) => b.uses - a.uses);
    const filler = objects.find(({ repeats, isFollowed }) => repeats > 1 && !isFollowed);
    if (filler) {
      report.fail(
        filler.place,
        `${show(filler.name)} only fills the ends of rows. If it stands for no choice, empty its cells.`,
      );
    }
    if (!isKnown) checkSpellings("object", new Map(byUse.map(({ name, place }) => [name, place])), report);
    if (incomplete) {
      const rare = objects.filter(({ name, uses }) => uses === 1 && !isKnown && !isNumber(name));
      if (rare.length > 0) report.warn(rare[0].place, `only one row ranks ${listed(rare.map(({ name }) => name))}.`);
      return;
    }
    const widest = orders.reduce((most, { length }) => Math.max(most, length), 0);
    const rowsOf = (some: number[][]): string[][] =>
      some.slice(0, 1000).map((order) => order.map((object) => names[object]));
    // If most rows, or most of the longest, hold the same objects, then those are all that there are.
    const agreed = [orders, orders.filter(({ length }) => length === widest)].map(rowsOf)
      .map((rows) => ({ ...commonestSet(rows), rows })).filter(({ agreeing, rows }) =>
        agreeing > Math.max(1, rows.length / 2)
      )
      .find(({ objects }) => objects.length > 1 && orders.filter(({ length }) => length > objects.length).length < 2)
      ?.objects.sort(naturally);
    const expected = new Set(agreed ?? names);
    for (const { name, place, uses } of objects) {
      const isSlip = !agreed && uses === 1 && name.length > 2 && !/\d/.test(name) &&
        byUse.slice(0, 100).some((other) => other.uses > 1 && isMisspelling(name, other.name));
      if (expected.has(name) && !isSlip) continue;
      const others = agreed ?? byUse.slice(0, 100).map((other) => other.name).filter((other) => other !== name);
      const hint = isNumber(name) ? "" : didYouMean(name, others);
      report.error(
        place,
        `${show(name)} is not one of the objects, which are ${
          listed(others)
        }.${hint} If it is one more, give --incomplete.`,
      );
    }
    report.check();
    const short = orders.filter(({ length }) => length < widest).length;
    if (
      isMeantIncomplete(short, orders.length, incomplete) &&
      (!names.every(isNumber) || firstNumber(names) !== undefined)
    ) return;
    orders.forEach((order, row) => {
      if (order.length === names.length) return;
      const ranked = new Set(order), lacking = names.filter((_, object) => !ranked.has(object)).sort(naturally);
      report.error(
        placeOf(row),
        `the ranking is incomplete: it has ${order.length} of ${names.length} objects and lacks ${
          listed(lacking)
        }. ${GIVE_INCOMPLETE}`,
      );
    });
  }

  return { add, finish };
}
