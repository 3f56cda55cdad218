import { InputError } from "../core/input-error.ts";
import { checkOrder, type Order } from "../core/order.ts";
import { withoutNoise } from "../core/rounding.ts";
import { checkParts, hasParts, NO_PARTS } from "../core/solution.ts";
import { alignedLines, displayAs } from "../notebook/display/display.ts";
import { firstItems } from "../notebook/display/rows.ts";
import type { Problem } from "./interfaces.ts";

const ORIGINAL = Symbol.for("permart.original");
const UNCHECKED = Symbol.for("permart.uncheckedCost");

/** Marks a problem whose cost the kit has made minus its objective. */
export const MAXIMISED: symbol = Symbol.for("permart.maximised");

type Cost = Problem["cost"];
type Member = keyof Problem | "lpFile" | "forFront";

/** The members that must agree with each other, and with the copy that a worker rebuilds. */
const SEARCHED = [
  "cost",
  "size",
  "choices",
  "numbers",
  "bound",
  "encoder",
  "insertions",
  "walk",
  "schedule",
  "scheduleCost",
  "algorithms",
] as const;

/** The members of a built-in problem that hold only for its own cost, and those that hold only for its own size. */
const TIED_TO_COST: readonly Member[] = [
  ...["objectiveName", "scheduleCost", "withObjective", "withRule", "bound", "tighterBound", "bestKnown"] as const,
  ...["beyondOrders", "insertions", "walk", "canonical", "algorithms", "lpFile", "forFront", "recipe"] as const,
];
const TIED_TO_SIZE: readonly Member[] = [
  "description",
  "schedule",
  "check",
  "objectives",
  "scheduleFrom",
  "solutionsNear",
];

/**
 * Marks a problem as built in, and makes its cost reject invalid orders. A copy such as `{ ...shop, cost }` inherits a
 * bound, moves, algorithms and a recipe that are wrong for the new cost. The mark lets `withoutStaleMembers` drop them.
 */
export function builtInProblem<Made extends Problem>(problem: Made): Made {
  // Without a recipe the cost runs a user's code, which a search guards like any other.
  const checked = {
    ...problem,
    cost: Object.assign(checkedCost(problem), problem.recipe && { [UNCHECKED]: problem.cost }),
  };
  const marked = { ...checked, [MAXIMISED]: problem.maximise, [ORIGINAL]: checked };
  return displayAs(marked, () => problemText(marked));
}

function problemText(problem: Problem & { format?: string; layout?: string }): string {
  const { name, description, format, layout, maximise, objectiveName = "objective", bound, bestKnown, names } = problem;
  return alignedLines([
    ["Problem", [name, description].filter(Boolean).join(": ")],
    ["Format", [format, layout].filter(Boolean).join(": ")],
    ["Objects", names ? firstItems(names) : String(problem.size)],
    ["Objective", `${maximise ? "maximise" : "minimise"} the ${objectiveName.replaceAll("-", " ")}`],
    ["Bound", bound === undefined ? undefined : String(withoutNoise(maximise ? 0 - bound : bound))],
    ["Best known", bestKnown?.toString()],
    ...(problem.warnings ?? []).map((warning) => ["Warning", warning] as const),
  ]);
}

/** Whether the problem is one of the kit's, and nothing that a search uses has been replaced. */
export function isBuiltIn(problem: Problem): boolean {
  const original: Problem | undefined = Reflect.get(problem, ORIGINAL);
  return original !== undefined && SEARCHED.every((member) => problem[member] === original[member]);
}

/** A built-in cost without the check of the order, which a search does not need. */
export function uncheckedCost({ cost }: Problem): Cost | undefined {
  return Reflect.get(cost, UNCHECKED);
}

/** The problem's cost, preceded by a quick check that the order is a permutation, and that the other parts fit. */
export function checkedCost(problem: Problem): Cost {
  const { size, cost } = problem;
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
  return (order, parts) => {
    if (!isPermutation(order)) checkOrder(order, "The order", size);
    if (!hasParts(problem)) return cost(order, NO_PARTS);
    checkParts(parts, "The solution", problem);
    return cost(order, { choices: parts.choices ?? [], numbers: parts.numbers ?? [] });
  };
}

/**
 * A changed copy of a built-in problem as a user's own problem, without what it has inherited and is no longer true of it.
 * With another `schedule` or `scheduleCost`, its cost follows from those two. Any other problem is returned as it is.
 */
export function withoutStaleMembers(problem: Problem): Problem {
  const original: Problem | undefined = Object(problem)[ORIGINAL];
  if (!original || isBuiltIn(problem)) return problem;
  const isNew = (name: Member): boolean => Reflect.get(problem, name) !== Reflect.get(original, name);
  const { schedule, scheduleCost } = problem;
  const isRescheduled = !isNew("cost") && (isNew("schedule") || isNew("scheduleCost")) && schedule && scheduleCost;
  const stale = [
    ...isNew("cost") || isRescheduled ? TIED_TO_COST : ["recipe" as const],
    ...isNew("size") ? TIED_TO_SIZE : [],
  ];
  const own = { ...problem };
  for (const name of stale) if (!isNew(name)) Reflect.deleteProperty(own, name);
  const withObjective = (objective: unknown): Problem => withoutStaleMembers(underOptions(problem, { objective }));
  if (!isRescheduled) return own;
  return {
    ...!isNew("scheduleCost") && { objectiveName: original.objectiveName },
    ...own,
    ...{ [ORIGINAL]: undefined, scheduleCost, withObjective },
    cost: (order, parts) => scheduleCost(schedule(order, parts)),
  };
}

/** The problem with this objective and this rule, where they are given. */
export function underOptions(problem: Problem, { objective, rule }: { objective?: unknown; rule?: unknown }): Problem {
  for (
    const [value, method, what] of [[rule, "withRule", "rules"], [objective, "withObjective", "objectives"]] as const
  ) {
    if (value === undefined) continue;
    if (!problem?.[method]) {
      const kind = problem?.schedule || !problem?.description
        ? "a problem with a cost of its own"
        : problem.description;
      throw new InputError(`Only a shop has a choice of ${what}, and this is ${kind}.`);
    }
    // The other problem is built afresh, without the names, warnings and other members that this one was given since.
    const original = Reflect.get(problem, ORIGINAL) ?? problem;
    const added = Object.entries(problem)
      .filter(([name, member]) => member !== original[name] && !TIED_TO_COST.includes(name as Member));
    problem = Object.assign(problem[method](value as string), Object.fromEntries(added));
  }
  return problem;
}
