import { InputError, show } from "../../../core/input-error.ts";
import { isList } from "../../../core/order.ts";
import { counted } from "../../../core/wording.ts";
import { MAX_AMOUNT } from "../../../io/amounts.ts";
import { LIMITS } from "../../../io/limits.ts";

/** Throws unless `rows` has a list for each job, within the limits. `subject` is as "jobShop: routes". */
export function checkRows(rows: unknown, subject: string): void {
  if (!Array.isArray(rows)) throw new InputError(`${subject} must be a list with a list a job, not ${show(rows)}.`);
  let operations = 0;
  for (const [job, row] of rows.entries()) {
    if (!isList(row)) throw new InputError(`${subject}[${job}] must be a list, not ${show(row)}.`);
    operations += row.length;
  }
  for (const [count, of] of [[rows.length, "job"], [operations, "operation"]] as const) {
    if (count <= LIMITS[of]) continue;
    throw new InputError(`${subject}: ${counted(count, of)} are past the limit of ${counted(LIMITS[of], of)}.`);
  }
}

/** Returns the time, or throws unless it is one. */
export function checkedTime(time: number, subject: () => string): number {
  if (typeof time === "number" && time >= 0 && time <= MAX_AMOUNT) return time;
  throw new InputError(`${subject()} must be a number from 0 to 1e12, not ${show(time)}.`);
}
