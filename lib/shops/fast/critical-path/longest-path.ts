import { memeticSearch } from "../../../search/algorithms/genetic/memetic.ts";
import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import { wholeStarts } from "../../../search/solutions.ts";
import { balancedChoices, dispatch } from "./dispatch.ts";
import type { Graph, Listing } from "./graph.ts";
import { tabuSearch } from "./tabu-search.ts";
import { blend, distance, type Traits, traitsOf } from "./traits.ts";

const MAX_POPULATION = 30;
/** The population grows until this share of the budget is used, so a large shop gets a small one. */
const FIRST_SHARE = 0.04;
const FIRST_SPACING = 0.4;
/** A tabu search ends after this many steps per operation without an improvement. */
const PATIENCE = 6;
/** The same for an open shop, but in total. There, many short searches do better than a few long ones. */
const OPEN_SHOP_PATIENCE = 100;
/**
 * Shops differ in how much added work should count against a move, so each search draws its weight. The limit rises from 1 over
 * the first searches, since a large shop has time for only a few.
 */
const MAX_WORK_WEIGHT = 4;
const WORK_WEIGHT_STEP = 0.2;
/** An open shop's best schedules are usually non-delay (dense), so this share of its starts is made so. */
const DENSE_SHARE = 0.7;
const DENSE_TRIES = 10;
/** In such a start, an operation is brought forward at random by up to this share of the operations. */
const DENSE_NOISE = 0.1;

/**
 * The search for the makespan and the maximum lateness, which are both the length of a longest path. It is a memetic search
 * whose children lie between their parents, and are improved by tabu search (Constantino and Segura 2022).
 */
export function searchLongestPath(search: Search, graph: Graph): Steps {
  const { problem, random } = search, { count, operationOf, model: { shop } } = graph;
  const patience = shop.anyRoute ? OPEN_SHOP_PATIENCE : PATIENCE * count;
  const known = new WeakMap<Scored, Traits>();
  let [lowest, searches] = [Infinity, 0];

  function onBest(listing: Listing, value: number): void {
    if (value < lowest) search.offer(graph.solution(listing.slice()));
    lowest = Math.min(lowest, value);
  }

  function* improve(start: Listing): Steps<Scored> {
    const workWeight = Math.min(MAX_WORK_WEIGHT, 1 + WORK_WEIGHT_STEP * searches++) * random.next() * random.next();
    const listing = yield* tabuSearch(search, graph, { start, patience, workWeight, onBest });
    const found = graph.solution(listing);
    known.set(found, traitsOf(graph, listing));
    return found;
  }

  function traits(member: Scored): Traits {
    if (!known.has(member)) known.set(member, traitsOf(graph, graph.listingOf(member, problem)));
    return known.get(member)!;
  }

  /** The best of some non-delay schedules like the template. */
  function* densest(template: Listing): Steps<Listing> {
    const [chosen, priorities] = [new Int32Array(count), new Float64Array(count)];
    let [best, least] = [template, Infinity];
    for (let tries = 0; tries < DENSE_TRIES; tries++) {
      template.forEach((choice, position) => {
        chosen[operationOf[choice]] = choice;
        priorities[operationOf[choice]] = DENSE_NOISE * random.next() - position / count;
      });
      search.spend(1);
      const listing = yield* dispatch(graph, { chosen, random, priorities });
      graph.load(listing);
      if (graph.kernel.longestPath() < least) [best, least] = [listing, graph.kernel.longestPath()];
    }
    return best;
  }

  return memeticSearch(search, {
    starts: wholeStarts(search).sort((a, b) => a.cost - b.cost),
    improve: (start) => improve(graph.listingOf(start, problem)),
    *create(): Steps<Scored> {
      return yield* improve(yield* dispatch(graph, { chosen: balancedChoices(graph, random), random }));
    },
    *breed(mother, father): Steps<Scored> {
      const child = blend(graph, [traits(mother), traits(father)], random);
      return yield* improve(shop.anyRoute && random.chance(DENSE_SHARE) ? yield* densest(child) : child);
    },
    traits,
    distance,
  }, {
    minPopulation: 2,
    maxPopulation: MAX_POPULATION,
    firstShare: FIRST_SHARE,
    firstSpacing: FIRST_SPACING,
    isSteady: true,
  });
}
