import type { PartialRanking } from "../../../core/partial-rankings.ts";
import { NO_WINNER, type Prototypes, type ToOnes } from "./prototypes.ts";

/** Anchoring costs a whole pass through the prototypes, so it waits until the searches have made this many. */
const PASSES_PER_ANCHOR = 16;

/**
 * For dense vectors: every prototype is a row of 32-bit words. A search presents long runs of similar inputs, so a recent
 * one serves as an anchor. An input's overlap with a prototype can exceed the anchor's only by the ones that the anchor
 * lacks, which rules out most prototypes without reading them.
 */
export class PackedPrototypes implements Prototypes {
  readonly #rows: Int32Array[] = [];
  readonly #norms: number[] = [];
  readonly #anchorOverlaps: number[] = [];
  readonly #input: Int32Array;
  readonly #anchor: Int32Array;
  readonly #toOnes: ToOnes;
  #inputNorm: number = 0;
  #readsSinceAnchoring: number = 0;

  constructor(length: number, toOnes: ToOnes) {
    this.#input = new Int32Array(Math.ceil(length / 32));
    this.#anchor = this.#input.slice();
    this.#toOnes = toOnes;
  }

  get count(): number {
    return this.#rows.length;
  }

  present(input: PartialRanking): number {
    const ones = this.#toOnes(input);
    this.#pack(ones);
    return this.#inputNorm = ones.length;
  }

  winner(minOverlap: number): number {
    let winner = NO_WINNER;
    let highest = -1;
    const lacking = missingOnes(this.#input, this.#anchor, this.#inputNorm);
    // In a search the winner is often new, and the sooner it is found, the sooner each other comparison can be given up.
    for (let label = this.#rows.length - 1; label >= 0; label--) {
      const atMost = this.#anchorOverlaps[label] + lacking;
      if (atMost < minOverlap) continue;
      const needed = Math.max(minOverlap, Math.floor(highest * (1 + this.#norms[label])) - 1);
      if (atMost < needed) continue;
      this.#readsSinceAnchoring++;
      const overlap = this.#inputNorm - missingOnes(this.#input, this.#rows[label], this.#inputNorm - needed);
      if (overlap < needed) continue;
      // The net output L·overlap / (L − 1 + norm) at L = 2, without its constant factor.
      const output = overlap / (1 + this.#norms[label]);
      if (output >= highest) [winner, highest] = [label, output];
    }
    // An input that matches nothing is unlikely to be followed by similar ones.
    if (winner !== NO_WINNER && this.#readsSinceAnchoring > PASSES_PER_ANCHOR * this.count) this.#anchorAtInput();
    return winner;
  }

  overlaps(): number[] {
    return this.#rows.map((row) => sharedOnes(this.#input, row));
  }

  store(label: number): void {
    this.#set(label, this.#input.slice());
  }

  intersect(label: number): void {
    const row = this.#rows[label];
    for (let word = 0; word < row.length; word++) row[word] &= this.#input[word];
    this.#set(label, row);
  }

  norm(label: number): number {
    return this.#norms[label];
  }

  ones(label: number): number[] {
    const ones: number[] = [];
    this.#rows[label].forEach((bits, word) => {
      for (let bit = 0; bit < 32; bit++) if ((bits >>> bit) & 1) ones.push(32 * word + bit);
    });
    return ones;
  }

  restore(ones: readonly number[]): void {
    this.#pack(ones);
    this.store(this.count);
  }

  clear(): void {
    this.#rows.length = this.#norms.length = this.#anchorOverlaps.length = 0;
  }

  #pack(ones: ArrayLike<number>): void {
    const input = this.#input.fill(0);
    for (let index = 0; index < ones.length; index++) input[ones[index] >>> 5] |= 1 << (ones[index] & 31);
  }

  #set(label: number, row: Int32Array): void {
    this.#rows[label] = row;
    this.#norms[label] = sharedOnes(row, row);
    this.#anchorOverlaps[label] = sharedOnes(this.#anchor, row);
  }

  #anchorAtInput(): void {
    this.#anchor.set(this.#input);
    this.#rows.forEach((row, label) => this.#anchorOverlaps[label] = sharedOnes(this.#anchor, row));
    this.#readsSinceAnchoring = 0;
  }
}

function sharedOnes(a: Int32Array, b: Int32Array): number {
  let total = 0;
  for (let word = 0; word < a.length; word++) total += onesIn(a[word] & b[word]);
  return total;
}

/** The ones of `a` that `b` lacks. The count stops once it is past the limit. */
function missingOnes(a: Int32Array, b: Int32Array, limit: number): number {
  let total = 0;
  for (let word = 0; word < a.length && total <= limit; word++) total += onesIn(a[word] & ~b[word]);
  return total;
}

function onesIn(bits: number): number {
  bits = (bits - ((bits >>> 1) & 0x55555555)) | 0;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
