// The Mallows (1957) model: an order's probability falls by the factor exp(−θ) for each pair that it ranks unlike the centre.
import { identity, type Order, positionsOf, sameOrder } from "../../core/order.ts";
import type { Family, Fitted } from "./family.ts";
import { logFactorial, type Observation, type Shape, weightedSum } from "./observations.ts";

/** A Mallows distribution. */
export interface Mallows {
  /** The most probable order. */
  centre: Order;
  /** θ, from 0 for no agreement upward. */
  concentration: number;
}

/** The distances to the centre take most of the time, and are kept for as long as it stays. */
type FittedMallows = Fitted<Mallows> & { distances?: Float64Array };

/** Each fit includes this much of a random row, so that a component of one or two rows does not claim to be exact. */
export const PRIOR_ROWS = 0.1;
const MAX_CONCENTRATION = 20;
const BISECTIONS = 24;

export const mallows: Family<Mallows> = {
  name: "mallows",

  logProbability({ centre, concentration }): (observation: Observation) => number {
    const [distanceTo, logNorm] = [discordanceWith(centre), logNormaliser(concentration, centre.length)];
    return (observation) => -concentration * distanceTo(observation) - logNorm(observation.shape);
  },

  update(observations, weights, previous?: FittedMallows): FittedMallows {
    const centre = medianOrder(observations, weights);
    const distances = previous && sameOrder(centre, previous.parameters.centre)
      ? previous.distances!
      : new Float64Array(observations.map(discordanceWith(centre)));
    const concentration = likeliestConcentration(observations, weights, distances);
    const logNorm = logNormaliser(concentration, centre.length);
    const logProbabilities = new Float64Array(observations.length);
    for (let row = 0; row < observations.length; row++) {
      logProbabilities[row] = -concentration * distances[row] - logNorm(observations[row].shape);
    }
    return { parameters: { centre, concentration }, logProbabilities, distances };
  },

  renumbered: ({ centre, concentration }, numbers) => ({
    centre: centre.map((object) => numbers[object]),
    concentration,
  }),

  // A centre is one of n! orders and not one parameter, so the plain Bayesian information criterion would split too much.
  penalty: ({ components, objects, rows }) =>
    components * (logFactorial(objects) + Math.log(rows)) - logFactorial(components),
};

/** Makes the function that counts the pairs that a ranking has in the opposite order to `centre`. Tied pairs do not count. */
export function discordanceWith(centre: Order): (observation: Observation) => number {
  const positions = Int32Array.from(positionsOf(centre));
  // The positions in the centre of the objects so far, as bits, and for each word the number of those in later words.
  const seen = new Int32Array((centre.length + 31) >> 5);
  const later = seen.slice();
  return ({ order, shape: { tieStart } }) => {
    for (let word = 0; word < seen.length; word++) seen[word] = later[word] = 0;
    let discordant = 0;
    for (let at = 0, added = 0; at < order.length; at++) {
      for (; added < tieStart[at]; added++) {
        const position = positions[order[added]];
        seen[position >> 5] |= 1 << position;
        for (let word = position >> 5; word > 0;) later[--word]++;
      }
      const position = positions[order[at]];
      discordant += later[position >> 5] + countOnes(seen[position >> 5] >>> position);
    }
    return discordant;
  };
}

function countOnes(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** An order with few discordant pairs: the order by mean position, improved by swaps of neighbours. */
function medianOrder(observations: readonly Observation[], weights: Float64Array): Order {
  const sum = weightedSum(observations, weights);
  const order = identity(sum.length).sort((a, b) => sum[a] - sum[b]);
  const members = identity(observations.length).filter((row) => weights[row] > 0);
  const points = members.map((row) => observations[row].point);
  function isMostlyBefore(a: number, b: number): boolean {
    let lead = 0;
    for (let at = 0; at < members.length; at++) {
      const gap = points[at][b] - points[at][a];
      lead += weights[members[at]] * (Number(gap > 0) - Number(gap < 0));
    }
    return lead > 0;
  }
  for (let next = 1; next < order.length; next++) {
    for (let at = next; at > 0 && isMostlyBefore(order[at], order[at - 1]); at--) {
      [order[at - 1], order[at]] = [order[at], order[at - 1]];
    }
  }
  return order;
}

/**
 * Makes the function that gives ln(Z(n) / the product of Z(size) over a shape's ties), where Z(m) sums exp(−θ × distance)
 * over the orders of m objects. That is exact for ties and for rankings that are cut short (Lebanon and Mao 2008).
 */
function logNormaliser(concentration: number, objects: number): (shape: Shape) => number {
  const logSums = new Float64Array(objects + 1);
  const ratio = Math.exp(-concentration);
  for (let size = 1, stage = 1; size <= objects; size++, stage = 1 + ratio * stage) {
    logSums[size] = logSums[size - 1] + Math.log(stage);
  }
  return ({ ties }) => {
    let logNorm = logSums[objects];
    for (let tie = 0; tie < ties.length; tie++) logNorm -= logSums[ties[tie]];
    return logNorm;
  };
}

/** The θ at which the expected number of discordant pairs is the observed one. */
function likeliestConcentration(
  observations: readonly Observation[],
  weights: Float64Array,
  distances: Float64Array,
): number {
  const objects = observations[0].order.length;
  // The expectation for a ranking is that for an order of all objects, less that for an order of each tie.
  const orders = new Float64Array(objects + 1);
  let observed = PRIOR_ROWS * objects * (objects - 1) / 4;
  orders[objects] = PRIOR_ROWS;
  for (let row = 0; row < observations.length; row++) {
    if (weights[row] === 0) continue;
    observed += weights[row] * distances[row];
    orders[objects] += weights[row];
    for (const size of observations[row].shape.ties) orders[size] -= weights[row];
  }
  function expected(ratio: number): number {
    let [total, ofOrder, sum, moment, power] = [0, 0, 0, 0, 1];
    for (let size = 1; size <= objects; size++, power *= ratio) {
      sum += power;
      moment += (size - 1) * power;
      ofOrder += moment / sum;
      total += orders[size] * ofOrder;
    }
    return total;
  }
  return concentrationAt((tried) => expected(Math.exp(-tried)) > observed);
}

/** The θ at which `isTooLow` turns false, by bisection. */
export function concentrationAt(isTooLow: (concentration: number) => boolean): number {
  let [low, high] = [0, MAX_CONCENTRATION];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (isTooLow(middle)) low = middle;
    else high = middle;
  }
  return low;
}
