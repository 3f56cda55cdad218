import type * as z from "zod";
import { fraction, oneOf, wholeNumber } from "../../core/options.ts";
import { type EncoderName, PAPER_HALF_WIDTH } from "../encoders/catalogue.ts";
import { encoderOption } from "../encoders/encode.ts";
import type { Encoder } from "../encoders/encoder.ts";

const PAPER_VIGILANCE = 0.5;

/** The settings of an ART network. The defaults are the paper's. */
export interface NetworkOptions {
  /** `"art1"` wears a prototype down to what its members share; `"improved"` (the default) keeps one member whole. */
  network?: "art1" | "improved";
  /** How inputs become bits: a built-in encoder, your own, or `"none"` for inputs of 0s and 1s. Default `"matrix"`. */
  encoder?: EncoderName | "none" | Encoder;
  /** For `"matrix"`: how many columns on each side of an object's position are set. At least 0; default 3. */
  halfWidth?: number;
  /** An input joins a cluster only if more than this share of its ones is in the prototype. 0 to 1; default 0.5. */
  vigilance?: number;
  /** What `"improved"` does when input and prototype have equally many ones. Default `"keep"` (the prototype). */
  tie?: "keep" | "replace";
  /** A limit on recognition neurons. Once all are taken, an input that fits none gets the last. Default: no limit. */
  neurons?: number;
}

/** `NetworkOptions` with the defaults filled in. */
export type NetworkSettings = Required<Omit<NetworkOptions, "neurons">> & Pick<NetworkOptions, "neurons">;

/** The schema of a vigilance whose default suits the encoder: unrelated orders share half of their precedence bits. */
export function vigilanceFor(encoder: unknown): z.ZodType<number> {
  return fraction().default(encoder === "precedence" ? 0.75 : PAPER_VIGILANCE);
}

/** The schemas of `NetworkOptions`. */
export function networkShape(): { [Name in keyof NetworkSettings]-?: z.ZodType<NetworkSettings[Name]> } {
  return {
    network: oneOf(["art1", "improved"]).default("improved"),
    encoder: encoderOption("none").default("matrix"),
    halfWidth: wholeNumber(0).default(PAPER_HALF_WIDTH),
    vigilance: fraction().default(PAPER_VIGILANCE),
    tie: oneOf(["keep", "replace"]).default("keep"),
    neurons: wholeNumber(1).optional(),
  };
}
