import { identity, type Order } from "../../core/order.ts";
import { FEW_OBJECTS, generalAuto } from "../../search/algorithms/auto.ts";
import type { Scored, Search, Steps } from "../../search/interfaces.ts";
import { AcceptanceRule } from "../../search/local/acceptance.ts";
import { bestOf, Recent } from "../../search/solutions.ts";
import { Descent } from "./descent.ts";
import { type Geography, Neighbours } from "./neighbours.ts";
import { relax } from "./relaxation.ts";

/** The share of longer tours that is accepted starts at this ÷ size, and falls to 0 over the budget. */
const INITIAL_ACCEPTED = 50;
const MAX_ACCEPTANCE = 0.4;
const MAX_SEGMENT = 200;
const MIN_KICKS_PER_GENERATION = 10;
/** A generation copies the whole tour, so it has at least one kick per this many cities. */
const CITIES_PER_KICK = 20;
const CITIES_PER_PAUSE = 1000;
/** With more cities than this, the relaxation could take seconds. */
const MAX_RELAXED = 1200;

/**
 * Chained Lin-Kernighan (Martin, Otto and Felten 1991): kick the tour by a double bridge, repair it around the kick,
 * and undo both unless the result is about as short. With asymmetric distances, the assignment relaxation gives a
 * bound, a start, and a better idea of which cities are neighbours.
 */
export function* auto(search: Search, geography: Geography): Steps {
  const { size, symmetric } = geography.distances;
  if (size <= FEW_OBJECTS) return yield* generalAuto(search);
  const relaxation = symmetric || size > MAX_RELAXED ? undefined : yield* relax(geography.distances);
  if (relaxation) {
    search.prove(relaxation.bound);
    geography = { distances: relaxation.reducedCosts, neighbours: new Neighbours(relaxation.reducedCosts) };
  }
  const built = yield* nearestNeighbourTour(geography, search.random.below(size), relaxation?.successors);
  const recent = new Recent();
  let start = bestOf([...search.starts, ...search.evaluate([built])]);
  while (true) start = yield* iterate(search, new Descent(search, geography, start.order), recent);
}

/** Kicks and repairs until the guide supplies another tour, which it returns. */
function* iterate(search: Search, descent: Descent, recent: Recent): Steps<Scored> {
  const { problem: { size }, random } = search;
  const longest = Math.min(MAX_SEGMENT, Math.floor((size - 1) / 3));
  const acceptanceRule = new AcceptanceRule(0, random);
  let shortestOffered = Infinity;
  try {
    yield* descent.run();
    while (true) {
      acceptanceRule.acceptance = Math.min(MAX_ACCEPTANCE, INITIAL_ACCEPTED / size) * (1 - search.progress());
      for (let kicks = 0; kicks < Math.max(MIN_KICKS_PER_GENERATION, size / CITIES_PER_KICK); kicks++) {
        const before = descent.length;
        descent.keep();
        descent.kick(random.below(size), [0, 1, 2].map(() => random.between(1, random.between(1, longest))));
        yield* descent.run();
        // A new best tour is never exchanged for a longer one before it has been offered.
        const kept = before < shortestOffered
          ? descent.length <= before
          : acceptanceRule.accepts(descent.length, before);
        if (!kept) descent.undo();
      }
      const current = descent.offer();
      shortestOffered = Math.min(shortestOffered, descent.length);
      const next = yield* recent.review(current);
      if (next !== current) return next;
    }
  } finally {
    // The search may end in the middle of a repair, when either tour can be the shorter.
    descent.offer();
    descent.undo();
    descent.offer();
  }
}

/** The tour that always goes to the `preferred` successor, or else the nearest neighbour or city that is left. */
function* nearestNeighbourTour(
  { distances, neighbours }: Geography,
  first: number,
  preferred?: Int32Array,
): Steps<Order> {
  const order: number[] = [];
  if (neighbours.tree) {
    for (const city of neighbours.tree.nearestNeighbours(first)) {
      if (order.push(city) % CITIES_PER_PAUSE === 0) yield [];
    }
    return order;
  }
  const left = identity(distances.size);
  /** Each city's index in `left`, or −1 once it is visited. */
  const indices = identity(distances.size);
  let city = first;
  while (true) {
    order.push(city);
    const last = left.pop()!;
    if (left.length === 0) return order;
    if (last !== city) left[indices[last] = indices[city]] = last;
    indices[city] = -1;
    if (preferred && indices[preferred[city]] >= 0) city = preferred[city];
    else city = neighbours.of(city).find((other) => indices[other.city] >= 0)?.city ?? nearestLeft(city);
    yield [];
  }

  function nearestLeft(from: number): number {
    let nearest = left[0], shortest = Infinity;
    for (const other of left) {
      const distance = distances.between(from, other);
      if (distance < shortest) nearest = other, shortest = distance;
    }
    return nearest;
  }
}
