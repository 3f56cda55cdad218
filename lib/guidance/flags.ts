/** When a cluster has held the population for too long. */
export interface FlagRule {
  /** A cluster that holds more than this share of the population gets a flag. */
  share: number;
  /** A cluster with more flags than this has its members replaced. */
  flags: number;
}

/** The flag counters of the paper's section 5: for each cluster, the generations in which it was crowded. */
export class FlagCounters {
  readonly #rule: FlagRule;
  readonly #flags: Map<number, number> = new Map();
  /** Clusters are numbered as they are created, so a label above this one is a new cluster. */
  #newest: number = -1;

  constructor(rule: FlagRule) {
    this.#rule = rule;
  }

  /** Takes one generation's labels, and returns the clusters whose members are to be replaced. */
  update(labels: readonly number[]): number[] {
    const sizes = new Map<number, number>();
    const newestBefore = this.#newest;
    for (const label of labels) {
      sizes.set(label, (sizes.get(label) ?? 0) + 1);
      this.#newest = Math.max(this.#newest, label);
    }

    // A crowded cluster gets a flag. One that goes over the limit is reported, and its count starts again.
    const overLimit: number[] = [];
    for (const [cluster, size] of sizes) {
      if (size / labels.length <= this.#rule.share) continue;
      const flags = (this.#flags.get(cluster) ?? 0) + 1;
      if (flags <= this.#rule.flags) this.#flags.set(cluster, flags);
      else {
        this.#flags.delete(cluster);
        overLimit.push(cluster);
      }
    }

    // The paper resets the counters when all clusters are flagged and none is new. Most clusters are created by a random
    // order and are never crowded, so "all" here means those that the population occupies. There must be several,
    // because a single crowded cluster would otherwise reset its own count for ever.
    const noneNew = this.#newest === newestBefore;
    if (noneNew && sizes.size > 1 && labels.every((label) => this.#flags.has(label))) this.#flags.clear();
    return overLimit;
  }
}
