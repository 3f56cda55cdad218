// The kit's best search for a front. It follows the two-phase and Pareto local search of Dubois-Lacoste, López-Ibáñez and
// Stützle (2011), with annealing for the weighted sums.
import { hasFewSolutions } from "../algorithms/auto.ts";
import { exhaustive, solutionCount } from "../algorithms/exhaustive.ts";
import type { Algorithm, Scored, Search, Steps } from "../interfaces.ts";
import { aimOf } from "./aim.ts";
import type { Explorer, FrontSearch, Point } from "./interfaces.ts";
import { paretoLocalSearch } from "./pareto-local-search.ts";
import { plainExplorer } from "./plain-explorer.ts";
import { searchEnd } from "./search-end.ts";
import { within } from "./within.ts";

/** The annealing runs that fill the rest of the budget, unless they end sooner. */
const RUNS = 20;
/** The share of the budget for all ends together, unless the explorer has another. */
const END_SHARE = 0.4;
/** The share of a run for scanning the neighbours of new points. */
const SCAN_SHARE = 0.25;
/** They are scanned for at most this many times the length of a run. */
const SCAN_LENGTH = 2;
/** Fast moves waste a small number of evaluations. So plain ones take all of such a budget, and less and less of a larger one. */
const PLAIN_EVALUATIONS = { all: 10_000, max: 150_000 };
/** Before all solutions are tried, this share of their number goes to a rough front, in case the time runs out. */
const WARM_UP_SHARE = 0.1;

/** A guide's latest replacement, from which the next run starts. */
interface Detour {
  start?: Point;
}

/** Scores every solution. */
export const exhaustiveFront: Algorithm = Object.assign(
  (search: Search) => exhaustive({ ...search, prove: (search as FrontSearch).proveFront }),
  { finite: true },
);

/** Its population, as a guide and an observer see it, is the front so far. */
export function* frontAuto(search: Search): Steps {
  const { archive } = search as FrontSearch;
  const detour: Detour = {};
  const steps = searchFront(search as FrontSearch, detour);
  try {
    for (let step = steps.next([]); !step.done; step = steps.next(step.value)) {
      const shown: readonly Scored[] = step.value.length > 0 ? [...archive.members] : [];
      const reviewed = yield shown;
      if (reviewed === shown) continue;
      detour.start = reviewed.find((one, at) => one !== shown[at] && one.trueCost === undefined) as Point;
    }
  } finally {
    steps.return();
  }
}

function* searchFront(search: FrontSearch, detour: Detour): Steps {
  const { problem, limits: { evaluations = Infinity } } = search;
  const count = solutionCount(problem);
  const triesAll = hasFewSolutions(problem) && count <= evaluations;
  if (triesAll) {
    const warmUp = (part: FrontSearch): Steps => paretoLocalSearch(plainExplorer(problem))(part);
    if (evaluations > 2 * count) yield* within(search, { length: WARM_UP_SHARE * count }, warmUp);
    yield* exhaustiveFront(search) as Steps;
    if (!problem.beyondOrders) return;
  }
  const explorer = problem.explorer?.(search) ?? plainExplorer(problem), { endShare = END_SHARE } = explorer;
  if (explorer.hasFastMoves && !triesAll && evaluations < Infinity) {
    const length = Math.min(PLAIN_EVALUATIONS.max, Math.sqrt(PLAIN_EVALUATIONS.all * evaluations));
    const plain = { ...search, problem: { ...problem, singles: undefined } };
    yield* within(plain, { length }, (part) => searchBetweenEnds(part, plainExplorer(problem), detour));
  }
  const ends = problem.singles?.length ?? 0, whole = 1 - search.progress();
  for (let objective = 0; objective < ends; objective++) {
    yield* within(search, { share: ofRest(search, whole * endShare / ends) }, (part) => searchEnd(part, objective));
  }
  yield* searchBetweenEnds(search, explorer, detour);
}

/** Until it is stopped, it anneals weighted sums and scans what they find. */
function* searchBetweenEnds(search: FrontSearch, explorer: Explorer, detour: Detour): Steps {
  const each = (1 - search.progress()) / RUNS, scan = paretoLocalSearch(explorer);
  for (let run = 0;; run++) {
    const { weights, start } = aimOf(search, run);
    const from = detour.start ?? start;
    detour.start = undefined;
    const limits = { share: (1 - SCAN_SHARE) * ofRest(search, each), length: explorer.runLength };
    yield* within(search, limits, (part) => explorer.anneal(part, from, weights));
    yield* within(search, { share: ofRest(search, SCAN_SHARE * each), length: SCAN_LENGTH * explorer.runLength }, scan);
    // A run in which nothing can move still uses up the budget.
    search.spend(1);
    yield [from];
  }
}

/** A share of the whole budget as a share of what is left of it. */
function ofRest(search: Search, share: number): number {
  return Math.min(1, share / (1 - search.progress()) || 1);
}
