import { sumDifferences } from "../../core/distances.ts";
import { shift } from "../../core/moves.ts";
import { identity, type Order } from "../../core/order.ts";
import type { Random } from "../../core/random.ts";
import { ROUNDING } from "../../core/rounding.ts";
import { FEW_OBJECTS, generalAuto } from "../../search/algorithms/auto.ts";
import { memeticSearch, onOrders } from "../../search/algorithms/genetic/memetic.ts";
import type { Scored, Search, Steps } from "../../search/interfaces.ts";
import type { Preferences } from "./preferences.ts";

const SHARE_CROSSED = 0.3;
const OBJECTS_BETWEEN_PAUSES = 16;

/** A memetic search whose children descend by shifts, after Schiavinotto and Stützle (2004). */
export function* auto(search: Search, preferences: Preferences): Steps {
  const { size, margins } = preferences, { random } = search;
  if (size <= FEW_OBJECTS) return yield* generalAuto(search);
  const minGains = identity(size).map((object) =>
    ROUNDING * margins.subarray(object * size, (object + 1) * size).reduce((sum, margin) => sum + Math.abs(margin), 0)
  );

  /** Moves the object to its best position, even on a tie. Returns whether the gain exceeds rounding. */
  function moveToBest(order: number[], object: number): boolean {
    const row = object * size, from = order.indexOf(object);
    let best = 0, to = from;
    for (let at = from - 1, gain = 0; at >= 0; at--) {
      gain += margins[row + order[at]];
      if (gain >= best) best = gain, to = at;
    }
    for (let at = from + 1, gain = 0; at < size; at++) {
      gain -= margins[row + order[at]];
      if (gain >= best) best = gain, to = at;
    }
    shift(order, from, to);
    return best > minGains[object];
  }

  function* improve(start: Order): Steps<Scored> {
    const order = start.slice(), objects = random.permutation(size);
    let found: Scored;
    try {
      for (let turn = 0, failures = 0; failures < size;) {
        search.spend(OBJECTS_BETWEEN_PAUSES * (size - 1));
        for (let tried = 0; tried < OBJECTS_BETWEEN_PAUSES; tried++) {
          failures = moveToBest(order, objects[turn++ % size]) ? 1 : failures + 1;
        }
        yield [];
      }
    } finally {
      search.offer(found = { order, cost: preferences.cost(order) });
    }
    return found;
  }

  yield* memeticSearch(search, onOrders(search, { improve, cross, distance: sumDifferences }));
}

/** The mother, with some of her objects put in the father's order (Syswerda 1991). */
function cross(mother: Order, father: Order, random: Random): Order {
  const taken = mother.map(() => random.chance(SHARE_CROSSED));
  const reordered = father.filter((object) => taken[object]);
  let next = 0;
  return mother.map((object) => taken[object] ? reordered[next++] : object);
}
