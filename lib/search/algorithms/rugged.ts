// Where a decoder is greedy, one change sets off others all through the solution. A move then says little about the next,
// and a population does better than one solution that moves. The numbers were tuned on generated problems of ten kinds.
import { swapped } from "../../core/moves.ts";
import { parseOptions } from "../../core/options.ts";
import type { Search, Steps } from "../interfaces.ts";
import { onShare } from "../local/phase.ts";
import { tunedGeneticAlgorithm } from "./genetic/survival.ts";

const SAMPLES = 50;
const EVALUATIONS = 4 * SAMPLES;
/** A budget of which the sample takes more than this share is too small for a population. */
const MAX_SHARE = 0.05;
/** Tours, assignments and flow shops have less than 0.4, and shops with parallel machines about 1. */
const MIN_INTERACTION = 0.7;
const POPULATION = { perRootOfBudget: 0.6, max: 20_000 };
/** A run ends when this many generations have not improved it, and at least as many as it took to its best. */
const PATIENCE = 100;

/** Whether two swaps together change the cost by something quite other than the sum of their changes. */
export function* isRugged(search: Search): Steps<boolean> {
  const { problem: { size }, random } = search;
  const started = search.progress();
  let [interactions, changes] = [0, 0];
  for (let sample = 1; sample <= SAMPLES; sample++) {
    const [order, [a, b, c, d]] = [random.permutation(size), random.permutation(size)];
    const one = swapped(order, a, b);
    const [none, first, second, both] = search.evaluate([order, one, swapped(order, c, d), swapped(one, c, d)])
      .map(({ cost }) => cost);
    interactions += square(both - first - second + none);
    changes += (square(first - none) + square(second - none)) / 2;
    yield [];
    if (search.progress() - started > MAX_SHARE) return false;
  }
  return changes > 0 && interactions > MIN_INTERACTION * changes;
}

/** The tuned genetic algorithm, with a population that suits the budget. When it stalls, it starts again with twice as many. */
export function* growingPopulations(search: Search, shareOfSample: number): Steps {
  const budget = EVALUATIONS / Math.max(shareOfSample, 1e-4);
  let population = Math.ceil(POPULATION.perRootOfBudget * Math.sqrt(budget));
  for (let starts = search.starts;; starts = []) {
    let [lowest, spent, improvedAt] = [Infinity, 0, 0];
    const evaluate: Search["evaluate"] = (solutions, parents) => {
      const scored = search.evaluate(solutions, parents);
      spent += scored.length;
      for (const { cost } of scored) if (cost < lowest) [lowest, improvedAt] = [cost, spent];
      return scored;
    };
    const evolve = tunedGeneticAlgorithm.make(parseOptions("auto", tunedGeneticAlgorithm.options, { population }));
    const hasStalled = (): boolean => spent - improvedAt > Math.max(improvedAt, PATIENCE * population);
    yield* onShare({ ...search, starts, evaluate }, 1, (part) => evolve(part) as Steps, hasStalled);
    population = Math.min(POPULATION.max, 2 * population);
  }
}

function square(value: number): number {
  return value * value;
}
