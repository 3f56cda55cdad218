// How coarse a trajectory network should be. Too fine, and runs that come close never meet; too coarse, and all do.
import { rowOf } from "../../clustering/encoders/solution.ts";
import { forSolutions } from "../../clustering/networks/for-solutions.ts";
import { labelRows } from "../../clustering/labelling.ts";
import type { ClusterSettings } from "../../clustering/settings.ts";
import { groupBy } from "../../core/group-by.ts";
import { Random } from "../../core/random.ts";
import type { Shape, Solution } from "../../core/solution.ts";
import { drawSolution } from "../../search/variation.ts";

/** How to cluster, and what the solutions consist of. */
type Settings = ClusterSettings & { shape: Shape };

/** A solution, and the independent search that visited it. Runs with one seed start alike, so they count as one. */
export interface Visit {
  solution: Solution;
  search: number;
}

/** The clusters at one vigilance. */
export interface Partition {
  vigilance: number;
  /** The cluster of each visit. */
  labels: number[];
  /** The share of the visits that are to a cluster which another search visited too. */
  met: number;
  /** That share when the searches are made unrelated. */
  byChance: number;
}

const VIGILANCES = Array.from({ length: 20 }, (_, step) => (95 - 5 * step) / 100);
/** A smaller lead over chance is within the noise of one renaming. */
const MIN_LEAD = 0.1;

/** Whether the searches meet more often than unrelated ones would. */
export function meetOften({ met, byChance }: Partition): boolean {
  return met - byChance >= MIN_LEAD;
}

/** The partition of the visits at the vigilance of the settings. */
export function partitionAt(visits: readonly Visit[], settings: Settings): Partition {
  const [labels, unrelated] = [visits, renamed(visits, settings.shape)].map((visits) => labelsOf(visits, settings));
  return {
    vigilance: settings.vigilance,
    labels,
    met: shareMet(visits, labels),
    byChance: shareMet(visits, unrelated),
  };
}

/**
 * Among the partitions with at most `maxNodes` clusters, the one in which meetings most exceed chance. If they hardly do in
 * any, it is the coarsest in which chance plays no part, or else the finest.
 */
export function mostTellingPartition(visits: readonly Visit[], settings: Settings, maxNodes: number): Partition {
  // The limit on neurons ends the work on a vigilance that is too high.
  const limited = { ...settings, neurons: settings.neurons ?? maxNodes + 1 };
  const allowed = VIGILANCES.filter((vigilance) =>
    vigilance === 0 || new Set(labelsOf(visits, { ...limited, vigilance })).size <= maxNodes
  );
  const all = allowed.map((vigilance) => partitionAt(visits, { ...settings, vigilance }));
  // A meeting by chance misleads, so it costs more than a true one gains.
  const worth = ({ met, byChance }: Partition): number => met - 2 * byChance;
  const best = all.reduce((a, b) => worth(b) > worth(a) ? b : a);
  if (meetOften(best)) return best;
  const isAlone = visits.every(({ search }) => search === visits[0].search);
  return !isAlone && all.findLast(({ byChance }) => byChance < MIN_LEAD) || all[0];
}

function labelsOf(visits: readonly Visit[], settings: Settings): number[] {
  const rows = visits.map(({ solution }) => rowOf(solution));
  const keys = rows.map((row) => row.join());
  const distinct = new Map(keys.map((key, at) => [key, rows[at]]));
  const labels = labelRows([...distinct.values()], forSolutions(settings.shape, settings));
  const labelOf = new Map([...distinct.keys()].map((key, at) => [key, labels[at]]));
  return keys.map((key) => labelOf.get(key)!);
}

/**
 * Each search with its objects renamed at random, and its choices and numbers rotated. That keeps its own steps, and undoes
 * any likeness to the others.
 */
function renamed(visits: readonly Visit[], shape: Shape): Visit[] {
  const keys = new Map<number, Solution>();
  return visits.map(({ solution: { order, choices, numbers }, search }) => {
    if (!keys.has(search)) keys.set(search, drawSolution(shape, new Random(search)));
    const key = keys.get(search)!;
    const solution = {
      order: order.map((object) => key.order[object]),
      choices: choices?.map((choice, at) => (choice + key.choices![at]) % shape.choices![at]),
      numbers: numbers?.map((number, at) => (number + key.numbers![at]) % 1),
    };
    return { solution, search };
  });
}

function shareMet(visits: readonly Visit[], labels: readonly number[]): number {
  const clusters = [
    ...groupBy(visits.map(({ search }, at) => ({ search, label: labels[at] })), ({ label }) => label).values(),
  ];
  const shared = clusters.filter((members) => members.some(({ search }) => search !== members[0].search));
  return shared.flat().length / visits.length;
}
