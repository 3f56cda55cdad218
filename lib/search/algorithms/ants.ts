import * as z from "zod";
import { InputError } from "../../core/input-error.ts";
import { fraction, wholeNumber } from "../../core/options.ts";
import type { Algorithm, Scored, Search, Steps } from "../interfaces.ts";
import { improveBest, type LocalSearchOptions } from "../local/improve-best.ts";
import { bestOf } from "../local/recent.ts";
import { type Method, method } from "../method.ts";
import { Trails } from "./trails.ts";

/** The options of `ants`. */
export interface AntOptions extends LocalSearchOptions {
  /** The number of ants. At least 1; default 20. */
  population?: number;
  /** The share of every trail that a generation loses. 0 to 1; default 0.2. */
  evaporation?: number;
}

/** The trails take the square of this in memory. */
const MAX_OBJECTS = 5000;
/** Once in so many generations, the best since the last reset lays the trail in place of the generation's best. */
const ELITE_PERIOD = 2;
/** The generations without a better solution after which the trails are reset. */
const PATIENCE = 250;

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
    const starts = search.starts.toSorted((a, b) => a.cost - b.cost).slice(0, population);
    let elite: Scored | undefined;
    const forget = (): void => {
      trails.reset();
      elite = undefined;
    };
    for (let waited = 0;; waited++) {
      const built = starts.splice(0);
      while (built.length < population) {
        built.push(...search.evaluate([trails.follow(random)]));
        yield [];
      }
      const shown = yield* improveBest(search, built, localSearch);
      const colony = yield shown;
      if (colony.filter((ant, index) => ant !== shown[index]).length > population / 2) forget();
      const best = bestOf(colony);
      if (!elite || best.cost < elite.cost) [elite, waited] = [best, 0];
      trails.reinforce((waited % ELITE_PERIOD === 0 ? elite : best).order, evaporation);
      if (waited >= PATIENCE) forget();
    }
  });
