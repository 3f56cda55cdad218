import type * as z from "zod";
import { InputError } from "../../core/input-error.ts";
import { fraction, oneOf, positiveNumber, wholeNumber } from "../../core/options.ts";
import { counted } from "../../core/wording.ts";
import { type EncoderName, encoderOption, ENCODERS, PAPER_HALF_WIDTH, resolveEncoder } from "../encoders/encode.ts";
import type { Encoder } from "../encoders/encoder.ts";

const PAPER_VIGILANCE = 0.5;
/** Under Fuzzy ART, unrelated orders already match by two thirds. */
const FUZZY_DEFAULTS = { vigilance: 0.8, choice: 0.001, learningRate: 1 };
/** As in the widely copied program that has the one-reset search. */
const ONE_RESET_NEURONS = 30;

/** The settings of an ART network. The defaults are the paper's. */
export interface NetworkOptions {
  /**
   * In `"art1"` a prototype is the ones that all members share. In `"improved"` (the default) it is one member. `"fuzzy"`
   * is Fuzzy ART, which needs no encoder: its prototype is a box around the members' positions.
   */
  network?: "art1" | "improved" | "fuzzy";
  /** How inputs become bits: a built-in encoder, your own, or `"none"` for inputs of 0s and 1s (for `"fuzzy"`, of any numbers from 0 to 1). Default `"matrix"`. */
  encoder?: EncoderName | "none" | Encoder;
  /** For `"matrix"`: how many columns on each side of an object's position are set. At least 0; default 3. */
  halfWidth?: number;
  /** An input joins a cluster only if more than this share of its ones is in the prototype. 0 to 1; default 0.5, but 0.8 for `"fuzzy"`. */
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
  /** For `"fuzzy"`: the choice parameter α. A higher one favours small boxes more. Above 0; default 0.001. */
  choice?: number;
  /** For `"fuzzy"`: the share of the way by which a box grows toward a new member. 0 to 1; default 1. */
  learningRate?: number;
}

/** `NetworkOptions` with the defaults filled in. */
export type NetworkSettings =
  & Required<Omit<NetworkOptions, "neurons" | "reset" | "choice" | "learningRate">>
  & Pick<NetworkOptions, "neurons" | "reset" | "choice" | "learningRate">;

/** The settings that decide how a network learns binary vectors. */
export type LearningRules = Omit<NetworkSettings, "network" | "encoder" | "halfWidth">;

/** The paper's vigilance, but a higher one for `precedence`, under which unrelated orders already share half their ones. */
export function defaultVigilance(encoder: unknown): number {
  return encoder === "precedence" ? 0.75 : PAPER_VIGILANCE;
}

/** Unrelated orders share about (2 × halfWidth + 1) / objects of their ones. This keeps it to a half from 6 objects up. */
export function halfWidthFor(objects: number): number {
  return Math.max(1, Math.min(PAPER_HALF_WIDTH, Math.floor(objects / 6)));
}

/** The options on which the defaults of others depend. */
export type GivenOptions = { readonly [Name in keyof NetworkOptions]?: unknown };

/** The defaults that follow from the given options. Throws if one of those does not belong to the network. */
export function impliedDefaults(given: GivenOptions = {}): Partial<NetworkSettings> {
  const { network, encoder = "matrix", reset, choice, learningRate } = given ?? {};
  if (network !== "fuzzy") {
    if ((choice ?? learningRate) !== undefined) {
      throw new InputError('The options choice and learningRate are only for the network "fuzzy".');
    }
    return reset === "once" ? { neurons: ONE_RESET_NEURONS } : {};
  }
  if (reset === "once" || (encoder !== "matrix" && encoder !== "none")) {
    throw new InputError('The network "fuzzy" works on the positions themselves. It takes no encoder and no reset.');
  }
  return FUZZY_DEFAULTS;
}

/** The length of the binary vectors for inputs of this size. */
export function vectorLength(size: number, { encoder, halfWidth }: NetworkSettings): number {
  return encoder === "none" ? size : resolveEncoder(encoder, halfWidth).length(size);
}

/** The schemas of `NetworkOptions`, with the defaults that suit the `given` options. */
export function networkShape(
  given?: GivenOptions,
): { [Name in keyof NetworkSettings]-?: z.ZodType<NetworkSettings[Name]> } {
  const { neurons, vigilance = PAPER_VIGILANCE, choice, learningRate } = impliedDefaults(given);
  const optional = (schema: z.ZodNumber, value?: number): z.ZodType<number | undefined> =>
    value ? schema.default(value) : schema.optional();
  return {
    network: oneOf(["art1", "improved", "fuzzy"]).default("improved"),
    encoder: encoderOption("none").default("matrix"),
    halfWidth: wholeNumber(0).default(PAPER_HALF_WIDTH),
    vigilance: fraction().default(vigilance),
    tie: oneOf(["keep", "replace"]).default("keep"),
    reset: oneOf(["always", "once"]).default("always"),
    neurons: optional(wholeNumber(1), neurons),
    choice: optional(positiveNumber(), choice),
    learningRate: optional(fraction(), learningRate),
  };
}

/** The settings in a few words: "Improved ART-1, matrix encoder, half-width 3, vigilance 0.5". */
export function describeSettings(settings: NetworkSettings & { clusterer?: unknown }): string {
  const { network, encoder, halfWidth, vigilance, reset, neurons, choice, learningRate, clusterer } = settings;
  if (clusterer) return "Your own clusterer";
  const input = encoder === "none"
    ? "binary inputs"
    : `${typeof encoder === "string" && encoder in ENCODERS ? encoder : "your own"} encoder`;
  return [
    ...network === "fuzzy" ? ["Fuzzy ART", `choice ${choice}`, `learning rate ${learningRate}`] : [
      network === "art1" ? "ART-1" : "Improved ART-1",
      input,
      ...encoder === "matrix" ? [`half-width ${halfWidth}`] : [],
    ],
    ...vigilance === undefined ? [] : [`vigilance ${vigilance}`],
    ...reset === "once" ? ["one reset"] : [],
    ...neurons ? [`at most ${counted(neurons, "neuron")}`] : [],
  ].join(", ");
}
