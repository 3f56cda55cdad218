// The guides that the paper's is compared with. Each leaves out one of its ingredients.
import { fraction, parseOptions, wholeNumber } from "../core/options.ts";
import type { Guide, Replacement, Scored } from "../search/interfaces.ts";
import { type Method, method } from "../search/method.ts";
import { drawSolution } from "../search/variation.ts";
import { artGuide, manageClusters, WAREHOUSE_OPTIONS, type WarehouseOptions } from "./art-guide.ts";
import { LABELLER_OPTIONS, labellerDefaults } from "./labeller.ts";

/** The options of the guide `blind`. */
export interface BlindOptions extends WarehouseOptions {
  /** The probability that a solution gets the first of the two labels. 0 to 1; default 0.95. */
  crowding?: number;
}

/** The options of the guides that restart the search without looking at clusters. */
export interface RestartOptions {
  /** For `restart`: the generations from one restart to the next. At least 1; default 130. */
  period?: number;
  /** For `stagnation`: the generations without a better solution that cause a restart. At least 1; default 30. */
  patience?: number;
}

/** The guide `blind`: the paper's warehouse and flags, with random labels in place of the network's. */
export const blindGuide: Method<Guide> = method(
  { ...WAREHOUSE_OPTIONS, crowding: fraction().default(0.95) },
  (settings): Guide => (problem, random) =>
    manageClusters(
      (population) => population.map(() => random.chance(settings.crowding) ? 0 : 1),
      { problem, random },
      settings,
    ),
);

/** The guide `watch`: the paper's network and warehouse, but no flags, since no cluster can hold a share above 1. */
export const watchingGuide: Method<Guide> = {
  ...method(
    { ...LABELLER_OPTIONS, members: WAREHOUSE_OPTIONS.members },
    (settings) => artGuide.make({ ...settings, share: 1, flags: 0, ban: false }),
  ),
  defaults: labellerDefaults,
};

/** Adds the labels of `watch` to a guide that has no clusters of its own, so that an observer has clusters to see. */
export function withWatcher(guide?: Guide): Guide {
  return (problem, random) => {
    const reviewer = guide?.(problem, random);
    if (reviewer?.clusters) return reviewer;
    const settings = parseOptions("watch", watchingGuide.options, labellerDefaults(problem, {}));
    const watcher = watchingGuide.make(settings)(problem, random);
    return {
      review: (population) => (watcher.review(population), reviewer?.review(population) ?? new Map()),
      clusters: watcher.clusters,
      kept: reviewer?.kept,
      warnings: reviewer?.warnings,
    };
  };
}

/** The guide `restart`: replaces the whole population by random orders at fixed intervals. */
export const timedRestarts: Method<Guide> = method(
  { period: wholeNumber(1).default(130) },
  ({ period }) =>
    restartWhen(() => {
      let generations = 0;
      return () => ++generations === period;
    }),
);

/** The guide `stagnation`: replaces the whole population when the best since the last restart has stopped improving. */
export const stagnationRestarts: Method<Guide> = method(
  { patience: wholeNumber(1).default(30) },
  ({ patience }) =>
    restartWhen(() => {
      let best = Infinity;
      let waited = 0;
      return (population) => {
        const lowest = population.reduce((lowest, { cost }) => Math.min(lowest, cost), best);
        waited = lowest < best ? 0 : waited + 1;
        best = lowest;
        return waited === patience;
      };
    }),
);

/** `newTest` is called at each start, and returns the test that says when the next restart is due. */
function restartWhen(newTest: () => (population: readonly Scored[]) => boolean): Guide {
  return (problem, random) => {
    let isDue = newTest();
    return {
      review(population: readonly Scored[]): Map<number, Replacement> {
        if (!isDue(population)) return new Map();
        isDue = newTest();
        return new Map(population.map((_, index) => [index, drawSolution(problem, random)]));
      },
    };
  };
}
