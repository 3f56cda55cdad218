import * as z from "zod";
import { type Clusterer, refuseNetworkOptions } from "./networks/clusterer.ts";
import {
  defaultVigilance,
  type GivenOptions,
  halfWidthFor,
  impliedDefaults,
  type NetworkOptions,
  type NetworkSettings,
  networkShape,
} from "./networks/settings.ts";
import { callback, fraction, wholeNumber } from "../core/options.ts";
import { type EncoderName, encoderOption } from "./encoders/encode.ts";
import type { Encoder } from "./encoders/encoder.ts";

/** The options of a network's own clusters, with defaults that suit the data. From 18 objects up they are the paper's. */
export interface ClusterOptions extends NetworkOptions {
  /** How a permutation becomes bits: a built-in encoder's name, or your own encoder. Default `"matrix"`. */
  encoder?: EncoderName | Encoder;
  /**
   * For `"matrix"`: how many columns on each side of an object's position are set. At least 0. The default is 3, but 2
   * below 18 objects and 1 below 12, where a wider band makes unrelated orders look alike.
   */
  halfWidth?: number;
  /**
   * An input joins a cluster only if more than this share of its ones is in the prototype. 0 to 1. The default is 0.5,
   * but 0.75 for `"precedence"`, under which unrelated orders already share half, and 0.8 for `"fuzzy"`.
   */
  vigilance?: number;
  /** Your own clustering method, in place of the network and all of its options. */
  clusterer?: Clusterer;
  /**
   * Whether to cluster the rows in many random orders and keep what those passes agree on, so that the result does not
   * depend on the order of the rows. `true` makes 25 passes, and a number from 2 that many. Default false.
   */
  consensus?: boolean | number;
  /** The seed of the random orders, for `consensus` and for `reliability`. Default 1. */
  seed?: number;
}

/** `ClusterOptions` with the network's defaults filled in. */
export type ClusterSettings = NetworkSettings & Pick<ClusterOptions, "clusterer" | "consensus" | "seed">;

/** The schemas of `ClusterOptions`, for permutations of this many objects and the options that were given. */
export function clusterShape(
  objects: number,
  given?: GivenOptions,
): { [Name in keyof ClusterSettings]-?: z.ZodType<ClusterSettings[Name]> } {
  refuseNetworkOptions(given);
  return {
    ...networkShape(given),
    encoder: encoderOption().default("matrix"),
    halfWidth: wholeNumber(0).default(halfWidthFor(objects)),
    vigilance: fraction().default(impliedDefaults(given).vigilance ?? defaultVigilance(given?.encoder)),
    clusterer: callback<Clusterer>().optional(),
    consensus: z.union([z.boolean(), wholeNumber(2, 10_000)], { error: "true, false or a number of passes from 2" })
      .optional(),
    seed: wholeNumber(0).optional(),
  };
}
