import { sampleRankCorrelation } from "simple-statistics";
import { generalAuto } from "../../../search/algorithms/auto.ts";
import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import { onShare } from "../../../search/local/phase.ts";
import { withRestarts } from "../../../search/local/restarts.ts";
import { costOfSchedule } from "../../../search/rescore.ts";
import { bestOf, randomSolution } from "../../../search/solutions.ts";
import { Goal, type ObjectiveName, type ShopModel } from "../../model/objectives.ts";
import { annealSchedules } from "./schedule-annealing.ts";
import { routeOf } from "../../model/shop.ts";
import { auto } from "../whole-schedule/auto.ts";

/** Each is a share of what is left of the budget. */
const SHARES = { sample: 0.05, similar: 0.35, orders: 0.3 };
const SAMPLE_SIZE = 30;
/** The least rank correlation at which one of the kit's objectives is searched in place of the user's. */
const MIN_CORRELATION = 0.5;
const FIRST_RUN_PER_SQUARED_OPERATION = 30;

/**
 * A flexible flow shop's `auto` for a user's function of the schedule. It borrows the fast search of the built-in objective that
 * is most like that function, and searches orders. It then anneals whole schedules, in turn from the best and from a random one.
 */
export function* autoForOwnObjective(search: Search, model: Omit<ShopModel, "goal">): Steps {
  const operations = model.shop.jobs.reduce((sum, job) => sum + routeOf(job).length, 0);
  if (operations === 0) return;
  let best = bestOf([...search.starts, randomSolution(search)]);
  const note = (found: Scored): Scored => (best = bestOf([best, found]), found);
  const noting: Search = {
    ...search,
    evaluate: (orders, parents) => search.evaluate(orders, parents).map(note),
    offer: (found) => search.offer(note(found)),
    // The best order need not be the best schedule.
    prove: () => {},
  };

  const similar = yield* mostSimilarObjective(noting);
  if (similar) {
    const goal = new Goal(model.shop, model.timeScale, similar);
    yield* onShare(noting, SHARES.similar, (part) => underGoal(part, { ...model, goal }));
  }
  yield* onShare(noting, SHARES.orders, generalAuto);
  let round = 0;
  yield* withRestarts(noting, (part) => {
    const isFresh = round++ % 2 === 1;
    const [start, first] = isFresh ? [randomSolution(part), 0.2] : [best, Math.min(0.1, 1 / operations)];
    return annealSchedules(part, model, { start, acceptance: [first, first / 20] });
  }, FIRST_RUN_PER_SQUARED_OPERATION * operations * operations);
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

/** Runs the search for another goal, and scores each solution that it offers by the problem's own cost. */
function* underGoal(search: Search, model: ShopModel): Steps {
  const { problem } = search;
  const other = problem.withObjective!(model.goal.name);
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
  const steps = auto({
    ...search,
    problem: other,
    starts: [],
    evaluate: (orders) => orders.map((order) => (search.spend(1), offer({ order, cost: other.cost(order) }))),
    offer,
  }, model);
  try {
    // Its populations have the other goal's costs, so no guide sees them.
    for (let step = steps.next([]); !step.done && lowest > other.bound!; step = steps.next(step.value)) {
      if (latest) offerLatest();
      yield [];
    }
  } finally {
    steps.return();
    if (latest) offerLatest();
  }
}
