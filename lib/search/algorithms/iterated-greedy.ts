import { fraction, wholeNumber } from "../../core/options.ts";
import type { Algorithm, Search, Steps } from "../interfaces.ts";
import { AcceptanceRule } from "../local/acceptance.ts";
import { descendByInsertion, insertGreedily } from "../local/insertion.ts";
import { type Method, method } from "../method.ts";
import { bestOf, Recent } from "../solutions.ts";
import { nehSolution } from "./neh.ts";

/** The options of `iterated-greedy`. */
export interface IteratedGreedyOptions {
  /** The objects that each round takes out and puts back. At least 1; default 4. */
  removals?: number;
  /** The share of worse candidates to accept. 0 to 1. `iterated-greedy` keeps to it; default 0.15. */
  acceptance?: number;
}

/**
 * The iterated greedy search of Ruiz and Stützle (2007). From NEH's order, each round takes out a few objects, puts them
 * back greedily, descends by insertion, and accepts the outcome by the Metropolis rule.
 */
export const iteratedGreedy: Method<Algorithm> = method({
  removals: wholeNumber(1).default(4),
  acceptance: fraction().default(0.15),
}, ({ removals, acceptance }) =>
  function* (search: Search): Steps {
    const { problem: { size }, random, starts } = search;
    if (size < 2) return;
    const acceptanceRule = new AcceptanceRule(acceptance, random);
    const recent = new Recent();
    let current = yield* descendByInsertion(search, starts.length > 0 ? bestOf(starts) : yield* nehSolution(search));
    while (true) {
      current = yield* recent.review(current);
      const placed = current.order.slice();
      const waiting = Array.from(
        { length: Math.min(removals, size) },
        () => placed.splice(random.below(placed.length), 1)[0],
      );
      const rebuilt = yield* insertGreedily(search, { placed, waiting, ties: "random" });
      const candidate = yield* descendByInsertion(search, rebuilt);
      if (acceptanceRule.accepts(candidate.cost, current.cost)) current = candidate;
    }
  });
