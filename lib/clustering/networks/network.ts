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

/** The number of ones, written |x|. */
export function norm(bits: Bits): number {
  return bits.reduce((ones, bit) => ones + bit, 0);
}

/** The ones that both vectors have, written x ∧ t. */
export function and(a: Bits, b: Bits): Bits {
  return a.map((bit, index) => bit & b[index]);
}
