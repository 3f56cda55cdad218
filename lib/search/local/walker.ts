import type { Scored, Search, Walk } from "../interfaces.ts";
import type { AcceptanceRule } from "./acceptance.ts";
import { MixedWalk } from "./mixed-walk.ts";
import { PlainWalk } from "./plain-walk.ts";

/** The number of moves between two checks of the budget and of interrupts. A check takes longer than a fast move. */
export const BATCH = 32;

/** Runs a walk on any problem, counts its evaluations and keeps its best solution. */
export class Walker {
  readonly walk: Walk;
  readonly #search: Search;
  #best: Scored;

  constructor(search: Search, start: Scored) {
    this.#search = search;
    this.walk = search.problem.walk?.(start.order) ?? new (start.choices ? MixedWalk : PlainWalk)(search, start);
    this.#best = start;
  }

  get bestCost(): number {
    return Math.min(this.#best.cost, this.walk.cost);
  }

  /** Counts moves that are about to be costed. A walk that scores them in full counts its own. */
  spend(count: number): void {
    if (this.#search.problem.walk) this.#search.spend(count);
  }

  /** Makes a move. To save time, a new best solution is copied only when the move may make it worse. */
  apply(move: number, expectedCost: number): void {
    if (expectedCost > this.walk.cost || this.walk.estimates) this.best();
    this.walk.apply(move);
  }

  /** Tries a batch of random moves, and makes those that the rule accepts. Returns false if there are no moves. */
  tryMoves(rule: Pick<AcceptanceRule, "accepts">): boolean {
    const { walk } = this, { random } = this.#search;
    this.spend(BATCH);
    for (let tried = 0; tried < BATCH; tried++) {
      const move = walk.randomMove(random);
      if (move < 0) return false;
      const cost = walk.costAfter(move);
      if (rule.accepts(cost, walk.cost)) this.apply(move, cost);
    }
    return true;
  }

  current(): Scored {
    return this.walk instanceof MixedWalk
      ? { ...this.walk.current }
      : { order: this.walk.order(), cost: this.walk.cost };
  }

  /** Offers the best solution so far to the search, and returns it. Call this before discarding the walker. */
  best(): Scored {
    if (this.walk.cost < this.#best.cost) this.#search.offer(this.#best = this.current());
    return this.#best;
  }
}
