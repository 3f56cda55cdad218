import { positionsOf } from "../../../core/order.ts";
import type { Search, Steps } from "../../../search/interfaces.ts";
import { onShare } from "../../../search/local/phase.ts";
import { withRestarts } from "../../../search/local/restarts.ts";
import { randomSolution, wholeStarts } from "../../../search/solutions.ts";
import { priorityOrders } from "../../model/priorities.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import { anneal } from "./annealing.ts";
import { balancedChoices, dispatch } from "./dispatch.ts";
import { type CostOfEnds, Graph, type Listing } from "./graph.ts";
import { searchLongestPath } from "./longest-path.ts";

/** Setups can hide an optimum from the moves on a longest path. Annealing finds it in a shop of up to so many operations. */
const FEW_OPERATIONS = 20;
/** The shares of worse moves that a run accepts at first and at last. */
const HOT = 0.1;
const COLD = 0.015;
/** A shop with more operations is cooler in proportion, since it has no time to recover. */
const MANY_OPERATIONS = 500;
/** A user's start is annealed first, for this share of the budget and too cool to undo it. */
const GIVEN_SHARE = 0.3;
/** A late job counts from this much to 1, the more the later it is. It is halfway when it is late by `LATE_SCALE` operations. */
const JUST_LATE = 0.8;
const LATE_SCALE = 2;

/** The `auto` of job shops, flexible job shops and open shops. */
export function* auto(search: Search, model: ShopModel): Steps {
  const graph = new Graph(model, search.random);
  if (graph.count === 0) return;
  const isPath = model.objective.combine === "max" && !(graph.hasSetups && graph.count <= FEW_OPERATIONS);
  yield* isPath ? searchLongestPath(search, graph) : annealInRuns(search, graph);
}

/**
 * Anneals from the best of the starts and of some priority rules. A large shop gets a single run. A small one gets many, in turn
 * from a random schedule and from the best.
 */
function* annealInRuns(search: Search, graph: Graph): Steps {
  const { problem, random } = search, { count, jobOf, model: { shop, objective } } = graph;
  const smoothed = objective.combine === "count" ? smoothedLateJobs(graph) : undefined;
  let best = { listing: new Int32Array() as Listing, cost: Infinity };

  function onBest(listing: Listing, cost: number): void {
    if (cost <= best.cost) best = { listing, cost };
  }

  const cooler = Math.min(1, MANY_OPERATIONS / count);
  const run = (part: Search, start: Listing, first: number): Steps =>
    anneal(part, graph, { start, acceptance: [cooler * first, cooler * COLD], smoothed, onBest });
  for (const start of wholeStarts(search)) onBest(graph.listingOf(start, problem), start.cost);
  if (search.starts.length > 0) yield* onShare(search, GIVEN_SHARE, (part) => run(part, best.listing, 2 * COLD));
  const chosen = balancedChoices(graph, random);
  for (const rank of priorityOrders(shop, objective).map(positionsOf)) {
    search.spend(1);
    const listing = yield* dispatch(graph, {
      chosen,
      random,
      priorities: chosen.map((choice) => -rank[jobOf[choice]]),
    });
    const found = graph.solution(listing);
    search.offer(found);
    onBest(listing, found.cost);
  }
  let round = 0;
  const nextRun = (part: Search): Steps =>
    run(part, round++ % 2 === 0 ? best.listing : graph.listingOf(randomSolution(part), problem), HOT);
  yield* withRestarts(search, nextRun, count * count * count);
}

/** The number of late jobs does not show that a job has come nearer to its due date. This does. */
function smoothedLateJobs(
  { model: { objective: { from }, timetable: { tables: { processing } } } }: Graph,
): CostOfEnds {
  const scale = LATE_SCALE * processing.reduce((sum, time) => sum + time) / processing.length;
  return (ends) => {
    let sum = 0;
    for (let job = 0; job < ends.length; job++) {
      const late = ends[job] - from[job];
      if (late > 0) sum += JUST_LATE + (1 - JUST_LATE) * late / (late + scale);
    }
    return sum;
  };
}
