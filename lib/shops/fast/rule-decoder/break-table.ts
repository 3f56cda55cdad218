import type { Shop } from "../../model/shop.ts";
import type { TimeScale } from "../../model/time-scale.ts";

/** The machines' breaks in ticks, for a decoder whose machines only go forward in time. */
export class BreakTable {
  /** Machine by machine, each with a last one that never comes. */
  readonly #starts: Float64Array;
  readonly #ends: Float64Array;
  /** By machine: its first break, and the first that is not yet over. */
  readonly #first: Int32Array;
  readonly #next: Int32Array;

  constructor({ machines }: Shop, timeScale: TimeScale) {
    const lists = machines.map(({ breaks = [] }) => [...breaks, { start: Infinity, end: Infinity }]);
    this.#starts = Float64Array.from(lists.flat(), ({ start }) => timeScale.ticks(start));
    this.#ends = Float64Array.from(lists.flat(), ({ end }) => timeScale.ticks(end));
    let count = 0;
    this.#first = Int32Array.from(lists, ({ length }) => (count += length) - length);
    this.#next = this.#first.slice();
  }

  /** Goes back to time 0. */
  rewind(): void {
    this.#next.set(this.#first);
  }

  /** Notes that nothing more will start on the machine before this time. */
  passTo(machine: number, time: number): void {
    while (this.#ends[this.#next[machine]] <= time) this.#next[machine]++;
  }

  /** The earliest time from this one on at which work of this length meets none of the machine's breaks. */
  firstFit(machine: number, from: number, length: number): number {
    for (let next = this.#next[machine]; this.#starts[next] < from + length; next++) {
      if (this.#ends[next] > from) from = this.#ends[next];
    }
    return from;
  }
}
