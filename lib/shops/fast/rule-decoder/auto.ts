import { annealing } from "../../../search/algorithms/annealing.ts";
import { FEW_OBJECTS, generalAuto } from "../../../search/algorithms/auto.ts";
import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import { onShare } from "../../../search/local/phase.ts";
import { withRestarts } from "../../../search/local/restarts.ts";
import { bestOf, Recent } from "../../../search/solutions.ts";
import { generalShopAuto, searchOrders } from "../../general/auto.ts";
import { OBJECTIVES } from "../../model/objectives.ts";
import { priorityOrders } from "../../model/priorities.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import { perform } from "../flow-shop/turns.ts";
import { beamPass, CHILDREN, widestBeam } from "./beam.ts";
import { Forecast } from "./forecast.ts";
import { machineWeights } from "./machine-weights.ts";
import { RuleDecoder } from "./rule-decoder.ts";

/** With due dates, the beam soon keeps to the order that its forecast follows. */
const BEAM_SHARE = { usual: 0.75, withDueDates: 0.3 };
const WIDENING = 1.05;
/** The passes end when they are this many times as wide as the last one that improved, but not below the least width. */
const PATIENCE = { factor: 10, minWidth: 100 };
/** The chance that a pass keeps the start of the best order. */
const KEEP_CHANCE = 0.5;
/** The first step of a price, as a share of a job's mean length, and the passes after which it has halved. */
const LEARNING = { step: 0.1, halvedAfter: 20 };
const PLATEAU_RUN_PER_SQUARED_JOB = 30;

/** Ever wider beam searches, and then the general search from their best order. The numbers were tuned on generated shops. */
export function auto(search: Search, model: ShopModel): Steps {
  const next = model.objective.combine === "count" && search.problem.size > FEW_OBJECTS ? walkPlateaus : generalAuto;
  return model.features.has("permutation flow shop")
    ? afterBeam(search, model, next)
    : generalShopAuto(search, model, (search) => afterBeam(search, model, (rest) => searchOrders(rest, model, next)));
}

/** Most moves leave the number of late jobs as it is, and one that raises it is hard to undo. So hardly any is accepted. */
function walkPlateaus(search: Search): Steps {
  const { size } = search.problem, anneal = annealing.make({ acceptance: 1e-4, cooling: 1 });
  return withRestarts(search, (part) => anneal(part) as Steps, PLATEAU_RUN_PER_SQUARED_JOB * size * size);
}

function* afterBeam(search: Search, model: ShopModel, next: (search: Search) => Steps): Steps {
  const { problem: { size }, starts } = search;
  const share = OBJECTIVES[model.objective.name].from === "due" ? BEAM_SHARE.withDueDates : BEAM_SHARE.usual;
  // The first pass has no order to show before it has scored about this many.
  const hasTinyBudget = (search.limits.evaluations ?? Infinity) < size * CHILDREN.perWidth / share;
  if (size <= FEW_OBJECTS || hasTinyBudget) return yield* next(search);
  let best = bestOf([...starts, ...search.evaluate(priorityOrders(model.shop, model.objective))]);
  yield* onShare(search, share, (part) => passes(part, model, { start: best, improved: (one) => best = one }));
  yield* next({ ...search, starts: [best, ...starts] });
}

function* passes(
  search: Search,
  model: ShopModel,
  { start: best, improved }: { start: Scored; improved(found: Scored): void },
): Steps {
  const { random, problem: { size } } = search;
  const [decoder, prices, recent] = [new RuleDecoder(model), new Float64Array(size), new Recent()];
  const hashes = Int32Array.from(prices, () => random.between(0, 0xffffffff));
  const widest = widestBeam(model.shop);
  for (let pass = 0, width = 1, lastWidth = PATIENCE.minWidth; width < lastWidth; pass++, width *= WIDENING) {
    const kept = pass > 0 && random.chance(KEEP_CHANCE) ? random.below(size) : 0;
    const weights = machineWeights(model, random);
    const forecast = new Forecast(model, decoder, { weights, reference: best.order, prices });
    const work = beamPass(decoder, forecast, { width: Math.min(widest, Math.round(width)), kept, hashes });
    const order = (yield* perform(search, work)).value!;
    // A beam is left with the awkward jobs, so their prices rise and the next takes them sooner. In a sum they belong last.
    if (kept === 0 && model.objective.combine === "max") {
      const step = LEARNING.step / (1 + pass / LEARNING.halvedAfter);
      order.forEach((job, at) => prices[job] += step * at * at * at / (size * size * size));
    }
    const found = yield* recent.review(search.evaluate([order])[0]);
    if (found.cost < best.cost) lastWidth = Math.max(lastWidth, PATIENCE.factor * width);
    if (found.cost <= best.cost) improved(best = found);
  }
}
