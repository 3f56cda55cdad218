import { InputError } from "../../../core/input-error.ts";
import { loadKernel } from "../../../kernels/load.ts";
import { NO_WINNER, type Prototypes } from "./prototypes.ts";

interface Kernel {
  memory: WebAssembly.Memory;
  setUp(objects: number, halfWidth: number): boolean;
  reserve(label: number): boolean;
  recordOf(label: number): number;
  norm(label: number): number;
  present(): number;
  overlapWithInput(label: number): number;
  storeInput(label: number): void;
  intersect(label: number): void;
  dropIndex(): void;
  winner(from: number, count: number, minOverlap: number, maxShared: number, isWhole: boolean): number;
}

const INPUT = -1;
/** More ones than any vector has. */
const ANY_OVERLAP = 2 ** 30;
/** The prototypes that the kernel looks at together, and that it stores together. */
const [GROUP, BLOCK] = [128, 512];
const CACHE_BYTES = 600_000;

/** Prototypes of matrix encodings as one interval per object. kernels/source/intervals.ts explains the method. */
export class IntervalPrototypes implements Prototypes {
  /** The most objects whose intervals fit the kernel's 16-bit lanes. */
  static readonly MAX_OBJECTS: number = 32_767;

  count: number = 0;
  readonly #kernel: Kernel = loadKernel<Kernel>("intervals");
  readonly #size: number;
  #order: Uint16Array;
  /** The most ones that two prototypes can share, and that the input can share with one. */
  #maxShared: number = 0;
  #maxSharedWithInput: number = ANY_OVERLAP;

  /** Only `winner` reads the index, so a search that does not call it is faster without. */
  constructor(size: number, halfWidth: number, { indexed = true }: { indexed?: boolean } = {}) {
    this.#size = size;
    this.#kernel.setUp(size, Math.min(halfWidth, size));
    if (!indexed) this.#kernel.dropIndex();
    this.#order = new Uint16Array(this.#kernel.memory.buffer, 0, size);
  }

  present(order: ArrayLike<number>): number {
    const target = this.#order;
    for (let position = 0; position < target.length; position++) target[position] = order[position];
    this.#maxSharedWithInput = ANY_OVERLAP;
    return this.#kernel.present();
  }

  winner(minOverlap: number, from: number = 0): number {
    const winner = this.#kernel.winner(from - from % GROUP, this.count, minOverlap, this.#maxShared, from === 0);
    if (winner === NO_WINNER) this.#maxSharedWithInput = minOverlap - 1;
    return winner;
  }

  /** Goes through the prototypes a part at a time, so that each part is read from the processor's cache by all inputs. */
  unmatched(orders: readonly ArrayLike<number>[], minOverlapFor: (norm: number) => number): boolean[] {
    const unmatched = orders.map(() => true);
    const bytesEach = this.#size * (4 + Math.min(this.#size, 64) / 8);
    const part = BLOCK * Math.ceil(CACHE_BYTES / bytesEach / BLOCK);
    for (let from = 0; from < this.count; from += part) {
      const to = Math.min(this.count, from + part);
      orders.forEach((order, at) =>
        unmatched[at] &&=
          this.#kernel.winner(from, to, minOverlapFor(this.present(order)), ANY_OVERLAP, false) === NO_WINNER
      );
    }
    return unmatched;
  }

  overlaps(): number[] {
    const overlaps: number[] = [];
    for (let label = 0; label < this.count; label++) overlaps.push(this.#kernel.overlapWithInput(label));
    return overlaps;
  }

  store(label: number): void {
    if (label === this.count) {
      if (!this.#kernel.reserve(label)) {
        throw new InputError(`There is no room for more than ${label} clusters. Lower the vigilance.`);
      }
      // Growing the memory empties every view of it.
      if (this.#order.length === 0) this.#order = new Uint16Array(this.#kernel.memory.buffer, 0, this.#size);
      this.count++;
    }
    this.#kernel.storeInput(label);
    this.#maxShared = Math.max(this.#maxShared, this.#maxSharedWithInput);
  }

  intersect(label: number): void {
    this.#kernel.intersect(label);
  }

  norm(label: number): number {
    return this.#kernel.norm(label);
  }

  ones(label: number): number[] {
    const { first, past } = this.#record(label);
    const ones: number[] = [];
    for (let object = 0; object < this.#size; object++) {
      for (let column = first[object]; column < past[object]; column++) ones.push(object * this.#size + column);
    }
    return ones;
  }

  restore(ones: readonly number[]): void {
    const { first, past } = this.#record(INPUT);
    first.fill(0);
    past.fill(0);
    for (const bit of ones) {
      const object = Math.floor(bit / this.#size);
      const column = bit % this.#size;
      if (past[object] === 0) first[object] = column;
      else if (past[object] !== column) throw new InputError("A saved prototype is not one of the matrix encoder's.");
      past[object] = column + 1;
    }
    this.#maxSharedWithInput = ANY_OVERLAP;
    this.store(this.count);
  }

  clear(): void {
    this.count = this.#maxShared = 0;
    this.#kernel.dropIndex();
  }

  #record(label: number): { first: Uint16Array; past: Uint16Array } {
    const padded = Math.ceil(this.#size / 8) * 8;
    const record = new Uint16Array(this.#kernel.memory.buffer, this.#kernel.recordOf(label) >>> 0, 2 * padded);
    return { first: record.subarray(0, padded), past: record.subarray(padded) };
  }
}
