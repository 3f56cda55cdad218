import { FEW_OBJECTS, generalAuto } from "../../search/algorithms/auto.ts";
import type { Scored, Search, Steps } from "../../search/interfaces.ts";
import { AcceptanceRule } from "../../search/local/acceptance.ts";
import { bestOf, Recent } from "../../search/solutions.ts";
import { Descent } from "./descent.ts";
import { nearestNeighbourTour } from "./nearest-neighbour.ts";
import { type Geography, Neighbours } from "./neighbours.ts";
import { relax } from "./relaxation.ts";

/** At first, about this many kicks in `size` that lengthen the tour are kept. The share falls to 0 over the budget. */
const WORSE_KEPT = 50;
const MAX_ACCEPTANCE = 0.4;
const LONGEST_PIECE = 200;
const MIN_KICKS_PER_GENERATION = 10;
/** A generation copies the whole tour, so a long tour gets a kick for every so many cities. */
const CITIES_PER_KICK = 20;
/** With more cities than this, the relaxation could take seconds. */
const MAX_RELAXED = 1200;

/**
 * Chained Lin-Kernighan (Martin, Otto and Felten 1991): kick the tour by a double bridge, repair it around the kick,
 * and take both back unless the result is about as short. With asymmetric distances, the assignment relaxation gives a
 * bound, a start, and a better idea of which cities are neighbours.
 */
export function* auto(search: Search, geography: Geography): Steps {
  const { size, symmetric } = geography.distances;
  if (size <= FEW_OBJECTS) return yield* generalAuto(search);
  const relaxation = symmetric || size > MAX_RELAXED ? undefined : yield* relax(geography.distances);
  if (relaxation) {
    search.prove(relaxation.bound);
    geography = { distances: relaxation.extras, neighbours: new Neighbours(relaxation.extras) };
  }
  const built = yield* nearestNeighbourTour(geography, search.random.below(size), relaxation?.successors);
  const recent = new Recent();
  let start = bestOf([...search.starts, ...search.evaluate([built])]);
  while (true) start = yield* iterate(search, new Descent(search, geography, start.order), recent);
}

/** Goes on until a guide names another tour to start from. */
function* iterate(search: Search, descent: Descent, recent: Recent): Steps<Scored> {
  const { problem: { size }, random } = search;
  const longest = Math.min(LONGEST_PIECE, Math.floor((size - 1) / 3));
  const acceptanceRule = new AcceptanceRule(0, random);
  let shortestOffered = Infinity;
  try {
    yield* descent.run();
    while (true) {
      acceptanceRule.acceptance = Math.min(MAX_ACCEPTANCE, WORSE_KEPT / size) * (1 - search.progress());
      for (let kicks = 0; kicks < Math.max(MIN_KICKS_PER_GENERATION, size / CITIES_PER_KICK); kicks++) {
        const before = descent.length;
        descent.keep();
        descent.kick(random.below(size), [0, 1, 2].map(() => random.between(1, random.between(1, longest))));
        yield* descent.run();
        // A record that has not been offered yet is never left for a longer tour.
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
