import { InputError, show } from "../../core/input-error.ts";
import { isList } from "../../core/order.ts";

/** Permutations of one length, one per row. */
export type Batch = readonly ArrayLike<number>[];

/** Throws unless `value` gives each of `rows` rows a group's number or name. `subject` opens the message. */
export function checkGroups(
  value: unknown,
  subject: string,
  rows?: number,
): asserts value is ArrayLike<number | string> {
  if (!isList(value)) throw new InputError(`${subject} must be a list, not ${show(value)}.`);
  if (rows !== undefined && value.length !== rows) {
    throw new InputError(`${subject} must have an entry for each of the ${rows} rows, not ${value.length}.`);
  }
  for (let row = 0; row < value.length; row++) {
    if (typeof value[row] === "string" || Number.isInteger(value[row])) continue;
    throw new InputError(`${subject} must be whole numbers or names, but index ${row} has ${show(value[row])}.`);
  }
}
