import { resolveEncoder } from "../../encoders/encode.ts";
import { identity, type Order } from "../../../core/order.ts";
import { IntervalPrototypes } from "./interval-prototypes.ts";
import { PackedPrototypes } from "./packed-prototypes.ts";
import { NO_WINNER, type Prototypes } from "./prototypes.ts";
import type { NetworkSettings } from "../settings.ts";
import { SparsePrototypes } from "./sparse-prototypes.ts";

/**
 * The rules of ART-1 and Improved ART-1 (the paper's section 2) with fast learning. It trusts its inputs, which all have
 * the length `size`; `ArtNetwork` is the checked form.
 */
export class FastNetwork {
  readonly prototypes: Prototypes;
  /** Grows whenever a prototype may have changed. While it stands still, an input keeps its label. */
  revision: number = 0;
  #settings: NetworkSettings;

  constructor(size: number, settings: NetworkSettings) {
    this.prototypes = prototypesFor(size, settings);
    this.#settings = settings;
  }

  /** Forgets all that it has learnt, and goes on with this vigilance. */
  reset(vigilance: number): void {
    this.prototypes.clear();
    this.#settings = { ...this.#settings, vigilance };
    this.revision++;
  }

  /** The cluster that the input resonates with, or `NO_WINNER`. */
  predict(input: ArrayLike<number>): number {
    return this.prototypes.winner(overlapNeeded(this.prototypes.present(input), this.#settings.vigilance));
  }

  /** Learns the input, and returns the cluster that it joined or founded. */
  learn(input: ArrayLike<number>): number {
    const { prototypes } = this;
    const { network, vigilance, tie, neurons } = this.#settings;
    const ones = prototypes.present(input);
    let label = prototypes.winner(overlapNeeded(ones, vigilance));
    if (label === NO_WINNER) {
      if (prototypes.count === neurons) return neurons - 1;
      label = prototypes.count;
      prototypes.store(label);
    } else if (network === "art1") {
      prototypes.intersect(label);
    } else {
      const surplus = ones - prototypes.weight(label);
      if (surplus < 0 || (surplus === 0 && tie === "keep")) return label;
      prototypes.store(label);
    }
    this.revision++;
    return label;
  }

  /** Learns a batch in one pass. Improved ART-1 takes the inputs with the most ones first. */
  learnAll(inputs: readonly ArrayLike<number>[]): number[] {
    const turns = identity(inputs.length);
    const { network, encoder } = this.#settings;
    // A built-in encoder gives every permutation equally many ones.
    if (network === "improved" && (encoder === "none" || typeof encoder !== "string")) {
      const ones = inputs.map((input) => this.prototypes.present(input));
      turns.sort((a, b) => ones[b] - ones[a]);
    }
    const labels = identity(inputs.length);
    for (const turn of turns) labels[turn] = this.learn(inputs[turn]);
    return labels;
  }
}

/** The least overlap that passes the vigilance test, overlap / ones > vigilance. */
export function overlapNeeded(ones: number, vigilance: number): number {
  // The product only gives a place to start: 0.57 × 100 is not 57 in floating point.
  let overlap = Math.max(0, Math.floor(vigilance * ones) - 1);
  while (overlap / ones <= vigilance) overlap++;
  return overlap;
}

/** The length of the binary vectors for inputs of this size. */
export function vectorLength(size: number, { encoder, halfWidth }: NetworkSettings): number {
  return encoder === "none" ? size : resolveEncoder(encoder, halfWidth).length(size);
}

// With fewer ones than one a word of packed bits, an inverted index is both smaller and faster.
const SPARSE_BELOW = 1 / 32;

function prototypesFor(size: number, { encoder, halfWidth }: NetworkSettings): Prototypes {
  if (encoder === "none") return new PackedPrototypes(size, (bits) => identity(size).filter((index) => bits[index]));
  if (encoder === "matrix" && size > 0 && size <= IntervalPrototypes.MAX_OBJECTS) {
    return new IntervalPrototypes(size, halfWidth);
  }
  const resolved = resolveEncoder(encoder, halfWidth);
  const toOnes = (order: ArrayLike<number>): ArrayLike<number> =>
    resolved.ones(Array.isArray(order) ? order as Order : Array.from(order));
  const length = resolved.length(size);
  const sparse = toOnes(identity(size)).length < SPARSE_BELOW * length;
  return sparse ? new SparsePrototypes(toOnes) : new PackedPrototypes(length, toOnes);
}
