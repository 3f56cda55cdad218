import { FlagCounters } from "../../../../lib/guidance/flags.ts";

/** What the guide did in a run with `ban: true`. */
export interface Bans {
  /** The clusters that its network made. */
  clusters: number;
  /** How often a cluster passed the limit of flags, and so was banned. */
  bans: number;
  /** How often all clusters were banned, which resets all flags. */
  resets: number;
}

/** Replays the guide's flag counters on the cluster labels of each generation of a run. `flags` must be at least 1. */
export function countBans(
  generations: readonly (readonly number[])[],
  { share, flags }: { share: number; flags: number },
): Bans {
  const counters = new FlagCounters({ share, flags, ban: true });
  const [clusters, banned] = [new Set<number>(), new Set<number>()];
  let resets = 0;
  let lifted = 0;
  for (const labels of generations) {
    for (const cluster of labels) clusters.add(cluster);
    for (const cluster of counters.update(labels)) banned.add(cluster);
    if (banned.size < clusters.size) continue;
    resets++;
    lifted += banned.size;
    banned.clear();
  }
  return { clusters: clusters.size, bans: lifted + banned.size, resets };
}
