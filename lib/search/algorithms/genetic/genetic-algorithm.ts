import { InputError } from "../../../core/input-error.ts";
import { wholeNumber } from "../../../core/options.ts";
import type { Algorithm, Scored, Search, Steps } from "../../interfaces.ts";
import { type Method, method } from "../../method.ts";
import { breed, firstPopulation } from "./breed.ts";
import { BREEDING_OPTIONS, type BreedingOptions, operatorsOf } from "./operators.ts";

/** The options of `ga`. */
export interface GeneticOptions extends BreedingOptions {
  /** The number of individuals. At least 2; default 100, for `tuned-ga` 200 and for `niching` 50. */
  population?: number;
  /** For `ga`: how many of the best pass to the next generation unchanged. The paper mentions none, so the default is 0. */
  elites?: number;
}

/** The paper's genetic algorithm (section 6.2): each generation's children replace their parents. */
export const geneticAlgorithm: Method<Algorithm> = method({
  population: wholeNumber(2, 1_000_000).default(100),
  ...BREEDING_OPTIONS,
  elites: wholeNumber(0).default(0),
}, ({ population: size, elites, ...breeding }) => {
  if (elites >= size) throw new InputError(`elites must be fewer than the population of ${size}, not ${elites}.`);
  const operators = operatorsOf(breeding);

  return function* (search: Search): Steps {
    let population = yield firstPopulation(search, size);
    while (true) {
      const { children, parents } = breed(population, operators, search.random);
      population = yield best(population, elites).concat(
        search.evaluate(children.slice(elites), parents.slice(elites)),
      );
    }
  };
});

function best(population: readonly Scored[], count: number): Scored[] {
  return count === 0 ? [] : population.toSorted((a, b) => a.cost - b.cost).slice(0, count);
}
