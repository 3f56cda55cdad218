import { setTimeout } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { identity } from "../../core/order.ts";
import { siblingModule } from "../../core/sibling-module.ts";
import { partsOf } from "../../core/solution.ts";
import type { Scored, Search } from "../../search/interfaces.ts";
import { bestOf, wholeStarts } from "../../search/solutions.ts";
import type { ShopModel } from "../model/shop-model.ts";
import type { Assignment } from "../model/flat-timetable.ts";
import { solutionOf } from "../model/to-schedule.ts";
import type { SolverInput } from "./branch-and-cut.ts";
import { checkSize, MAX_ARCS_SOLVED } from "./network.ts";
import type { Message } from "./worker.ts";

const POLL_MILLISECONDS = 10;
/** The warm start ends after this share of the budget, or after this many evaluations per object. */
const WARM_START_SHARE = 0.2;
const EVALUATIONS_PER_OBJECT = 200_000;

/**
 * Finds a good schedule, and has HiGHS beat it or prove it optimal. HiGHS blocks its thread, so it gets one of its own,
 * and the driver stays free to end the search. A node of its tree counts as an evaluation.
 */
export async function* solveMilp(
  search: Search,
  model: ShopModel,
): AsyncGenerator<readonly Scored[], void, readonly Scored[]> {
  const { shop, objective } = model;
  checkSize(shop, MAX_ARCS_SOLVED);
  let best = yield* warmStart(search);
  yield [best];
  const inbox: (Message | Error)[] = [];
  const halt = new Int32Array(new SharedArrayBuffer(4));
  const workerData: SolverInput = {
    shop,
    objective: objective.name,
    value: objective.valueIn(best.schedule ?? search.problem.schedule!(best.order, partsOf(best))),
    halt,
  };
  const worker = new Worker(siblingModule("worker", import.meta.url), { workerData });
  for (const event of ["message", "error"]) worker.on(event, (message) => inbox.push(message));
  try {
    for (let report = inbox.shift(); report !== "done"; report = inbox.shift()) {
      if (report instanceof Error) throw report;
      if (report) {
        search.spend(report.nodes);
        if (report.assignments) search.offer(best = scored(report.assignments, model));
        search.prove(objective.cost(report.bound));
      } else await setTimeout(POLL_MILLISECONDS);
      yield report ? [best] : [];
    }
  } finally {
    // Deno does not terminate a thread that is busy, so the solver is also asked to stop.
    Atomics.store(halt, 0, 1);
    await worker.terminate();
  }
}

function scored(assignments: readonly Assignment[], model: ShopModel): Scored {
  const { timetable, objective } = model;
  const cost = objective.cost(objective.value(timetable.follow(assignments).placements.jobEnds));
  return solutionOf(model, () => assignments, cost);
}

/** Runs the problem's `auto` on a part of the budget, and returns the best that it finds. */
async function* warmStart(search: Search): AsyncGenerator<readonly Scored[], Scored, readonly Scored[]> {
  const { size, algorithms } = search.problem;
  let best = bestOf([...search.evaluate([identity(size)]), ...wholeStarts(search)]);
  let evaluations = 0;
  const part: Search = {
    ...search,
    progress: () =>
      Math.min(1, Math.max(search.progress() / WARM_START_SHARE, evaluations / (EVALUATIONS_PER_OBJECT * size))),
    evaluate(orders, parents): Scored[] {
      const scored = search.evaluate(orders, parents);
      evaluations += orders.length;
      best = bestOf([best, ...scored]);
      return scored;
    },
    spend(count): void {
      search.spend(count);
      evaluations += count;
    },
    offer(found): void {
      search.offer(found);
      best = bestOf([best, found]);
    },
  };
  const steps = algorithms!.auto(part);
  try {
    for (let step = await steps.next([]); !step.done && part.progress() < 1; step = await steps.next(yield step.value));
  } finally {
    await steps.return();
  }
  return best;
}
