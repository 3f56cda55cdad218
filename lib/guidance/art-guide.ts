import type * as z from "zod";
import { fraction, wholeNumber } from "../core/options.ts";
import type { Order } from "../core/order.ts";
import type { Random } from "../core/random.ts";
import type { Guide, Reviewer, Scored } from "../search/interfaces.ts";
import { type Method, method } from "../search/method.ts";
import { FlagCounters } from "./flags.ts";
import { artLabeller, type Labeller, LABELLER_OPTIONS } from "./labeller.ts";
import { Warehouse } from "./warehouse.ts";

/** The options of the warehouse. The paper gives no numbers, so the defaults are the kit's reading. */
export interface WarehouseOptions {
  /** A cluster that holds more than this share of a generation gets a flag. 0 to 1; default 0.6. */
  share?: number;
  /** Past this many flags, a cluster's members are replaced by random orders. At least 0; default 100. */
  flags?: number;
  /** The most solutions that the warehouse keeps of a cluster. At least 1; default 10. */
  members?: number;
}

/** The options of the guide `blind`. */
export interface BlindOptions extends WarehouseOptions {
  /** The probability that a solution gets the first of the two labels. 0 to 1; default 0.95. */
  crowding?: number;
}

const WAREHOUSE_OPTIONS: Record<keyof WarehouseOptions, z.ZodType<number>> = {
  share: fraction().default(0.6),
  flags: wholeNumber(0).default(100),
  members: wholeNumber(1).default(10),
};

/** The paper's guide (section 5): a network labels each generation, and a cluster that stays crowded is cleared. */
export const artGuide: Method<Guide> = method(
  { ...LABELLER_OPTIONS, ...WAREHOUSE_OPTIONS },
  ({ share, flags, members, ...network }): Guide => (problem, random) =>
    clearCrowdedClusters(artLabeller(problem, network), { share, flags, members, random }),
);

/** A control for the paper's guide: the same warehouse, fed labels that are drawn by lot. */
export const blindGuide: Method<Guide> = method(
  { ...WAREHOUSE_OPTIONS, crowding: fraction().default(0.95) },
  ({ crowding, ...warehouse }): Guide => (_, random) =>
    clearCrowdedClusters((held) => held.map(() => random.chance(crowding) ? 0 : 1), { ...warehouse, random }),
);

/** The paper's network and warehouse, which only look on: no share of a generation is more than 1. */
export const watchingGuide: Method<Guide> = method(
  { ...LABELLER_OPTIONS, members: WAREHOUSE_OPTIONS.members },
  (settings) => artGuide.make({ ...settings, share: 1, flags: 0 }),
);

function clearCrowdedClusters(
  label: Labeller,
  { members, random, ...rule }: Required<WarehouseOptions> & { random: Random },
): Reviewer {
  const warehouse = new Warehouse(members);
  const counters = new FlagCounters(rule);
  let labels: number[] = [];
  return {
    review(held: readonly Scored[]): Map<number, Order> {
      labels = label(held);
      held.forEach((solution, index) => warehouse.add(solution, labels[index]));
      const replacements = new Map<number, Order>();
      for (const cleared of counters.update(labels)) {
        held.forEach(({ order }, index) => {
          if (labels[index] === cleared) replacements.set(index, random.permutation(order.length));
        });
      }
      return replacements;
    },
    clusters: () => labels,
    kept: () => warehouse.shelves,
  };
}
