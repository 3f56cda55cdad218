import * as z from "zod";
import { InputError, show } from "../core/input-error.ts";
import { parseOptions } from "../core/options.ts";
import { MAX_AMOUNT } from "../io/amounts.ts";
import { isList } from "../core/order.ts";
import { PROBLEM_OPTIONS, type ProblemOptions } from "./problem-options.ts";

/** Rows of numbers, each at most 1e12 in size. They may be negative or have decimals. */
export type Rows = readonly ArrayLike<number>[];

/** The options of a problem whose data do not name its objects. */
export interface NamedProblemOptions extends ProblemOptions {
  /** The objects' names, all different. Default: output counts from 1. */
  names?: readonly string[];
}

/** The schema of a list of rows, whose content `flatten` checks. */
export function listOfRows(): z.ZodType<Rows> {
  return z.custom<Rows>((rows) => Array.isArray(rows) && rows.length > 0, { error: "a list of at least one row" });
}

/** Refuses rows that are not inside an object. `example` is as "{ weights: rows }". */
export function checkWrapped(data: unknown, { owner, example }: { owner: string; example: string }): void {
  if (typeof data === "object" && data !== null && !isList(data)) return;
  throw new InputError(`${owner} takes an object such as ${example}, not ${show(data)}.`);
}

/** A checked copy of `rows`, one row after another. Without a `width` they must form a square. */
export function flatten(rows: Rows, subject: string, width: number = rows.length): Float64Array {
  const odd = rows.findIndex((row) => !isList(row) || row.length !== width);
  if (odd >= 0) {
    throw new InputError(`${subject}[${odd}] is ${show(rows[odd])}, but must be a list of ${width} numbers.`);
  }
  const values = new Float64Array(rows.length * width);
  rows.forEach((row, index) => {
    for (let column = 0; column < width; column++) {
      const value = row[column];
      if (typeof value !== "number" || !(Math.abs(value) <= MAX_AMOUNT)) {
        throw new InputError(`${subject}[${index}][${column}] is ${show(value)}, not a number from -1e12 to 1e12.`);
      }
      values[index * width + column] = value;
    }
  });
  return values;
}

/** Whether a flattened square equals its mirror image in the diagonal. */
export function isSymmetric(values: Float64Array, size: number): boolean {
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < row; column++) {
      if (values[row * size + column] !== values[column * size + row]) return false;
    }
  }
  return true;
}

/** The checked labels of a problem with `size` objects. */
export function parseLabels(owner: string, options: unknown, size: number): NamedProblemOptions {
  const labels = parseOptions(owner, { ...PROBLEM_OPTIONS, names: z.array(z.string()).optional() }, options);
  if (labels.names && labels.names.length !== size) {
    throw new InputError(`${owner}: names has ${labels.names.length} entries, but there are ${size} objects.`);
  }
  const seen = new Set<string>();
  for (const name of labels.names ?? []) {
    if (seen.has(name)) throw new InputError(`${owner}: the name ${show(name)} is repeated. Give each object its own.`);
    seen.add(name);
  }
  return labels;
}
