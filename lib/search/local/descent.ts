import { isLower } from "../../core/rounding.ts";
import type { Scored, Search, Steps } from "../interfaces.ts";
import { bestOf } from "../solutions.ts";
import { descendByInsertion } from "./insertion.ts";
import { BATCH, Walker } from "./walker.ts";

/** The option of the algorithms that can add a local search. */
export interface LocalSearchOptions {
  /**
   * For `ants` and `swarm`: whether to improve each generation's best; by default, where the problem has fast moves. For
   * `tuned-ga` and `niching`: whether to improve every child; default false.
   */
  localSearch?: boolean;
}

const NO_WORSE = { accepts: (candidate: number, current: number): boolean => candidate <= current };

/** The population with its best member improved by a descent. Without fast moves, that is done only on request. */
export function* improveBest(search: Search, population: Scored[], localSearch?: boolean): Steps<Scored[]> {
  const { walk, insertions } = search.problem;
  if (!(localSearch ?? (walk || insertions))) return population;
  const best = bestOf(population);
  return population.with(population.indexOf(best), yield* descend(search, best));
}

/** A local search, by the fastest moves that the problem has. */
export function descend(search: Search, start: Scored): Steps<Scored> {
  const { walk, insertions } = search.problem;
  return (insertions && !walk ? descendByInsertion : descendByWalk)(search, start);
}

/** Makes random moves that are no worse. It stops when a streak as long as the neighbourhood brings no gain. */
function* descendByWalk(search: Search, start: Scored): Steps<Scored> {
  const walker = new Walker(search, start);
  const patience = walker.walk.moves(search.random).length;
  for (let failures = 0; failures < patience;) {
    const before = walker.bestCost;
    walker.tryMoves(NO_WORSE);
    failures = isLower(walker.best().cost, before) ? 0 : failures + BATCH;
    yield [];
  }
  return walker.best();
}
