import type { Order } from "../../core/order.ts";

/** What each object earns by coming before each other. A cost is the negative of all that is earned. */
export class Preferences {
  readonly size: number;
  /** Row after row: what a pair earns with the row's object first, less what it earns the other way round. */
  readonly margins: Float64Array;
  /** The cost if every pair could be in its better order. */
  readonly bound: number;
  readonly #weights: Float64Array;

  constructor(weights: Float64Array, size: number) {
    this.size = size;
    this.#weights = weights;
    this.margins = new Float64Array(size * size);
    let best = 0;
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size; column++) {
        const before = weights[row * size + column], after = weights[column * size + row];
        this.margins[row * size + column] = before - after;
        if (row < column) best += Math.max(before, after);
      }
    }
    this.bound = 0 - best;
  }

  /** The cost of an order of some or all of the objects. */
  cost(order: Order): number {
    const weights = this.#weights;
    let earned = 0;
    for (let first = 0; first < order.length; first++) {
      const row = order[first] * this.size;
      for (let second = first + 1; second < order.length; second++) earned += weights[row + order[second]];
    }
    return 0 - earned;
  }

  /** The cost with `object` put in at each position, by one sweep. It is written at the start of `costs`. */
  insertions(partial: Order, object: number, costs: Float64Array): Float64Array {
    const row = object * this.size;
    costs[0] = partial.reduce((cost, other) => cost - this.#weights[row + other], this.cost(partial));
    for (let at = 0; at < partial.length; at++) costs[at + 1] = costs[at] + this.margins[row + partial[at]];
    return costs.subarray(0, partial.length + 1);
  }
}
