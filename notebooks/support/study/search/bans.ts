/** What the guide did in a run with `ban: true`. */
export interface Bans {
  /** The clusters that its network made. */
  clusters: number;
  /** How often a cluster passed the limit of flags, and so was banned. */
  bans: number;
  /** How often all clusters were banned, which resets all flags. */
  resets: number;
}

/** Replays the paper's rule on the cluster labels of each generation of a run. `flags` must be at least 1. */
export function countBans(
  generations: readonly (readonly number[])[],
  { share, flags }: { share: number; flags: number },
): Bans {
  const [clusters, counts] = [new Set<number>(), new Map<number, number>()];
  let [bans, resets] = [0, 0];
  for (const labels of generations) {
    for (const [cluster, members] of Map.groupBy(labels, (label) => label)) {
      clusters.add(cluster);
      if (members.length / labels.length <= share) continue;
      counts.set(cluster, (counts.get(cluster) ?? 0) + 1);
      if (counts.get(cluster) === flags + 1) bans++;
    }
    if ([...clusters].some((cluster) => (counts.get(cluster) ?? 0) <= flags)) continue;
    resets++;
    counts.clear();
  }
  return { clusters: clusters.size, bans, resets };
}
