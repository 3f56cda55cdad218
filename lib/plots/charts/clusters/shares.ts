import { chunk } from "simple-statistics";

/** The clusters of one generation's population. */
export interface GenerationClusters {
  /** The generation's number. */
  generation: number;
  /** Each individual's cluster. */
  clusters: ArrayLike<number>;
  /** The problem's name, if there are several. Each gets a row of panels. */
  problem?: string;
  /** The solver's name, if there are several. Each gets a column of panels. */
  solver?: string;
}

/** The edges of a cluster's layer at generation `x`, in per cent of the population. */
export interface LayerPoint {
  x: number;
  low: number;
  high: number;
}

/** The area of one cluster over consecutive generations in which it has members. */
export interface Layer {
  /** The cluster's rank by its share of the whole run, from 0. It sets the colour, so the largest never look alike. */
  rank: number;
  points: LayerPoint[];
}

/** Each cluster's mean share of the population over some generations. */
export function meanShares(generations: readonly GenerationClusters[]): Map<number, number> {
  const shares = new Map<number, number>();
  for (const { clusters } of generations) {
    const counts = new Map<number, number>();
    for (let at = 0; at < clusters.length; at++) counts.set(clusters[at], (counts.get(clusters[at]) ?? 0) + 1);
    for (const [cluster, count] of counts) {
      shares.set(cluster, (shares.get(cluster) ?? 0) + count / clusters.length / generations.length);
    }
  }
  return shares;
}

/** The stacked layers of the clusters that ever reach `leastShare`, with every `stride` generations averaged. */
export function stackLayers(
  run: readonly GenerationClusters[],
  { stride, leastShare }: { stride: number; leastShare: number },
): Layer[] {
  const steps = chunk([...run], stride).map((own) => ({
    x: (own[0].generation + own.at(-1)!.generation) / 2,
    shares: meanShares(own),
    filled: 0,
  }));
  // The layers reach both ends of the axis, and a single generation has a width.
  const [first, last] = [run[0].generation, Math.max(run.at(-1)!.generation, run[0].generation + 1)];
  if (steps[0].x > first) steps.unshift({ ...steps[0], x: first });
  if (steps.at(-1)!.x < last) steps.push({ ...steps.at(-1)!, x: last });

  const large = new Set(
    steps.flatMap(({ shares }) => [...shares.keys()].filter((key) => shares.get(key)! >= leastShare)),
  );
  const totals = meanShares(run);
  const ranked = [...large].sort((a, b) => totals.get(b)! - totals.get(a)!);
  return [...large].flatMap((cluster) => {
    const layers: Layer[] = [];
    const present = (at: number): boolean => steps[at]?.shares.has(cluster);
    steps.forEach((step, at) => {
      if (!present(at - 1) && !present(at) && !present(at + 1)) return;
      if (at === 0 || (!present(at - 1) && !present(at))) layers.push({ rank: ranked.indexOf(cluster), points: [] });
      const low = step.filled;
      step.filled += 100 * (step.shares.get(cluster) ?? 0);
      layers.at(-1)!.points.push({ x: step.x, low, high: step.filled });
    });
    return layers;
  });
}
