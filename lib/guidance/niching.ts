import { FastNetwork } from "../clustering/networks/fast/fast-network.ts";
import { type Clusterer, refuseNetworkOptions } from "../clustering/networks/clusterer.ts";
import { rowLength, rowOf } from "../clustering/encoders/solution.ts";
import { fraction } from "../core/options.ts";
import { LABELLER_OPTIONS, ownLabeller, settingsFor } from "./labeller.ts";
import { evolve, type Preference, survivalOptions } from "../search/algorithms/genetic/survival.ts";
import type { Algorithm, Search, Steps } from "../search/interfaces.ts";
import { type Method, method } from "../search/method.ts";

/** The option that only `niching` has. It also takes `encoder`, `halfWidth`, `clusterer` and the options of `tuned-ga`. */
export interface NichingOptions {
  /** The vigilance at the start, which rises to 1 over the budget. 0 to 1; default 0.75. */
  firstVigilance?: number;
}

/**
 * `tuned-ga` with niches. In each generation, Improved ART-1 clusters parents and offspring afresh, best first, and the
 * first member of each cluster survives. The vigilance rises, so the clusters shrink and the population can converge.
 */
export const niching: Method<Algorithm> = {
  ...method({
    ...survivalOptions({ population: 50, mutationRate: 0.5 }),
    firstVigilance: fraction().default(0.75),
    encoder: LABELLER_OPTIONS.encoder,
    halfWidth: LABELLER_OPTIONS.halfWidth,
    clusterer: LABELLER_OPTIONS.clusterer,
  }, ({ firstVigilance, encoder, halfWidth, clusterer, ...settings }) => (search: Search): Steps => {
    if (clusterer) return evolve(search, settings, firstMembersUnder(clusterer, search));
    const rules = { network: "improved", tie: "keep", vigilance: firstVigilance, encoder, halfWidth } as const;
    const network = new FastNetwork(rowLength(search.problem), settingsFor(search.problem, rules));
    return evolve(search, settings, () => {
      network.clear(firstVigilance + (1 - firstVigilance) * search.progress());
      return (solution) => {
        const newCluster = network.clusters;
        return network.learn(rowOf(solution)) === newCluster;
      };
    });
  }),
  defaults: (_problem, given) => (refuseNetworkOptions(given), {}),
};

function firstMembersUnder(clusterer: Clusterer, { problem, random, progress }: Search): Preference {
  return (candidates) => {
    const sorted = candidates.toSorted((a, b) => a.cost - b.cost);
    const labels = ownLabeller(problem, clusterer, { random, progress: progress() })(sorted);
    const seen = new Set<number>();
    const firsts = new Set(sorted.filter((_, index) => seen.size < seen.add(labels[index]).size));
    return (candidate) => firsts.has(candidate);
  };
}
