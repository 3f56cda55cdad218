import type * as z from "zod";
import type { Limits } from "./budget.ts";
import type { Problem } from "./interfaces.ts";

/** A built-in algorithm or guide together with its options, so that `solve` can check them and record them. */
export interface Method<Made> {
  /** The options' schemas, with their defaults. */
  readonly options: z.ZodRawShape;
  /** The defaults that depend on the problem, or on the options that the user gave. */
  defaults?(problem: Problem, given: Readonly<Record<string, unknown>>): Record<string, unknown>;
  /** The budget of an algorithm for which the user gives none, if it is not the usual one. */
  readonly limits?: Limits;
  /** Whether the algorithm runs once on every core when time is its only limit. */
  readonly parallel?: boolean;
  /** Whether the algorithm makes sense only for orders, and so refuses a problem with choices or numbers. */
  readonly onlyOrders?: boolean;
  /** Makes the algorithm or guide from options that have been checked. */
  make(settings: Record<string, unknown>): Made;
}

/** Pairs the schemas of some options with the function that takes them. */
export function method<Shape extends z.ZodRawShape, Made>(
  options: Shape,
  make: (settings: z.output<z.ZodObject<Shape>>) => Made,
): Method<Made> {
  return { options, make: (settings) => make(settings as z.output<z.ZodObject<Shape>>) };
}
