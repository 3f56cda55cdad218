import type { NetworkSettings } from "./networks/settings.ts";
import type { Quality } from "./criteria/quality.ts";
import type { Order } from "../core/order.ts";

/** One cluster of permutations. */
export interface Cluster {
  /** The number of its members. */
  size: number;
  /** The objects in order of their mean position in the members (Borda's rule). A tie goes to the lower object. */
  consensus: Order;
}

/** The result of `cluster`. It shows as a short summary, which counts from 1. */
export interface Clustering {
  /** Each permutation's cluster, in input order. Clusters count from 0, in order of founding. */
  labels: number[];
  /** The clusters, by label. */
  clusters: Cluster[];
  /** The paper's criteria. Homogeneity needs the option `origins`. */
  quality: Quality;
  /** The settings that were used, defaults included. */
  settings: NetworkSettings;
  /** What to change, if all permutations fell into one cluster or nearly every one founded its own. */
  advice?: string;
}
