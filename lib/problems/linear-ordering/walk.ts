import { otherPosition, shift } from "../../core/moves.ts";
import type { Order } from "../../core/order.ts";
import type { Random } from "../../core/random.ts";
import type { Walk } from "../../search/interfaces.ts";
import type { Preferences } from "./preferences.ts";

const MAX_LISTED = 4000;

/**
 * Shifts of one object to another position, numbered from × size + to. Costing one takes time linear in its length,
 * and constant time if the previous move was the same shift but one step shorter, as in `moves`.
 */
export class ShiftWalk implements Walk {
  cost: number;
  readonly #preferences: Preferences;
  readonly #order: number[];
  /** The move last costed, and what it changes. */
  #last: number = -1;
  #change: number = 0;

  constructor(preferences: Preferences, start: Order) {
    this.#preferences = preferences;
    this.#order = start.slice();
    this.cost = preferences.cost(start);
  }

  order(): Order {
    return this.#order.slice();
  }

  randomMove(random: Random): number {
    const { size } = this.#preferences;
    if (size < 2) return -1;
    const from = random.below(size);
    return from * size + otherPosition(random, size, from);
  }

  moves(random: Random): number[] {
    const { size } = this.#preferences, moves: number[] = [];
    for (const from of random.permutation(size).slice(0, Math.ceil(MAX_LISTED / size))) {
      for (let to = from - 1; to >= 0; to--) moves.push(from * size + to);
      for (let to = from + 1; to < size; to++) moves.push(from * size + to);
    }
    return moves;
  }

  costAfter(move: number): number {
    const { size, margins } = this.#preferences, order = this.#order;
    const from = (move / size) | 0, to = move - from * size, step = to > from ? 1 : -1, row = order[from] * size;
    const continues = move - step === this.#last;
    let change = continues ? this.#change : 0;
    for (let at = continues ? to : from + step; at !== to + step; at += step) change += step * margins[row + order[at]];
    this.#last = move;
    this.#change = change;
    return this.cost + change;
  }

  /** The object that moves. */
  attribute(move: number): number {
    return this.#order[(move / this.#preferences.size) | 0];
  }

  apply(move: number): void {
    const { size } = this.#preferences;
    this.cost = this.costAfter(move);
    this.#last = -1;
    shift(this.#order, (move / size) | 0, move % size);
  }
}
