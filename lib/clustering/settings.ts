import type * as z from "zod";
import { defaultVigilance, type NetworkOptions, networkShape } from "./networks/settings.ts";
import { fraction, wholeNumber } from "../core/options.ts";
import { type EncoderName, encoderOption, PAPER_HALF_WIDTH } from "./encoders/encode.ts";
import type { Encoder } from "./encoders/encoder.ts";

/** A network's options, with defaults that suit the data. From 18 objects up they are the paper's. */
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
   * but 0.75 for `"precedence"`, under which unrelated orders already share half.
   */
  vigilance?: number;
}

/** The schemas of `ClusterOptions`, for permutations of this many objects and the options that were given. */
export function clusterShape(
  objects: number,
  given?: { encoder?: unknown; reset?: unknown },
): Omit<ReturnType<typeof networkShape>, "encoder"> & { encoder: z.ZodType<EncoderName | Encoder> } {
  return {
    ...networkShape(given),
    encoder: encoderOption().default("matrix"),
    // Unrelated orders share about (2 × halfWidth + 1) / objects of their ones. This keeps it to a half from 6 objects up.
    halfWidth: wholeNumber(0).default(Math.max(1, Math.min(PAPER_HALF_WIDTH, Math.floor(objects / 6)))),
    vigilance: fraction().default(defaultVigilance(given?.encoder)),
  };
}
