import { placeOf, stepsOf } from "./critical-moves.ts";
import type { CriticalWalk } from "./critical-walk.ts";

/** Far more slots than pairs are ever tabu at once. Two pairs that share one only forbid a move too many. */
const SLOT_BITS = 14;

/** Remembers which pairs of operations have lately changed places, and forbids every move that changes one back. */
export class TabuPairs {
  readonly #walk: CriticalWalk;
  readonly #until: Int32Array = new Int32Array(1 << SLOT_BITS);
  #now: number = 0;

  constructor(walk: CriticalWalk) {
    this.#walk = walk;
  }

  forbids(move: number): boolean {
    for (let step = Math.abs(stepsOf(move)); step > 0; step--) {
      if (this.#until[this.#slot(move, step, stepsOf(move) < 0)] > this.#now) return true;
    }
    return false;
  }

  /** Notes a move that is about to be made. Its undoing is tabu for the next `tenure` moves. */
  note(move: number, tenure: number): void {
    this.#now++;
    for (let step = Math.abs(stepsOf(move)); step > 0; step--) {
      this.#until[this.#slot(move, step, stepsOf(move) > 0)] = this.#now + tenure;
    }
  }

  /** The slot for the shifted operation and the one that it passes at this step, in one of their two orders. */
  #slot(move: number, step: number, shiftedFirst: boolean): number {
    const shifted = placeOf(move) >> 1;
    const passed = this.#walk.passed(move, step);
    const pair = shiftedFirst ? Math.imul(shifted, 0x9e3779b1) ^ passed : Math.imul(passed, 0x9e3779b1) ^ shifted;
    return Math.imul(pair, 0x85ebca6b) >>> (32 - SLOT_BITS);
  }
}
