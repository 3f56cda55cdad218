import type { Scored, Search } from "../interfaces.ts";
import { isLower } from "../../core/rounding.ts";
import { descendByInsertion } from "./insertion.ts";
import { bestOf, type Part } from "./recent.ts";
import { BATCH, Walker } from "./walker.ts";

/** The option of the algorithms that can add a local search. */
export interface LocalSearchOptions {
  /**
   * For `ants` and `swarm`: whether to improve each generation's best; by default, where the problem has fast moves. For
   * `tuned-ga` and `niching`: whether to improve every child; default false.
   */
  localSearch?: boolean;
}

/** The generation, with its best solution replaced by the end of a descent from it if that is wanted. */
export function* improveBest(search: Search, held: readonly Scored[], wanted?: boolean): Part<readonly Scored[]> {
  const { walk, insertions } = search.problem;
  if (!(wanted ?? (walk || insertions))) return held;
  const best = bestOf(held);
  return held.with(held.indexOf(best), yield* descend(search, best));
}

/** A local search, by the fastest moves that the problem has. */
export function descend(search: Search, start: Scored): Part<Scored> {
  const { walk, insertions } = search.problem;
  return (insertions && !walk ? descendByInsertion : descendByWalk)(search, start);
}

/** Makes random moves that are no worse, until a neighbourhood's worth in a row has brought nothing better. */
function* descendByWalk(search: Search, start: Scored): Part<Scored> {
  const walker = new Walker(search, start);
  const { walk } = walker;
  const patience = walk.moves(search.random).length;
  for (let failures = 0; failures < patience;) {
    const before = walker.least;
    walker.spend(BATCH);
    for (let tried = 0; tried < BATCH; tried++) {
      const move = walk.randomMove(search.random);
      if (move < 0) break;
      const cost = walk.costAfter(move);
      if (cost <= walk.cost) walker.apply(move, cost);
    }
    failures = isLower(walker.best().cost, before) ? 0 : failures + BATCH;
    yield [];
  }
  return walker.best();
}
