import { type Order, positionsOf } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import type { Scored, Search, Steps } from "../../interfaces.ts";

/** What a problem supplies to the memetic search. Each of its local searches offers and returns the best that it finds. */
export interface MemeticOperators<Traits> {
  /** The user's starts. */
  starts: readonly Scored[];
  /** Runs a local search from one of them. */
  improve(start: Scored): Steps<Scored>;
  /** Runs it from a new solution. */
  create(): Steps<Scored>;
  /** Runs it from a child of two solutions, which may be equal. */
  breed(mother: Scored, father: Scored): Steps<Scored>;
  /** What `distance` needs to know of a solution. */
  traits(solution: Scored): Traits;
  distance(a: Traits, b: Traits): number;
}

/** The size and the diversity of a population. */
export interface MemeticSettings {
  minPopulation: number;
  maxPopulation: number;
  /** The first population grows until it has used this share of the budget. */
  firstShare: number;
  /** The distance that survivors keep at first, as a share of that between unrelated local optima. */
  firstSpacing: number;
  /** Whether each new solution ends a generation, as suits long local searches. Otherwise each member has one child first. */
  isSteady?: boolean;
}

/** These suit local searches that are short. */
const SETTINGS: MemeticSettings = { minPopulation: 4, maxPopulation: 100, firstShare: 0.015, firstSpacing: 0.5 };

/**
 * A genetic algorithm whose every child is improved by a local search. Survivors keep a distance from each other that
 * shrinks to nothing over the budget (Segura and others 2017), so the population converges neither early nor late.
 */
export function* memeticSearch<Traits>(
  search: Search,
  operators: MemeticOperators<Traits>,
  { minPopulation, maxPopulation, firstShare, firstSpacing, isSteady }: MemeticSettings = SETTINGS,
): Steps {
  const { starts, improve, create, breed, traits, distance } = operators, { random } = search;
  let population: Scored[] = [];

  /** Ends a generation. Where only one child follows, a guide's new solution would be dropped at once unless it is improved. */
  function* review(): Steps<Scored[]> {
    const reviewed = [...yield population];
    for (const [index, member] of isSteady ? reviewed.entries() : []) {
      if (member !== population[index] && member.trueCost === undefined) reviewed[index] = yield* improve(member);
    }
    return reviewed;
  }

  for (const start of starts) population.push(yield* improve(start));
  while (population.length < (search.progress() < firstShare ? maxPopulation : minPopulation)) {
    if (isSteady && population.length > 0) population = yield* review();
    population.push(yield* create());
  }
  const count = population.length;
  const [first, ...others] = population.map(traits);
  const spacing = firstSpacing * others.reduce((sum, other) => sum + distance(first, other), 0) / others.length;
  while (true) {
    const parents = yield* review();
    const pool = parents.slice();
    while (pool.length < count + (isSteady ? 1 : count)) {
      const mother = random.below(count), father = (mother + 1 + random.below(count - 1)) % count;
      pool.push(yield* breed(parents[mother], parents[father]));
    }
    population = survivors(pool, { count, spacing: Math.max(1, spacing * (1 - search.progress())) }, operators);
  }
}

/** The operators of a problem whose solutions are plain orders. `distance` gets each object's position in the two. */
export function onOrders({ problem: { size }, random, starts }: Search, { improve, cross, distance }: {
  improve(start: Order): Steps<Scored>;
  cross(mother: Order, father: Order, random: Random): Order;
  distance(a: readonly number[], b: readonly number[]): number;
}): MemeticOperators<number[]> {
  return {
    starts,
    improve: ({ order }) => improve(order),
    create: () => improve(random.permutation(size)),
    breed: (mother, father) => improve(cross(mother.order, father.order, random)),
    traits: ({ order }) => positionsOf(order),
    distance,
  };
}

/** Repeatedly picks the best solution that is at least `spacing` from those already picked, or else the farthest. */
export function survivors<Traits>(
  pool: readonly Scored[],
  { count, spacing }: { count: number; spacing: number },
  { traits, distance }: Pick<MemeticOperators<Traits>, "traits" | "distance">,
): Scored[] {
  // Among equal costs the newest comes first, so that the population can drift across a plateau.
  const candidates = pool.toReversed().sort((a, b) => a.cost - b.cost)
    .map((member) => ({ member, own: traits(member), gap: spacing }));
  const chosen: Scored[] = [];
  while (chosen.length < count) {
    const index = candidates.reduce((best, { gap }, index) => gap > candidates[best].gap ? index : best, 0);
    const [{ member, own }] = candidates.splice(index, 1);
    chosen.push(member);
    for (const other of candidates) other.gap = Math.min(other.gap, distance(own, other.own));
  }
  return chosen;
}
