// Variants of the paper's encoders and of Improved ART-1 that the library does not offer. Notebook 14 tries them.
import { encode, type Encoder, type Order } from "../../../../lib/mod.ts";
import type { Method } from "./design.ts";

/** A binary vector, as the ascending indices of its ones. */
export type Ones = readonly number[];

/** Both of the paper's encoders give each object a row of bits that depends only on its position. These are the rows. */
export function rowsByPosition(
  objects: number,
  options: { encoder: Method["encoder"]; halfWidth: number },
): number[][] {
  const positions = [...Array(objects).keys()];
  const bits = encode(positions, options);
  const width = bits.length / objects;
  return positions.map((position) => bits.slice(position * width, (position + 1) * width));
}

/** Method 1's rows, with a band that wraps around the edges. */
export function wrappedRows(objects: number, halfWidth: number): number[][] {
  const positions = [...Array(objects).keys()];
  const apart = (a: number, b: number): number => Math.min(Math.abs(a - b), objects - Math.abs(a - b));
  return positions.map((position) => positions.map((column) => Number(apart(position, column) <= halfWidth)));
}

/** Method 2's rows in 6 bits, which is what 40 objects need, with positions counted from `first`. */
export function sixBitRows(objects: number, first: number): number[][] {
  return Array.from({ length: objects }, (_, position) => [5, 4, 3, 2, 1, 0].map((bit) => position + first >> bit & 1));
}

/** The encoder that concatenates the objects' rows. If `sorted`, the rows with the most ones come first. */
export function rowEncoder(rows: readonly number[][], sorted: boolean = false): Encoder {
  const width = rows[0].length;
  const onesAt = rows.map((row) => [...row.keys()].filter((column) => row[column]));
  return {
    length: (size: number): number => size * width,
    ones(order: Order): number[] {
      const byObject = new Array<number[]>(order.length);
      order.forEach((object, position) => byObject[object] = onesAt[position]);
      if (sorted) byObject.sort((a, b) => b.length - a.length);
      const ones: number[] = [];
      byObject.forEach((columns, row) => columns.forEach((column) => ones.push(row * width + column)));
      return ones;
    },
  };
}

/** The encoder with its bits reordered, so that those which are 1 in most of the batch come first. */
export function withSortedColumns(encoder: Encoder, batch: readonly Order[]): Encoder {
  const counts = new Array<number>(encoder.length(batch[0].length)).fill(0);
  for (const order of batch) for (const bit of onesOf(encoder, order)) counts[bit]++;
  const places = new Array<number>(counts.length);
  [...counts.keys()].sort((a, b) => counts[b] - counts[a]).forEach((bit, place) => places[bit] = place);
  return {
    ...encoder,
    ones: (order: Order) => Int32Array.from(onesOf(encoder, order).map((bit) => places[bit])).sort(),
  };
}

/** The encoder with each vector's own bits sorted, which puts its ones first. */
export function withOnesFirst(encoder: Encoder): Encoder {
  return { ...encoder, ones: (order: Order) => onesOf(encoder, order).map((_, index) => index) };
}

/** An order's binary vector. */
export function onesOf(encoder: Encoder, order: Order): Ones {
  return Array.from(encoder.ones(order));
}

/** What the one-reset search does to the prototype of a runner-up that is in use. The library overwrites it. */
export type RunnerUp = "overwritten" | "kept" | "intersected";

/**
 * The labels of Improved ART-1 under the one-reset search with 30 neurons, for inputs with equally many ones. An input
 * is compared as it stands in `inputs`, and becomes a prototype as it stands in `stored`.
 */
export function oneResetLabels(
  inputs: readonly Ones[],
  { length, vigilance, runnerUp, stored = inputs }: {
    length: number;
    vigilance: number;
    runnerUp: RunnerUp;
    stored?: readonly Ones[];
  },
): number[] {
  const prototypes: Ones[] = [];
  const bits = new Uint8Array(length);
  return inputs.map((input, row) => {
    bits.fill(0);
    for (const bit of input) bits[bit] = 1;
    const overlaps = prototypes.map((prototype) => prototype.reduce((count, bit) => count + bits[bit], 0));
    const outputs = overlaps.map((overlap, neuron) => overlap / (1 + prototypes[neuron].length));
    if (prototypes.length < 30) outputs.push(input.length / (1 + length));
    const [winner, second] = [...outputs.keys()].sort((a, b) => outputs[b] - outputs[a]);
    if (winner === prototypes.length) return prototypes.push(stored[row]) - 1;
    if (overlaps[winner] / input.length >= vigilance) {
      if (input.length > prototypes[winner].length) prototypes[winner] = stored[row];
      return winner;
    }
    if (second === prototypes.length || runnerUp === "overwritten") prototypes[second] = stored[row];
    else if (runnerUp === "intersected") prototypes[second] = prototypes[second].filter((bit) => bits[bit]);
    return second;
  });
}
