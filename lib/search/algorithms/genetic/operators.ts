import * as z from "zod";
import { InputError, show } from "../../../core/input-error.ts";
import { fraction, wholeNumber } from "../../../core/options.ts";
import { toOrder } from "../../../core/order.ts";
import type { Shape, Solution } from "../../../core/solution.ts";
import type { Random } from "../../../core/random.ts";
import { crossoverOf, mutationOf } from "../../variation.ts";
import { type Crossover, type CrossoverName, CROSSOVERS } from "./crossover.ts";
import { type Mutation, type MutationName, MUTATIONS } from "./mutation.ts";
import {
  rankSelection,
  rouletteSelection,
  type Selection,
  type SelectionName,
  tournamentSelection,
} from "./selection.ts";

/** How a genetic algorithm breeds. The paper gives no numbers, so the defaults are the kit's own choice. */
export interface BreedingOptions {
  /** `"tournament"` (the default), `"rank"`, `"roulette"`, or your own function. */
  selection?: SelectionName | Selection;
  /** The members in a tournament. At least 1; default 3, for `tuned-ga` and `niching` 2. */
  tournamentSize?: number;
  /** `"single-point"` (the default), `"order"`, `"linear-order"`, `"partially-mapped"`, `"cycle"`, or your own function. */
  crossover?: CrossoverName | Crossover;
  /** The probability that a pair is crossed. 0 to 1; default 0.9. */
  crossoverRate?: number;
  /** `"swap-or-shift"` (the default), `"swap"`, `"shift"`, `"inversion"`, or your own function. */
  mutation?: MutationName | Mutation;
  /** The probability that a child is mutated. 0 to 1; default 0.3, for `tuned-ga` 1 and for `niching` 0.5. */
  mutationRate?: number;
}

/** The three operators, and how often two of them apply. */
export interface Operators {
  select: Selection;
  cross(mother: Solution, father: Solution, random: Random): readonly [Solution, Solution];
  crossoverRate: number;
  mutate(solution: Solution, random: Random): Solution;
  mutationRate: number;
}

/** The schemas of `BreedingOptions`. */
export const BREEDING_OPTIONS: { [Name in keyof BreedingOptions]-?: z.ZodType<Required<BreedingOptions>[Name]> } = {
  selection: operator<SelectionName, Selection>(["tournament", "rank", "roulette"]).default("tournament"),
  tournamentSize: wholeNumber(1, 10_000).default(3),
  crossover: operator<CrossoverName, Crossover>(Object.keys(CROSSOVERS)).default("single-point"),
  crossoverRate: fraction().default(0.9),
  mutation: operator<MutationName, Mutation>(Object.keys(MUTATIONS)).default("swap-or-shift"),
  mutationRate: fraction().default(0.3),
};

function operator<Name, Own>(names: readonly string[]): z.ZodType<Name | Own> {
  return z.custom<Name | Own>((value) => typeof value === "function" || names.includes(value as string), {
    error: `one of ${names.join(", ")}, or a function`,
  });
}

/** The operators that the options stand for, on whole solutions. A user's own gets copies, and its result is checked. */
export function operatorsOf(options: Required<BreedingOptions>, shape: Shape): Operators {
  const { selection, crossover, crossoverRate, mutation, mutationRate } = options;
  const selections = {
    tournament: tournamentSelection(options.tournamentSize),
    rank: rankSelection,
    roulette: rouletteSelection,
  };
  return {
    select: typeof selection === "string" ? selections[selection] : checkedSelection(selection),
    cross: crossoverOf(typeof crossover === "string" ? CROSSOVERS[crossover] : checkedCrossover(crossover)),
    crossoverRate,
    mutate: mutationOf(shape, typeof mutation === "string" ? MUTATIONS[mutation] : checkedMutation(mutation)),
    mutationRate,
  };
}

function checkedSelection(select: Selection): Selection {
  return (population, random) => {
    const parents = select(population.slice(), random);
    const members = new Set(population);
    if (Array.isArray(parents) && parents.length === population.length && parents.every((one) => members.has(one))) {
      return parents;
    }
    throw new InputError(
      `The selection must return ${population.length} of the population's members, not ${show(parents)}.`,
    );
  };
}

function checkedCrossover(cross: Crossover): Crossover {
  return (mother, father, random) => {
    const children = cross(mother.slice(), father.slice(), random);
    if (!Array.isArray(children) || children.length !== 2 || typeof children[0] === "number") {
      throw new InputError(`The crossover must return a list of two children, not ${show(children)}.`);
    }
    const subject = "The crossover's child";
    return [toOrder(children[0], subject, mother.length), toOrder(children[1], subject, mother.length)];
  };
}

function checkedMutation(mutate: Mutation): Mutation {
  return (order, random) => toOrder(mutate(order.slice(), random), "The mutation's result", order.length);
}
