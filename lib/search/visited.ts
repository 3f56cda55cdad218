import type { Scored } from "./interfaces.ts";
import { bestOf } from "./solutions.ts";

const MAX_KEPT = 2000;
/** The numbers in all kept orders. A large problem keeps fewer. */
const MAX_NUMBERS = 200_000;

/** A sample of what a search has visited: the best solution of each of many equal stretches of its generations. */
export class Visited {
  #kept: Scored[] = [];
  #stretch: number = 1;
  #generations: number = 0;
  readonly #capacity: number;

  constructor(size: number) {
    this.#capacity = 2 * Math.ceil(Math.min(MAX_KEPT, MAX_NUMBERS / size) / 2);
  }

  get solutions(): readonly Scored[] {
    return this.#kept;
  }

  add(population: readonly Scored[]): void {
    if (this.#generations === this.#stretch * this.#capacity) {
      const kept = this.#kept;
      this.#kept = Array.from({ length: kept.length / 2 }, (_, pair) => bestOf(kept.slice(2 * pair, 2 * pair + 2)));
      this.#stretch *= 2;
    }
    const [best, slot] = [bestOf(population), Math.floor(this.#generations++ / this.#stretch)];
    if (!(this.#kept[slot]?.cost <= best.cost)) this.#kept[slot] = best;
  }
}
