import { InputError } from "../core/input-error.ts";
import { checkOrder, type Order } from "../core/order.ts";
import { withoutNoise } from "../core/rounding.ts";
import { alignedLines, displayAs } from "../notebook/display/display.ts";
import { firstItems } from "../notebook/display/rows.ts";
import type { Problem } from "./interfaces.ts";

const ORIGINAL = Symbol.for("permart.originalCost");

/** Marks a problem whose cost the kit has made minus its objective. */
export const MAXIMISED: symbol = Symbol.for("permart.maximised");

type Cost = Problem["cost"];

/** The members that must agree with each other, and with the copy that a worker rebuilds. */
const SEARCHED = ["cost", "size", "bound", "encoder", "insertions", "walk", "scheduleCost", "algorithms"] as const;

/** The members of a built-in problem that hold only for its own cost. */
export const TIED_TO_COST: readonly (keyof Problem)[] = [
  "objectiveName",
  "scheduleCost",
  "bound",
  "beyondOrders",
  "insertions",
  "walk",
  "canonical",
  "tighterBound",
  "algorithms",
];

/**
 * Marks a problem as built in, and makes its cost reject invalid orders. A copy such as `{ ...shop, cost }` inherits a
 * bound, moves, algorithms and a recipe that are wrong for the new cost. The mark lets `solve` notice that and drop
 * them.
 */
export function builtInProblem<Made extends Problem>(problem: Made): Made {
  const checked = { ...problem, cost: checkedCost(problem) };
  const marked = { ...checked, [MAXIMISED]: problem.maximise, [ORIGINAL]: { checked, unchecked: problem.cost } };
  return displayAs(marked, () => problemText(marked));
}

function problemText(problem: Problem & { format?: string; layout?: string }): string {
  const { name, description, format, layout, maximise, objectiveName = "objective", bound, bestKnown, names } = problem;
  return alignedLines([
    ["Problem", [name, description].filter(Boolean).join(": ")],
    ["Format", [format, layout].filter(Boolean).join(": ")],
    ["Objects", names ? firstItems(names) : String(problem.size)],
    ["Goal", `${maximise ? "maximise" : "minimise"} the ${objectiveName.replaceAll("-", " ")}`],
    ["Bound", bound === undefined ? undefined : String(withoutNoise(maximise ? 0 - bound : bound))],
    ["Best known", bestKnown?.toString()],
    ...(problem.warnings ?? []).map((warning) => ["Warning", warning] as const),
  ]);
}

/** The built-in problem that this one is, or is a copy of. */
export function originalOf(problem: Problem): Problem | undefined {
  return Reflect.get(problem, ORIGINAL)?.checked;
}

/** Whether the problem is one of the kit's, and nothing that a search uses has been replaced. */
export function isUnchanged(problem: Problem): boolean {
  const original = originalOf(problem);
  return original !== undefined && SEARCHED.every((member) => problem[member] === original[member]);
}

/** Whether the problem is a copy of one of the kit's with another cost. */
export function hasReplacedCost(problem: Problem): boolean {
  return ORIGINAL in problem && uncheckedCost(problem) === undefined;
}

/** A built-in problem's original cost without the check of the order, which a search does not need. */
export function uncheckedCost(problem: Problem): Cost | undefined {
  return originalOf(problem)?.cost === problem.cost ? Reflect.get(problem, ORIGINAL).unchecked : undefined;
}

/** The problem's cost, preceded by a quick check that the order is a permutation. */
export function checkedCost({ size, cost }: Problem): Cost {
  const seenIn = new Int32Array(size);
  let call = 0;
  function isPermutation(order: Order): boolean {
    if (order?.length !== size) return false;
    call = (call + 1) | 0;
    for (let position = 0; position < size; position++) {
      const object = order[position];
      if (object !== (object | 0) || object < 0 || object >= size || seenIn[object] === call) return false;
      seenIn[object] = call;
    }
    return true;
  }
  return (order) => {
    if (!isPermutation(order)) checkOrder(order, "The order", size);
    return cost(order);
  };
}

/** The problem with this objective, if one is given. */
export function underObjective<Given extends Problem>(problem: Given, objective: unknown): Given | Problem {
  if (objective === undefined) return problem;
  if (!problem?.withObjective || hasReplacedCost(problem)) {
    throw new InputError(
      `Only a shop has a choice of objectives, and this is ${
        problem?.description ?? "a problem with a cost of its own"
      }.`,
    );
  }
  const original = originalOf(problem);
  const other = problem.withObjective(objective as string);
  // The other problem is built afresh, without the names, warnings and other members that this one was given since.
  const isKept = (name: keyof Problem): boolean =>
    problem[name] !== original![name] && ![...TIED_TO_COST, "bestKnown", "recipe"].includes(name);
  const added = original ? (Object.keys(problem) as (keyof Problem)[]).filter(isKept) : [];
  return Object.assign(other, Object.fromEntries(added.map((name) => [name, problem[name]])));
}

/**
 * A copy of a shop's problem with another `schedule` or `scheduleCost` inherits a cost that is no longer its schedule's.
 * This returns the problem whose cost follows from the two. Any other problem is returned as it is.
 */
export function costedBySchedule(problem: Problem): Problem {
  const original = originalOf(problem);
  const { schedule, scheduleCost } = problem;
  if (!original || hasReplacedCost(problem) || !schedule || !scheduleCost) return problem;
  if (schedule === original.schedule && scheduleCost === original.scheduleCost) return problem;
  const untrue = new Set<string>([...TIED_TO_COST, "bestKnown", "recipe"]);
  const kept = Object.entries(problem)
    .filter(([name, value]) => !untrue.has(name) || value !== Reflect.get(original, name));
  return {
    ...scheduleCost === original.scheduleCost && { objectiveName: original.objectiveName },
    ...Object.fromEntries(kept),
    size: problem.size,
    scheduleCost,
    cost: (order) => scheduleCost(schedule(order)),
    withObjective: (objective) => costedBySchedule(underObjective(problem, objective)),
  };
}
