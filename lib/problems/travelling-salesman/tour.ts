import { type Order, positionsOf } from "../../core/order.ts";

/** The ways in which a 2-opt or 3-opt move joins the pieces of a tour. */
export type Reconnection = "flip" | "two flips" | "move a segment" | "move and reverse a segment";

/** A round trip that changes in place, and can undo its changes. A direction is 1 for forward or −1 for back. */
export class Tour {
  readonly #cities: Int32Array;
  readonly #positions: Int32Array;
  /** The start and the length of each reversal since `keep`. Every change is made of reversals. */
  readonly #undoLog: number[] = [];

  constructor(order: Order) {
    this.#cities = Int32Array.from(order);
    this.#positions = Int32Array.from(positionsOf(order));
  }

  /** The cities in the order of their visits, in a new array. */
  order(): number[] {
    const order: number[] = [];
    for (let position = 0; position < this.#cities.length; position++) order.push(this.#cities[position]);
    return order;
  }

  /** The city that lies `steps` forward, or back if they are negative. They must be fewer than the cities. */
  step(city: number, steps: number): number {
    const size = this.#cities.length;
    const position = this.#positions[city] + steps;
    return this.#cities[position >= size ? position - size : position < 0 ? position + size : position];
  }

  /** The number of steps from one city to another in this direction. */
  stepsBetween(from: number, to: number, direction: number): number {
    const steps = direction * (this.#positions[to] - this.#positions[from]);
    return steps < 0 ? steps + this.#cities.length : steps;
  }

  /**
   * Drops the edge between `ends[0]` and `ends[1]`, adds the one from there to `ends[2]`, drops the next, and so on in
   * turn, and closes the tour by joining the last end to the first. A flip has four ends, and the others six.
   */
  reconnect(kind: Reconnection, ends: ArrayLike<number>): void {
    const anchor = ends[0], loose = ends[1], third = ends[2], fourth = ends[3];
    if (kind === "move a segment") {
      this.bridge([this.#earlier(anchor, loose), this.#earlier(third, fourth), this.#earlier(ends[4], ends[5])]);
    } else if (kind === "move and reverse a segment") {
      this.#flip(loose, anchor, ends[4], ends[5]);
      this.#flip(loose, ends[4], third, fourth);
    } else {
      this.#flip(loose, anchor, third, fourth);
      if (kind === "two flips") this.#flip(fourth, anchor, ends[4], ends[5]);
    }
  }

  /**
   * Cuts the tour after each of these cities, and visits the pieces in the opposite order, each in its old direction.
   * Three cuts move a segment elsewhere, and four make a double bridge.
   */
  bridge(cuts: readonly number[]): void {
    const size = this.#cities.length;
    const starts = cuts.map((city) => this.#positions[city] + 1).sort((a, b) => a - b);
    const lengths = starts.map((start, piece) => (starts[piece + 1] ?? starts[0] + size) - start);
    const longest = lengths.indexOf(Math.max(...lengths));
    starts.forEach((start, piece) => piece !== longest && this.#change(start % size, lengths[piece]));
    this.#change((starts[longest] + lengths[longest]) % size, size - lengths[longest]);
  }

  /** The present state, for `undo`. */
  mark(): number {
    return this.#undoLog.length;
  }

  /** Goes back to a mark, or to the last `keep`. */
  undo(mark: number = 0): void {
    while (this.#undoLog.length > mark) {
      const length = this.#undoLog.pop()!;
      this.#reverse(this.#undoLog.pop()!, length);
    }
  }

  /** Makes the changes so far final. */
  keep(): void {
    this.#undoLog.length = 0;
  }

  /** Of two adjacent cities, the one that comes first. */
  #earlier(a: number, b: number): number {
    return this.step(a, 1) === b ? a : b;
  }

  /** The 2-opt move: where the tour runs a, b, …, c, d in either direction, it joins a to c and b to d instead. */
  #flip(a: number, b: number, c: number, d: number): void {
    if (this.step(a, 1) !== b) return this.#flip(d, c, b, a);
    const inside = this.stepsBetween(b, d, 1);
    const outside = this.#cities.length - inside;
    if (inside <= outside) this.#change(this.#positions[b], inside);
    else this.#change(this.#positions[d], outside);
  }

  #change(start: number, length: number): void {
    this.#undoLog.push(start, length);
    this.#reverse(start, length);
  }

  #reverse(start: number, length: number): void {
    const cities = this.#cities, positions = this.#positions, size = cities.length;
    for (let left = start, right = (start + length - 1) % size, swaps = length >> 1; swaps > 0; swaps--) {
      const first = cities[left], last = cities[right];
      cities[left] = last;
      positions[last] = left;
      cities[right] = first;
      positions[first] = right;
      if (++left === size) left = 0;
      if (--right < 0) right = size - 1;
    }
  }
}
