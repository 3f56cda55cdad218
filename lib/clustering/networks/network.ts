import type { PartialRanking } from "../../core/partial-rankings.ts";

/** A binary vector: a list of 0s and 1s. */
export type Bits = readonly number[];

/** A network that clusters its inputs one at a time. Clusters are numbered from 0, in the order of their creation. */
export interface Network<Input> {
  /** The number of clusters. */
  readonly clusters: number;
  /** Learns one input, and returns the cluster that it joined or created. */
  learn(input: Input): number;
  /** Learns a batch in one pass, and returns the clusters in input order. */
  learnAll(inputs: readonly Input[]): number[];
  /** The cluster in which the input would pass the vigilance test, or `undefined`. Learns nothing. */
  predict(input: Input): number | undefined;
}

/** A network with its encoder in front, as the rest of the kit uses it. It does not check its inputs. */
export interface RankingNetwork extends Network<PartialRanking> {
  /** Grows whenever a prototype may have changed. As long as it stays the same, so does every input's label. */
  readonly revision: number;
  /** `step` is called now and then with the share that is done. */
  learnAll(inputs: readonly PartialRanking[], step?: (share: number) => void): number[];
  /** A prototype as it is saved: the indices of its ones, or for Fuzzy ART its weights. */
  stored(cluster: number): number[];
  /** Adds a prototype from what `stored` returned. */
  restore(stored: readonly number[]): void;
}

/** The number of ones, written |x|. */
export function norm(bits: Bits): number {
  return bits.reduce((ones, bit) => ones + bit, 0);
}

/** The ones that both vectors have, written x ∧ t. */
export function and(a: Bits, b: Bits): Bits {
  return a.map((bit, index) => bit & b[index]);
}
