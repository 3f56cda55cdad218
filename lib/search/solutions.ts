import type { Scored, Search, Steps } from "./interfaces.ts";
import { drawSolution } from "./variation.ts";

const RECENT_COUNT = 10;

/** The first of the solutions with the lowest cost. The list must not be empty. */
export function bestOf<Solution extends { readonly cost: number }>(solutions: readonly Solution[]): Solution {
  return solutions.reduce((best, solution) => solution.cost < best.cost ? solution : best);
}

/** The `count` solutions with the lowest costs, best first. */
export function fittest(solutions: readonly Scored[], count: number): Scored[] {
  return count === 0 ? [] : solutions.toSorted((a, b) => a.cost - b.cost).slice(0, count);
}

export function randomSolution(search: Search): Scored {
  return search.evaluate([drawSolution(search.problem, search.random)])[0];
}

/** The user's best start, or else a random solution. */
export function firstSolution(search: Search): Scored {
  return search.starts.length > 0 ? bestOf(search.starts) : randomSolution(search);
}

/** The user's starts for a search on whole schedules: each schedule that was given, and its nearest order. */
export function wholeStarts({ starts }: Search): Scored[] {
  return starts.flatMap((start) => start.whole ? [start.whole, start] : [start]);
}

/** The best of the schedules that the user gave as starts, if there are any. */
export function givenSchedule({ starts }: Search): Scored | undefined {
  return fittest(starts.flatMap(({ whole }) => whole?.schedule ? whole : []), 1)[0];
}

/** The user's best starts, filled up to `size` with random solutions. */
export function firstPopulation(search: Search, size: number): Scored[] {
  const population = fittest(search.starts, size);
  // One at a time, so that the budget can end even a huge population.
  while (population.length < size) population.push(randomSolution(search));
  return population;
}

/** A search with one current solution shows its latest ones to the guide and the observer, in place of a population. */
export class Recent {
  #solutions: readonly Scored[] = [];

  /**
   * Ends a generation, and returns the solution to continue from. That is the guide's replacement for `current` if it
   * made one, and otherwise the best of `current` and the replacements for older solutions.
   */
  *review(current: Scored): Steps<Scored> {
    const shown = [...this.#solutions.slice(1 - RECENT_COUNT), current];
    const reviewed = this.#solutions = yield shown;
    const latest = reviewed[shown.length - 1];
    return latest === current ? bestOf([current, ...reviewed.filter((one, index) => one !== shown[index])]) : latest;
  }
}
