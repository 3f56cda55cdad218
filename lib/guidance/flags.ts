/** When a cluster has held the population for too long. */
export interface FlagRule {
  /** A cluster that holds more than this share of the population gets a flag. */
  share: number;
  /** A cluster with more flags than this has its members replaced. */
  flags: number;
  /** Whether such a cluster goes on losing its members, until all clusters have too many flags. */
  ban?: boolean;
}

/** The flag counters of the paper's section 5: for each cluster, the number of generations in which it was crowded. */
export class FlagCounters {
  readonly #rule: FlagRule;
  readonly #flags: Map<number, number> = new Map();
  /** Clusters are numbered as they are created, so a label above this one is a new cluster. */
  #newest: number = -1;

  constructor(rule: FlagRule) {
    this.#rule = rule;
  }

  /** Takes the cluster of each individual in one generation, and returns the clusters whose members are to be replaced. */
  update(labels: readonly number[]): number[] {
    const sizes = new Map<number, number>();
    const newestBefore = this.#newest;
    for (const label of labels) {
      sizes.set(label, (sizes.get(label) ?? 0) + 1);
      this.#newest = Math.max(this.#newest, label);
    }

    // A crowded cluster gets a flag.
    for (const [cluster, size] of sizes) {
      if (size / labels.length > this.#rule.share) this.#flags.set(cluster, (this.#flags.get(cluster) ?? 0) + 1);
    }

    // A cluster with too many flags loses its members. Unless it stays banned, its count then starts again.
    const overLimit = [...sizes.keys()].filter((cluster) => this.#isOverLimit(cluster));
    if (!this.#rule.ban) { for (const cluster of overLimit) this.#flags.delete(cluster); }

    // When all clusters are flagged and none is new, the counters are reset.
    if (this.#newest === newestBefore && this.#areAllFlagged([...sizes.keys()])) this.#flags.clear();
    return overLimit;
  }

  #isOverLimit(cluster: number): boolean {
    return (this.#flags.get(cluster) ?? 0) > this.#rule.flags;
  }

  #areAllFlagged(occupied: readonly number[]): boolean {
    // The paper's rule as written: every cluster that the network has made, from 0 to the newest, is banned.
    if (this.#rule.ban) {
      return this.#flags.size > this.#newest && [...this.#flags.keys()].every((one) => this.#isOverLimit(one));
    }
    // With the textbook's search, random orders keep creating clusters that are never crowded, so that cannot happen. Here
    // "all" means the occupied clusters. There must be several, or one crowded cluster would reset its own count for ever.
    return occupied.length > 1 && occupied.every((cluster) => this.#flags.has(cluster));
  }
}
