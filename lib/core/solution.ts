// A solution is an order and, where its problem declares them, choices and numbers.
import * as z from "zod";
import { InputError, show } from "./input-error.ts";
import { wholeNumber } from "./options.ts";
import { hashOrder, identity, isList, type Order, sameOrder, toOrder } from "./order.ts";
import { counted } from "./wording.ts";

/** What a solution has beside its order. A part that the problem does not declare is an empty list. */
export interface Parts {
  /** A whole number from 0 below each entry of the problem's `choices`. */
  readonly choices: readonly number[];
  /** As many numbers from 0 to 1 as the problem's `numbers` says. */
  readonly numbers: readonly number[];
}

/** An order, with `choices` and `numbers` if the problem declares either. Nothing in the kit changes one in place. */
export interface Solution extends Partial<Parts> {
  /** The permutation, counted from 0. For a schedule that no order decodes to, the jobs by first start. */
  readonly order: Order;
}

/** What a problem declares its solutions to consist of. */
export interface Shape {
  readonly size: number;
  readonly choices?: readonly number[];
  readonly numbers?: number;
}

const MAX_COUNT = 1_000_000;

/** The schemas of a problem's declarations. */
export const PART_OPTIONS: { choices: z.ZodOptional<z.ZodArray<z.ZodNumber>>; numbers: z.ZodOptional<z.ZodNumber> } = {
  choices: z.array(wholeNumber(1, MAX_COUNT), { error: "a list with the number of options of each choice" }).optional(),
  numbers: wholeNumber(0, MAX_COUNT).optional(),
};

export const NO_PARTS: Parts = Object.freeze({ choices: Object.freeze([]), numbers: Object.freeze([]) });

/** Whether a solution is more than an order. */
export function hasParts({ choices, numbers }: Omit<Shape, "size">): boolean {
  return Boolean(choices?.length || numbers);
}

/** The declared parts in words: "choices", "numbers" or "choices and numbers". */
export function partNames({ choices, numbers }: Shape): string {
  return [choices?.length && "choices", numbers && "numbers"].filter(Boolean).join(" and ");
}

/** The second argument of a problem's `cost` and `schedule`. */
export function partsOf(solution: Solution): Parts {
  return solution.choices ? solution as Parts : NO_PARTS;
}

/** A copy of the solution in `found`, without its cost or any other member. */
export function copyOf({ order, choices, numbers }: Solution): Solution {
  if (!choices && !numbers) return { order: order.slice() };
  return { order: order.slice(), choices: choices?.slice() ?? [], numbers: numbers?.slice() ?? [] };
}

/** The solution with another order. */
export function withOrder({ choices, numbers }: Solution, order: Order): Solution {
  return choices ? { order, choices, numbers } : { order };
}

/** What results are compared with: the order 0, 1, 2, …, the first option of each choice, and 0.5 for each number. */
export function givenSolution(shape: Shape): Solution {
  const { size, choices = [], numbers = 0 } = shape;
  const parts = hasParts(shape) && { choices: choices.map(() => 0), numbers: new Array<number>(numbers).fill(0.5) };
  return { order: identity(size), ...parts };
}

/** Whether two solutions of one problem are equal in every part. */
export function sameSolution(a: Solution, b: Solution): boolean {
  return sameOrder(a.order, b.order) &&
    (!a.choices || (sameOrder(a.choices, b.choices!) && sameOrder(a.numbers!, b.numbers!)));
}

/** A 30-bit hash. Different solutions can share one. */
export function hashSolution({ order, choices, numbers }: Solution): number {
  return hashOrder(choices ? order.concat(choices, numbers!.map((number) => number * 0x7fffffff)) : order);
}

/** A solution as a message names it: "the order [1, 0] with the choices [2]". */
export function describeSolution({ order, choices, numbers }: Solution, list: (part: Order) => string = show): string {
  const parts = Object.entries({ choices, numbers })
    .flatMap(([name, part]) => part?.length ? `the ${name} ${list(part)}` : []);
  return [`the order ${list(order)}`, parts.join(" and ")].filter(Boolean).join(" with ");
}

/** A checked copy of an order, or of anything that has the parts of a solution. `subject` opens a message. */
export function toSolution(value: unknown, subject: string, shape: Shape): Solution {
  const given: Solution = Object(value).order === undefined ? { order: value as Order } : value as Solution;
  const order = toOrder(given.order, subject, shape.size);
  checkParts(given, subject, shape);
  if (!hasParts(shape)) return { order };
  return { order, choices: Array.from(given.choices ?? []), numbers: Array.from(given.numbers ?? []) };
}

/** Throws unless `parts` has the choices and numbers that the problem declares. */
export function checkParts(parts: Partial<Parts> | undefined, subject: string, shape: Shape): void {
  const { choices = [], numbers = 0 } = shape;
  for (const name of ["choices", "numbers"] as const) {
    const [part, count] = [parts?.[name] ?? NO_PARTS[name], name === "choices" ? choices.length : numbers];
    if (!isList(part as unknown)) throw new InputError(`${subject} must have a list of ${name}, not ${show(part)}.`);
    if (part.length !== count) {
      const has = part.length === 0 ? `no ${name}` : counted(part.length, name.slice(0, -1));
      throw new InputError(`${subject} has ${has}, but the problem declares ${count || "none"}.`);
    }
    for (let at = 0; at < count; at++) {
      const [value, max] = [part[at], name === "choices" ? choices[at] - 1 : 1];
      if ((name === "choices" ? Number.isInteger(value) : typeof value === "number") && value >= 0 && value <= max) {
        continue;
      }
      const kind = name === "choices" ? "whole number" : "number";
      throw new InputError(
        `${subject} has ${show(value)} as ${name}[${at}], which must be a ${kind} from 0 to ${max}.`,
      );
    }
  }
}
