import { InputError } from "../../../core/input-error.ts";
import { wholeNumber } from "../../../core/options.ts";
import type { Random } from "../../../core/random.ts";
import type { Solution } from "../../../core/solution.ts";
import type { Algorithm, Scored, Search, Steps } from "../../interfaces.ts";
import { type Method, method } from "../../method.ts";
import { firstPopulation, fittest } from "../../solutions.ts";
import { BREEDING_OPTIONS, type BreedingOptions, type Operators, operatorsOf } from "./operators.ts";

/** The options of `ga`. */
export interface GeneticOptions extends BreedingOptions {
  /** The number of individuals. At least 2; default 100, for `tuned-ga` 200 and for `niching` 50. */
  population?: number;
  /** For `ga`: how many of the best pass to the next generation unchanged. The paper mentions none, so the default is 0. */
  elites?: number;
}

/** The paper's genetic algorithm (section 6.2), in which each generation's children replace their parents. */
export const geneticAlgorithm: Method<Algorithm> = method({
  population: wholeNumber(2, 1_000_000).default(100),
  ...BREEDING_OPTIONS,
  elites: wholeNumber(0).default(0),
}, ({ population: size, elites, ...breeding }) => {
  if (elites >= size) throw new InputError(`elites must be fewer than the population of ${size}, not ${elites}.`);

  return function* (search: Search): Steps {
    const operators = operatorsOf(breeding, search.problem);
    // Each `yield` hands the population to the driver, and gets it back with the guide's replacements.
    let population = yield firstPopulation(search, size);
    while (true) {
      const { children, parents } = breed(population, operators, search.random);
      const offspring = search.evaluate(children.slice(elites), parents.slice(elites));
      population = yield fittest(population, elites).concat(offspring);
    }
  };
});

/** Each child, and at the same index the parent that it may be a copy of, so that a copy is not scored again. */
interface Offspring {
  children: Solution[];
  parents: Scored[];
}

/** Section 6.2.3: select as many parents as the population has members, pair them at random, cross, and mutate. */
export function breed(population: readonly Scored[], operators: Operators, random: Random): Offspring {
  const { select, mutate, mutationRate } = operators;
  const selected = select(population, random);
  const paired = random.shuffle(selected.slice());
  const { children, parents } = crossPairs(paired, operators, random);
  const mutated = children.map((child) => random.chance(mutationRate) ? mutate(child, random) : child);
  return { children: mutated, parents };
}

/** Crosses the first with the second, the third with the fourth and so on, each pair with a certain probability. */
function crossPairs(parents: Scored[], { cross, crossoverRate }: Operators, random: Random): Offspring {
  const children: Solution[] = parents.slice();
  for (let first = 0; first + 1 < parents.length; first += 2) {
    if (!random.chance(crossoverRate)) continue;
    const mother = parents[first], father = parents[first + 1];
    const pair = cross(mother, father, random);
    for (let child = 0; child < 2; child++) {
      children[first + child] = pair[child];
      parents[first + child] = pair[child].order === father.order ? father : mother;
    }
  }
  return { children, parents };
}
