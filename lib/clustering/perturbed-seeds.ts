import { InputError } from "../core/input-error.ts";
import { namedFunction, parseOptions, wholeNumber } from "../core/options.ts";
import { shifted, swapped } from "../core/moves.ts";
import { type Order, toOrder } from "../core/order.ts";
import { Random } from "../core/random.ts";
import { counted } from "../core/wording.ts";
import { displayAs } from "../notebook/display/display.ts";
import { displayAsRows } from "../notebook/display/rows.ts";

/** Disturbs an order by an amount that grows with `degree`. */
export type Perturbation = (order: Order, degree: number, random: Random) => Order;

/** The built-in readings of "perturbed", which the paper leaves undefined. */
export type PerturbationName = "near-swaps" | "shifts" | "swaps" | "adjacent-swaps";

/** The settings of the paper's test data (section 4.1). */
export interface PerturbedSeedsOptions {
  /** The length of each permutation. At least 1; default 40. */
  objects?: number;
  /** The number of random permutations that the others derive from. At least 1; default 5. */
  seeds?: number;
  /** The number of permutations derived from each. At least 1; default 500. */
  perSeed?: number;
  /** The degree of perturbation, d. At least 0; default 4. */
  degree?: number;
  /**
   * `"near-swaps"` (the default): d swaps of positions at most d apart. `"shifts"`: 1 to d objects moved anywhere.
   * `"swaps"`: d swaps of any two positions. `"adjacent-swaps"`: d swaps of neighbours. Or your own function.
   */
  perturbation?: PerturbationName | Perturbation;
  /** The seed of the random numbers. Default 1. */
  seed?: number;
}

/** Permutations whose true clusters are known. */
export interface PerturbedSeeds {
  /** The derived permutations, shuffled. */
  permutations: Order[];
  /** For each of them, the index of the seed that it derives from. */
  origins: number[];
  /** The seed permutations. */
  seeds: Order[];
}

const MAX_NUMBERS = 200_000_000;

const PERTURBATIONS: Readonly<Record<PerturbationName, Perturbation>> = {
  "near-swaps": (order, degree, random) =>
    moveRepeatedly(order, { move: swapped, times: degree, reach: degree, random }),
  "shifts": (order, degree, random) =>
    moveRepeatedly(order, { move: shifted, times: degree && random.between(1, degree), reach: order.length, random }),
  "swaps": (order, degree, random) =>
    moveRepeatedly(order, { move: swapped, times: degree, reach: order.length, random }),
  "adjacent-swaps": (order, degree, random) =>
    moveRepeatedly(order, { move: swapped, times: degree, reach: 1, random }),
};

/**
 * The paper's test data: random seed permutations, and perturbed copies of each in shuffled order.
 *
 * ```ts
 * import { perturbedSeeds } from "@permart/kit";
 *
 * const { permutations, origins } = perturbedSeeds({ objects: 20, seeds: 3, perSeed: 100 }); // 300 rows
 * ```
 */
export function perturbedSeeds(options?: PerturbedSeedsOptions): PerturbedSeeds {
  const { objects, seeds: count, perSeed, degree, perturbation, seed } = parseOptions("perturbedSeeds", {
    objects: wholeNumber(1).default(40),
    seeds: wholeNumber(1).default(5),
    perSeed: wholeNumber(1).default(500),
    degree: wholeNumber(0, 10_000).default(4),
    perturbation: namedFunction(PERTURBATIONS).prefault("near-swaps"),
    seed: wholeNumber(0).default(1),
  }, options);
  if (objects * count * perSeed > MAX_NUMBERS) {
    throw new InputError(`perturbedSeeds: objects × seeds × perSeed must be at most ${MAX_NUMBERS}.`);
  }
  const random = new Random(seed);
  const seeds = Array.from({ length: count }, () => random.permutation(objects));
  const origins = random.shuffle(Array.from({ length: count * perSeed }, (_, row) => row % count));
  const permutations = origins.map((origin) =>
    toOrder(perturbation(seeds[origin].slice(), degree, random), "The perturbation's result", objects)
  );
  for (const rows of [permutations, seeds]) displayAsRows(rows);
  const summary = `${counted(permutations.length, "permutation")} of ${counted(objects, "object")}`;
  return displayAs(
    { permutations, origins, seeds },
    () => `${summary}, ${perSeed} from each of ${counted(count, "seed")}`,
  );
}

interface Moves {
  move: typeof swapped;
  times: number;
  /** How far apart the two positions of a move may be. */
  reach: number;
  random: Random;
}

function moveRepeatedly(order: Order, { move, times, reach, random }: Moves): Order {
  if (order.length < 2) return order;
  for (let done = 0; done < times; done++) {
    const from = random.below(order.length);
    const other = random.between(Math.max(0, from - reach), Math.min(order.length - 1, from + reach) - 1);
    order = move(order, from, other < from ? other : other + 1);
  }
  return order;
}
