import * as z from "zod";
import { InputError, show } from "../../core/input-error.ts";
import { parseOptions, positiveNumber } from "../../core/options.ts";
import { withoutNoise } from "../../core/rounding.ts";
import { listed } from "../../core/wording.ts";

/** A limit that grows with the problem. The field's jobs × machines × 30 ms is `{ factor: 0.03, per: ["jobs", "machines"] }`. */
export interface GrowingBudget {
  /** The seconds, evaluations or generations per unit; above 0. */
  factor: number;
  /** What to multiply by: `"size"`, or one of the problem's `dimensions`, such as a shop's jobs, machines and stages. */
  per: readonly string[];
}

const SHAPE = {
  factor: positiveNumber(),
  per: z.array(z.string(), { error: 'a list such as ["jobs", "machines"]' }).min(1),
};

/** The limit on a problem of these dimensions. Evaluations and generations are rounded up. */
export function sizedBudget(limit: string, given: unknown, dimensions: Readonly<Record<string, number>>): number {
  const { factor, per } = parseOptions(limit, SHAPE, given);
  const unknown = per.find((name) => !Object.hasOwn(dimensions, name));
  if (unknown !== undefined) {
    throw new InputError(`${limit}: the problem has no ${show(unknown)}. It has ${listed(Object.keys(dimensions))}.`);
  }
  const amount = withoutNoise(per.reduce((product, name) => product * dimensions[name], factor));
  return limit === "seconds" ? amount : Math.ceil(amount);
}
