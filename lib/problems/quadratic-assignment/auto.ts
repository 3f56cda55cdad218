import { countDiffering } from "../../core/distances.ts";
import type { Order } from "../../core/order.ts";
import type { Random } from "../../core/random.ts";
import { FEW_OBJECTS, generalAuto } from "../../search/algorithms/auto.ts";
import { memeticSearch, onOrders } from "../../search/algorithms/genetic/memetic.ts";
import type { Scored, Search, Steps } from "../../search/interfaces.ts";
import type { Assignment } from "./assignment.ts";
import { tabuSearch } from "./tabu-search.ts";

/** Above this size, comparing all swaps in each step is too slow, and annealing is used instead. */
const MAX_PLACES = 300;
/** Tabu steps per child. Where a few entries dominate, good orders are alike, so crossover does more of the work. */
const STEPS_PER_PLACE = { dominated: 2, even: 20 };
/** The standard deviation of a dominated matrix, as a share of its mean. Uniformly random entries have 0.58. */
const DOMINANCE = 0.8;
/** No single maximum tenure suits all instances, so each child draws one of these. */
const TENURES_PER_PLACE = [0.5, 1, 2, 4];
const SWAPS_BETWEEN_PAUSES = 100_000;

/** A memetic search whose children are improved by short tabu searches, after Fleurent and Ferland (1994). */
export function* auto(search: Search, assignment: Assignment): Steps {
  const { size, distances, flows } = assignment, { random } = search;
  if (size <= FEW_OBJECTS || size > MAX_PLACES) return yield* generalAuto(search);
  const tabu = tabuSearch(assignment);
  const swaps = size * (size - 1) / 2;
  const stepsPerChild = size * STEPS_PER_PLACE[isDominated(distances) || isDominated(flows) ? "dominated" : "even"];
  // A batch that does not fit the budget ends the search, so batches start small.
  let batch = 1;

  function* improve(start: Order): Steps<Scored> {
    const longestBan = size * TENURES_PER_PLACE[random.below(TENURES_PER_PLACE.length)];
    let best: Scored;
    search.spend(swaps);
    tabu.start(start, { seed: random.below(1 << 30), longestBan });
    try {
      for (let left = stepsPerChild; left > 0;) {
        const steps = Math.min(left, Math.floor(batch));
        search.spend(steps * swaps);
        tabu.advance(steps);
        left -= steps;
        if (batch * swaps < SWAPS_BETWEEN_PAUSES) batch *= 1.02;
        yield [];
      }
    } finally {
      const order = tabu.best();
      search.offer(best = { order, cost: search.problem.cost(order) });
    }
    return best;
  }

  yield* memeticSearch(search, onOrders(search, { improve, cross, distance: countDiffering }));
}

function isDominated(values: Float64Array): boolean {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  const variance = values.reduce((sum, value) => sum + (value - mean) * (value - mean), 0) / values.length;
  return Math.sqrt(variance) > DOMINANCE * Math.abs(mean);
}

/** Half the places take the mother's facility, and the others a parent's that is still free, or else any. */
function cross(mother: Order, father: Order, random: Random): Order {
  const child = mother.map(() => -1), free = mother.map(() => true);
  const give = (place: number, parent: Order): void => {
    if (child[place] < 0 && free[parent[place]]) free[child[place] = parent[place]] = false;
  };
  const places = random.permutation(mother.length);
  places.forEach((place, rank) => give(place, 2 * rank < places.length ? mother : father));
  for (const place of places) give(place, mother);
  const left = random.shuffle(mother.filter((facility) => free[facility]));
  return child.map((facility) => facility < 0 ? left.pop()! : facility);
}
