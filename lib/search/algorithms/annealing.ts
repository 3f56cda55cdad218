import { fraction } from "../../core/options.ts";
import type { Random } from "../../core/random.ts";
import type { Algorithm, Search, Steps } from "../interfaces.ts";
import { firstSolution, Recent } from "../local/recent.ts";
import { AcceptanceRule } from "../local/acceptance.ts";
import { BATCH, Walker } from "../local/walker.ts";
import { type Method, method } from "../method.ts";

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
  function* (search: Search): Steps {
    const { problem: { size }, random } = search;
    if (size < 2) return;
    const atFirst = acceptance ?? Math.min(0.3, 5 / size);
    const acceptanceRule = new AcceptanceRule(atFirst, random);
    const recent = new Recent();
    let walker = new Walker(search, firstSolution(search));
    try {
      while (true) {
        acceptanceRule.acceptance = atFirst * Math.exp(search.progress() * Math.log(cooling || Number.MIN_VALUE));
        let stuck = false;
        for (let tried = 0; !stuck && tried < Math.max(MIN_MOVES_PER_GENERATION, size); tried += BATCH) {
          stuck = !tryMoves(walker, acceptanceRule, random);
          yield [];
        }
        walker.best();
        const current = walker.current();
        let next = yield* recent.review(current);
        if (stuck && next === current) [next] = search.evaluate([random.permutation(size)]);
        if (next !== current) walker = new Walker(search, next);
      }
    } finally {
      walker.best();
    }
  });

/** Tries a batch of moves. Returns false if the walk has none. */
function tryMoves(walker: Walker, acceptanceRule: AcceptanceRule, random: Random): boolean {
  const { walk } = walker;
  walker.spend(BATCH);
  for (let tried = 0; tried < BATCH; tried++) {
    const move = walk.randomMove(random);
    if (move < 0) return false;
    const cost = walk.costAfter(move);
    if (acceptanceRule.accepts(cost, walk.cost)) walker.apply(move, cost);
  }
  return true;
}
