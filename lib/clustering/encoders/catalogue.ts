import { adjacencyEncoder } from "./adjacency.ts";
import { base2Encoder } from "./base2.ts";
import type { Encoder } from "./encoder.ts";
import { matrixEncoder } from "./matrix.ts";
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
