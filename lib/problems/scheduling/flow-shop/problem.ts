import { parseOptions } from "../../../core/options.ts";
import { type Order, toOrder } from "../../../core/order.ts";
import type { Schedule } from "../../../core/schedule.ts";
import { builtInProblem } from "../../../search/built-in-problem.ts";
import type { Problem, Search, Steps, Walk } from "../../../search/interfaces.ts";
import { PROBLEM_OPTIONS, type ProblemOptions } from "../../problem-options.ts";
import { checkSchedule } from "../check-schedule.ts";
import { lowerBound } from "../lower-bound.ts";
import { routesOf, shopOf } from "../routes.ts";
import { TimeScale } from "../time-scale.ts";
import { place, toSchedule } from "../timetable.ts";
import { auto } from "./auto.ts";
import { checkedFlowShop, type FlowShop } from "./flow-shop.ts";
import { fitsKernel, Kernel } from "./kernel.ts";
import { type Evaluator, Line } from "./line.ts";
import { ShiftWalk } from "./shift-walk.ts";

/**
 * The permutation flow shop problem: one order of the jobs for all machines, with the shortest makespan.
 *
 * ```ts
 * import { permutationFlowShop } from "@permart/kit";
 *
 * const problem = permutationFlowShop({ times: [[3, 2], [1, 4]] });
 * problem.cost([1, 0]); // 7
 * ```
 */
export function permutationFlowShop(data: FlowShop, options?: ProblemOptions): Problem {
  const flowShop = checkedFlowShop(data);
  const labels = parseOptions("permutationFlowShop", PROBLEM_OPTIONS, options);
  const shop = shopOf(routesOf(flowShop.times), { setups: flowShop.setups });
  const size = shop.jobs.length;
  const timeScale = new TimeScale(shop);
  let evaluator: Evaluator | undefined;

  function makeEvaluator(): Evaluator {
    const line = new Line(flowShop, (time) => timeScale.ticks(time));
    return fitsKernel(timeScale) ? new Kernel(line) : line;
  }

  function cost(order: Order): number {
    return timeScale.time((evaluator ??= makeEvaluator()).makespan(order));
  }

  function insertions(partial: Order, job: number): Float64Array {
    const costs = (evaluator ??= makeEvaluator()).insertions(partial, job);
    for (let position = 0; position < costs.length; position++) costs[position] = timeScale.time(costs[position]);
    return costs;
  }

  function schedule(order: Order): Schedule {
    const assignments = toOrder(order, "The order", size)
      .flatMap((job) => shop.machines.map((_, machine) => ({ job, machine })));
    return toSchedule(shop, place(shop, assignments, timeScale), timeScale);
  }

  const kind = `permutation flow shop${flowShop.setups ? " with setups" : ""}`;
  return builtInProblem({
    size,
    ...labels,
    description: `${kind} (jobs: ${size}, machines: ${shop.machines.length})`,
    encoder: "matrix",
    bound: timeScale.time(lowerBound(shop, timeScale)),
    cost,
    insertions,
    walk: (start: Order): Walk => new ShiftWalk({ cost, insertions }, start),
    schedule,
    objectiveName: "makespan",
    scheduleCost: ({ makespan }: Schedule): number => makespan,
    check: (schedule: Schedule): string[] => checkSchedule(shop, schedule),
    algorithms: { auto: (search: Search): Steps => auto(search, flowShop, timeScale) },
    recipe: { module: import.meta.url, data: { flowShop, options } },
  });
}

/** Rebuilds the problem on a worker. */
export function rebuild({ flowShop, options }: { flowShop: FlowShop; options?: ProblemOptions }): Problem {
  return permutationFlowShop(flowShop, options);
}
