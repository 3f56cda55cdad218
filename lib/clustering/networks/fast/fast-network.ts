import { identity, type Order } from "../../../core/order.ts";
import type { PartialRanking } from "../../../core/partial-rankings.ts";
import { resolveEncoder } from "../../encoders/encode.ts";
import { partialEncoder } from "../../encoders/partial.ts";
import type { RankingNetwork } from "../network.ts";
import { searchWithOneReset, type Winner } from "../one-reset.ts";
import { type NetworkSettings, vectorLength } from "../settings.ts";
import { IntervalPrototypes } from "./interval-prototypes.ts";
import { PackedPrototypes } from "./packed-prototypes.ts";
import { NO_WINNER, type Prototypes, type ToOnes } from "./prototypes.ts";
import { SparsePrototypes } from "./sparse-prototypes.ts";

const ROWS_PER_STEP = 1024;
/** With fewer prototypes than this, all fit into the processor's cache anyway. */
const MANY_PROTOTYPES = 4000;

/**
 * `../art1.ts` and `../improved-art1.ts` with an encoder in front, on the store of prototypes that is fastest for that
 * encoder. It does not check its inputs, which must all have the length `size`; `ArtNetwork` does that.
 */
export class FastNetwork implements RankingNetwork {
  readonly prototypes: Prototypes;
  revision: number = 0;
  readonly #length: number;
  /** Whether all inputs have equally many ones, as permutations have under a built-in encoder. */
  readonly #evenNorms: boolean;
  #settings: NetworkSettings;

  constructor(size: number, settings: NetworkSettings, { partial = false }: { partial?: boolean } = {}) {
    this.prototypes = prototypesFor(size, settings, partial);
    this.#evenNorms = !partial && settings.encoder !== "none" && typeof settings.encoder === "string";
    this.#length = vectorLength(size, settings);
    this.#settings = settings;
  }

  get clusters(): number {
    return this.prototypes.count;
  }

  /** Forgets all clusters, and goes on with this vigilance. */
  clear(vigilance: number): void {
    this.prototypes.clear();
    this.#settings = { ...this.#settings, vigilance };
    this.revision++;
  }

  stored(cluster: number): number[] {
    return this.prototypes.ones(cluster);
  }

  restore(ones: readonly number[]): void {
    this.prototypes.restore(ones);
  }

  predict(input: PartialRanking): number | undefined {
    const choice = this.#search(this.prototypes.present(input));
    return choice?.passed ? choice.neuron : undefined;
  }

  learn(input: PartialRanking): number {
    return this.#learn(input, 0);
  }

  /** The prototypes before `from` are known not to pass. */
  #learn(input: PartialRanking, from: number): number {
    const { prototypes } = this;
    const { network, tie } = this.#settings;
    const norm = prototypes.present(input);
    const choice = this.#search(norm, from);
    if (!choice) return prototypes.count - 1;
    const { neuron, passed } = choice;
    if (!passed) prototypes.store(neuron);
    else if (network === "art1") prototypes.intersect(neuron);
    else {
      const surplus = norm - prototypes.norm(neuron);
      if (surplus < 0 || (surplus === 0 && tie === "keep")) return neuron;
      prototypes.store(neuron);
    }
    this.revision++;
    return neuron;
  }

  /** The neuron that takes the input which was last presented, if any does. */
  #search(norm: number, from: number = 0): Winner | undefined {
    const { prototypes } = this;
    const { reset, vigilance, neurons } = this.#settings;
    if (reset === "once") {
      const matches = prototypes.overlaps().map((overlap, label) => ({ overlap, norm: prototypes.norm(label) }));
      return searchWithOneReset({ norm, length: this.#length }, matches, this.#settings);
    }
    const winner = prototypes.winner(minOverlap(norm, vigilance), from);
    if (winner !== NO_WINNER) return { neuron: winner, passed: true };
    if (prototypes.count !== neurons) return { neuron: prototypes.count, passed: false };
  }

  learnAll(inputs: readonly PartialRanking[], step?: (share: number) => void): number[] {
    const rows = identity(inputs.length);
    if (this.#settings.network === "improved" && !this.#evenNorms) {
      const norms = inputs.map((input) => this.prototypes.present(input));
      rows.sort((a, b) => norms[b] - norms[a]);
    }
    const labels = identity(inputs.length);
    const { network, tie, reset, vigilance } = this.#settings;
    // A prototype that an input has failed stays failed, as long as prototypes only lose ones.
    const onlyShrink = reset !== "once" && (network === "art1" || (tie === "keep" && this.#evenNorms));
    for (let done = 0, created = 0; done < rows.length; done += ROWS_PER_STEP) {
      step?.(done / rows.length);
      const [some, before] = [rows.slice(done, done + ROWS_PER_STEP), this.clusters];
      const unmatched = onlyShrink && before >= MANY_PROTOTYPES && created > ROWS_PER_STEP / 2
        ? this.prototypes.unmatched?.(some.map((row) => inputs[row]), (norm) => minOverlap(norm, vigilance))
        : undefined;
      some.forEach((row, at) => labels[row] = this.#learn(inputs[row], unmatched?.[at] ? before : 0));
      created = this.clusters - before;
    }
    return labels;
  }
}

/** The smallest overlap that passes the vigilance test, overlap / norm > vigilance. */
export function minOverlap(norm: number, vigilance: number): number {
  // The product only gives a place to start, because 0.57 × 100 is not 57 in floating point.
  let overlap = Math.max(0, Math.floor(vigilance * norm) - 1);
  while (overlap / norm <= vigilance) overlap++;
  return overlap;
}

/** With fewer than one 1 per 32-bit word, an inverted index is both smaller and faster than packed bits. */
const MAX_SPARSE_DENSITY = 1 / 32;

function prototypesFor(size: number, { encoder, halfWidth, reset }: NetworkSettings, partial: boolean): Prototypes {
  if (encoder === "none") return new PackedPrototypes(size, (bits) => identity(size).filter((index) => bits[index]));
  if (encoder === "matrix" && !partial && size > 0 && size <= IntervalPrototypes.MAX_OBJECTS) {
    return new IntervalPrototypes(size, halfWidth, { indexed: reset !== "once" });
  }
  const resolved = resolveEncoder(encoder, halfWidth);
  const toOnes: ToOnes = partial
    ? partialEncoder({ encoder, halfWidth }, size)
    : (order) => resolved.ones((Array.isArray(order) ? order : Array.from(order)) as Order);
  const length = resolved.length(size);
  const sparse = toOnes(identity(size)).length < MAX_SPARSE_DENSITY * length;
  return sparse ? new SparsePrototypes(toOnes) : new PackedPrototypes(length, toOnes);
}
