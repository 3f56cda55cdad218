import type * as z from "zod";
import {
  type Clusterer,
  type ClustererContext,
  refuseNetworkOptions,
  startClusterer,
} from "../clustering/networks/clusterer.ts";
import { createNetwork } from "../clustering/networks/create-network.ts";
import {
  defaultVigilance,
  type GivenOptions,
  impliedDefaults,
  type NetworkOptions,
  type NetworkSettings,
  networkShape,
} from "../clustering/networks/settings.ts";
import { type EncoderName, encoderOption } from "../clustering/encoders/encode.ts";
import type { Encoder } from "../clustering/encoders/encoder.ts";
import { rowLength, rowOf } from "../clustering/encoders/solution.ts";
import { encoderFor, forSolutions } from "../clustering/networks/for-solutions.ts";
import { callback } from "../core/options.ts";
import type { Random } from "../core/random.ts";
import { hasParts } from "../core/solution.ts";
import type { Problem, Scored } from "../search/interfaces.ts";

/** Gives each solution of a generation a cluster. */
export type Labeller = (population: readonly Scored[]) => number[];

/** The network that clusters a search's solutions. */
export interface LabellerOptions extends Omit<NetworkOptions, "encoder"> {
  /** A built-in encoder's name, or your own encoder. Default: the problem's natural one, or else `"matrix"`. */
  encoder?: EncoderName | Encoder;
  /** As for `cluster`: a higher value gives more clusters. 0 to 1; default 0.5, but 0.75 for `"precedence"`, and more with choices or numbers. */
  vigilance?: number;
  /** Your own clustering method, in place of the network and all of its options. `niching` takes it too. */
  clusterer?: Clusterer;
}

/** `LabellerOptions` with the defaults filled in. */
export type LabellerSettings = Omit<NetworkSettings, "encoder"> & Pick<LabellerOptions, "encoder" | "clusterer">;

/** The schemas of `LabellerOptions`. */
export const LABELLER_OPTIONS: { [Name in keyof Required<LabellerSettings>]: z.ZodType<LabellerSettings[Name]> } = {
  ...networkShape(),
  encoder: encoderOption().optional(),
  clusterer: callback<Clusterer>().optional(),
};

/** The defaults that depend on other options, and on the problem's encoder. */
export function labellerDefaults(
  problem: Problem,
  given: GivenOptions,
): Record<string, unknown> {
  refuseNetworkOptions(given);
  const encoder = given.encoder ?? problem.encoder;
  const vigilance = hasParts(problem) && !Reflect.get(given, "clusterer")
    ? encoderFor(problem, { ...given, encoder } as NetworkOptions).vigilance
    : defaultVigilance(encoder);
  return { vigilance, ...impliedDefaults(given) };
}

/** The settings that cluster this problem's solutions, each given as its `rowOf`. */
export function settingsFor(problem: Problem, settings: LabellerSettings): NetworkSettings & LabellerSettings {
  const encoder = settings.encoder ?? (problem.encoder ?? "matrix") as EncoderName | Encoder;
  return forSolutions(problem, { ...settings, encoder });
}

/** Labels solutions with the user's clusterer or with an ART network. Either goes on learning through the whole run. */
export function labellerFor(problem: Problem, settings: LabellerSettings, random: Random): Labeller {
  if (!settings.clusterer) return artLabeller(problem, settings);
  return ownLabeller(problem, settings.clusterer, { random, progress: 0 });
}

/** The labeller of a user's clusterer. */
export function ownLabeller(problem: Problem, clusterer: Clusterer, context: Omit<ClustererContext, "size">): Labeller {
  const label = startClusterer(forSolutions(problem, { clusterer }).clusterer, { size: problem.size, ...context });
  return (population) => label(population.map(rowOf));
}

/** The labeller of an ART network. */
export function artLabeller(problem: Problem, settings: LabellerSettings): Labeller {
  const network = createNetwork(rowLength(problem), settingsFor(problem, settings));
  // Most of a population are copies, so the labels of this generation and the last are cached until a prototype changes.
  let known = new Map<object, number>();
  let knownBefore = new Map<object, number>();

  function label(solution: Scored): number {
    const { revision } = network, key = solution.choices ? solution : solution.order;
    const cluster = known.get(key) ?? knownBefore.get(key) ?? network.learn(rowOf(solution));
    if (network.revision === revision) known.set(key, cluster);
    else if (known.size + knownBefore.size > 0) [known, knownBefore] = [new Map(), new Map()];
    return cluster;
  }

  return (population) => {
    [known, knownBefore] = [new Map(), known];
    return population.map(label);
  };
}
