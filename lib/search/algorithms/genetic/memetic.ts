import { type Order, positionsOf } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import type { Scored, Search, Steps } from "../../interfaces.ts";

/** The operators that a problem supplies to the memetic search. */
export interface MemeticOperators {
  /** Runs a local search from an order. It offers and returns the best solution that it finds. */
  improve(start: Order): Steps<Scored>;
  /** One child of two orders, which may be equal. */
  cross(mother: Order, father: Order, random: Random): Order;
  /** How far apart two orders are, given each object's position in them. */
  distance(a: readonly number[], b: readonly number[]): number;
}

const MIN_POPULATION = 4;
const MAX_POPULATION = 100;
/** The first population grows until it has used this share of the budget. */
const FIRST_SHARE = 0.015;
/** The distance that survivors keep at first, as a share of that between unrelated local optima. */
const FIRST_SPACING = 0.5;

/**
 * A genetic algorithm whose every child is improved by a local search. Survivors keep a distance from each other that
 * shrinks to nothing over the budget (Segura and others 2017), so the population converges neither early nor late.
 */
export function* memeticSearch(search: Search, { improve, cross, distance }: MemeticOperators): Steps {
  const { problem: { size }, random } = search;
  let population: Scored[] = [];
  for (const { order } of search.starts) population.push(yield* improve(order));
  while (
    population.length < MIN_POPULATION || (population.length < MAX_POPULATION && search.progress() < FIRST_SHARE)
  ) {
    population.push(yield* improve(random.permutation(size)));
  }
  const count = population.length;
  const [first, ...others] = population.map(({ order }) => positionsOf(order));
  const spacing = FIRST_SPACING * others.reduce((sum, other) => sum + distance(first, other), 0) / others.length;
  while (true) {
    const parents = yield population;
    const pool = parents.slice();
    while (pool.length < 2 * count) {
      const mother = random.below(count), father = (mother + 1 + random.below(count - 1)) % count;
      pool.push(yield* improve(cross(parents[mother].order, parents[father].order, random)));
    }
    population = survivors(pool, { count, spacing: Math.max(1, spacing * (1 - search.progress())), distance });
  }
}

/** Repeatedly picks the best solution that is at least `spacing` from those already picked, or else the farthest. */
export function survivors(
  pool: readonly Scored[],
  { count, spacing, distance }: { count: number; spacing: number; distance: MemeticOperators["distance"] },
): Scored[] {
  // Among equal costs the newest comes first, so that the population can drift across a plateau.
  const candidates = pool.toReversed().sort((a, b) => a.cost - b.cost)
    .map((member) => ({ member, positions: positionsOf(member.order), gap: spacing }));
  const chosen: Scored[] = [];
  while (chosen.length < count) {
    const index = candidates.reduce((best, { gap }, index) => gap > candidates[best].gap ? index : best, 0);
    const [{ member, positions }] = candidates.splice(index, 1);
    chosen.push(member);
    for (const other of candidates) other.gap = Math.min(other.gap, distance(positions, other.positions));
  }
  return chosen;
}
