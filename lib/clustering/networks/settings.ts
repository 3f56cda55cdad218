import type * as z from "zod";
import { fraction, oneOf, wholeNumber } from "../../core/options.ts";
import { counted } from "../../core/wording.ts";
import { type EncoderName, encoderOption, ENCODERS, PAPER_HALF_WIDTH, resolveEncoder } from "../encoders/encode.ts";
import type { Encoder } from "../encoders/encoder.ts";

const PAPER_VIGILANCE = 0.5;
/** As in the widely copied program that has the one-reset search. */
const ONE_RESET_NEURONS = 30;

/** The settings of an ART network. The defaults are the paper's. */
export interface NetworkOptions {
  /** In `"art1"` a prototype is the ones that all members share. In `"improved"` (the default) it is one member. */
  network?: "art1" | "improved";
  /** How inputs become bits: a built-in encoder, your own, or `"none"` for inputs of 0s and 1s. Default `"matrix"`. */
  encoder?: EncoderName | "none" | Encoder;
  /** For `"matrix"`: how many columns on each side of an object's position are set. At least 0; default 3. */
  halfWidth?: number;
  /** An input joins a cluster only if more than this share of its ones is in the prototype. 0 to 1; default 0.5. */
  vigilance?: number;
  /** What `"improved"` does when input and prototype have equally many ones. Default `"keep"` (the prototype). */
  tie?: "keep" | "replace";
  /**
   * `"always"` (the default) is the search that the paper describes: winners are tried until one passes the vigilance
   * test. `"once"` is the search that fits the paper's numbers: if the winner fails, the runner-up is taken untested.
   */
  reset?: "always" | "once";
  /**
   * The most clusters. Default: no limit, but 30 under `reset: "once"`. Under `"always"`, an input that fits none of so
   * many clusters gets the last label.
   */
  neurons?: number;
}

/** `NetworkOptions` with the defaults filled in. */
export type NetworkSettings =
  & Required<Omit<NetworkOptions, "neurons" | "reset">>
  & Pick<NetworkOptions, "neurons" | "reset">;

/** The settings that decide how a network learns binary vectors. */
export type LearningRules = Omit<NetworkSettings, "network" | "encoder" | "halfWidth">;

/** The paper's vigilance, but a higher one for `precedence`, under which unrelated orders already share half their ones. */
export function defaultVigilance(encoder: unknown): number {
  return encoder === "precedence" ? 0.75 : PAPER_VIGILANCE;
}

/** The limit on neurons for a search, unless the user sets one. */
export function defaultNeurons(reset: unknown): number | undefined {
  return reset === "once" ? ONE_RESET_NEURONS : undefined;
}

/** The length of the binary vectors for inputs of this size. */
export function vectorLength(size: number, { encoder, halfWidth }: NetworkSettings): number {
  return encoder === "none" ? size : resolveEncoder(encoder, halfWidth).length(size);
}

/** The schemas of `NetworkOptions`, with the defaults that suit the `given` options. */
export function networkShape(
  given?: { reset?: unknown },
): { [Name in keyof NetworkSettings]-?: z.ZodType<NetworkSettings[Name]> } {
  const neurons = defaultNeurons(given?.reset);
  return {
    network: oneOf(["art1", "improved"]).default("improved"),
    encoder: encoderOption("none").default("matrix"),
    halfWidth: wholeNumber(0).default(PAPER_HALF_WIDTH),
    vigilance: fraction().default(PAPER_VIGILANCE),
    tie: oneOf(["keep", "replace"]).default("keep"),
    reset: oneOf(["always", "once"]).default("always"),
    neurons: neurons ? wholeNumber(1).default(neurons) : wholeNumber(1).optional(),
  };
}

/** The settings in a few words: "Improved ART-1, matrix encoder, half-width 3, vigilance 0.5". */
export function describeSettings({ network, encoder, halfWidth, vigilance, reset, neurons }: NetworkSettings): string {
  return [
    network === "art1" ? "ART-1" : "Improved ART-1",
    encoder === "none"
      ? "binary inputs"
      : `${typeof encoder === "string" && encoder in ENCODERS ? encoder : "your own"} encoder`,
    ...encoder === "matrix" ? [`half-width ${halfWidth}`] : [],
    ...vigilance === undefined ? [] : [`vigilance ${vigilance}`],
    ...reset === "once" ? ["one reset"] : [],
    ...neurons ? [`at most ${counted(neurons, "neuron")}`] : [],
  ].join(", ");
}
