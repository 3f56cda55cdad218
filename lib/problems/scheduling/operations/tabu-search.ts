import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import { CriticalWalk } from "./critical-walk.ts";
import type { Operations } from "./operations.ts";
import { TabuPairs } from "./tabu-pairs.ts";

/** The steps without a shorter schedule after which the search ends: so many an operation in a job shop. */
const JOB_SHOP_PATIENCE = 25;
/** An open shop's moves soon lose their way, and many short searches do better. */
const OPEN_SHOP_PATIENCE = 100;
const SHORTEST_TENURE = 4;
const LONGEST_TENURE = 9;
/** A step takes time in proportion to the operations, so the steps between pauses are this over their number. */
const WORK_BETWEEN_PAUSES = 100_000;

/**
 * Tabu search on the critical path, after Zhang, Li, Guan and Rao (2007). Each step makes the move with the best
 * estimate that is not tabu or promises a record, or any move if there is none. Returns the best schedule on its way.
 */
export function* tabuSearch(
  search: Search,
  operations: Operations,
  start: Scored,
): Steps<Scored> {
  const { random } = search;
  const walk = new CriticalWalk(operations, start.order);
  const tabu = new TabuPairs(walk);
  const stepsBetweenPauses = Math.ceil(WORK_BETWEEN_PAUSES / operations.count);
  const patience = operations.anyRoute ? OPEN_SHOP_PATIENCE : JOB_SHOP_PATIENCE * operations.count;
  let best = start;

  function choose(moves: readonly number[]): number {
    let chosen = moves[random.below(moves.length)];
    let least = Infinity;
    let ties = 0;
    for (const move of moves) {
      const cost = walk.costAfter(move);
      if (cost > least || (cost >= best.cost && tabu.forbids(move))) continue;
      ties = cost < least ? 1 : ties + 1;
      least = cost;
      if (random.below(ties) === 0) chosen = move;
    }
    return chosen;
  }

  for (let step = 1, lastStep = patience; step <= lastStep; step++) {
    const moves = walk.moves(random);
    if (moves.length === 0) break;
    search.spend(moves.length);
    const move = choose(moves);
    tabu.note(move, random.between(SHORTEST_TENURE, LONGEST_TENURE));
    walk.apply(move);
    if (walk.cost < best.cost) {
      search.offer(best = { order: walk.order(), cost: walk.cost });
      lastStep = step + patience;
    }
    if (step % stepsBetweenPauses === 0) yield [];
  }
  return best;
}
