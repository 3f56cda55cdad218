import { InputError } from "../core/input-error.ts";
import { type Dataset, isPartial, objectsIn } from "../core/partial-rankings.ts";
import { Random } from "../core/random.ts";
import { consensusLabels } from "./consensus.ts";
import { type Reliability, reliabilityOn } from "./criteria/reliability.ts";
import { startClusterer } from "./networks/clusterer.ts";
import { createNetwork } from "./networks/create-network.ts";
import type { ClusterSettings } from "./settings.ts";

const CONSENSUS_PASSES = 25;
const SAMPLE = { min: 100, max: 2000 };
/** Roughly the comparisons of words that one pass over a sample may take, if every row creates a cluster. */
const WORK_PER_PASS = 4e7;

/** The passes over the rows that the settings ask for. */
export function passesOf({ consensus }: ClusterSettings): number {
  return consensus === true ? CONSENSUS_PASSES : consensus || 1;
}

/** Each row's cluster, from one pass of the network or the user's clusterer, or from the consensus of many. */
export function labelRows(
  rows: Dataset,
  settings: ClusterSettings,
  { random = new Random(settings.seed ?? 1), step }: { random?: Random; step?: (share: number) => void } = {},
): number[] {
  const [size, partial, passes] = [objectsIn(rows), isPartial(rows), passesOf(settings)];
  const { clusterer } = settings;
  if (clusterer && partial) throw new InputError("A clusterer takes permutations, not incomplete rankings or ties.");
  const onePass = (rows: Dataset, random: Random): number[] =>
    clusterer
      ? startClusterer(clusterer, { size, random, progress: 0 })(rows as ArrayLike<number>[])
      : createNetwork(size, settings, { partial }).learnAll(rows, passes === 1 ? step : undefined);
  return passes === 1 ? onePass(rows, random) : consensusLabels(rows, onePass, { passes, random, step });
}

/** Makes the function that judges these settings on the rows, at any vigilance. It samples so as to stay quick. */
export function judge(rows: Dataset, settings: ClusterSettings): (vigilance?: number) => Reliability {
  const size = objectsIn(rows);
  const isSlow = settings.network === "fuzzy" || settings.clusterer;
  const words = isSlow ? 2 * size : settings.encoder === "precedence" || isPartial(rows) ? size * size / 32 : size / 4;
  const affordable = Math.sqrt(WORK_PER_PASS / Math.max(10, words) / passesOf(settings));
  const maxRows = Math.round(Math.min(SAMPLE.max, Math.max(SAMPLE.min, affordable)));
  const reliabilityOf = reliabilityOn(rows, { maxRows, seed: settings.seed ?? 1 });
  return (vigilance = settings.vigilance) =>
    reliabilityOf((sample, random) => labelRows(sample, { ...settings, vigilance }, { random }));
}
