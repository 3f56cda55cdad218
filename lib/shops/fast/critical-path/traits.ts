// How two schedules are compared and crossed.
import { identity } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import type { Graph, Listing } from "./graph.ts";

/** What an operation on another machine adds to a distance. */
const OTHER_MACHINE = 4;
/** The least share that a parent has in a child. */
const MIN_WEIGHT = 0.3;

/** A schedule, described by operation in a way that is the same for all its listings. */
export interface Traits {
  chosen: Int32Array;
  /** Two for each operation: its place in its job's queue, and in its machine's. */
  ranks: Int32Array;
  /** The middle of the span in which it can run without delaying the end. */
  midpoints: Float64Array;
}

/** This replaces the graph's present schedule. */
export function traitsOf(graph: Graph, listing: Listing): Traits {
  const { kernel, buffers: { ranks, midpoints }, operationOf } = graph;
  const chosen = new Int32Array(listing.length);
  for (const choice of listing) chosen[operationOf[choice]] = choice;
  graph.load(listing);
  kernel.describe(ranks.byteOffset, midpoints.byteOffset);
  return { chosen, ranks: ranks.slice(), midpoints: midpoints.slice() };
}

/** The total difference of the operations' places in their queues. */
export function distance(one: Traits, other: Traits): number {
  let total = 0;
  for (let operation = 0; operation < one.chosen.length; operation++) {
    total += Math.abs(one.ranks[2 * operation] - other.ranks[2 * operation]);
    total += one.chosen[operation] === other.chosen[operation]
      ? Math.abs(one.ranks[2 * operation + 1] - other.ranks[2 * operation + 1])
      : OTHER_MACHINE;
  }
  return total;
}

/**
 * A schedule between two others, in the manner of the path relinking of Peng, Lü and Cheng (2015). Each operation has either
 * parent's machine, and runs at a weighted mean of its two midpoints. One that precedes another in both parents still does.
 */
export function blend(graph: Graph, [mother, father]: readonly [Traits, Traits], random: Random): Listing {
  const { count, jobOf, model: { shop, timetable } } = graph;
  const weight = MIN_WEIGHT + (1 - 2 * MIN_WEIGHT) * random.next();
  const midpoints = mother.midpoints.map((own, operation) => weight * own + (1 - weight) * father.midpoints[operation]);
  const next = timetable.tables.firstOperation.slice();
  return Int32Array.from(identity(count).sort((a, b) => midpoints[a] - midpoints[b]), (listed) => {
    // Rounding must not reverse a route.
    const operation = shop.anyRoute ? listed : next[jobOf[mother.chosen[listed]]]++;
    return (random.chance(weight) ? mother : father).chosen[operation];
  });
}
