// The paper's guide (section 5 and Figure 6). The driver, search/driver.ts, shows it every generation.
import * as z from "zod";
import { callback, fraction, wholeNumber } from "../core/options.ts";
import type { Random } from "../core/random.ts";
import { copyOf, type Shape } from "../core/solution.ts";
import type { Guide, Replacement, Reviewer, Scored } from "../search/interfaces.ts";
import { type Method, method } from "../search/method.ts";
import { drawSolution } from "../search/variation.ts";
import { FlagCounters } from "./flags.ts";
import { type Labeller, LABELLER_OPTIONS, labellerDefaults, labellerFor } from "./labeller.ts";
import { Warehouse } from "./warehouse.ts";

/** The options of the warehouse and its flags. The paper gives no numbers, so the defaults are the kit's choice. */
export interface WarehouseOptions {
  /** A cluster that holds more than this share of the population gets a flag. 0 to 1; default 0.6. */
  share?: number;
  /** A cluster with more flags than this has its members replaced by random orders. At least 0; default 100. */
  flags?: number;
  /**
   * Whether a cluster with too many flags stays banned, and loses its members in every generation, until all clusters are
   * banned. That is the paper's rule as written, and it suits `reset: "once"`. Default false: its count starts again.
   */
  ban?: boolean;
  /** How many solutions the warehouse keeps per cluster. At least 1; default 10. */
  members?: number;
  /**
   * What happens to each member of a cluster with too many flags: return its new order, or `{ penalty }`. Default: a random
   * order, as in the paper.
   */
  respond?: (member: Scored, random: Random) => Replacement;
}

/** `WarehouseOptions` with the defaults filled in. */
type WarehouseSettings = Required<Omit<WarehouseOptions, "respond">> & Pick<WarehouseOptions, "respond">;

/** The schemas of `WarehouseOptions`. */
export const WAREHOUSE_OPTIONS: { [Name in keyof WarehouseOptions]-?: z.ZodType<WarehouseSettings[Name]> } = {
  share: fraction().default(0.6),
  flags: wholeNumber(0).default(100),
  ban: z.boolean().default(false),
  members: wholeNumber(1).default(10),
  respond: callback<WarehouseOptions["respond"]>().optional(),
};

/** The guide `art`: an ART network labels each generation, and a cluster that stays crowded loses its members. */
export const artGuide: Method<Guide> = {
  ...method(
    { ...LABELLER_OPTIONS, ...WAREHOUSE_OPTIONS },
    (settings): Guide => (problem, random) => {
      const reviewer = manageClusters(labellerFor(problem, settings, random), { problem, random }, settings);
      // With a share of 1 the guide only watches.
      return settings.share < 1 && !settings.clusterer ? warnOfOneCluster(reviewer) : reviewer;
    },
  ),
  defaults: labellerDefaults,
};

/** The paper's "solution warehouse and cluster management" (SWCM), for labels from any source. */
export function manageClusters(
  label: Labeller,
  { problem, random }: { problem: Shape; random: Random },
  settings: WarehouseSettings,
): Reviewer {
  const warehouse = new Warehouse(settings.members);
  const counters = new FlagCounters(settings);
  let labels: number[] = [];

  function replacementFor(member: Scored): Replacement {
    return settings.respond
      ? settings.respond({ ...member, ...copyOf(member) }, random)
      : drawSolution(problem, random);
  }

  function review(population: readonly Scored[]): Map<number, Replacement> {
    // 1. The network gives every solution a cluster.
    labels = label(population);
    // 2. The warehouse files every solution under its cluster.
    population.forEach((solution, index) => warehouse.add(solution, labels[index]));
    // 3. A crowded cluster gets a flag.
    const overLimit = counters.update(labels);
    // 4. The members of a cluster with too many flags are replaced by random orders.
    const replacements = new Map<number, Replacement>();
    for (const cluster of overLimit) {
      population.forEach((member, index) => {
        if (labels[index] === cluster) replacements.set(index, replacementFor(member));
      });
    }
    return replacements;
  }

  return { review, clusters: () => labels, kept: () => warehouse.byCluster };
}

const ONE_CLUSTER = "The guide's network put every order into one cluster, so the guide acts only as a timer for " +
  "restarts. A smaller halfWidth or a higher vigilance gives more clusters.";

/** Adds a warning for a run of several generations in which no second cluster appeared. */
function warnOfOneCluster(reviewer: Reviewer): Reviewer {
  let generations = 0;
  let several = false;
  return {
    ...reviewer,
    review(population: readonly Scored[]): Map<number, Replacement> {
      const replacements = reviewer.review(population);
      generations++;
      several ||= reviewer.clusters!().some((label) => label > 0);
      return replacements;
    },
    warnings: () => several || generations < 2 ? [] : [ONE_CLUSTER],
  };
}
