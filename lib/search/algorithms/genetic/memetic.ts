import { type Order, positionsOf } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import type { Scored, Search, Steps } from "../../interfaces.ts";
import type { Part } from "../../local/recent.ts";

/** What a problem brings to a memetic search. */
export interface Breeding {
  /** Searches from an order, and offers and returns the best that it finds. */
  improve(start: Order): Part<Scored>;
  /** One child of two orders, which may be equal. */
  cross(mother: Order, father: Order, random: Random): Order;
  /** How far apart two orders are, given each object's position in them. */
  distance(a: readonly number[], b: readonly number[]): number;
}

const MIN_MEMBERS = 4;
const MAX_MEMBERS = 100;
/** The first population grows until it has used this share of the budget, so a larger budget breeds more members. */
const FIRST_SHARE = 0.015;
/** The distance that survivors keep at first, as a share of that between unrelated local optima. */
const FIRST_SPACING = 0.5;

/**
 * A genetic algorithm whose every child is improved by a local search. Survivors keep a distance from each other that
 * shrinks to nothing over the budget (Segura and others 2017), so the population converges neither early nor late.
 */
export function* memeticSearch(search: Search, { improve, cross, distance }: Breeding): Steps {
  const { problem: { size }, random } = search;
  let members: Scored[] = [];
  for (const { order } of search.starts) members.push(yield* improve(order));
  while (members.length < MIN_MEMBERS || (members.length < MAX_MEMBERS && search.progress() < FIRST_SHARE)) {
    members.push(yield* improve(random.permutation(size)));
  }
  const count = members.length;
  const [first, ...others] = members.map(({ order }) => positionsOf(order));
  const spacing = FIRST_SPACING * others.reduce((sum, other) => sum + distance(first, other), 0) / others.length;
  while (true) {
    const parents = yield members;
    const pool = parents.slice();
    while (pool.length < 2 * count) {
      const mother = random.below(count), father = (mother + 1 + random.below(count - 1)) % count;
      pool.push(yield* improve(cross(parents[mother].order, parents[father].order, random)));
    }
    members = survivors(pool, { count, spacing: Math.max(1, spacing * (1 - search.progress())), distance });
  }
}

/** Again and again the best that is far enough from those already chosen, or else the farthest. */
export function survivors(
  pool: readonly Scored[],
  { count, spacing, distance }: { count: number; spacing: number; distance: Breeding["distance"] },
): Scored[] {
  // Of equals the newest goes first, so that the population can drift across a plateau.
  const waiting = pool.toReversed().sort((a, b) => a.cost - b.cost)
    .map((member) => ({ member, positions: positionsOf(member.order), room: spacing }));
  const chosen: Scored[] = [];
  while (chosen.length < count) {
    const index = waiting.reduce((best, { room }, index) => room > waiting[best].room ? index : best, 0);
    const [{ member, positions }] = waiting.splice(index, 1);
    chosen.push(member);
    for (const other of waiting) other.room = Math.min(other.room, distance(positions, other.positions));
  }
  return chosen;
}
