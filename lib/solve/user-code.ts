// A user's own problem, algorithm or guide is wrapped, so that a mistake in it gives a clear error and corrupts nothing.
import * as z from "zod";
import { InputError, show } from "../core/input-error.ts";
import { lookUp } from "../core/names.ts";
import { callback, parseOptions } from "../core/options.ts";
import { ENCODERS } from "../clustering/encoders/encode.ts";
import { counted } from "../core/wording.ts";
import { type Order, toOrder } from "../core/order.ts";
import { checkedCost, hasReplacedCost, uncheckedCost } from "../search/built-in-problem.ts";
import type { Algorithm, Guide, Problem, Scored, Search } from "../search/interfaces.ts";

const MAX_OBJECTS = 1_000_000;

/** The problem as a search may see it: checked, and without its best-known value. */
export function guardProblem(problem: Problem): Problem {
  if (typeof problem?.cost !== "function") {
    throw new InputError(
      `A problem needs a size and a cost function, but this is ${show(problem)}.${howToMakeProblem(problem)}`,
    );
  }
  const { size, maximise, name, names, encoder } = problem;
  if (!Number.isInteger(size) || size < 0 || size > MAX_OBJECTS) {
    throw new InputError(`The problem's size must be a whole number from 0 to ${MAX_OBJECTS}, not ${show(size)}.`);
  }
  checkMembers(problem);
  const whole = hasReplacedCost(problem) ? { size, maximise, name, names, encoder } : membersOf(problem);
  const cost = uncheckedCost(problem) ?? ((order: Order): number => problem.cost(order.slice()));
  return { ...whole, size, cost, bestKnown: undefined };
}

/** What to do with a value that is often mistaken for a problem, as a sentence to append. */
export function howToMakeProblem(value: unknown): string {
  if (Object.hasOwn(value ?? {}, "jobs")) return " Pass flexibleFlowShop(shop).";
  return typeof value === "string" || value instanceof Promise ? " Pass await readProblem(path)." : "";
}

const MEMBERS = {
  maximise: z.boolean().optional(),
  bound: z.union([z.number(), z.literal(-Infinity)], { error: "a number" }).optional(),
  bestKnown: z.number().optional(),
  algorithms: z.record(z.string(), callback()).optional(),
};

function checkMembers(problem: Problem): void {
  const { size, maximise, bound, bestKnown, algorithms, names, encoder } = problem;
  parseOptions("The problem", MEMBERS, { maximise, bound, bestKnown, algorithms: algorithms && { ...algorithms } });
  // A problem may carry any data of its own, so only this likely mistake, which reverses the results, is refused.
  if (maximise === undefined && "maximize" in problem) {
    throw new InputError('The problem has "maximize". Write "maximise", and let cost give minus the objective.');
  }
  if (names !== undefined && (!Array.isArray(names) || names.length !== size)) {
    throw new InputError(`The problem's names must be a list of ${counted(size, "name")}, not ${show(names)}.`);
  }
  if (encoder !== undefined) lookUp(ENCODERS, encoder, "encoder");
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

/** The algorithm with all that it hands over checked and copied. */
export function guardAlgorithm(algorithm: Algorithm): Algorithm {
  async function* guarded(search: Search): AsyncGenerator<readonly Scored[], void, readonly Scored[]> {
    const steps = algorithm(guardSearch(search));
    if (typeof steps?.next !== "function") {
      throw new InputError(`An algorithm must be a generator function (function*), but it returned ${show(steps)}.`);
    }
    try {
      for (let step = await steps.next([]); !step.done; step = await steps.next(yield checkedPopulation(step.value)));
    } finally {
      await steps.return();
    }
  }
  return Object.assign(guarded, { finite: algorithm.finite });
}

function guardSearch(search: Search): Search {
  const { size } = search.problem;
  return {
    ...search,
    problem: { ...search.problem, cost: checkedCost(search.problem) },
    evaluate(orders: readonly unknown[], parents?: readonly Scored[]): Scored[] {
      if (!Array.isArray(orders) || typeof orders[0] === "number") {
        throw new InputError(`search.evaluate takes a list of orders, such as [order], not ${show(orders)}.`);
      }
      const copies = orders.map((order) => Object.freeze(toOrder(order, "An order given to search.evaluate", size)));
      return search.evaluate(copies, parents);
    },
    spend(count: number): void {
      if (Number.isInteger(count) && count >= 0) return search.spend(count);
      throw new InputError(`search.spend takes a whole number of at least 0, not ${show(count)}.`);
    },
    offer(found: Scored): void {
      if (!Number.isFinite(found?.cost)) {
        throw new InputError(`search.offer needs a finite cost, not ${show(found?.cost)}.`);
      }
      search.offer({ ...found, order: toOrder(found.order, "The order given to search.offer", size) });
    },
  };
}

function checkedPopulation(population: readonly Scored[] = []): readonly Scored[] {
  if (
    Array.isArray(population) && population.every((one) => typeof one?.cost === "number" && Array.isArray(one.order))
  ) {
    // A guide stores orders and caches their labels, so an order that the algorithm could still change is copied.
    return population.map((one) => Object.isFrozen(one.order) ? one : { ...one, order: one.order.slice() });
  }
  throw new InputError(`An algorithm must yield a list of { order, cost }, not ${show(population)}.`);
}

/** The guide with its answers checked. */
export function guardGuide(guide: Guide): Guide {
  return (problem, random) => {
    const reviewer = guide(problem, random);
    if (typeof reviewer?.review !== "function") {
      throw new InputError(`A guide must return an object with a review method, not ${show(reviewer)}.`);
    }
    return {
      review(population: readonly Scored[]): ReturnType<typeof reviewer.review> {
        const replacements = reviewer.review(population.map((one) => ({ ...one, order: one.order.slice() })));
        if (replacements instanceof Map) return replacements;
        throw new InputError(`A guide's review must return a Map from index to order, not ${show(replacements)}.`);
      },
      clusters: reviewer.clusters?.bind(reviewer),
      kept: reviewer.kept?.bind(reviewer),
    };
  };
}
