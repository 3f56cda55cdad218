// Two uses of clusters that notebook 9 tries, as a user's own operators. Workers load them from here by name.
import { ArtNetwork, type Mutation, type Random, type Scored, type Selection } from "../../../../lib/mod.ts";
import { MUTATIONS } from "../../../../lib/search/algorithms/genetic/mutation.ts";

const CROWDED = 100;
const MAX_TRIES = 4;

/** A run has one random stream, which is thus the key to its state. */
function forEachRun<State>(start: () => State): (random: Random) => State {
  const states = new WeakMap<Random, State>();
  return (random) => states.get(random) ?? states.set(random, start()).get(random)!;
}

/** Binary tournaments whose entrants come from clusters drawn by lot, so that a large cluster breeds no more than a small. */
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

/** A mutation that goes on while the child lies in a cluster that has had many children already. */
function leavingCrowds(vigilance: number): Mutation {
  const stateOf = forEachRun(() => ({ network: new ArtNetwork({ vigilance }), children: [] as number[] }));
  return (order, random) => {
    const { network, children } = stateOf(random);
    for (let tries = 1;; tries++) {
      order = MUTATIONS["swap-or-shift"](order, random);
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
