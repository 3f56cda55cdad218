import { InputError, show } from "./input-error.ts";
import { parseOptions, wholeNumber } from "./options.ts";
import { checkOrder, isList } from "./order.ts";

/** Some of the objects, first to last. A nested list is a tie: `[2, [0, 3]]` puts 2 first, and leaves out object 1. */
export type PartialRanking = ArrayLike<number | readonly number[]>;

/** Rankings that may be incomplete or have ties, with the number of objects that they choose from. */
export type PartialRankings = readonly PartialRanking[] & {
  /** The number of objects. */
  readonly objects: number;
};

/** Rows that have been checked: permutations of one length, or partial rankings. */
export type Dataset = readonly PartialRanking[] & { readonly objects?: number };

/**
 * Checks rankings that are incomplete or have ties, so that `cluster` and the functions around it take them.
 *
 * ```ts
 * import { cluster, partialRankings } from "@permart/kit";
 *
 * cluster(partialRankings([[0, 1], [0, [1, 2], 3], [3, 2]], { objects: 4 })).labels;
 * ```
 */
export function partialRankings(rows: readonly PartialRanking[], options: { objects: number }): PartialRankings {
  const { objects } = parseOptions("partialRankings", { objects: wholeNumber(1, 100_000) }, options);
  const dataset = Array.isArray(rows) ? withObjects(rows.slice(), objects) : rows;
  checkDataset(dataset, "partialRankings");
  return dataset as PartialRankings;
}

/** Marks a list as partial rankings of this many objects. Without a number it stays a list of permutations. */
export function withObjects<Rows extends readonly PartialRanking[]>(rows: Rows, objects: number | undefined): Rows {
  return objects === undefined ? rows : Object.defineProperty(rows, "objects", { value: objects });
}

/** The number of objects that the rows rank. */
export function objectsIn(dataset: Dataset): number {
  return dataset.objects ?? dataset[0].length;
}

/** The rows at these indices, as a dataset of the same kind. */
export function rowsAt(dataset: Dataset, indices: readonly number[]): Dataset {
  return withObjects(indices.map((row) => dataset[row]), dataset.objects);
}

/** The rows with each object under its number in `numbers`. */
export function renumbered(dataset: Dataset, numbers: ArrayLike<number>): Dataset {
  return withObjects(dataset.map((row) => renumberedRow(row, numbers)), dataset.objects);
}

/** A ranking with each object under its number in `numbers`. */
export function renumberedRow(row: PartialRanking, numbers: ArrayLike<number>): PartialRanking {
  return Array.from(row, (place) => typeof place === "number" ? numbers[place] : place.map((tied) => numbers[tied]));
}

/** Whether any row is incomplete or has a tie. A tie has at least two objects, so either makes its row shorter. */
export function isPartial(dataset: Dataset): boolean {
  return dataset.objects !== undefined && dataset.some(({ length }) => length < dataset.objects!);
}

/** Throws unless `value` lists at least one permutation, all of one length, or partial rankings. `owner` opens the message. */
export function checkDataset(value: unknown, owner: string): asserts value is Dataset {
  if (!Array.isArray(value) || value.length === 0) {
    throw new InputError(`${owner}: the permutations must be a list of at least one, not ${show(value)}.`);
  }
  const { objects } = value as Dataset;
  for (let row = 0; row < value.length; row++) {
    const subject = `${owner}: the row at index ${row}`;
    if (objects !== undefined) checkRanking(value[row], subject, objects);
    else checkPermutation(value[row], subject, value[0]?.length);
  }
}

function checkPermutation(row: unknown, subject: string, size: number): void {
  try {
    checkOrder(row, subject, size);
  } catch (error) {
    if (!isList(row) || (row.length === size && !Array.from(row).some(Array.isArray))) throw error;
    const advice = "Incomplete rankings and ties must go through partialRankings(rows, { objects }).";
    throw new InputError(`${(error as Error).message} ${advice}`);
  }
}

/** Throws unless `value` is a partial ranking of this many objects. `subject` opens the message. */
export function checkRanking(value: unknown, subject: string, objects: number): asserts value is PartialRanking {
  const refuse = (error: string): never => {
    throw new InputError(`${subject} is not a ranking: ${error}.`);
  };
  if (!isList(value) || value.length === 0) return refuse(`it is ${show(value)}, not a list of at least one object`);
  const seen = new Set<unknown>();
  for (const place of Array.from(value)) {
    if (Array.isArray(place) && place.length < 2) refuse(`the tie ${show(place)} has fewer than two objects`);
    for (const object of Array.isArray(place) ? place : [place]) {
      if (!Number.isInteger(object) || object < 0 || object >= objects) {
        refuse(`${show(object)} is not one of the objects 0 to ${objects - 1}`);
      }
      if (seen.size === seen.add(object).size) refuse(`object ${object} is repeated`);
    }
  }
}

/** Calls `visit` for each ranked object, with the first and the last position of its tie. Returns their number. */
export function forEachRanked(
  ranking: PartialRanking,
  visit: (object: number, first: number, last: number) => void,
): number {
  let position = 0;
  for (let index = 0; index < ranking.length; index++) {
    const place = ranking[index];
    const tied = typeof place === "number" ? [place] : place;
    for (const object of tied) visit(object, position, position + tied.length - 1);
    position += tied.length;
  }
  return position;
}

/**
 * Writes each object's position into `point`, and returns it. Tied objects share the mean of their positions, and
 * unranked ones the mean of those that are left.
 */
export function locate(ranking: PartialRanking, point: Float64Array): Float64Array {
  if (ranking.length === point.length) {
    for (let position = 0; position < point.length; position++) point[ranking[position] as number] = position;
    return point;
  }
  point.fill((forEachRanked(ranking, () => {}) + point.length - 1) / 2);
  forEachRanked(ranking, (object, first, last) => point[object] = (first + last) / 2);
  return point;
}

/** Text that is equal for equal rankings. */
export function keyOf(ranking: PartialRanking): string {
  return Array.from(ranking, (place) => typeof place === "number" ? place : place.toSorted((a, b) => a - b).join("="))
    .join();
}
