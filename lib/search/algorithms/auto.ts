import { parseOptions } from "../../core/options.ts";
import { hasParts, type Shape } from "../../core/solution.ts";
import type { Search, Steps } from "../interfaces.ts";
import { descend } from "../local/descent.ts";
import { descendByInsertion } from "../local/insertion.ts";
import { withRefinedNumbers } from "../local/refine-numbers.ts";
import { withRestarts } from "../local/restarts.ts";
import { firstSolution } from "../solutions.ts";
import { decisionCount } from "../variation.ts";
import { annealing } from "./annealing.ts";
import { exhaustive, solutionCount } from "./exhaustive.ts";
import { iteratedGreedy } from "./iterated-greedy.ts";
import { growingPopulations, isRugged } from "./rugged.ts";

/** Up to this size all orders are tried: 40,320 at the most. */
export const FEW_OBJECTS = 8;
const FEW_SOLUTIONS = solutionCount({ size: FEW_OBJECTS });
/** The evaluations of the first annealing run. Like its acceptance, this was tuned on generated problems of ten kinds. */
const FIRST_RUN_PER_SQUARED_OBJECT = 10;

/**
 * The search for a problem that has no `auto` of its own. It tries every solution if they are few; otherwise it is iterated
 * greedy where insertions are the only fast moves, a genetic algorithm where the cost is rugged, and annealing with restarts elsewhere.
 */
export function* generalAuto(search: Search): Steps {
  const { problem } = search, { insertions, walk } = problem;
  if (hasFewSolutions(problem)) {
    // Find a good solution first, since the budget may not be enough to try them all.
    yield [yield* (hasParts(problem) ? descend : descendByInsertion)(search, firstSolution(search))];
    return yield* exhaustive(search) as Steps;
  }
  if (insertions && !walk) {
    return yield* iteratedGreedy.make(parseOptions("auto", iteratedGreedy.options))(search) as Steps;
  }
  const started = search.progress();
  if (!walk && !hasParts(problem) && (yield* isRugged(search))) {
    return yield* growingPopulations(search, search.progress() - started);
  }
  const size = decisionCount(problem);
  const anneal = annealing.make({ acceptance: Math.min(0.3, 3 / size), cooling: 0.05 });
  const length = FIRST_RUN_PER_SQUARED_OBJECT * size * size;
  yield* withRefinedNumbers((search) => withRestarts(search, (part) => anneal(part) as Steps, length))(search);
}

/** Whether `auto` tries them all. */
export function hasFewSolutions(shape: Shape): boolean {
  return solutionCount(shape) <= FEW_SOLUTIONS;
}
