import * as z from "zod";
import { parseOptions } from "../../core/options.ts";
import { type Order, toOrder } from "../../core/order.ts";
import type { Schedule } from "../../core/schedule.ts";
import { builtInProblem } from "../../search/built-in-problem.ts";
import type { Algorithm, Scored, Search } from "../../search/interfaces.ts";
import { checkSchedule } from "../model/check-schedule.ts";
import type { ShopModel } from "../model/objectives.ts";
import { goalFor, SHOP_OPTIONS, shopMembers, type ShopOptions } from "../model/shop-problem.ts";
import { checkShop, warnOfIgnoredData } from "../model/check-shop.ts";
import { TimeScale } from "../model/time-scale.ts";
import { jobEnds, toSchedule } from "../model/timetable.ts";
import { decode } from "../model/decoder.ts";
import { fastDecoder } from "../fast/compiled-decoder/compiled-decoder.ts";
import { lowerBound } from "../model/lower-bound.ts";
import { sequencingBound } from "../fast/sequencing-bound/sequencing-bound.ts";
import type { MilpProblem } from "../milp/milp-problem.ts";
import type { Shop } from "../model/shop.ts";

/** The plain decoder computes this many costs first, so `auto` and `evaluate` never build the fast one's tables. */
const PLAIN_CALLS = 8;

/** The options of a flexible flow shop's problem. */
export interface ShopProblemOptions extends ShopOptions {
  /** Whether the jobs' names are only their numbers from 1. Default false. */
  numbered?: boolean;
}

const OPTIONS = { ...SHOP_OPTIONS, numbered: z.boolean().default(false) };

/**
 * The problem of ordering a shop's jobs under the paper's decoder, by default for the shortest makespan.
 *
 * ```ts
 * import { flexibleFlowShop, generateShop } from "@permart/kit";
 *
 * const problem = flexibleFlowShop(generateShop({ jobs: 4, stages: 3 }));
 * problem.cost([3, 0, 2, 1]); // the makespan
 * ```
 */
export function flexibleFlowShop(shop: Shop, options?: ShopProblemOptions): MilpProblem {
  const labels = parseOptions("flexibleFlowShop", OPTIONS, options);
  checkShop(shop);
  return Object.assign(rebuild({ shop, labels }), { warnings: warnOfIgnoredData(shop) });
}

/** Builds the problem from a checked shop. Workers call it too. */
export function rebuild({ shop, labels }: { shop: Shop; labels: ShopProblemOptions }): MilpProblem {
  const size = shop.jobs.length;
  const timeScale = new TimeScale(shop);
  const goal = goalFor(shop, timeScale, labels.objective);
  const plainValue = (order: Order): number => goal!.value(jobEnds(decode(shop, order, { timeScale }), size));
  let value: typeof plainValue | undefined;
  let calls = 0;
  let tighter: number | undefined;
  const model = goal && { shop, timeScale, goal };
  async function* autoForOwnObjective(search: Search): AsyncGenerator<readonly Scored[], void, readonly Scored[]> {
    yield* (await import("../fast/own-objective/auto.ts")).autoForOwnObjective(search, { shop, timeScale });
  }
  return builtInProblem({
    size,
    description: `flexible flow shop (jobs: ${size}, stages: ${shop.stages.length}, machines: ${shop.machines.length})`,
    names: labels.numbered ? undefined : shop.jobs.map((job) => job.name),
    encoder: "matrix",
    beyondOrders: true,
    tighterBound: goal?.name === "makespan" ? () => goal.cost(tighter ??= sequencingBound(shop, timeScale)) : undefined,
    check: (schedule: Schedule): string[] => checkSchedule(shop, schedule),
    lpFile: model &&
      (async (limit: number): Promise<string> => (await import("../milp/lp-file.ts")).lpFile(model, limit)),
    ...shopMembers({
      ...{ shop, timeScale, goal, options: labels },
      value(order: Order): number {
        if (!value && ++calls > PLAIN_CALLS) value = fastDecoder(shop, timeScale, goal) ?? plainValue;
        return (value ?? plainValue)(order);
      },
      schedule: (order) => toSchedule(shop, decode(shop, toOrder(order, "The order", size), { timeScale }), timeScale),
      makespanBound: () => lowerBound(shop, timeScale),
      rebuild: (options) => rebuild({ shop, labels: parseOptions("flexibleFlowShop", OPTIONS, options) }),
      recipe: { module: import.meta.url, data: { shop, labels } },
      algorithms: model ? algorithmsFor(model) : { auto: autoForOwnObjective },
    }),
  });
}

/** Each is loaded when it is first used. */
function algorithmsFor(model: ShopModel): Record<string, Algorithm> {
  async function* milp(search: Search): AsyncGenerator<readonly Scored[], void, readonly Scored[]> {
    yield* (await import("../milp/solve-milp.ts")).solveMilp(search, model);
  }
  return {
    async *auto(search: Search): AsyncGenerator<readonly Scored[], void, readonly Scored[]> {
      yield* (await import("../fast/whole-schedule/auto.ts")).auto(search, model);
    },
    milp: Object.assign(milp, { finite: true }),
  };
}
