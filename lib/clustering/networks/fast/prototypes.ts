import type { PartialRanking } from "../../../core/partial-rankings.ts";

/** `winner`'s answer when no prototype passes the vigilance test. */
export const NO_WINNER: number = -1;

/**
 * A network's prototypes, oldest first, and the input that is being compared with them. Each implementation suits one
 * kind of vector, and all give the same answers.
 */
export interface Prototypes {
  /** The number of prototypes. */
  readonly count: number;
  /** Makes `input` the current one, and returns its number of ones. */
  present(input: PartialRanking): number;
  /**
   * Among the prototypes that share at least `minOverlap` ones with the input, the one with the highest
   * overlap / (1 + its norm). A tie goes to the oldest.
   */
  winner(minOverlap: number, from?: number): number;
  /** For many inputs at once: whether no prototype passes. A later search for such an input may skip these, through `from`. */
  unmatched?(inputs: readonly PartialRanking[], minOverlapFor: (norm: number) => number): boolean[];
  /** The ones that each prototype shares with the input. The next call may overwrite the list. */
  overlaps(): readonly number[];
  /** Overwrites this prototype with the input. The label `count` adds a prototype. */
  store(label: number): void;
  /** Keeps only the ones that the prototype shares with the input. */
  intersect(label: number): void;
  /** A prototype's number of ones. */
  norm(label: number): number;
  /** The indices of a prototype's ones, ascending. */
  ones(label: number): number[];
  /** Adds a prototype from what `ones` returned. */
  restore(ones: readonly number[]): void;
  /** Forgets all prototypes. */
  clear(): void;
}

/** Turns an input into the indices of its ones. */
export type ToOnes = (input: PartialRanking) => ArrayLike<number>;
