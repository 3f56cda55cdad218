import * as z from "zod";
import { InputError } from "../core/input-error.ts";
import { parseOptions, refusePromise, wholeNumber } from "../core/options.ts";
import { identity } from "../core/order.ts";
import { checkDataset, type Dataset, objectsIn, rowsAt } from "../core/partial-rankings.ts";
import { inSteps } from "../notebook/display/stop-button.ts";
import type { ClusterQualityOptions } from "./cluster-quality.ts";
import type { Clustering } from "./clustering.ts";
import { checkGroups } from "./criteria/check-batch.ts";
import { type Grouping, grouping, type GroupOptions } from "./grouping.ts";
import { labelRows } from "./labelling.ts";
import { assign, type Assignment, familyOption, type GroupModel, readGroupModel } from "./mixture/model.ts";
import {
  allNames,
  distinctNames,
  matchRows,
  namesOption,
  type NewRankings,
  type RankingData,
  unwrap,
} from "./named-rows.ts";
import { networkClustering } from "./network-clustering.ts";
import { type ClusterOptions, clusterShape } from "./settings.ts";

/** What is known about the rows. */
export interface RankingOptions extends ClusterQualityOptions {
  /** Each object's name. Default: the names that came with the rows, or else the numbers from 1. */
  names?: readonly string[];
}

const MAX_GROUPS = 1000;
const NETWORK_OPTIONS = Object.keys(clusterShape(1)).filter((option) => option !== "seed");

/**
 * Finds the groups in permutations or rankings, and their number. An ART network proposes groups, and a mixture model
 * prunes and joins them. The result does not depend on the order of the rows.
 *
 * ```ts
 * import { cluster, readPermutations } from "@permart/kit";
 *
 * const result = cluster(await readPermutations("data/example-rankings.csv"));
 * result.clusters.map(({ share, consensusNames }) => [share, consensusNames[0]]);
 * result.predict([["Lemon", "Mango"]]); // the group of someone who names only two favourites
 * ```
 */
export function cluster(data: RankingData, options?: GroupOptions & RankingOptions): Grouping;
/**
 * With any option of a network, or with `consensus` or `clusterer`, the result is that network's own clusters. One pass
 * depends on the order of the rows: the result's `reliability` says how much, and the option `consensus` avoids it.
 *
 * ```ts
 * import { cluster, perturbedSeeds } from "@permart/kit";
 *
 * const { labels, clusters } = cluster(perturbedSeeds({ seeds: 3 }), { network: "improved", vigilance: 0.5 });
 * clusters.map(({ size }) => size); // 500, 500, 500
 * ```
 */
export function cluster(data: RankingData, options: ClusterOptions & RankingOptions): Clustering;
export function cluster(data: RankingData, options?: object): Grouping | Clustering {
  return inSteps("Clustering", (step) => clusterTimed(data, options, step).result);
}

/** The first of the given options that asks for a network's own clusters. */
export function networkOptionIn(options: object | undefined): string | undefined {
  return NETWORK_OPTIONS.find((option) => Object(options)[option] !== undefined);
}

/** `cluster`, with the time that labelling the rows took. `step` is called with the share that is done. */
export function clusterTimed(
  data: RankingData,
  options: object | undefined,
  step: (share: number) => void,
): { result: Grouping | Clustering; seconds: number } {
  const { rows: given, names: own, ids } = unwrap(data);
  checkDataset(given, "cluster");
  refusePromise(options, "cluster");
  // Lazy members must not see what the caller later does to the list.
  const rows = rowsAt(given, identity(given.length));
  const objects = objectsIn(rows);
  const { origins, names = distinctNames(own, objects), groups, family, ...settings } = parseOptions("cluster", {
    groups: wholeNumber(1, MAX_GROUPS).optional(),
    family: familyOption().optional(),
    names: namesOption(objects),
    origins: z.unknown().optional(),
    ...clusterShape(objects, options),
  }, options);
  if (origins !== undefined) checkGroups(origins, "cluster: the origins", rows.length);
  const formerNames = allNames({ objects, names: distinctNames(own, objects) });
  const match = (fresh: NewRankings): Dataset => matchRows(fresh, { objects, names, formerNames }, "predict");
  const known = { names, ids: ids?.length === rows.length ? ids : undefined, origins, match };
  const networkOption = networkOptionIn(options);
  if (networkOption && (groups ?? family)) {
    const option = groups ? "groups" : "family";
    throw new InputError(`cluster: ${networkOption} asks for a network's own clusters, which take no ${option}.`);
  }
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  if (!networkOption) {
    const chosen = { ...groups && { groups }, ...family && { family }, seed: settings.seed ?? 1 };
    return { result: grouping(rows, { ...known, settings: chosen, step }), seconds: seconds() };
  }
  const labels = labelRows(rows, settings, { step });
  return { seconds: seconds(), result: networkClustering(rows, { ...known, labels, settings }) };
}

/**
 * The groups of new rows under a model that `cluster` made, perhaps in an earlier run. The model may be its JSON text. Rows
 * may be incomplete or have ties, and their objects are matched by name where they have names.
 *
 * ```ts
 * import { assignGroups, cluster, mallowsRankings } from "@permart/kit";
 *
 * const saved = JSON.stringify(cluster(mallowsRankings({ rows: 100 })).model);
 * const { labels, membership } = assignGroups(saved, [[3, 1, 4], [9, [2, 6]]]);
 * ```
 */
export function assignGroups(model: GroupModel | string, rows: NewRankings): Assignment {
  const checked = readGroupModel(model);
  return inSteps("Assigning", (step) => assign(checked, matchRows(rows, checked, "assignGroups"), step));
}
