import * as z from "zod";
import { fraction, wholeNumber } from "../../../core/options.ts";
import type { Random } from "../../../core/random.ts";
import { hashSolution, type Solution } from "../../../core/solution.ts";
import type { Algorithm, Scored, Search, Steps } from "../../interfaces.ts";
import { descend } from "../../local/descent.ts";
import { type Method, method } from "../../method.ts";
import { firstPopulation } from "../../solutions.ts";
import { breed } from "./genetic-algorithm.ts";
import { BREEDING_OPTIONS, type BreedingOptions, type Operators, operatorsOf } from "./operators.ts";

/** The settings of a genetic algorithm in which parents and children compete. */
export interface SurvivalSettings extends Required<BreedingOptions> {
  population: number;
  localSearch: boolean;
}

/** Called with the candidates of each generation. It returns a test that is given them one by one, best first, and says which to prefer. */
export type Preference = (candidates: readonly Scored[]) => (candidate: Scored) => boolean;

type Shape = { [Name in keyof SurvivalSettings]: z.ZodType<SurvivalSettings[Name]> };

const TABLE_SIZE = 1 << 20;
/** A small problem can run out of new orders. */
const MAX_RETRIES = 10;

/** The schemas of `SurvivalSettings`, with these two defaults. */
export function survivalOptions(defaults: { population: number; mutationRate: number }): Shape {
  return {
    ...BREEDING_OPTIONS,
    population: wholeNumber(2, 1_000_000).default(defaults.population),
    tournamentSize: wholeNumber(1, 10_000).default(2),
    mutationRate: fraction().default(defaults.mutationRate),
    localSearch: z.boolean().default(false),
  };
}

/** `tuned-ga`: the paper's operators, but the best of parents and children survive. It uses no clusters. */
export const tunedGeneticAlgorithm: Method<Algorithm> = method(
  survivalOptions({ population: 200, mutationRate: 1 }),
  (settings) => (search: Search): Steps => evolve(search, settings, () => () => true),
);

/** A (μ + μ) genetic algorithm. A child that has been seen before is mutated again. */
export function* evolve(search: Search, settings: SurvivalSettings, preference: Preference): Steps {
  const { population: size, localSearch, ...breeding } = settings;
  const operators = operatorsOf(breeding, search.problem);
  const makeNew = mutateRepeats(operators.mutate, search.random);

  function* improved(solutions: Scored[]): Steps<Scored[]> {
    if (localSearch) {
      for (const [index, start] of solutions.entries()) solutions[index] = yield* descend(search, start);
    }
    return solutions;
  }

  let population = yield (yield* improved(firstPopulation(search, size)));
  while (true) {
    const children = yield* improved(
      search.evaluate(breed(population, operators, search.random).children.map(makeNew)),
    );
    const candidates = children.concat(population);
    population = yield survivors(candidates, { size, isPreferred: preference(candidates) });
  }
}

/** The best preferred candidates that differ in cost, then the best of the rest. The earlier one wins a tie. */
export function survivors(
  candidates: readonly Scored[],
  { size, isPreferred }: { size: number; isPreferred: (candidate: Scored) => boolean },
): Scored[] {
  const [chosen, rest]: Scored[][] = [[], []];
  let previousCost = NaN;
  for (const candidate of candidates.toSorted((a, b) => a.cost - b.cost)) {
    if (chosen.length === size) break;
    (candidate.cost !== previousCost && isPreferred(candidate) ? chosen : rest).push(candidate);
    previousCost = candidate.cost;
  }
  return chosen.concat(rest.slice(0, size - chosen.length));
}

/** Mutates a solution until it is new. Seen ones are kept as hashes, so a collision costs only an extra mutation. */
function mutateRepeats(mutate: Operators["mutate"], random: Random): (solution: Solution) => Solution {
  const seen = new Int32Array(TABLE_SIZE);
  return (solution) => {
    for (let retry = 0; retry < MAX_RETRIES; retry++) {
      const hash = hashSolution(solution) + 1;
      if (seen[hash % TABLE_SIZE] !== hash) return (seen[hash % TABLE_SIZE] = hash, solution);
      solution = mutate(solution, random);
    }
    return solution;
  };
}
