// @ts-types="@types/seedrandom"
import seedrandom from "seedrandom";
import { identity } from "./order.ts";

/**
 * A stream of random numbers that its seed repeats exactly. seedrandom turns the seed into the state of Doty-Humphrey's
 * sfc32 generator, which is fast enough for a search's inner loop.
 *
 * ```ts
 * import { Random } from "@permart/kit";
 *
 * const random = new Random(1);
 * random.permutation(5); // the same order on every run
 * ```
 */
export class Random {
  #a: number = 0;
  #b: number = 0;
  #c: number = 0;
  #counter: number = 0;

  /** Any number or text is a seed. Text such as `"7/guide"` names a stream that is independent of seed 7's. */
  constructor(seed: number | string) {
    const source = seedrandom(`permart/${String(seed)}.`);
    this.#a = source.int32();
    this.#b = source.int32();
    this.#c = source.int32();
    this.#counter = source.int32();
  }

  /** A number from 0 up to, but not including, 1. */
  next(): number {
    const sum = (((this.#a + this.#b) | 0) + this.#counter) | 0;
    this.#counter = (this.#counter + 1) | 0;
    this.#a = this.#b ^ (this.#b >>> 9);
    this.#b = (this.#c + (this.#c << 3)) | 0;
    this.#c = (((this.#c << 21) | (this.#c >>> 11)) + sum) | 0;
    return (sum >>> 0) / 4294967296;
  }

  /** A whole number from 0 to `count` − 1. */
  below(count: number): number {
    return (this.next() * count) | 0;
  }

  /** A whole number from `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  /** True with this probability. */
  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** Shuffles `items` in place (Fisher and Yates), and returns them. */
  shuffle<Items extends { length: number; [index: number]: unknown }>(items: Items): Items {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const item = items[last];
      items[last] = items[other];
      items[other] = item;
    }
    return items;
  }

  /** `count` of the items, or all if they are fewer, drawn without replacement and listed in their own order. */
  sample<Item>(items: readonly Item[], count: number): Item[] {
    return this.permutation(items.length).slice(0, count).sort((a, b) => a - b).map((index) => items[index]);
  }

  /** A uniformly random order of `size` objects. */
  permutation(size: number): number[] {
    return this.shuffle(identity(size));
  }
}
