import { shifted, swapped } from "../../core/moves.ts";
import { hasParts } from "../../core/solution.ts";
import { annealing } from "../algorithms/annealing.ts";
import { MUTATIONS } from "../algorithms/genetic/mutation.ts";
import type { Scored, Search, Steps } from "../interfaces.ts";
import { BATCH } from "../local/walker.ts";
import { decisionCount, mutationOf } from "../variation.ts";
import { weightedSum } from "./costs.ts";
import type { Explorer, FrontProblem, FrontSearch, Point } from "./interfaces.ts";

const RUN_LENGTH_PER_SQUARED_DECISION = 30;
/** Up to this size the swaps and shifts of an order are scanned, and otherwise so many changes for each decision. */
const [MAX_OBJECTS_SCANNED, SAMPLE_PER_DECISION] = [20, 20];
const MIN_SHARE_OF_MOVES = 0.05;

/** The explorer for any problem: the kit's annealing, with every candidate scored in full. */
export function plainExplorer(problem: FrontProblem): Explorer {
  const decisions = decisionCount(problem);
  const anneal = annealing.make({ acceptance: Math.min(0.2, 2 / decisions), cooling: 0.1 });
  const mutate = mutationOf(problem, MUTATIONS["swap-or-shift"]);

  const moves = [
    { make: swapped, isDistinct: (from: number, to: number) => from < to, tried: 1, onFront: 1 },
    { make: shifted, isDistinct: (from: number, to: number) => Math.abs(from - to) > 1, tried: 1, onFront: 1 },
  ];

  /** A kind of move that reaches the front less often than the other is tried that much less. */
  function* scanAll({ random, evaluate, archive }: FrontSearch, { order }: Point): Steps {
    const rates = moves.map(({ tried, onFront }) => onFront / tried);
    const shares = rates.map((rate) => Math.max(MIN_SHARE_OF_MOVES, rate / Math.max(...rates)));
    for (const from of random.permutation(order.length)) {
      moves.forEach((move, kind) => {
        for (let to = 0; to < order.length; to++) {
          if (!move.isDistinct(from, to) || !random.chance(shares[kind])) continue;
          move.tried++;
          if (archive.has(evaluate([move.make(order, from, to)])[0].costs)) move.onFront++;
        }
      });
      yield [];
    }
  }

  function* scanSample({ random, evaluate }: FrontSearch, point: Point): Steps {
    for (let count = 1; count <= SAMPLE_PER_DECISION * decisions; count++) {
      evaluate([mutate(point, random)]);
      if (count % BATCH === 0) yield [];
    }
  }

  return {
    runLength: RUN_LENGTH_PER_SQUARED_DECISION * decisions * decisions,
    anneal: (search, start, weights) => anneal(withWeights(search, start, weights)) as Steps,
    scan: hasParts(problem) || problem.size > MAX_OBJECTS_SCANNED ? scanSample : scanAll,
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
