import type { Observation } from "./observations.ts";

/** The name of a family of distributions over rankings. */
export type FamilyName = "mallows" | "hamming" | "plackett-luce";

/** One distribution, fitted to some observations. */
export interface Fitted<Parameters> {
  parameters: Parameters;
  /** By observation: the logarithm of its probability. */
  logProbabilities: Float64Array;
}

/** A family of distributions over rankings. It supplies the likelihood and the update; `fit.ts` has the loop. */
export interface Family<Parameters = unknown> {
  name: FamilyName;
  /** Makes the function that gives the logarithm of a ranking's probability: that of all orders which agree with it. */
  logProbability(parameters: Parameters): (observation: Observation) => number;
  /** Parameters that suit the weighted observations better than those of `previous`. */
  update(
    observations: readonly Observation[],
    weights: Float64Array,
    previous?: Fitted<Parameters>,
  ): Fitted<Parameters>;
  /** The same distribution, with each object under its number in `numbers`. */
  renumbered(parameters: Parameters, numbers: readonly number[]): Parameters;
  /** What a mixture's score subtracts from its log-likelihood. */
  penalty(sizes: { components: number; objects: number; rows: number }): number;
}
