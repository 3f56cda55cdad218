import * as z from "zod";
import { InputError, show } from "../../core/input-error.ts";
import { parseOptions, wholeNumber } from "../../core/options.ts";
import { isList, type Order, toOrder } from "../../core/order.ts";
import { checkRanking, type PartialRanking } from "../../core/partial-rankings.ts";
import { adjacencyEncoder } from "./adjacency.ts";
import { base2Encoder } from "./base2.ts";
import type { Encoder } from "./encoder.ts";
import { matrixEncoder } from "./matrix.ts";
import { partialEncoder } from "./partial.ts";
import { precedenceEncoder } from "./precedence.ts";

/** The built-in encoders. `matrix` and `base2` are the paper's methods 1 and 2. */
export type EncoderName = "matrix" | "base2" | "adjacency" | "precedence";

/** The paper's half-width for method 1. */
export const PAPER_HALF_WIDTH: number = 3;

/** The built-in encoders by name. */
export const ENCODERS: Readonly<Record<EncoderName, (options: { halfWidth: number }) => Encoder>> = {
  matrix: matrixEncoder,
  base2: base2Encoder,
  adjacency: adjacencyEncoder,
  precedence: precedenceEncoder,
};

/** How a permutation becomes bits. */
export interface EncodeOptions {
  /** A built-in encoder's name, or your own encoder. Default `"matrix"`. */
  encoder?: EncoderName | Encoder;
  /** For `"matrix"`: how many columns on each side of an object's position are set. At least 0; default 3. */
  halfWidth?: number;
  /** For a ranking that is incomplete or has ties: the number of objects. Default: it is a permutation. */
  objects?: number;
}

/**
 * A permutation's binary vector.
 *
 * ```ts
 * import { encode } from "@permart/kit";
 *
 * encode([2, 0, 1], { encoder: "base2" }); // positions 2, 3, 1 in two bits each: 1,0, 1,1, 0,1
 * ```
 */
export function encode(order: PartialRanking, options?: EncodeOptions): number[] {
  const settings = parseOptions("encode", {
    encoder: encoderOption().default("matrix"),
    halfWidth: wholeNumber(0).default(PAPER_HALF_WIDTH),
    objects: wholeNumber(1).optional(),
  }, options);
  const { objects } = settings;
  if (objects !== undefined) checkRanking(order, "encode: the order", objects);
  const encoder = resolveEncoder(settings.encoder, settings.halfWidth);
  const ones = objects === undefined
    ? encoder.ones(toOrder(order, "encode: the order"))
    : partialEncoder(settings, objects)(order);
  const bits = new Array<number>(encoder.length(objects ?? order.length)).fill(0);
  for (let index = 0; index < ones.length; index++) bits[ones[index]] = 1;
  return bits;
}

/** The schema of an `encoder` option, which also accepts the names in `more`. */
export function encoderOption<More extends string = never>(...more: More[]): z.ZodType<EncoderName | More | Encoder> {
  const names: unknown[] = [...Object.keys(ENCODERS), ...more];
  return z.custom<EncoderName | More | Encoder>((value) => names.includes(value) || isEncoder(value), {
    error: `one of ${names.join(", ")}, or an object with the methods length and ones`,
  });
}

/** The encoder that an option stands for. The results of a user's own encoder are checked. */
export function resolveEncoder(encoder: EncoderName | Encoder, halfWidth: number): Encoder {
  if (typeof encoder === "string") return ENCODERS[encoder]({ halfWidth });
  if ("trusted" in encoder) return encoder;
  const length = (size: number): number => {
    const bits = encoder.length(size);
    if (Number.isInteger(bits) && bits >= 0 && bits <= 0x7fffffff) return bits;
    throw new InputError(`The encoder's length must be a whole number below 2^31, not ${show(bits)}.`);
  };
  return { length, ones: (order: Order): number[] => checkedOnes(encoder.ones(order), length(order.length)) };
}

/** A copy of `value`, which must list different indices below `length`. */
function checkedOnes(value: unknown, length: number): number[] {
  if (!isList(value)) {
    throw new InputError(`The encoder's ones must be a list of indices, not ${show(value)}.`);
  }
  const ones = Array.from(value as ArrayLike<number>);
  const seen = new Set<number>();
  for (const index of ones) {
    if (!Number.isInteger(index) || index < 0 || index >= length) {
      throw new InputError(`The encoder's ones must be indices from 0 to ${length - 1}, but one is ${show(index)}.`);
    }
    if (seen.has(index)) {
      throw new InputError(`The encoder's ones must be different indices, but ${index} is repeated.`);
    }
    seen.add(index);
  }
  return ones;
}

function isEncoder(value: unknown): boolean {
  const candidate = value as Partial<Encoder> | null | undefined;
  return typeof candidate?.length === "function" && typeof candidate.ones === "function";
}
