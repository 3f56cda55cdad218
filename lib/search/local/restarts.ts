import type { Scored, Search, Steps } from "../interfaces.ts";
import { onShare } from "./phase.ts";

/** A run takes the whole rest of the budget unless that is enough for this many of its length. */
const MIN_RUNS = 5;
/** How much longer the next run is, after one that has beaten all before it and after one that has not. */
const GROWTH = { afterGain: 2, otherwise: 1.3 };

/**
 * Runs an algorithm that plans by its budget again and again, the first time for `length` evaluations. The runs grow for as
 * long as longer ones do better, so a problem with deep traps gets many short runs, and a hard one a few long ones.
 */
export function* withRestarts(search: Search, algorithm: (search: Search) => Steps, length: number): Steps {
  let lowest = Infinity;
  for (let starts = search.starts;; starts = []) {
    const [started, lowestBefore] = [search.progress(), lowest];
    let spent = 0;
    const note = ({ cost }: Scored): number => lowest = Math.min(lowest, cost);
    const progress = (): number => {
      const ofRest = (search.progress() - started) / (1 - started) || 0;
      return Math.min(1, MIN_RUNS * ofRest > spent / length ? ofRest : spent / length);
    };
    const counted: Search = {
      ...search,
      starts,
      progress,
      evaluate: (orders, parents) => (spent += orders.length, search.evaluate(orders, parents)),
      spend: (count) => (spent += count, search.spend(count)),
      offer: (found) => (note(found), search.offer(found)),
    };
    yield* onShare(counted, 1, algorithm);
    length *= lowest < lowestBefore ? GROWTH.afterGain : GROWTH.otherwise;
  }
}
