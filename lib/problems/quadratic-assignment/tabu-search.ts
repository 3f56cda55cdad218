import type { Order } from "../../core/order.ts";
import { loadKernel } from "../../kernels/load.ts";
import { type Assignment, termsOf } from "./assignment.ts";

type Kernel =
  & { setUp(size: number, terms: number, rowBytes: number): void }
  & Record<"startNarrow" | "startWide", (seed: number, longestBan: number) => void>
  & Record<"advanceNarrow" | "advanceWide", (steps: number) => number>;

/** A tabu search that can be restarted without setting up the kernel again. */
export interface TabuSearch {
  /** Begins at an order, in cubic time. */
  start(order: Order, settings: { seed: number; longestBan: number }): void;
  /** Takes steps, each in quadratic time. Returns how much less the best order costs than the start. */
  advance(steps: number): number;
  /** The best order since the start. */
  best(): Order;
}

const VECTOR = 16;
const PAGE = 0x10000;
const LEADING_ROWS = 5;
const WORKING_SQUARES = 3;
/** 32-bit floats are exact for multiples of ½ up to 2²³, and no sum in the kernel exceeds 8 entries of its table. */
const MAX_NARROW = 1 << 20;

/** The search in kernels/source/swaps.ts, which describes the memory laid out here. */
export function tabuSearch(assignment: Assignment): TabuSearch {
  const { size, distances, flows } = assignment;
  const terms = termsOf(assignment);
  const own = distances.map((_, at) => distances[Math.floor(at / size) * (size + 1)] * flows[(at % size) * (size + 1)]);
  const squares = [own, ...terms.flatMap((term) => [term.distances, term.flows])];
  const narrow = fitsNarrow(assignment, terms, own);
  const Values = narrow ? Float32Array : Float64Array;
  const rowBytes = Math.ceil(size * Values.BYTES_PER_ELEMENT / VECTOR) * VECTOR;
  const startOf = (square: number): number => (LEADING_ROWS + (WORKING_SQUARES + square) * size) * rowBytes;

  const kernel = loadKernel<Kernel>("swaps");
  kernel.memory.grow(Math.ceil(startOf(squares.length) / PAGE));
  kernel.setUp(size, terms.length, rowBytes);
  const { buffer } = kernel.memory;
  squares.forEach((values, square) => {
    for (let row = 0; row < size; row++) {
      new Values(buffer, startOf(square) + row * rowBytes, size).set(values.subarray(row * size, (row + 1) * size));
    }
  });
  const current = new Int32Array(buffer, 0, size), best = new Int32Array(buffer, rowBytes, size);
  return {
    start(order: Order, { seed, longestBan }: { seed: number; longestBan: number }): void {
      current.set(order);
      (narrow ? kernel.startNarrow : kernel.startWide)(seed, longestBan);
    },
    advance: narrow ? kernel.advanceNarrow : kernel.advanceWide,
    best: (): Order => Array.from(best),
  };
}

/** Whether 32-bit floats, of which a vector holds twice as many, keep every sum exact. */
function fitsNarrow({ size, distances, flows }: Assignment, terms: readonly Assignment[], own: Float64Array): boolean {
  if (!distances.every(Number.isInteger) || !flows.every(Number.isInteger)) return false;
  const largest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const largestRow = (values: Float64Array): number => {
    const sums = new Float64Array(size);
    values.forEach((value, at) => sums[Math.floor(at / size)] += Math.abs(value));
    return largest(sums);
  };
  const boundOf = ({ distances, flows }: Assignment): number =>
    Math.min(largestRow(distances) * largest(flows), largest(distances) * largestRow(flows));
  const halves = terms.some((term) => !term.flows.every(Number.isInteger));
  return terms.reduce((most, term) => most + boundOf(term), largest(own)) <= (halves ? 1 : 2) * MAX_NARROW;
}
