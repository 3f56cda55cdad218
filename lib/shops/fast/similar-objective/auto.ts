import { sampleRankCorrelation } from "simple-statistics";
import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import { onShare } from "../../../search/local/phase.ts";
import { costOfSchedule } from "../../../search/rescore.ts";
import { randomSolution } from "../../../search/solutions.ts";
import { generalShopAuto, searchOrders } from "../../general/auto.ts";
import type { ObjectiveName } from "../../model/objectives.ts";
import type { ShopModel } from "../../model/shop-model.ts";

/** Each is a share of what is left of the budget. */
const SHARES = { sample: 0.05, similar: 0.35 };
const SAMPLE_SIZE = 30;
/** The least rank correlation at which one of the kit's objectives is searched in place of the user's. */
const MIN_CORRELATION = 0.5;

/** The `auto` for a user's function of the schedule. It begins with the fast search of the built-in objective that is most like it. */
export function autoForOwnObjective(search: Search, model: ShopModel): Steps {
  return generalShopAuto(search, model, function* (search): Steps {
    const similar = yield* mostSimilarObjective(search);
    if (similar) yield* onShare(search, SHARES.similar, (part) => underOther(part, similar));
    yield* searchOrders(search, model);
  });
}

/** The objective of the kit that ranks some random schedules most like the problem's own, if any does. */
function* mostSimilarObjective(search: Search): Steps<ObjectiveName | undefined> {
  const { problem } = search;
  const [costs, values]: [number[], Record<string, number>[]] = [[], []];
  while (costs.length < SAMPLE_SIZE && search.progress() < SHARES.sample) {
    const { order, cost } = randomSolution(search);
    costs.push(cost);
    values.push(problem.objectives!(problem.schedule!(order)));
    yield [];
  }
  const varies = (list: number[]): boolean => new Set(list).size > 1;
  let [similar, highest]: [string | undefined, number] = [undefined, MIN_CORRELATION];
  for (const name of varies(costs) ? Object.keys(values[0]) : []) {
    const own = values.map((value) => value[name]);
    const correlation = varies(own) ? sampleRankCorrelation(costs, own) : 0;
    if (correlation > highest) [similar, highest] = [name, correlation];
  }
  return similar as ObjectiveName | undefined;
}

/** Runs the search for another objective, and scores each solution that it offers by the problem's own cost. */
function* underOther(search: Search, objective: ObjectiveName): Steps {
  const { problem } = search;
  const other = problem.withObjective!(objective);
  let latest: Scored | undefined;
  function offerLatest(): void {
    const { order, schedule = problem.schedule!(order) } = latest!;
    latest = undefined;
    search.offer({ order, schedule, cost: costOfSchedule(problem, schedule) });
  }
  let lowest = Infinity;
  function offer(found: Scored): Scored {
    if (found.cost < lowest) [latest, lowest] = [found, found.cost];
    return found;
  }
  const steps = other.algorithms!.auto({
    ...search,
    problem: other,
    starts: [],
    evaluate: (solutions) =>
      solutions.map((given) => {
        const order = "order" in given ? given.order : given;
        return (search.spend(1), offer({ order, cost: other.cost(order) }));
      }),
    offer,
  }) as Steps;
  try {
    // Its populations have the other objective's costs, so no guide sees them.
    for (let step = steps.next([]); !step.done && lowest > other.bound!; step = steps.next(step.value)) {
      if (latest) offerLatest();
      yield [];
    }
  } finally {
    steps.return();
    if (latest) offerLatest();
  }
}
