import type { Shop } from "../../model/shop.ts";
import type { TimeScale } from "../../model/time-scale.ts";

/** The machines' breaks in ticks. */
export class BreakTable {
  /** Machine by machine, each between one that is always over and one that never comes. */
  readonly #starts: Float64Array;
  readonly #ends: Float64Array;
  /** By machine: the break at which its last search ended. The next one is usually near. */
  readonly #latest: Int32Array;

  constructor({ machines }: Shop, timeScale: TimeScale) {
    const never = (time: number): { start: number; end: number } => ({ start: time, end: time });
    const lists = machines.map(({ breaks = [] }) => [never(-Infinity), ...breaks, never(Infinity)]);
    this.#starts = Float64Array.from(lists.flat(), ({ start }) => timeScale.ticks(start));
    this.#ends = Float64Array.from(lists.flat(), ({ end }) => timeScale.ticks(end));
    let count = 0;
    this.#latest = Int32Array.from(lists, ({ length }) => (count += length) - 1);
  }

  /** The earliest time from this one on at which work of this length meets none of the machine's breaks. */
  firstFit(machine: number, from: number, length: number): number {
    const starts = this.#starts, ends = this.#ends;
    let next = this.#latest[machine];
    while (ends[next - 1] > from) next--;
    while (ends[next] <= from) next++;
    this.#latest[machine] = next;
    for (; starts[next] < from + length; next++) from = ends[next];
    return from;
  }
}
