// Two uses of clusters that notebook 9 tries, as a user's own operators. Workers load them from here by name.
import {
  ArtNetwork,
  type Mutation,
  type Order,
  type Random,
  type Scored,
  type Selection,
} from "../../../../lib/mod.ts";

const CROWDED = 100;
const MAX_TRIES = 4;

/** Keeps a separate state for each run. A run has its own random generator, so the generator identifies the run. */
function forEachRun<State>(start: () => State): (random: Random) => State {
  const states = new WeakMap<Random, State>();
  return (random) => states.get(random) ?? states.set(random, start()).get(random)!;
}

/** Binary tournaments between members of random clusters, so that a large cluster has no more children than a small one. */
function evenBreeding(vigilance: number): Selection {
  const stateOf = forEachRun(() => ({ network: new ArtNetwork({ vigilance }), labels: new WeakMap<Scored, number>() }));
  return (population, random) => {
    const { network, labels } = stateOf(random);
    for (const member of population) if (!labels.has(member)) labels.set(member, network.learn(member.order));
    const clusters = [...Map.groupBy(population, (member) => labels.get(member)).values()];
    const anyOf = <Item>(items: Item[]): Item => items[random.below(items.length)];
    return population.map(() => {
      const [one, other] = [anyOf(anyOf(clusters)), anyOf(anyOf(clusters))];
      return other.cost < one.cost ? other : one;
    });
  };
}

/** Swaps two objects or moves one, as the genetic algorithm's default mutation does. */
export function swapOrShift(order: Order, random: Random): Order {
  const swap = random.chance(0.5);
  const from = random.below(order.length);
  const other = random.below(order.length - 1);
  const to = other < from ? other : other + 1;
  const child = order.slice();
  if (swap) [child[from], child[to]] = [order[to], order[from]];
  else child.splice(to, 0, child.splice(from, 1)[0]);
  return child;
}

/** A mutation that is repeated while the child is in a cluster that has already had many children. */
function leavingCrowds(vigilance: number): Mutation {
  const stateOf = forEachRun(() => ({ network: new ArtNetwork({ vigilance }), children: [] as number[] }));
  return (order, random) => {
    const { network, children } = stateOf(random);
    for (let tries = 1;; tries++) {
      order = swapOrShift(order, random);
      const cluster = network.learn(order);
      if ((children[cluster] ??= 0) >= CROWDED && tries < MAX_TRIES) continue;
      children[cluster]++;
      return order;
    }
  };
}

/** Even breeding at vigilance 0.55. */
export const evenCoarse: Selection = evenBreeding(0.55);
/** Even breeding at vigilance 0.7. */
export const evenMedium: Selection = evenBreeding(0.7);
/** Even breeding at vigilance 0.85. */
export const evenFine: Selection = evenBreeding(0.85);
/** Leaving crowds at vigilance 0.55. */
export const leaveCoarse: Mutation = leavingCrowds(0.55);
/** Leaving crowds at vigilance 0.7. */
export const leaveMedium: Mutation = leavingCrowds(0.7);
/** Leaving crowds at vigilance 0.85. */
export const leaveFine: Mutation = leavingCrowds(0.85);
