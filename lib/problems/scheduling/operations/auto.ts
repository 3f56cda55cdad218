import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import { bestOf } from "../../../search/solutions.ts";
import { dispatch } from "./dispatch.ts";
import { Elite } from "./elite.ts";
import type { Operations } from "./operations.ts";
import { tabuSearch } from "./tabu-search.ts";

const MAX_MEMBERS = 30;
/** The share of the budget after which the elite takes no further founders. A large shop thus gets a small elite. */
const FOUNDING_SHARE = 0.25;
/** Members count as crowded within this share of the founders' spread. It falls to 0 as the budget runs out. */
const CROWDED_SHARE = 0.3;
/** An open shop's best schedules are mostly dense, but not always. This share of its starts is made dense. */
const DENSE_SHARE = 0.7;
const DENSE_TRIES = 10;

/**
 * Tabu search from starts that lie between good schedules, in the manner of the path relinking of Peng, Lü and Cheng
 * (2015). The elite is kept apart at first and may gather toward the end (Constantino and Segura 2022).
 */
export function* auto(search: Search, operations: Operations): Steps {
  const { random } = search;
  const elite = new Elite(operations);

  /** Improves a start and adds it. */
  function* admit(start: Scored): Steps {
    elite.add(yield* tabuSearch(search, operations, start));
  }

  /** Shows the elite to the guide, whose replacements are improved like any other start. */
  function* review(): Steps {
    const held = elite.solutions;
    for (const [index, reviewed] of (yield held).entries()) {
      if (reviewed === held[index]) continue;
      elite.remove(held[index]);
      yield* admit(reviewed);
    }
  }

  /** A start between two members. */
  function* breed(): Steps<Scored> {
    const blend = elite.blend(random);
    if (!operations.anyRoute || !random.chance(DENSE_SHARE)) return search.evaluate([blend])[0];
    const tries: Scored[] = [];
    while (tries.length < DENSE_TRIES) tries.push(...search.evaluate([yield* dispatch(operations, random, blend)]));
    return bestOf(tries);
  }

  for (const start of search.starts) yield* admit(start);
  while (elite.solutions.length < (search.progress() < FOUNDING_SHARE ? MAX_MEMBERS : 2)) {
    yield* admit(search.evaluate([yield* dispatch(operations, random)])[0]);
    yield* review();
  }
  const spread = elite.spread();
  while (true) {
    yield* admit(yield* breed());
    elite.thin(CROWDED_SHARE * spread * (1 - search.progress()));
    yield* review();
  }
}
