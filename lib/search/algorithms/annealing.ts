import { fraction } from "../../core/options.ts";
import type { Algorithm, Search, Steps } from "../interfaces.ts";
import { AcceptanceRule } from "../local/acceptance.ts";
import { withRefinedNumbers } from "../local/refine-numbers.ts";
import { BATCH, Walker } from "../local/walker.ts";
import { type Method, method } from "../method.ts";
import { firstSolution, randomSolution, Recent } from "../solutions.ts";
import { decisionCount } from "../variation.ts";

/** The options of `annealing`. */
export interface AnnealingOptions {
  /** The share of worse candidates to accept. 0 to 1. `annealing` starts with it; default 5 / size, at most 0.3. */
  acceptance?: number;
  /** The share of `acceptance` that is left at the end of the budget. 0 to 1; default 0.02. */
  cooling?: number;
}

const MIN_MOVES_PER_GENERATION = 100;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983). It cools once over the whole budget: the share of worse moves
 * that it accepts falls geometrically, and the temperature follows.
 */
export const annealing: Method<Algorithm> = method({
  acceptance: fraction().optional(),
  cooling: fraction().default(0.02),
}, ({ acceptance, cooling }) =>
  withRefinedNumbers(function* (search: Search): Steps {
    const { problem, random } = search;
    const size = decisionCount(problem);
    if (size === 0) return;
    const initial = acceptance ?? Math.min(0.3, 5 / size);
    const acceptanceRule = new AcceptanceRule(initial, random);
    const recent = new Recent();
    let walker = new Walker(search, firstSolution(search));
    try {
      while (true) {
        acceptanceRule.acceptance = initial * Math.exp(search.progress() * Math.log(cooling || Number.MIN_VALUE));
        let stuck = false;
        for (let tried = 0; !stuck && tried < Math.max(MIN_MOVES_PER_GENERATION, size); tried += BATCH) {
          stuck = !walker.tryMoves(acceptanceRule);
          yield [];
        }
        walker.best();
        const current = walker.current();
        let next = yield* recent.review(current);
        if (stuck && next === current) next = randomSolution(search);
        if (next !== current) walker = new Walker(search, next);
      }
    } finally {
      walker.best();
    }
  }));
