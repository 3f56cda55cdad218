import type * as z from "zod";
import { FastNetwork } from "../clustering/networks/fast/fast-network.ts";
import { type NetworkOptions, type NetworkSettings, networkShape } from "../clustering/networks/settings.ts";
import { encoderOption } from "../clustering/encoders/encode.ts";
import type { EncoderName } from "../clustering/encoders/catalogue.ts";
import type { Encoder } from "../clustering/encoders/encoder.ts";
import type { Order } from "../core/order.ts";
import type { Problem, Scored } from "../search/interfaces.ts";

/** Gives each solution of a generation a cluster. */
export type Labeller = (held: readonly Scored[]) => number[];

/** The network that clusters a search's solutions. */
export interface LabellerOptions extends Omit<NetworkOptions, "encoder"> {
  /** A built-in encoder's name, or your own encoder. Default: the problem's natural one, or else `"matrix"`. */
  encoder?: EncoderName | Encoder;
  /** The share of an input's ones that its cluster must exceed. 0 to 1; default 0.5, but 0.75 for `"precedence"`. */
  vigilance?: number;
}

/** `LabellerOptions` with the defaults filled in. */
export type LabellerSettings = Omit<NetworkSettings, "encoder"> & Pick<LabellerOptions, "encoder">;

/** The schemas of `LabellerOptions`. */
export const LABELLER_OPTIONS: { [Name in keyof Required<LabellerSettings>]: z.ZodType<LabellerSettings[Name]> } = {
  ...networkShape(),
  encoder: encoderOption().optional(),
};

/** The settings of a network for this problem. */
export function networkFor(problem: Problem, settings: LabellerSettings): NetworkSettings {
  return { ...settings, encoder: settings.encoder ?? (problem.encoder ?? "matrix") as EncoderName };
}

/** Labels solutions with one ART network that goes on learning through the whole run. */
export function artLabeller(problem: Problem, settings: LabellerSettings): Labeller {
  const layer = new FastNetwork(problem.size, networkFor(problem, settings));
  // Most of a population are copies. An order that taught the network nothing keeps its label until something does.
  let known = new Map<Order, number>();
  let knownBefore = new Map<Order, number>();

  function label({ order }: Scored): number {
    const { revision } = layer;
    const cluster = known.get(order) ?? knownBefore.get(order) ?? layer.learn(order);
    if (layer.revision === revision) known.set(order, cluster);
    else if (known.size + knownBefore.size > 0) [known, knownBefore] = [new Map(), new Map()];
    return cluster;
  }

  return (held) => {
    [known, knownBefore] = [new Map(), known];
    return held.map(label);
  };
}
