import { locate, type PartialRanking } from "../../core/partial-rankings.ts";
import { FastNetwork } from "./fast/fast-network.ts";
import { FuzzyArt, type FuzzyRules } from "./fuzzy-art.ts";
import type { RankingNetwork } from "./network.ts";
import type { NetworkSettings } from "./settings.ts";

/** The network that the settings name, for inputs of this size. With `partial` they may be incomplete or have ties. */
export function createNetwork(
  size: number,
  settings: NetworkSettings,
  { partial = false }: { partial?: boolean } = {},
): RankingNetwork {
  return settings.network === "fuzzy" ? fuzzyNetwork(size, settings) : new FastNetwork(size, settings, { partial });
}

/** Fuzzy ART on the objects' positions, scaled to run from 0 to 1. */
function fuzzyNetwork(size: number, settings: NetworkSettings): RankingNetwork {
  const network = new FuzzyArt(settings as FuzzyRules);
  const pointOf = (input: PartialRanking): ArrayLike<number> =>
    settings.encoder === "none"
      ? input as ArrayLike<number>
      : locate(input, new Float64Array(size)).map((position) => position / Math.max(1, size - 1));
  let revision = 0;
  const learn = (input: PartialRanking): number => (revision++, network.learn(pointOf(input)));
  return {
    get clusters(): number {
      return network.clusters;
    },
    get revision(): number {
      return revision;
    },
    learn,
    learnAll: (inputs, step) => inputs.map((input, row) => (step?.(row / inputs.length), learn(input))),
    predict: (input) => network.predict(pointOf(input)),
    stored: (cluster) => Array.from(network.prototypes[cluster]),
    restore: (weights) => void network.store(Float64Array.from(weights)),
  };
}
