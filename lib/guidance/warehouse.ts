import { sameOrder } from "../core/order.ts";
import type { Scored } from "../search/interfaces.ts";

/** Random replacements found thousands of clusters, so the number a cluster is not bound enough. */
const MAX_IN_ALL = 2000;

/** The store of the paper's SWCM (section 5): for each cluster its best solutions, each once and best first. */
export class Warehouse {
  readonly shelves: Map<number, Scored[]> = new Map();
  readonly #members: number;
  #count: number = 0;
  /** Only a solution that costs less is admitted. */
  #bar: number = Infinity;

  /** `members` is the most that a cluster keeps. */
  constructor(members: number) {
    this.#members = members;
  }

  add(solution: Scored, cluster: number): void {
    if (solution.cost >= this.#bar) return;
    let shelf = this.shelves.get(cluster);
    if (!shelf) this.shelves.set(cluster, shelf = []);
    let place = shelf.length;
    while (place > 0 && shelf[place - 1].cost > solution.cost) place--;
    if (place === this.#members) return;
    for (let equal = place - 1; equal >= 0 && shelf[equal].cost === solution.cost; equal--) {
      if (sameOrder(shelf[equal].order, solution.order)) return;
    }
    shelf.splice(place, 0, solution);
    if (shelf.length > this.#members) shelf.pop();
    else if (++this.#count > MAX_IN_ALL) this.#dropWorseHalf();
  }

  #dropWorseHalf(): void {
    const all = [...this.shelves.values()].flat().sort((a, b) => a.cost - b.cost);
    const kept = new Set(all.slice(0, MAX_IN_ALL / 2));
    this.#bar = all[MAX_IN_ALL / 2].cost;
    this.#count = 0;
    for (const [cluster, shelf] of this.shelves) {
      const left = shelf.filter((solution) => kept.has(solution));
      this.#count += left.length;
      if (left.length > 0) this.shelves.set(cluster, left);
      else this.shelves.delete(cluster);
    }
  }
}
