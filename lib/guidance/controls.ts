import { wholeNumber } from "../core/options.ts";
import type { Guide, Scored } from "../search/interfaces.ts";
import { type Method, method } from "../search/method.ts";

/** The options of the guides that start again without looking at clusters. */
export interface RestartOptions {
  /** For `restart`: the generations from one restart to the next. At least 1; default 130. */
  period?: number;
  /** For `stagnation`: the generations without a better solution that cause a restart. At least 1; default 30. */
  patience?: number;
}

/** A control for the paper's guide: replaces everything by random orders on a timer. */
export const timedRestarts: Method<Guide> = method(
  { period: wholeNumber(1).default(130) },
  ({ period }) =>
    restartWhen(() => {
      let generations = 0;
      return () => ++generations === period;
    }),
);

/** A control for the paper's guide: replaces everything when the best since the last restart has stopped improving. */
export const stagnationRestarts: Method<Guide> = method(
  { patience: wholeNumber(1).default(30) },
  ({ patience }) =>
    restartWhen(() => {
      let best = Infinity;
      let waited = 0;
      return (held) => {
        const least = held.reduce((least, { cost }) => Math.min(least, cost), best);
        waited = least < best ? 0 : waited + 1;
        best = least;
        return waited === patience;
      };
    }),
);

/** `trigger` is called at each start, and gives the test for the next. */
function restartWhen(trigger: () => (held: readonly Scored[]) => boolean): Guide {
  return (problem, random) => {
    let isDue = trigger();
    return {
      review(held: readonly Scored[]): Map<number, number[]> {
        if (!isDue(held)) return new Map();
        isDue = trigger();
        return new Map(held.map((_, index) => [index, random.permutation(problem.size)]));
      },
    };
  };
}
