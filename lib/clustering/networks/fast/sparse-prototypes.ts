import type { PartialRanking } from "../../../core/partial-rankings.ts";
import { NO_WINNER, type Prototypes, type ToOnes } from "./prototypes.ts";

/**
 * For long vectors with few ones, such as a tour's links: an inverted index from each bit to the prototypes that have
 * it, so that the work grows with the shared ones and not with the vector's length.
 */
export class SparsePrototypes implements Prototypes {
  readonly #holders: Map<number, number[]> = new Map();
  readonly #ones: number[][] = [];
  readonly #overlaps: number[] = [];
  readonly #toOnes: ToOnes;
  #input: ArrayLike<number> = [];

  constructor(toOnes: ToOnes) {
    this.#toOnes = toOnes;
  }

  get count(): number {
    return this.#ones.length;
  }

  present(input: PartialRanking): number {
    this.#input = this.#toOnes(input);
    return this.#input.length;
  }

  overlaps(): number[] {
    const overlaps = this.#overlaps.fill(0);
    for (let index = 0; index < this.#input.length; index++) {
      const holders = this.#holders.get(this.#input[index]);
      if (holders) { for (let holder = 0; holder < holders.length; holder++) overlaps[holders[holder]]++; }
    }
    return overlaps;
  }

  winner(minOverlap: number): number {
    const overlaps = this.overlaps();
    let winner = NO_WINNER;
    let highest = -1;
    for (let label = 0; label < overlaps.length; label++) {
      if (overlaps[label] < minOverlap) continue;
      const output = overlaps[label] / (1 + this.#ones[label].length);
      if (output > highest) [winner, highest] = [label, output];
    }
    return winner;
  }

  store(label: number): void {
    this.#set(label, Array.from(this.#input));
  }

  intersect(label: number): void {
    const input = new Set(Array.from(this.#input));
    this.#set(label, this.#ones[label].filter((bit) => input.has(bit)));
  }

  norm(label: number): number {
    return this.#ones[label].length;
  }

  ones(label: number): number[] {
    return this.#ones[label].toSorted((a, b) => a - b);
  }

  restore(ones: readonly number[]): void {
    this.#set(this.count, ones.slice());
  }

  clear(): void {
    this.#holders.clear();
    this.#ones.length = this.#overlaps.length = 0;
  }

  #set(label: number, ones: number[]): void {
    for (const bit of this.#ones[label] ?? []) {
      const holders = this.#holders.get(bit)!;
      holders.splice(holders.indexOf(label), 1);
    }
    for (const bit of ones) {
      const holders = this.#holders.get(bit);
      if (holders) holders.push(label);
      else this.#holders.set(bit, [label]);
    }
    this.#ones[label] = ones;
    this.#overlaps[label] = 0;
  }
}
