import * as z from "zod";
import { InputError, show } from "./input-error.ts";
import { parseOptions } from "./options.ts";
import { isList } from "./order.ts";
import { MAX_AMOUNT } from "./limits.ts";

/** Rows of numbers, each at most 1e12 in size. They may be negative or have decimals. */
export type Rows = readonly ArrayLike<number>[];

/** The schema of a list of rows, whose content `flatten` checks. */
export function listOfRows(): z.ZodType<Rows> {
  return z.custom<Rows>((rows) => Array.isArray(rows) && rows.length > 0, { error: "a list of at least one row" });
}

/** Checks the object that holds a problem's data. Bare rows are a common mistake, so `example` shows the right form. */
export function parseData<Shape extends z.ZodRawShape>(
  data: unknown,
  { owner, example, shape }: { owner: string; example: string; shape: Shape },
): z.output<z.ZodObject<Shape>> {
  if (typeof data === "object" && data !== null && !isList(data)) return parseOptions(owner, shape, data);
  throw new InputError(`${owner} takes an object such as ${example}, not ${show(data)}.`);
}

/** Returns a number from `min` to 1e12, and throws for anything else. `subject` names it in the message. */
export function checkedNumber(value: unknown, min: number, subject: () => string): number {
  if (typeof value === "number" && value >= min && value <= MAX_AMOUNT) return value;
  throw new InputError(`${subject()} is ${show(value)}, not a number from ${min < 0 ? "-1e12" : min} to 1e12.`);
}

/** A checked copy of `rows` in one array, row after row. Without a `width` they must form a square. */
export function flatten(rows: Rows, subject: string, { width = rows.length, min = -MAX_AMOUNT } = {}): Float64Array {
  const wrong = rows.findIndex((row) => !isList(row) || row.length !== width);
  if (wrong >= 0) {
    throw new InputError(`${subject}[${wrong}] is ${show(rows[wrong])}, but must be a list of ${width} numbers.`);
  }
  const values = new Float64Array(rows.length * width);
  rows.forEach((row, index) => {
    let column = 0;
    const cell = (): string => `${subject}[${index}][${column}]`;
    for (; column < width; column++) values[index * width + column] = checkedNumber(row[column], min, cell);
  });
  return values;
}

/** Whether a flattened square matrix equals its transpose. */
export function isSymmetric(values: Float64Array, size: number): boolean {
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < row; column++) {
      if (values[row * size + column] !== values[column * size + row]) return false;
    }
  }
  return true;
}
