import { InputError } from "../core/input-error.ts";
import { checkNumbers } from "./samples.ts";

/**
 * Holm's adjustment of p-values, in their given order. If only adjusted values below 0.05 count as significant, the
 * chance of any false finding in the family is below 0.05.
 *
 * ```ts
 * import { holm } from "@permart/kit";
 *
 * holm([0.04, 0.01, 0.03]); // 0.06, 0.03, 0.06
 * ```
 */
export function holm(pValues: readonly number[]): number[] {
  checkNumbers(pValues, "The p-values");
  const wrong = pValues.find((p) => p < 0 || p > 1);
  if (wrong !== undefined) throw new InputError(`A p-value must be a number from 0 to 1, not ${wrong}.`);
  const ascending = [...pValues.keys()].sort((a, b) => pValues[a] - pValues[b]);
  const adjusted = new Array<number>(pValues.length);
  let largest = 0;
  for (const [smaller, index] of ascending.entries()) {
    largest = Math.max(largest, (pValues.length - smaller) * pValues[index]);
    adjusted[index] = Math.min(1, largest);
  }
  return adjusted;
}
