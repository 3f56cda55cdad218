import * as z from "zod";
import { parseOptions } from "../../../core/options.ts";
import { type Order, toOrder } from "../../../core/order.ts";
import type { Schedule } from "../../../core/schedule.ts";
import { builtInProblem } from "../../../search/built-in-problem.ts";
import type { Scored, Search } from "../../../search/interfaces.ts";
import { checkSchedule } from "../check-schedule.ts";
import { PROBLEM_OPTIONS, type ProblemOptions } from "../../problem-options.ts";
import { checkShop, warnOfIgnoredData } from "./check-shop.ts";
import { TimeScale } from "../time-scale.ts";
import { lastEnd, toSchedule } from "../timetable.ts";
import { decode } from "./decoder.ts";
import { fastDecoder } from "./fast-decoder.ts";
import { lowerBound } from "../lower-bound.ts";
import type { MilpProblem } from "./milp/milp-problem.ts";
import type { Shop } from "../shop.ts";

/** The plain decoder computes this many costs first, so `auto` and `evaluate` never build the fast one's tables. */
const PLAIN_CALLS = 8;

/** The options of a flexible flow shop's problem. */
export interface ShopProblemOptions extends ProblemOptions {
  /** Whether the jobs' names are only their numbers from 1. Default false. */
  numbered?: boolean;
}

/**
 * The problem of ordering a shop's jobs for the shortest makespan under the paper's decoder.
 *
 * ```ts
 * import { flexibleFlowShop, generateShop } from "@permart/kit";
 *
 * const problem = flexibleFlowShop(generateShop({ jobs: 4, stages: 3 }));
 * problem.cost([3, 0, 2, 1]); // the makespan
 * ```
 */
export function flexibleFlowShop(shop: Shop, options?: ShopProblemOptions): MilpProblem {
  const labels = parseOptions("flexibleFlowShop", {
    ...PROBLEM_OPTIONS,
    numbered: z.boolean().default(false),
  }, options);
  checkShop(shop);
  return Object.assign(rebuild({ shop, labels }), { warnings: warnOfIgnoredData(shop) });
}

/** Builds the problem from a checked shop. Workers call it too. */
export function rebuild({ shop, labels }: { shop: Shop; labels: ShopProblemOptions }): MilpProblem {
  const { name, bestKnown, numbered } = labels;
  const size = shop.jobs.length;
  const timeScale = new TimeScale(shop);
  const plainMakespan = (order: Order): number => lastEnd(decode(shop, order, { timeScale }));
  let makespan: typeof plainMakespan | undefined;
  let calls = 0;
  async function* milp(search: Search): AsyncGenerator<readonly Scored[], void, readonly Scored[]> {
    yield* (await import("./milp/solve-milp.ts")).solveMilp(search, shop, timeScale);
  }
  return builtInProblem({
    size,
    name,
    description: `flexible flow shop (jobs: ${size}, stages: ${shop.stages.length}, machines: ${shop.machines.length})`,
    names: numbered ? undefined : shop.jobs.map((job) => job.name),
    encoder: "matrix",
    bound: timeScale.time(lowerBound(shop, timeScale)),
    bestKnown,
    beyondOrders: true,
    cost(order: Order): number {
      if (!makespan && ++calls > PLAIN_CALLS) makespan = fastDecoder(shop, timeScale) ?? plainMakespan;
      return timeScale.time((makespan ?? plainMakespan)(order));
    },
    schedule: (order: Order): Schedule =>
      toSchedule(shop, decode(shop, toOrder(order, "The order", size), { timeScale }), timeScale),
    objectiveName: "makespan",
    scheduleCost: ({ makespan }: Schedule): number => makespan,
    check: (schedule: Schedule): string[] => checkSchedule(shop, schedule),
    lpFile: async (ceiling: number): Promise<string> =>
      (await import("./milp/lp-file.ts")).lpFile(shop, timeScale, ceiling),
    algorithms: {
      async *auto(search: Search): AsyncGenerator<readonly Scored[], void, readonly Scored[]> {
        yield* (await import("./whole-schedule/search.ts")).searchWholeSchedules(search, shop, timeScale);
      },
      milp: Object.assign(milp, { finite: true }),
    },
    recipe: { module: import.meta.url, data: { shop, labels } },
  });
}
