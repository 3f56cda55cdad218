import { InputError, show } from "../../core/input-error.ts";
import { parseOptions } from "../../core/options.ts";
import { counted } from "../../core/wording.ts";
import { displayAs } from "../../notebook/display/display.ts";
import { inSteps } from "../../notebook/display/stop-button.ts";
import { encoderOption, PAPER_HALF_WIDTH } from "../encoders/encode.ts";
import type { Encoder } from "../encoders/encoder.ts";
import { isList, orderError } from "../../core/order.ts";
import { createNetwork } from "./create-network.ts";
import type { RankingNetwork } from "./network.ts";
import { readSavedNetwork, type SavedNetwork, saveNetwork } from "./saved-network.ts";
import {
  defaultVigilance,
  describeSettings,
  halfWidthFor,
  type NetworkOptions,
  type NetworkSettings,
  networkShape,
  vectorLength,
} from "./settings.ts";

/**
 * An ART-1, Improved ART-1 or Fuzzy ART network, which clusters permutations or, with `encoder: "none"`, any vectors.
 * ART stands for adaptive resonance theory. Clusters are numbered from 0, in the order of their creation.
 *
 * Its defaults are the paper's at every size, since it is made before it has seen an input. `cluster` narrows the half-width
 * below 18 objects, and so finds more clusters there. With the same `halfWidth` and `vigilance` the two agree.
 *
 * ```ts
 * import { ArtNetwork } from "@permart/kit";
 *
 * const network = new ArtNetwork({ network: "art1", encoder: "none", vigilance: 0.4 });
 * network.learnAll([[1, 1, 0, 0], [0, 0, 0, 1], [1, 0, 0, 0]]); // 0, 1, 0
 * network.learn([0, 0, 1, 1]); // 1
 * ArtNetwork.fromJSON(JSON.stringify(network)).predict([1, 0, 0, 0]); // 0
 * ```
 */
export class ArtNetwork {
  readonly #settings: NetworkSettings;
  #network?: RankingNetwork;
  #size?: number;

  /** An untrained network. The first input that it learns fixes the length of all others. */
  constructor(options?: NetworkOptions) {
    this.#settings = parseOptions("ArtNetwork", networkShape(options), options);
    displayAs(
      this,
      () =>
        `${describeSettings(this.#settings)}; ${counted(this.clusters, "cluster")}` +
        whyUnlikeCluster(options, this.#size),
    );
  }

  /** Loads what `toJSON` or `JSON.stringify` made of a network. One with your own encoder needs it passed again. */
  static fromJSON(saved: string | SavedNetwork, options?: { encoder?: Encoder }): ArtNetwork {
    const { encoder } = parseOptions("ArtNetwork.fromJSON", { encoder: encoderOption().optional() }, options);
    const { settings, size, prototypes } = readSavedNetwork(saved, encoder);
    const network = new ArtNetwork(settings);
    for (const ones of prototypes) network.#networkFor(size!).restore(ones);
    return network;
  }

  /** The settings in effect, defaults included. */
  get settings(): NetworkSettings {
    return { ...this.#settings };
  }

  /** The number of clusters. */
  get clusters(): number {
    return this.#network?.clusters ?? 0;
  }

  /** Learns one input, and returns the cluster that it joined or created. */
  learn(input: ArrayLike<number>): number {
    this.#check(input, this.#size);
    return this.#networkFor(input.length).learn(input);
  }

  /**
   * Learns a batch in one pass, and returns the clusters in input order. If a row is bad, none is learnt. If a
   * notebook's stop button ends the call, the network keeps the rows that it has learnt.
   */
  learnAll(inputs: readonly ArrayLike<number>[]): number[] {
    if (!Array.isArray(inputs)) throw new InputError(`The inputs must be a list of rows, not ${show(inputs)}.`);
    if (inputs.length === 0) return [];
    for (let row = 0; row < inputs.length; row++) this.#check(inputs[row], this.#size ?? inputs[0]?.length, row);
    return inSteps("Clustering", (step) => this.#networkFor(inputs[0].length).learnAll(inputs, step));
  }

  /** The cluster in which the input would pass the vigilance test, or `undefined`. Learns nothing. */
  predict(input: ArrayLike<number>): number | undefined {
    this.#check(input, this.#size);
    return this.#network?.predict(input);
  }

  /** A cluster's prototype, as 0s and 1s. Fuzzy ART's has a box's lower corner, and then 1 minus its upper corner. */
  prototype(cluster: number): number[] {
    if (!Number.isInteger(cluster) || cluster < 0 || cluster >= this.clusters) {
      throw new InputError(`There is no cluster ${show(cluster)}: the network has ${this.clusters}, counted from 0.`);
    }
    const stored = this.#network!.stored(cluster);
    if (this.#settings.network === "fuzzy") return stored;
    const bits = new Array<number>(vectorLength(this.#size!, this.#settings)).fill(0);
    for (const index of stored) bits[index] = 1;
    return bits;
  }

  /** The settings and prototypes, as `JSON.stringify` stores them. */
  toJSON(): SavedNetwork {
    const prototypes = Array.from({ length: this.clusters }, (_, label) => this.#network!.stored(label));
    return saveNetwork({ settings: this.#settings, size: this.#size, prototypes });
  }

  #networkFor(size: number): RankingNetwork {
    this.#network ??= createNetwork(size, this.#settings);
    this.#size = size;
    return this.#network;
  }

  #check(input: unknown, size: number | undefined, row?: number): void {
    const [plain, fuzzy] = [this.#settings.encoder === "none", this.#settings.network === "fuzzy"];
    const error = plain ? vectorError(input, { size, fuzzy }) : orderError(input, size);
    if (!error) return;
    const subject = row === undefined ? "The input" : `The input at index ${row}`;
    throw new InputError(
      `${subject} is not ${plain ? `a usable ${fuzzy ? "" : "binary "}vector` : "a permutation"}: ${error}.`,
    );
  }
}

/** A sentence, if `cluster` would give the same options another default and so find other clusters. */
function whyUnlikeCluster(options: NetworkOptions = {}, size?: number): string {
  const { network, encoder = "matrix", halfWidth, vigilance } = options;
  if (encoder === "precedence" && vigilance === undefined) {
    return `\nThis is the paper's vigilance. For this encoder, cluster would use ${defaultVigilance(encoder)}.`;
  }
  const isDefault = size && network !== "fuzzy" && encoder === "matrix" && halfWidth === undefined;
  if (!isDefault || halfWidthFor(size) === PAPER_HALF_WIDTH) return "";
  return `\nThis is the paper's half-width. For ${counted(size, "object")}, cluster would use ${
    halfWidthFor(size)
  }, which tells more orders apart.`;
}

function vectorError(value: unknown, { size, fuzzy }: { size?: number; fuzzy: boolean }): string | undefined {
  if (!isList(value)) return `it is ${show(value)}, not a list`;
  const bits = Array.from(value);
  if (size !== undefined && bits.length !== size) {
    return `it has ${bits.length} ${fuzzy ? "numbers" : "bits"}, not ${size}`;
  }
  if (fuzzy) {
    const outside = bits.findIndex((number) => typeof number !== "number" || !(number >= 0 && number <= 1));
    return bits.length === 0
      ? "it is empty"
      : outside < 0
      ? undefined
      : `${show(bits[outside])} is not a number from 0 to 1`;
  }
  const wrong = bits.findIndex((bit) => bit !== 0 && bit !== 1);
  if (wrong >= 0) return `${show(bits[wrong])} is neither 0 nor 1`;
  if (!bits.includes(1)) return "it has no ones, and the vigilance test divides by their number";
}
