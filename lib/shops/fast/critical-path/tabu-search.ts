import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import { placeOf, stepsOf } from "./critical-moves.ts";
import { CriticalWalk } from "./critical-walk.ts";
import type { Operations } from "./operations.ts";

/** A job shop's search ends after this many steps per operation without an improvement. */
const JOB_SHOP_PATIENCE = 25;
/** The same for an open shop, but in total. There, many short searches do better than a few long ones. */
const OPEN_SHOP_PATIENCE = 100;
const MIN_TENURE = 4;
const MAX_TENURE = 9;
/** A step takes time in proportion to the operations, so the search pauses every this ÷ operations steps. */
const WORK_BETWEEN_PAUSES = 100_000;
/** The tabu table has far more slots than pairs are tabu at once. A collision only forbids one move too many. */
const SLOT_BITS = 14;

/**
 * Tabu search on the critical path, after Zhang, Li, Guan and Rao (2007). Each step makes the allowed move with the
 * best estimate, or else a random one. A tabu move is allowed if it promises a new best. Returns the best schedule
 * found.
 */
export function* tabuSearch(search: Search, operations: Operations, start: Scored): Steps<Scored> {
  const { random } = search;
  const walk = new CriticalWalk(operations, start.order);
  /** For each ordered pair of operations, the last step at which no move may restore that order. */
  const tabuUntil = new Int32Array(1 << SLOT_BITS);
  const stepsBetweenPauses = Math.ceil(WORK_BETWEEN_PAUSES / operations.count);
  const patience = operations.anyRoute ? OPEN_SHOP_PATIENCE : JOB_SHOP_PATIENCE * operations.count;
  let best = start;

  /** The slot of the shifted operation and the `nth` that it passes, in their order before or after the move. */
  function slot(move: number, nth: number, before: boolean): number {
    const shifted = placeOf(move) >> 1, passed = walk.passed(move, nth), shiftedFirst = stepsOf(move) > 0 === before;
    const pair = shiftedFirst ? Math.imul(shifted, 0x9e3779b1) ^ passed : Math.imul(passed, 0x9e3779b1) ^ shifted;
    return Math.imul(pair, 0x85ebca6b) >>> (32 - SLOT_BITS);
  }

  function isTabu(move: number, step: number): boolean {
    for (let nth = Math.abs(stepsOf(move)); nth > 0; nth--) if (tabuUntil[slot(move, nth, false)] >= step) return true;
    return false;
  }

  function choose(moves: readonly number[], step: number): number {
    let chosen = moves[random.below(moves.length)];
    let bestEstimate = Infinity;
    let ties = 0;
    for (const move of moves) {
      const cost = walk.costAfter(move);
      if (cost > bestEstimate || (cost >= best.cost && isTabu(move, step))) continue;
      ties = cost < bestEstimate ? 1 : ties + 1;
      bestEstimate = cost;
      if (random.below(ties) === 0) chosen = move;
    }
    return chosen;
  }

  for (let step = 1, lastStep = patience; step <= lastStep; step++) {
    const moves = walk.moves(random);
    if (moves.length === 0) break;
    search.spend(moves.length);
    const move = choose(moves, step);
    const until = step + random.between(MIN_TENURE, MAX_TENURE);
    for (let nth = Math.abs(stepsOf(move)); nth > 0; nth--) tabuUntil[slot(move, nth, true)] = until;
    walk.apply(move);
    if (walk.cost < best.cost) {
      search.offer(best = { order: walk.order(), cost: walk.cost });
      lastStep = step + patience;
    }
    if (step % stepsBetweenPauses === 0) yield [];
  }
  return best;
}
