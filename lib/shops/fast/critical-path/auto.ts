import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import { bestOf } from "../../../search/solutions.ts";
import { dispatch } from "./dispatch.ts";
import { Elite } from "./elite.ts";
import type { Operations } from "./operations.ts";
import { tabuSearch } from "./tabu-search.ts";

const MAX_ELITE = 30;
/** The elite grows until this share of the budget is used, so a large shop gets a small elite. */
const FIRST_SHARE = 0.25;
/** Members are too close within this share of their first mean distance. It falls to 0 over the budget. */
const CROWDED_SHARE = 0.3;
/** An open shop's best schedules are usually non-delay (dense), so this share of its starts is made so. */
const DENSE_SHARE = 0.7;
const DENSE_TRIES = 10;

/**
 * Tabu search from starts that lie between good schedules, in the manner of the path relinking of Peng, Lü and Cheng
 * (2015). The elite is kept apart at first and may converge toward the end (Constantino and Segura 2022).
 */
export function* auto(search: Search, operations: Operations): Steps {
  const { random } = search;
  const elite = new Elite(operations);

  function* improveAndAdd(start: Scored): Steps {
    elite.add(yield* tabuSearch(search, operations, start));
  }

  /** Shows the elite to the guide, whose replacements are improved like any other start. */
  function* review(): Steps {
    const shown = elite.solutions;
    for (const [index, reviewed] of (yield shown).entries()) {
      if (reviewed === shown[index]) continue;
      elite.remove(shown[index]);
      yield* improveAndAdd(reviewed);
    }
  }

  function* startBetweenMembers(): Steps<Scored> {
    const blend = elite.blend(random);
    if (!operations.anyRoute || !random.chance(DENSE_SHARE)) return search.evaluate([blend])[0];
    const tries: Scored[] = [];
    while (tries.length < DENSE_TRIES) tries.push(...search.evaluate([yield* dispatch(operations, random, blend)]));
    return bestOf(tries);
  }

  for (const start of search.starts) yield* improveAndAdd(start);
  while (elite.solutions.length < (search.progress() < FIRST_SHARE ? MAX_ELITE : 2)) {
    yield* improveAndAdd(search.evaluate([yield* dispatch(operations, random)])[0]);
    yield* review();
  }
  const spread = elite.spread();
  while (true) {
    yield* improveAndAdd(yield* startBetweenMembers());
    elite.dropOne(CROWDED_SHARE * spread * (1 - search.progress()));
    yield* review();
  }
}
