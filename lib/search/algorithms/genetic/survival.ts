import * as z from "zod";
import { fraction, wholeNumber } from "../../../core/options.ts";
import { hashOrder, type Order } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import type { Algorithm, Scored, Search, Steps } from "../../interfaces.ts";
import { descend } from "../../local/improve-best.ts";
import type { Part } from "../../local/recent.ts";
import { type Method, method } from "../../method.ts";
import { breed, firstPopulation } from "./breed.ts";
import type { Mutation } from "./mutation.ts";
import { BREEDING_OPTIONS, type BreedingOptions, operatorsOf } from "./operators.ts";

/** The settings of a genetic algorithm in which parents and children compete. */
export interface SurvivalSettings extends Required<BreedingOptions> {
  population: number;
  localSearch: boolean;
}

/** Starts on a generation. The test that it returns is shown the candidates, best first, and says which come first. */
export type Preference = () => (candidate: Scored) => boolean;

type Shape = { [Name in keyof SurvivalSettings]: z.ZodType<SurvivalSettings[Name]> };

const REMEMBERED = 1 << 20;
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

/** The paper's operators in a stronger frame, without clusters: the best of parents and children survive. */
export const tunedGeneticAlgorithm: Method<Algorithm> = method(
  survivalOptions({ population: 200, mutationRate: 1 }),
  (settings) => (search: Search): Steps => evolve(search, settings, () => () => true),
);

/** A (μ + μ) genetic algorithm. A child that has been seen before is mutated again. */
export function* evolve(search: Search, settings: SurvivalSettings, preference: Preference): Steps {
  const { population: size, localSearch, ...breeding } = settings;
  const operators = operatorsOf(breeding);
  const unseen = novelty(operators.mutate, search.random);

  function* improved(solutions: Scored[]): Part<Scored[]> {
    if (localSearch) {
      for (const [index, start] of solutions.entries()) solutions[index] = yield* descend(search, start);
    }
    return solutions;
  }

  let population = yield (yield* improved(firstPopulation(search, size)));
  while (true) {
    const children = yield* improved(search.evaluate(breed(population, operators, search.random).children.map(unseen)));
    population = yield survivors(children.concat(population), { size, isPreferred: preference() });
  }
}

/** The best that are preferred and differ in cost, topped up with the best of the rest. An earlier one wins a tie. */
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

/** Orders are remembered by their hashes in a table of fixed size, where a mistake costs one mutation at most. */
function novelty(mutate: Mutation, random: Random): (order: Order) => Order {
  const seen = new Int32Array(REMEMBERED);
  return (order) => {
    for (let retry = 0; retry < MAX_RETRIES; retry++) {
      const hash = hashOrder(order) + 1;
      if (seen[hash % REMEMBERED] !== hash) return (seen[hash % REMEMBERED] = hash, order);
      order = mutate(order, random);
    }
    return order;
  };
}
