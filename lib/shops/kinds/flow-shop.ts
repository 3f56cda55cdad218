import { parseOptions } from "../../core/options.ts";
import { type Order, toOrder } from "../../core/order.ts";
import type { Schedule } from "../../core/schedule.ts";
import { builtInProblem } from "../../search/built-in-problem.ts";
import type { Problem, Search, Steps, Walk } from "../../search/interfaces.ts";
import { warnOfUnknownMembers } from "../../problems/unknown-members.ts";
import { jobRecords } from "../model/job-terms.ts";
import type { Goal } from "../model/objectives.ts";
import { goalFor, SHOP_OPTIONS, shopMembers, type ShopOptions } from "../model/shop-problem.ts";
import { checkSchedule } from "../model/check-schedule.ts";
import { lowerBound } from "../model/lower-bound.ts";
import { routesOf, shopOf } from "../model/routes.ts";
import { TimeScale } from "../model/time-scale.ts";
import { place, toSchedule } from "../model/timetable.ts";
import { searchFlowLine } from "../fast/flow-shop/search.ts";
import { checkedFlowShop, type FlowShop } from "../fast/flow-shop/flow-shop.ts";
import { fitsKernel, Kernel } from "../fast/flow-shop/kernel.ts";
import { type Evaluator, Line } from "../fast/flow-shop/line.ts";
import { ShiftWalk } from "../fast/flow-shop/shift-walk.ts";

/**
 * The permutation flow shop problem: one order of the jobs for all machines, by default with the shortest
 * makespan.
 *
 * ```ts
 * import { permutationFlowShop } from "@permart/kit";
 *
 * const problem = permutationFlowShop({ times: [[3, 2], [1, 4]] });
 * problem.cost([1, 0]); // 7
 * ```
 */
export function permutationFlowShop(data: FlowShop, options?: ShopOptions): Problem {
  const problem = rebuild({ flowShop: checkedFlowShop(data), options });
  return Object.assign(problem, { warnings: warnOfUnknownMembers(jobRecords(data.jobs)) });
}

/** Builds the problem from checked data. Workers call it too. */
export function rebuild({ flowShop, options: given }: { flowShop: FlowShop; options?: ShopOptions }): Problem {
  const options = parseOptions("permutationFlowShop", SHOP_OPTIONS, given);
  const shop = shopOf(routesOf(flowShop.times), flowShop);
  const size = shop.jobs.length;
  const timeScale = new TimeScale(shop);
  const goal = goalFor(shop, timeScale, options.objective);
  const isPlainMakespan = goal?.name === "makespan" && !goal.hasReleases;
  const makeLine = (): Line => new Line(flowShop, (time) => timeScale.ticks(time));
  let made: Evaluator | undefined;
  const evaluator = (): Evaluator =>
    made ??= !isPlainMakespan
      ? goalEvaluator(makeLine(), goal!)
      : fitsKernel(timeScale)
      ? new Kernel(makeLine())
      : makeLine();

  function insertions(partial: Order, job: number): Float64Array {
    const costs = evaluator().insertions(partial, job);
    for (let position = 0; position < costs.length; position++) costs[position] = goal!.cost(costs[position]);
    return costs;
  }

  function schedule(order: Order): Schedule {
    const assignments = toOrder(order, "The order", size)
      .flatMap((job) => shop.machines.map((_, machine) => ({ job, machine })));
    return toSchedule(shop, place(shop, assignments, timeScale), timeScale);
  }

  const members = shopMembers({
    ...{ shop, timeScale, goal, options, schedule },
    value: (order) => evaluator().value(order),
    makespanBound: () => lowerBound(shop, timeScale),
    rebuild: (options) => rebuild({ flowShop, options }),
    recipe: { module: import.meta.url, data: { flowShop, options: given } },
    algorithms: goal && {
      auto: (search: Search): Steps => searchFlowLine(search, flowShop, { shop, timeScale, goal }),
    },
  });
  const kind = `permutation flow shop${flowShop.setups ? " with setups" : ""}`;
  return builtInProblem({
    size,
    ...members,
    description: `${kind} (jobs: ${size}, machines: ${shop.machines.length})`,
    names: flowShop.jobs?.some(({ name }) => name) ? shop.jobs.map(({ name }) => name) : undefined,
    encoder: "matrix",
    insertions: goal && insertions,
    walk: isPlainMakespan
      ? (start: Order): Walk => new ShiftWalk({ cost: members.cost, insertions }, start)
      : undefined,
    check: (schedule: Schedule): string[] => checkSchedule(shop, schedule),
  });
}

/** Scores orders for any goal. A job that is not yet in an order ends at its release. */
function goalEvaluator(line: Line, goal: Goal): Evaluator {
  const [ends, values] = [new Float64Array(line.jobs), new Float64Array(line.jobs)];
  const value = (order: Order): number => goal.value(line.timeJobs(order, goal.releases, ends.fill(0)));
  return {
    value,
    insertions(partial: Order, job: number): Float64Array {
      for (let at = 0; at <= partial.length; at++) values[at] = value(partial.toSpliced(at, 0, job));
      return values.subarray(0, partial.length + 1);
    },
  };
}
