import { isLower } from "../../core/rounding.ts";
import { type Costs, covers } from "./costs.ts";
import { spreadOut } from "./landmarks.ts";

/** The solutions that no other so far dominates. Of several with the same costs it keeps the first. */
export class Archive<Member extends { readonly costs: Costs }> {
  /** Whether it has dropped solutions for lack of room. */
  isThinned: boolean = false;
  #members: Member[] = [];
  readonly #capacity: number;

  /** It may grow to twice its capacity between two calls of `thin`, so that thinning is rare. */
  constructor(capacity: number = Infinity) {
    this.#capacity = capacity;
  }

  /** Sorted by the first cost. The list changes with the archive. */
  get members(): readonly Member[] {
    return this.#members;
  }

  /** Whether a solution with these costs would be kept. */
  admits(costs: Costs): boolean {
    return !this.#coverOf(costs);
  }

  /** Whether a member has these costs. */
  has(costs: Costs): boolean {
    const cover = this.#coverOf(costs);
    return cover !== undefined && covers(costs, cover.costs);
  }

  /** Keeps the solution, and drops those that it dominates, unless another covers it. Returns whether it was kept. */
  add(member: Member): boolean {
    const { costs } = member, members = this.#members;
    if (!this.admits(costs)) return false;
    let place = this.#countUpTo(costs[0]);
    while (place > 0 && !isLower(members[place - 1].costs[0], costs[0])) place--;
    if (costs.length === 2) {
      let end = place;
      while (end < members.length && covers(costs, members[end].costs)) end++;
      members.splice(place, end - place, member);
    } else {
      const later = members.splice(place, Infinity, member);
      for (const other of later) if (!covers(costs, other.costs)) members.push(other);
    }
    if (members.length > 2 * this.#capacity) this.thin();
    return true;
  }

  /** Cuts it down to its capacity, and keeps the ends and an even spread between them. */
  thin(): void {
    if (this.#members.length <= this.#capacity) return;
    const kept = spreadOut(this.#members.map(({ costs }) => costs), this.#capacity);
    this.#members = this.#members.filter((_, index) => kept.has(index));
    this.isThinned = true;
  }

  #coverOf(costs: Costs): Member | undefined {
    const members = this.#members;
    const count = this.#countUpTo(costs[0]);
    // With two objectives the second cost falls along the list, so only the last of these can cover it.
    const first = costs.length === 2 ? Math.max(0, count - 1) : 0;
    for (let index = count - 1; index >= first; index--) if (covers(members[index].costs, costs)) return members[index];
  }

  /** The number of members whose first cost is no higher than this. */
  #countUpTo(cost: number): number {
    let [low, high] = [0, this.#members.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isLower(cost, this.#members[middle].costs[0])) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** Those of the lists that no other dominates, each once and sorted by the first cost. */
export function nonDominated(all: readonly Costs[]): Costs[] {
  const archive = new Archive();
  for (const costs of all) archive.add({ costs });
  return archive.members.map(({ costs }) => costs);
}
