// A user's own algorithm or guide is wrapped, so that a mistake in it gives a clear error and corrupts nothing.
import { InputError, show } from "../core/input-error.ts";
import { scheduleOf } from "../core/schedule.ts";
import { copyOf, hasParts, type Solution, toSolution } from "../core/solution.ts";
import { checkedCost } from "../search/built-in-problem.ts";
import type { Algorithm, Guide, Problem, Scored, Search } from "../search/interfaces.ts";

/** The algorithm with all that it hands over checked and copied. */
export function guardAlgorithm(algorithm: Algorithm): Algorithm {
  async function* guarded(search: Search): AsyncGenerator<readonly Scored[], void, readonly Scored[]> {
    const steps = algorithm(guardSearch(search));
    if (typeof steps?.next !== "function") {
      throw new InputError(`An algorithm must be a generator function (function*), but it returned ${show(steps)}.`);
    }
    try {
      for (
        let step = await steps.next([]);
        !step.done;
        step = await steps.next(yield checkedPopulation(step.value, search.problem))
      );
    } finally {
      await steps.return();
    }
  }
  return Object.assign(guarded, { finite: algorithm.finite });
}

function guardSearch(search: Search): Search {
  const { problem } = search;
  return {
    ...search,
    problem: { ...problem, cost: checkedCost(problem) },
    evaluate(orders: readonly unknown[], parents?: readonly Scored[]): Scored[] {
      if (!Array.isArray(orders) || typeof orders[0] === "number") {
        throw new InputError(`search.evaluate takes a list of orders, such as [order], not ${show(orders)}.`);
      }
      const copies = orders.map((order) => toSolution(order, "An order given to search.evaluate", problem));
      for (const copy of copies) Object.values(copy).forEach(Object.freeze);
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
      const solution = toSolution(found, "The order given to search.offer", problem);
      // The algorithm may go on changing its schedule, so a copy is kept.
      const schedule = found.schedule && structuredClone(scheduleOf(found.schedule, "search.offer"));
      search.offer({ ...solution, cost: found.cost, ...schedule && { schedule } });
    },
    prove(bound: number): void {
      if (typeof bound === "number" && bound < Infinity) return search.prove(bound);
      throw new InputError(`search.prove takes a cost that no solution can go below, not ${show(bound)}.`);
    },
  };
}

function checkedPopulation(population: readonly Scored[] = [], problem: Problem): readonly Scored[] {
  if (
    Array.isArray(population) && population.every((one) => typeof one?.cost === "number" && Array.isArray(one.order))
  ) {
    // A guide stores orders and caches their labels, so an order that the algorithm could still change is copied.
    const isFrozen = ({ order, choices, numbers }: Scored): boolean =>
      Object.isFrozen(order) &&
      (!hasParts(problem) || [choices, numbers].every((part) => part && Object.isFrozen(part)));
    const copy = (one: Scored): Solution =>
      hasParts(problem) ? toSolution(one, "A yielded member", problem) : copyOf(one);
    return population.map((one) => isFrozen(one) ? one : { ...one, ...copy(one) });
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
        const replacements = reviewer.review(population.map((one) => ({ ...one, ...copyOf(one) })));
        if (replacements instanceof Map) return replacements;
        throw new InputError(`A guide's review must return a Map from index to order, not ${show(replacements)}.`);
      },
      clusters: reviewer.clusters?.bind(reviewer),
      kept: reviewer.kept?.bind(reviewer),
      warnings: reviewer.warnings?.bind(reviewer),
    };
  };
}
