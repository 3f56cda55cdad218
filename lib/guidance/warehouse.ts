import { sameSolution } from "../core/solution.ts";
import type { Scored } from "../search/interfaces.ts";

/** Random replacements create thousands of clusters, so a limit per cluster is not enough to bound the memory. */
const MAX_SOLUTIONS = 2000;

/** The solution warehouse of the paper's section 5: for each cluster its best solutions, each once and best first. */
export class Warehouse {
  readonly byCluster: Map<number, Scored[]> = new Map();
  readonly #maxPerCluster: number;
  #count: number = 0;
  /** Once solutions have been dropped, a new one must cost less than they did. */
  #costLimit: number = Infinity;

  constructor(maxPerCluster: number) {
    this.#maxPerCluster = maxPerCluster;
  }

  add(solution: Scored, cluster: number): void {
    if (solution.cost >= this.#costLimit) return;
    let members = this.byCluster.get(cluster);
    if (!members) this.byCluster.set(cluster, members = []);
    let rank = members.length;
    while (rank > 0 && members[rank - 1].cost > solution.cost) rank--;
    if (rank === this.#maxPerCluster) return;
    for (let equal = rank - 1; equal >= 0 && members[equal].cost === solution.cost; equal--) {
      if (sameSolution(members[equal], solution)) return;
    }
    members.splice(rank, 0, solution);
    if (members.length > this.#maxPerCluster) members.pop();
    else if (++this.#count > MAX_SOLUTIONS) this.#dropWorseHalf();
  }

  #dropWorseHalf(): void {
    const all = [...this.byCluster.values()].flat().sort((a, b) => a.cost - b.cost);
    const kept = new Set(all.slice(0, MAX_SOLUTIONS / 2));
    this.#costLimit = all[MAX_SOLUTIONS / 2].cost;
    this.#count = 0;
    for (const [cluster, members] of this.byCluster) {
      const left = members.filter((solution) => kept.has(solution));
      this.#count += left.length;
      if (left.length > 0) this.byCluster.set(cluster, left);
      else this.byCluster.delete(cluster);
    }
  }
}
