import type { Algorithm, Search, Steps } from "../interfaces.ts";
import { onShare } from "./phase.ts";

/** The shares of the time that the short runs take. They cost a full run an estimated 0.09% of its objective. */
const SHARES = [0.0003, 0.003, 0.032];
/** A shorter run would end before it has set itself up. */
const MIN_SECONDS = { always: 0.02, perObject: 2e-4 };

/**
 * An algorithm that plans by its budget, as annealing does, has nothing good to show until the end. This one first makes
 * short runs of it, so that it is safe to stop. With a limit other than time it is the algorithm itself, and so repeatable.
 */
export function afterShortRuns(algorithm: Algorithm): Algorithm {
  return function* (search: Search): Steps {
    const { seconds, ...others } = search.limits;
    const run = (part: Search, limits: Search["limits"]): Steps => algorithm({ ...part, limits }) as Steps;
    if (seconds === undefined || Object.keys(others).length > 0) return yield* run(search, search.limits);
    const shortest = Math.max(MIN_SECONDS.always, MIN_SECONDS.perObject * search.problem.size);
    for (const share of [...SHARES.filter((share) => share * seconds >= shortest), 1]) {
      let hasEnded = false;
      yield* onShare(search, share, function* (part): Steps {
        yield* run(part, { seconds: share * (1 - search.progress()) * seconds });
        hasEnded = part.progress() < 1;
      });
      if (hasEnded) return;
    }
    // The time is up, and this lets the driver say so.
    search.spend(0);
  };
}
