// The Plackett-Luce model: each place goes to one of the objects that are left, with a chance in proportion to its worth.
import { positionsOf } from "../../core/order.ts";
import type { Family, Fitted } from "./family.ts";
import { logFactorial, type Observation } from "./observations.ts";
import { logTieProbability } from "./tie-probability.ts";

/** A Plackett-Luce distribution. */
export interface PlackettLuce {
  /** By object. They add up to 1. */
  worths: number[];
}

/** Each object gets this many imagined wins and losses, so that one which never wins keeps a worth above 0. */
const PRIOR_CONTESTS = 0.01;
/** The share of each step that is taken. Whole steps of all objects at once would overshoot. */
const DAMPING = 0.75;
const FIRST_STEPS = 4;
const MIN_WORTH = 1e-100;

export const plackettLuce: Family<PlackettLuce> = {
  name: "plackett-luce",

  logProbability(parameters): (observation: Observation) => number {
    const worths = Float64Array.from(parameters.worths);
    return ({ order, shape: { tieStart } }) => {
      let [rest, product, logarithm] = [0, 1, 0];
      let at = order.length - 1;
      // Whatever comes last has no rival.
      for (const last = tieStart[at]; at >= last; at--) rest += worths[order[at]];
      for (; at >= 0; at--) {
        if (tieStart[at] === at) {
          rest += worths[order[at]];
          product *= worths[order[at]] / rest;
          if (product < MIN_WORTH) [logarithm, product] = [logarithm + Math.log(product), 1];
          continue;
        }
        const tie = order.subarray(tieStart[at], at + 1);
        logarithm += logTieProbability(worths, tie, rest);
        for (let member = 0; member < tie.length; member++) rest += worths[tie[member]];
        at = tieStart[at];
      }
      return logarithm + Math.log(product);
    };
  },

  update(observations, weights, previous): Fitted<PlackettLuce> {
    const objects = observations[0].order.length;
    let worths = previous?.parameters.worths ?? new Array<number>(objects).fill(1 / objects);
    for (let steps = previous ? 1 : FIRST_STEPS; steps > 0; steps--) worths = improved(worths, observations, weights);
    const logProbabilities = new Float64Array(observations.map(plackettLuce.logProbability({ worths })));
    return { parameters: { worths }, logProbabilities };
  },

  renumbered: ({ worths }, numbers) => ({ worths: positionsOf(numbers).map((object) => worths[object]) }),

  // The Bayesian information criterion. With few rows of many objects that is less than the cost of naming an order, and every
  // row would pay for a component of its own.
  penalty: ({ components, objects, rows }) =>
    Math.max((components * objects - 1) / 2 * Math.log(rows), components * logFactorial(objects)),
};

/**
 * One step toward the likeliest worths, at which each object's wins, weighted by how unlikely they were, balance its losses.
 * That form of the condition (Newman 2023) needs far fewer steps than Hunter's (2004).
 */
function improved(given: readonly number[], observations: readonly Observation[], weights: Float64Array): number[] {
  const worths = Float64Array.from(given);
  const objects = worths.length;
  const wins = worths.map((worth) => PRIOR_CONTESTS / (1 + objects * worth));
  const losses = wins.map((win) => objects * win);
  const [rests, surprises] = [new Float64Array(objects + 1), new Float64Array(objects)];
  for (let row = 0; row < observations.length; row++) {
    const weight = weights[row];
    if (weight === 0) continue;
    const { order, shape: { tieStart } } = observations[row];
    for (let at = objects - 1; at >= 0; at--) rests[at] = rests[at + 1] + worths[order[at]];
    const last = tieStart[objects - 1];
    let lost = 0;
    for (let first = 0, end = 1; first < last; first = end++) {
      if (tieStart[end] === end) {
        const share = weight / rests[first];
        wins[order[first]] += share * rests[end];
        losses[order[first]] += lost;
        lost += share;
        continue;
      }
      while (tieStart[end] === first) end++;
      logTieProbability(worths, order.subarray(first, end), rests[end], surprises);
      let won = 0;
      for (let at = first; at < end; at++) {
        won += weight * surprises[at - first];
        wins[order[at]] += weight * surprises[at - first];
        losses[order[at]] += lost;
      }
      lost += won / rests[end];
    }
    for (let at = last; at < objects; at++) losses[order[at]] += lost;
  }
  const next = given.map((worth, object) =>
    worth * Math.exp(DAMPING * Math.log(wins[object] / losses[object] / worth))
  );
  const total = next.reduce((sum, worth) => sum + worth);
  return next.map((worth) => Math.max(MIN_WORTH, worth / total));
}
