import { FEW_OBJECTS, generalAuto } from "../../../search/algorithms/auto.ts";
import type { Search, Steps } from "../../../search/interfaces.ts";
import { bestOf } from "../../../search/solutions.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import type { GreedyStyle } from "../flow-shop/greedy.ts";
import { Kernel } from "../flow-shop/kernel.ts";
import { perform, Turns } from "../flow-shop/turns.ts";
import { learningPasses } from "./passes.ts";

const STYLE: GreedyStyle = { removals: 5, removedRun: 2, movedRun: 2, temperature: 0.03 };
/** The beam's evaluations for each of the iterated greedy's. */
const BEAM_RATIO = 3;
/** Iterated greedy goes on from a beam's order unless that is worse than its own by more than this share. */
const TOLERANCE = 0.007;

/** The blocking flow shop's `auto`. Rounds of iterated greedy take turns with slices of ever wider beam searches. */
export function* auto(search: Search, model: ShopModel): Steps {
  const { problem, random, starts } = search;
  // The first beam has no order to show before it has scored half of this many.
  const hasTinyBudget = (search.limits.evaluations ?? Infinity) < problem.size * problem.size;
  if (problem.size <= FEW_OBJECTS || hasTinyBudget) return yield* generalAuto(search);
  const turns = new Turns(search, model, (tables) => new Kernel(tables, 0, { isBlocking: true }));
  const { tables } = turns;
  if (starts.length > 0) turns.current = bestOf(starts.map((start) => turns.inTicks(start)));
  const beam = learningPasses(tables, random, (order) => {
    const found = turns.inTicks({ order });
    if (!turns.current || found.cost < (1 + TOLERANCE) * turns.current.cost) turns.report(turns.current = found);
  });
  while (!turns.current) yield* perform(search, beam, 1);
  yield* turns.run(beam, { ratio: BEAM_RATIO, style: tables.hasSetups ? undefined : STYLE });
}
