import { fraction, wholeNumber } from "../../core/options.ts";
import { breed } from "../algorithms/genetic/genetic-algorithm.ts";
import { BREEDING_OPTIONS, operatorsOf } from "../algorithms/genetic/operators.ts";
import type { Algorithm, Scored, Search, Steps } from "../interfaces.ts";
import { type Method, method } from "../method.ts";
import { randomSolution } from "../solutions.ts";
import type { Costs } from "./costs.ts";
import { nonDominatedSort } from "./non-dominated-sort.ts";

/** A member of the population, as it is sorted. */
interface Crowded {
  member: Scored;
  costs: Costs;
  /** The distance between its neighbours on its front. */
  distance: number;
}

/** NSGA-II (Deb, Pratap, Agarwal and Meyarivan 2002), with the operators of the kit's genetic algorithm. */
export const nsga2: Method<Algorithm> = method({
  population: wholeNumber(2, 1_000_000).default(100),
  ...BREEDING_OPTIONS,
  tournamentSize: wholeNumber(1, 10_000).default(2),
  mutationRate: fraction().default(1),
}, ({ population: size, ...breeding }) =>
  function* (search: Search): Steps {
    const operators = operatorsOf(breeding, search.problem);
    const first = [...search.starts];
    while (first.length < size) first.push(randomSolution(search));
    let population = survivors(first, size);
    while (true) {
      // The driver hands the population back with the guide's replacements, which need ranks too.
      const guided = yield population;
      if (guided !== population) population = survivors(guided, size);
      // A selection prefers a low cost, and the crowded comparison prefers an early place.
      const places = population.map(({ order, choices, numbers }, place) => ({ order, choices, numbers, cost: place }));
      const offspring = search.evaluate(breed(places, operators, search.random).children);
      population = survivors([...population, ...offspring], size);
    }
  });

/** The paper's main loop: whole fronts for as long as they fit, and then the least crowded members of the next. Best first. */
export function survivors(combined: readonly Scored[], size: number): readonly Scored[] {
  const next: Scored[] = [];
  for (const front of nonDominatedSort(combined.map((member) => ({ member, costs: costsOf(member), distance: 0 })))) {
    assignCrowdingDistances(front);
    for (const { member } of front.sort(leastCrowdedFirst)) if (next.push(member) === size) return next;
  }
  return next;
}

function assignCrowdingDistances(front: readonly Crowded[]): void {
  for (let objective = 0; objective < front[0].costs.length; objective++) {
    const sorted = front.toSorted((a, b) => a.costs[objective] - b.costs[objective]), last = sorted.length - 1;
    const range = sorted[last].costs[objective] - sorted[0].costs[objective];
    sorted[0].distance = sorted[last].distance = Infinity;
    for (let at = 1; at < last && range > 0; at++) {
      sorted[at].distance += (sorted[at + 1].costs[objective] - sorted[at - 1].costs[objective]) / range;
    }
  }
}

function leastCrowdedFirst(a: Crowded, b: Crowded): number {
  return a.distance === b.distance ? 0 : a.distance > b.distance ? -1 : 1;
}

/** A guide's penalty counts in every objective. */
function costsOf({ costs, cost, trueCost }: Scored): Costs {
  return trueCost === undefined ? costs! : costs!.map((own) => own + cost - trueCost);
}
