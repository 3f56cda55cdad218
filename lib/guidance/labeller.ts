import type * as z from "zod";
import { type Clusterer, refuseNetworkOptions, startClusterer } from "../clustering/networks/clusterer.ts";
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
import { callback } from "../core/options.ts";
import type { Order } from "../core/order.ts";
import type { Random } from "../core/random.ts";
import type { Problem, Scored } from "../search/interfaces.ts";

/** Gives each solution of a generation a cluster. */
export type Labeller = (population: readonly Scored[]) => number[];

/** The network that clusters a search's solutions. */
export interface LabellerOptions extends Omit<NetworkOptions, "encoder"> {
  /** A built-in encoder's name, or your own encoder. Default: the problem's natural one, or else `"matrix"`. */
  encoder?: EncoderName | Encoder;
  /** As for `cluster`: a higher value gives more clusters. 0 to 1; default 0.5, but 0.75 for `"precedence"`. */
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
  return { vigilance: defaultVigilance(given.encoder ?? problem.encoder), ...impliedDefaults(given) };
}

/** The settings of a network for this problem. */
export function networkFor(problem: Problem, settings: LabellerSettings): NetworkSettings {
  return { ...settings, encoder: settings.encoder ?? (problem.encoder ?? "matrix") as EncoderName | Encoder };
}

/** Labels solutions with the user's clusterer or with an ART network. Either goes on learning through the whole run. */
export function labellerFor(problem: Problem, settings: LabellerSettings, random: Random): Labeller {
  if (!settings.clusterer) return artLabeller(problem, settings);
  const label = startClusterer(settings.clusterer, { size: problem.size, random, progress: 0 });
  return (population) => label(population.map(({ order }) => order));
}

/** The labeller of an ART network. */
export function artLabeller(problem: Problem, settings: LabellerSettings): Labeller {
  const network = createNetwork(problem.size, networkFor(problem, settings));
  // Most of a population are copies, so the labels of this generation and the last are cached until a prototype changes.
  let known = new Map<Order, number>();
  let knownBefore = new Map<Order, number>();

  function label({ order }: Scored): number {
    const { revision } = network;
    const cluster = known.get(order) ?? knownBefore.get(order) ?? network.learn(order);
    if (network.revision === revision) known.set(order, cluster);
    else if (known.size + knownBefore.size > 0) [known, knownBefore] = [new Map(), new Map()];
    return cluster;
  }

  return (population) => {
    [known, knownBefore] = [new Map(), known];
    return population.map(label);
  };
}
