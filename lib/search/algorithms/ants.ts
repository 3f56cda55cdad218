import * as z from "zod";
import { InputError } from "../../core/input-error.ts";
import { fraction, wholeNumber } from "../../core/options.ts";
import { identity, type Order } from "../../core/order.ts";
import type { Random } from "../../core/random.ts";
import type { Algorithm, Problem, Scored, Search, Steps } from "../interfaces.ts";
import { improveBest, type LocalSearchOptions } from "../local/descent.ts";
import { type Method, method } from "../method.ts";
import { bestOf, fittest } from "../solutions.ts";

/** The options of `ants`. */
export interface AntOptions extends LocalSearchOptions {
  /** The number of ants. At least 1; default 20. */
  population?: number;
  /** The share of every trail that a generation loses. 0 to 1; default 0.2. */
  evaporation?: number;
}

/** The trails need memory for the square of this number. */
const MAX_OBJECTS = 5000;
/** Every this many generations, the best since the last reset lays the trail, and not the generation's best. */
const ELITE_PERIOD = 2;
/** The generations without a better solution after which the trails are reset. */
const PATIENCE = 250;
/** The chance that an ant builds the best order once the trails have converged on it. It sets their lower limit. */
const CHANCE_OF_BEST = 0.05;

/**
 * The MAX-MIN ant system of Stützle and Hoos (2000): only a best ant lays a trail, trails stay between two limits, and they
 * start at the upper one. They are reset when the colony stagnates, or when a guide replaces most of it.
 */
export const ants: Method<Algorithm> = method({
  population: wholeNumber(1, 1_000_000).default(20),
  evaporation: fraction().default(0.2),
  localSearch: z.boolean().optional(),
}, ({ population, evaporation, localSearch }) =>
  function* (search: Search): Steps {
    const { problem, random } = search;
    if (problem.size < 2) return;
    if (problem.size > MAX_OBJECTS) {
      throw new InputError(`The ants take at most ${MAX_OBJECTS} objects, not ${problem.size}. Use "annealing".`);
    }
    const trails = new Trails(problem);
    const starts = fittest(search.starts, population);
    let elite: Scored | undefined;
    const restart = (): void => {
      trails.reset();
      elite = undefined;
    };
    for (let stagnation = 0;; stagnation++) {
      const built = starts.splice(0);
      while (built.length < population) {
        built.push(...search.evaluate([trails.follow(random)]));
        yield [];
      }
      const shown = yield* improveBest(search, built, localSearch);
      const colony = yield shown;
      if (colony.filter((ant, index) => ant !== shown[index]).length > population / 2) restart();
      const best = bestOf(colony);
      if (!elite || best.cost < elite.cost) [elite, stagnation] = [best, 0];
      trails.reinforce((stagnation % ELITE_PERIOD === 0 ? elite : best).order, evaporation);
      if (stagnation >= PATIENCE) restart();
    }
  });

/**
 * The pheromone of a MAX-MIN ant system: on each object at each position or, where the problem's encoder is "adjacency",
 * on each object after each other. A deposit is 1 whatever the cost (Blum and Dorigo 2004), so the upper limit is 1 too.
 */
class Trails {
  readonly #size: number;
  readonly #onNeighbours: boolean;
  readonly #minimum: number;
  readonly #strength: Float32Array;

  constructor({ size, encoder }: Problem) {
    this.#size = size;
    this.#onNeighbours = encoder === "adjacency";
    const chancePerStep = Math.exp(Math.log(CHANCE_OF_BEST) / size);
    this.#minimum = Math.min(1, (1 - chancePerStep) / (Math.max(1, size / 2 - 1) * chancePerStep));
    this.#strength = new Float32Array(size * size).fill(1);
  }

  reset(): void {
    this.#strength.fill(1);
  }

  /** One ant's order: each next object is drawn from those left, in proportion to its trail. */
  follow(random: Random): Order {
    const [size, strength] = [this.#size, this.#strength];
    const order = identity(size);
    for (let position = 0; position < size; position++) {
      let chosen = position;
      if (this.#onNeighbours && position === 0) chosen = random.below(size);
      else {
        const row = this.#rowOf(order, position);
        let total = 0;
        for (let index = position; index < size; index++) total += strength[row + order[index]];
        let left = total * random.next();
        while (chosen < size - 1 && (left -= strength[row + order[chosen]]) >= 0) chosen++;
      }
      [order[position], order[chosen]] = [order[chosen], order[position]];
    }
    return order;
  }

  /** Evaporates a share of every trail, and deposits the same amount on the trails of `order`. */
  reinforce(order: Order, evaporation: number): void {
    const [strength, minimum] = [this.#strength, this.#minimum];
    for (let index = 0; index < strength.length; index++) {
      strength[index] = Math.max(minimum, (1 - evaporation) * strength[index]);
    }
    order.forEach((object, position) => {
      const index = this.#rowOf(order, position) + object;
      strength[index] = Math.min(1, strength[index] + evaporation);
    });
  }

  #rowOf(order: Order, position: number): number {
    return this.#size * (this.#onNeighbours ? order.at(position - 1)! : position);
  }
}
