// A user's own problem is wrapped, so that a mistake in it gives a clear error and corrupts nothing.
import * as z from "zod";
import { InputError, show } from "../core/input-error.ts";
import { lookUp } from "../core/names.ts";
import { callback, parseOptions } from "../core/options.ts";
import { encoderOption, ENCODERS } from "../clustering/encoders/encode.ts";
import { counted } from "../core/wording.ts";
import { copyOf, hasParts, PART_OPTIONS, partNames } from "../core/solution.ts";
import { isBuiltIn, MAXIMISED, uncheckedCost } from "../search/built-in-problem.ts";
import type { Problem, Walk } from "../search/interfaces.ts";
import { costAsGiven } from "../search/rescore.ts";
import { FAILED_SOLUTION } from "./failure.ts";

const MAX_OBJECTS = 1_000_000;

/** The problem as a search may see it: checked, and without its best-known value. */
export function guardProblem(problem: Problem): Problem {
  if (typeof problem?.cost !== "function") {
    throw new InputError(
      `A problem needs a size and a cost function, but this is ${show(problem)}.${howToMakeProblem(problem)}`,
    );
  }
  const { size } = problem;
  if (!Number.isInteger(size) || size < 0 || size > MAX_OBJECTS) {
    throw new InputError(`The problem's size must be a whole number from 0 to ${MAX_OBJECTS}, not ${show(size)}.`);
  }
  checkMembers(problem);
  const members = membersOf(problem);
  const cost = uncheckedCost(problem) ?? guardCost(problem);
  const guarded = { ...members, size, cost, bestKnown: undefined };
  return isBuiltIn(problem) ? guarded : { ...guarded, ...guardFastPaths(members) };
}

function guardCost(problem: Problem): Problem["cost"] {
  return (order, parts) => {
    const solution = hasParts(problem) ? { order, choices: parts?.choices, numbers: parts?.numbers } : { order };
    try {
      return costAsGiven(problem, copyOf(solution));
    } catch (error) {
      if (error instanceof Error) FAILED_SOLUTION.set(error, copyOf(solution));
      throw error;
    }
  };
}

function guardFastPaths({ insertions, walk }: Partial<Problem>): Partial<Problem> {
  return {
    insertions: insertions && ((partial, object) => checkedInsertions(insertions(partial, object), partial.length + 1)),
    walk: walk && ((start) => guardWalk(walk(start))),
  };
}

function checkedInsertions(costs: ArrayLike<number>, positions: number): ArrayLike<number> {
  for (let position = 0; position < positions; position++) {
    if (isCost(costs?.[position])) continue;
    throw new InputError(
      `The problem's insertions must give ${counted(positions, "cost")} here, one per position, not ${show(costs)}.`,
    );
  }
  return costs;
}

function guardWalk(walk: Walk): Walk {
  function checked(cost: number, member: string): number {
    if (isCost(cost)) return cost;
    throw new InputError(`The ${member} of the problem's walk must be a number, not ${show(cost)}.`);
  }
  checked(walk?.cost, "cost");
  return {
    get cost(): number {
      return checked(walk.cost, "cost");
    },
    estimates: walk.estimates,
    order: () => walk.order(),
    randomMove: (random) => walk.randomMove(random),
    moves: (random) => walk.moves(random),
    costAfter: (move) => checked(walk.costAfter(move), "costAfter"),
    attribute: (move) => walk.attribute(move),
    apply: (move) => walk.apply(move),
  };
}

/** Infinity is allowed, as the cost of a forbidden move. */
function isCost(value: unknown): boolean {
  return typeof value === "number" && value > -Infinity;
}

/** What to do with a value that is often mistaken for a problem, as a sentence to append. */
export function howToMakeProblem(value: unknown): string {
  if (typeof Object(value).value === "function") return " To maximise a value, pass maximising({ size, value }).";
  if (typeof Object(value).costs === "function") return " For several costs, use solveFront.";
  return typeof value === "string" ? " Pass await readProblem(path)." : "";
}

const MEMBERS = {
  ...PART_OPTIONS,
  maximise: z.boolean().optional(),
  bound: z.union([z.number(), z.literal(-Infinity)], { error: "a number" }).optional(),
  bestKnown: z.number().optional(),
  algorithms: z.record(z.string(), callback()).optional(),
  encoder: z.union([z.string(), encoderOption()], { error: "an encoder or its name" }).optional(),
  objectiveName: z.string().optional(),
  insertions: callback().optional(),
  walk: callback().optional(),
  schedule: callback().optional(),
  scheduleCost: callback().optional(),
  check: callback().optional(),
  canonical: callback().optional(),
  tighterBound: callback().optional(),
  dimensions: z.record(z.string(), z.number()).optional(),
};

function checkMembers(problem: Problem): void {
  const { size, maximise, algorithms, names, encoder } = problem;
  const members = Object.fromEntries(
    Object.keys(MEMBERS).map((name) => [name, Reflect.get(problem, name) ?? undefined]),
  );
  parseOptions("The problem", MEMBERS, { ...members, algorithms: algorithms && { ...algorithms } });
  // Beside such a flag, nothing shows whether `cost` gives the value or its negative, and a wrong guess reverses the result.
  if (!Reflect.get(problem, MAXIMISED) && (maximise || Reflect.get(problem, "maximize"))) {
    throw new InputError(
      `A cost is always minimised, so the problem cannot have "${maximise ? "maximise" : "maximize"}". ` +
        "Write maximising({ size, value }), where value(order) gives what is to be maximised.",
    );
  }
  if (names !== undefined && (!Array.isArray(names) || names.length !== size)) {
    throw new InputError(`The problem's names must be a list of ${counted(size, "name")}, not ${show(names)}.`);
  }
  const moves = (["insertions", "walk"] as const).find((name) => problem[name]);
  if (moves && hasParts(problem)) {
    throw new InputError(`A problem with ${partNames(problem)} cannot have ${moves}, which knows only orders.`);
  }
  if (typeof encoder === "string") lookUp(ENCODERS, encoder, "encoder");
}

/** A plain copy that also has the methods of a class, bound so that its private fields work. */
function membersOf(problem: Problem): Partial<Problem> {
  const members: Record<string, unknown> = {};
  for (let owner = problem; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      const value = Reflect.get(problem, key);
      members[key] = typeof value === "function" ? value.bind(problem) : value;
    }
  }
  return members;
}
