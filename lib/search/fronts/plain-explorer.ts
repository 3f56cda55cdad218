import { shifted, swapped } from "../../core/moves.ts";
import { hasParts, type Solution, withOrder } from "../../core/solution.ts";
import { annealing } from "../algorithms/annealing.ts";
import { MUTATIONS } from "../algorithms/genetic/mutation.ts";
import type { Scored, Search, Steps } from "../interfaces.ts";
import { BATCH } from "../local/walker.ts";
import { decisionCount, mutationOf } from "../variation.ts";
import { weightedSum } from "./costs.ts";
import type { Explorer, FrontProblem, FrontSearch, Point } from "./interfaces.ts";

const RUN_LENGTH_PER_SQUARED_DECISION = 30;
/** Up to this size all swaps and shifts of an order are scanned, and otherwise so many changes for each decision. */
const [MAX_OBJECTS_SCANNED, SAMPLE_PER_DECISION] = [20, 20];

/** The explorer for any problem: the kit's annealing, with every candidate scored in full. */
export function plainExplorer(problem: FrontProblem): Explorer {
  const decisions = decisionCount(problem);
  const anneal = annealing.make({ acceptance: Math.min(0.2, 2 / decisions), cooling: 0.1 });
  const mutate = mutationOf(problem, MUTATIONS["swap-or-shift"]);

  function* neighbours({ random }: Search, point: Point): Generator<Solution> {
    const { order } = point;
    if (hasParts(problem) || order.length > MAX_OBJECTS_SCANNED) {
      for (let count = 0; count < SAMPLE_PER_DECISION * decisions; count++) yield mutate(point, random);
      return;
    }
    for (const from of random.permutation(order.length)) {
      for (let to = 0; to < order.length; to++) {
        if (from < to) yield withOrder(point, swapped(order, from, to));
        if (Math.abs(from - to) > 1) yield withOrder(point, shifted(order, from, to));
      }
    }
  }

  return {
    runLength: RUN_LENGTH_PER_SQUARED_DECISION * decisions * decisions,
    anneal: (search, start, weights) => anneal(withWeights(search, start, weights)) as Steps,
    *scan(search: FrontSearch, point: Point): Steps {
      let count = 0;
      for (const neighbour of neighbours(search, point)) {
        search.evaluate([neighbour]);
        if (++count % BATCH === 0) yield [];
      }
    },
  };
}

/** The search as a single-objective algorithm sees it, with a weighted sum as the cost. */
function withWeights(search: FrontSearch, start: Point, weights: readonly number[]): Search {
  const { size, choices, numbers, costs } = search.problem;
  const weighted = (point: Point): Scored => ({ ...point, cost: weightedSum(point.costs, weights) });
  return {
    ...search,
    problem: { size, choices, numbers, cost: (order, parts) => weightedSum(costs(order, parts), weights) },
    starts: [weighted(start.schedule ? search.evaluate([start])[0] : start)],
    evaluate: (solutions) => search.evaluate(solutions).map(weighted),
    // The archive has seen every solution already.
    offer: () => {},
  };
}
