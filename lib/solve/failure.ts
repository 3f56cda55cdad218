import type { Order } from "../core/order.ts";
import { copyOf, describeSolution, type Solution } from "../core/solution.ts";
import { BEST_SO_FAR } from "../search/driver.ts";
import type { Problem, Scored } from "../search/interfaces.ts";

/** For an error that a cost function threw, the solution that it was given. */
export const FAILED_SOLUTION: WeakMap<object, Solution> = new WeakMap();

const MAX_OBJECTS_SHOWN = 200;

/**
 * Adds the solution whose cost threw, and the best solution so far, to an error that ended a search. It stays the same
 * object, so a caller can still recognise its own error.
 */
export function withBestSoFar(error: unknown, { problem }: { problem: Problem }): unknown {
  if (!(error instanceof Error) || !Object.isExtensible(error)) return error;
  const [failed, found]: [Solution?, Scored?] = [FAILED_SOLUTION.get(error), BEST_SO_FAR.get(error)];
  const best = found &&
    { ...copyOf(found), objective: problem.maximise ? 0 - found.cost : found.cost, schedule: found.schedule };
  const listed = (order: Order): string =>
    `[${order.slice(0, MAX_OBJECTS_SHOWN).join(", ")}${order.length > MAX_OBJECTS_SHOWN ? ", …" : ""}]`;
  if (failed && !("order" in error)) {
    const kept = best ? ` The best so far, error.best, is ${listed(best.order)} with ${best.objective}.` : "";
    const { message, stack } = error;
    const longer = `${message}\nThe cost function threw this on ${describeSolution(failed, listed)}.${kept}`;
    // The message of some errors has only a getter.
    Object.defineProperty(error, "message", { value: longer, configurable: true, writable: true });
    if (message) error.stack = stack?.replace(message, () => longer);
  }
  for (const [name, value] of Object.entries({ ...failed, best })) {
    if (value && !(name in error)) Object.defineProperty(error, name, { value, configurable: true });
  }
  return error;
}
