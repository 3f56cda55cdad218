import { wholeNumber } from "../../core/options.ts";
import type { Random } from "../../core/random.ts";
import { isLower } from "../../core/rounding.ts";
import type { Algorithm, Search, Steps } from "../interfaces.ts";
import { withRefinedNumbers } from "../local/refine-numbers.ts";
import { BATCH, Walker } from "../local/walker.ts";
import { type Method, method } from "../method.ts";
import { firstSolution, randomSolution, Recent } from "../solutions.ts";
import { decisionCount } from "../variation.ts";

/** The options of `tabu`. */
export interface TabuOptions {
  /**
   * The fewest steps for which undoing a move is forbidden; each ban is drawn from this to twice this. At least 1; default
   * half the square root of the number of moves compared, and at least 6.
   */
  tenure?: number;
}

/** A move, and the cost that it leads to. */
interface ScoredMove {
  move: number;
  cost: number;
}

/**
 * Tabu search (Glover 1989) with the random tenures of Taillard (1991). Each step makes the best move that undoes no recent
 * one, even if it raises the cost. A tabu move is allowed if it beats the walk's best.
 */
export const tabu: Method<Algorithm> = method({
  tenure: wholeNumber(1).optional(),
}, ({ tenure }) =>
  withRefinedNumbers(function* (search: Search): Steps {
    const { problem, random } = search;
    if (decisionCount(problem) === 0) return;
    const recent = new Recent();
    /** The steps left for each attribute that is tabu. */
    const bans = new Map<number, number>();
    let walker = new Walker(search, firstSolution(search));
    while (true) {
      const moves = walker.walk.moves(random);
      if (moves.length === 0) walker = new Walker(search, randomSolution(search));
      else {
        const { move, cost } = yield* choose(walker, moves, { bans, random });
        for (const [attribute, left] of bans) left > 1 ? bans.set(attribute, left - 1) : bans.delete(attribute);
        const shortest = tenure ?? Math.max(6, Math.round(Math.sqrt(moves.length) / 2));
        bans.set(walker.walk.attribute(move), random.between(shortest, 2 * shortest));
        walker.apply(move, cost);
        walker.best();
      }
      const current = walker.current();
      const next = yield* recent.review(current);
      if (next === current) continue;
      walker = new Walker(search, next);
      bans.clear();
    }
  }));

/** The best move that is allowed, with ties broken at random; or any move, if none is allowed. */
function* choose(
  walker: Walker,
  moves: ArrayLike<number>,
  { bans, random }: { bans: ReadonlyMap<number, number>; random: Random },
): Steps<ScoredMove> {
  const { walk, bestCost } = walker;
  const best: ScoredMove = { move: moves[random.below(moves.length)], cost: Infinity };
  let ties = 0;
  for (let first = 0; first < moves.length; first += BATCH) {
    const end = Math.min(moves.length, first + BATCH);
    walker.spend(end - first);
    for (let index = first; index < end; index++) {
      const cost = walk.costAfter(moves[index]);
      if (cost > best.cost || (bans.has(walk.attribute(moves[index])) && !isLower(cost, bestCost))) continue;
      ties = cost < best.cost ? 1 : ties + 1;
      if (random.below(ties) === 0) [best.move, best.cost] = [moves[index], cost];
    }
    yield [];
  }
  return best;
}
