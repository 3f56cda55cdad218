// A shop with a list of objectives, or a user's problem with `costs`, as the one kind of problem that a search for a front sees.
import { InputError, show } from "../../core/input-error.ts";
import { isList, type Order } from "../../core/order.ts";
import { describeSolution, givenSolution, type Parts, partsOf, type Solution } from "../../core/solution.ts";
import { counted } from "../../core/wording.ts";
import { isBuiltIn, underOptions, withoutStaleMembers } from "../../search/built-in-problem.ts";
import type { Costs } from "../../search/fronts/costs.ts";
import type { FrontProblem } from "../../search/fronts/interfaces.ts";
import type { Problem } from "../../search/interfaces.ts";
import { costOf, costOfSchedule } from "../../search/rescore.ts";
import type { ForFront } from "../../shops/general/for-front.ts";
import type { Objective } from "../../shops/model/objectives.ts";
import { guardProblem } from "../user-problem.ts";

/** A problem of your own with several objectives. Only `size` and `costs` are needed. */
export interface CostsProblem
  extends Pick<Problem, "size" | "choices" | "numbers" | "name" | "names" | "encoder" | "schedule" | "recipe"> {
  /** A list of two or more costs to minimise. The same solution must always get the same ones. */
  costs(order: Order, parts: Parts): ArrayLike<number>;
  /** What each cost measures. Default: "objective 1", "objective 2" and so on. */
  readonly objectiveNames?: readonly string[];
}

/** A problem's first objective, as `prepare` takes it, and what a search for its front needs beside that. */
export interface SplitProblem {
  first: Problem;
  objectiveNames: string[];
  members: Pick<FrontProblem, "costs" | "scheduleCosts" | "singles" | "explorer">;
}

/** Whether a value is a problem with `costs`. */
export function hasCosts(value: unknown): value is CostsProblem {
  return typeof Object(value).costs === "function";
}

/** A shop under these objectives. */
export function splitShop(shop: Problem, objectives: readonly Objective[], rule: unknown): SplitProblem {
  const repeated = objectives.find((objective, index) => objectives.indexOf(objective) < index);
  if (repeated) {
    throw new InputError(`The objective ${show(repeated)} is listed twice. A front needs different objectives.`);
  }
  const given = objectives.map((objective) => withoutStaleMembers(underOptions(shop, { objective, rule })));
  const singles = given.map(guardProblem);
  // The fast paths of the least special objective hold for all of them.
  const generality = objectives.map((objective) =>
    typeof objective === "function" ? 2 : Number(objective !== "makespan")
  );
  const forFront: ForFront | undefined = Reflect.get(given[generality.indexOf(Math.max(...generality))], "forFront");
  return {
    first: given[0],
    objectiveNames: distinctNames(singles.map(({ objectiveName }) => objectiveName)),
    members: {
      costs(order: Order, { choices, numbers }: Parts): Costs {
        const solution = { order, choices, numbers };
        return singles.map((single) => costOf(single, solution));
      },
      scheduleCosts: (schedule) => singles.map((single) => costOfSchedule(single, schedule)),
      singles,
      ...forFront?.(objectives),
    },
  };
}

/** A user's problem, with its costs checked. */
export function splitOwn(problem: CostsProblem & Partial<Problem>): SplitProblem {
  const { size, choices, numbers, name, names, description, dimensions, warnings, encoder, objectiveNames } = problem;
  if (problem.maximise || Reflect.get(problem, "maximize")) {
    throw new InputError(
      "All of a problem's costs are minimised. Remove maximise, and negate each value that is to be large.",
    );
  }
  const shape = { size, choices, numbers };
  // The guard of a single cost copies the solution, and notes it in any error.
  const guarded = guardProblem({ ...shape, cost: (order, parts) => problem.costs(order, parts!) as never }).cost;
  function checked(order: Order, parts: Parts, count?: number): Costs {
    const given: unknown = guarded(order, parts);
    const list = Array.isArray(given) ? given.slice() : isList(given) ? Array.from(given) : [];
    if (list.length === (count ?? Math.max(2, list.length)) && list.every(Number.isFinite)) return list;
    throw costsError({ ...parts, order }, given, count);
  }
  const first = givenSolution(shape);
  const count = checked(first.order, partsOf(first)).length;
  const costs = (order: Order, parts: Parts): Costs => checked(order, parts, count);
  const isNamed = Array.isArray(objectiveNames) && objectiveNames.length === count &&
    objectiveNames.every((name) => typeof name === "string");
  if (objectiveNames !== undefined && !isNamed) {
    throw new InputError(
      `The problem has ${count} costs, so its objectiveNames must be ${count} names, not ${show(objectiveNames)}.`,
    );
  }
  return {
    first: {
      ...{ ...shape, name, names, description, dimensions, warnings, encoder },
      cost: (order, parts) => costs(order, parts!)[0],
      schedule: problem.schedule?.bind(problem),
      // The recipe of a built-in problem would rebuild it without the costs.
      recipe: isBuiltIn(problem as Problem) ? undefined : problem.recipe,
    },
    objectiveNames: distinctNames(objectiveNames ?? Array.from({ length: count })),
    members: { costs },
  };
}

function costsError(solution: Solution, given: unknown, count?: number): InputError {
  const length = isList(given) ? given.length : 0;
  const reason = length < 2 && !count
    ? "costs must return a list of two or more numbers."
    : length !== (count ?? length)
    ? `The first solution had ${counted(count!, "cost")}, and every solution must have as many.`
    : "Each must be a finite number. Give a forbidden solution large penalties.";
  return new InputError(`The costs of ${describeSolution(solution)} are ${show(given)}. ${reason}`);
}

/** An objective whose name is missing or taken is called by its number. */
function distinctNames(names: readonly (string | undefined)[]): string[] {
  return names.map((name, index) =>
    name && names.indexOf(name) === index ? name : `${name || "objective"} ${index + 1}`
  );
}
