// The part of a `Problem` that all shops have in common, whatever their objective.
import * as z from "zod";
import { InputError } from "../../core/input-error.ts";
import { namedFunction } from "../../core/options.ts";
import { identity, type Order } from "../../core/order.ts";
import type { Schedule } from "../../core/schedule.ts";
import type { Algorithm, Problem, Search, Steps } from "../../search/interfaces.ts";
import { PROBLEM_OPTIONS, type ProblemOptions } from "../../problems/problem-options.ts";
import { earliestEnds } from "./lower-bound.ts";
import { allObjectives, Goal, NO_DUE_DATES, type Objective, OBJECTIVES } from "./objectives.ts";
import type { Shop } from "./shop.ts";
import type { TimeScale } from "./time-scale.ts";

/** The options of every shop's problem. */
export interface ShopOptions extends ProblemOptions {
  /** What to minimise. Default `"makespan"`. */
  objective?: Objective;
}

/** The schemas of `ShopOptions`. */
export const SHOP_OPTIONS: typeof PROBLEM_OPTIONS & { objective: z.ZodType<Objective | undefined> } = {
  ...PROBLEM_OPTIONS,
  objective: namedFunction(Object.fromEntries(Object.keys(OBJECTIVES).map((name) => [name, name as Objective])))
    .optional(),
};

/** The goal for an objective. A user's function has none. */
export function goalFor(shop: Shop, timeScale: TimeScale, objective?: Objective): Goal | undefined {
  return typeof objective === "function" ? undefined : new Goal(shop, timeScale, objective);
}

/** How one kind of shop gets from an order to a schedule. */
export interface ShopParts<Options extends ShopOptions> {
  shop: Shop;
  timeScale: TimeScale;
  goal: Goal | undefined;
  options: Options;
  schedule(order: Order): Schedule;
  /** The goal's value for an order. */
  value(order: Order): number;
  /** A lower bound on the makespan, in ticks. */
  makespanBound(): number;
  /** The order that dispatches the jobs by this priority. Default: the priority itself. */
  dispatch?(jobs: Order): Order;
  /** The same shop's problem under other options. */
  rebuild(options: Options): Problem;
  /** The recipe, which is dropped if the objective is a function, since that cannot reach a worker. */
  recipe: Problem["recipe"];
  algorithms?: Record<string, Algorithm>;
}

/** The members that follow from a shop's objective. */
export function shopMembers<Options extends ShopOptions>(parts: ShopParts<Options>): Omit<Problem, "size"> {
  const { shop, timeScale, goal, options, schedule, value, dispatch = (jobs) => jobs } = parts;
  const { name, bestKnown, objective } = options;
  function* edd(search: Search): Steps {
    if (shop.jobs.every(({ due }) => due === undefined)) throw new InputError(`edd needs due dates. ${NO_DUE_DATES}`);
    yield search.evaluate([dispatch(byDueDate(shop))]);
  }
  const common = {
    name,
    bestKnown,
    dimensions: { jobs: shop.jobs.length, machines: shop.machines.length, stages: shop.stages.length },
    schedule,
    objectives: (schedule: Schedule) => allObjectives(shop, timeScale, schedule),
    // A best-known value holds for one objective only.
    withObjective: (other: unknown) =>
      parts.rebuild({
        ...options,
        objective: other,
        bestKnown: other === (objective ?? "makespan") ? bestKnown : undefined,
      }),
    algorithms: { ...parts.algorithms, edd: Object.assign(edd, { finite: true }) },
  };
  if (!goal) {
    const own = objective as (schedule: Schedule) => number;
    return {
      ...common,
      objectiveName: own.name === "objective" ? undefined : own.name || undefined,
      cost: (order) => own(schedule(order)),
      scheduleCost: own,
    };
  }
  const isMakespan = goal.name === "makespan";
  const least = (): number => goal.value(earliestEnds(shop, timeScale).map((end) => timeScale.safeBound(end)));
  return {
    ...common,
    objectiveName: goal.name,
    bound: goal.cost(isMakespan ? parts.makespanBound() : least()),
    cost: (order) => goal.cost(value(order)),
    scheduleCost: (schedule) => isMakespan ? schedule.makespan : goal.cost(goal.valueIn(schedule)),
    recipe: parts.recipe,
  };
}

/** The jobs by earliest due date. Those without one come last. */
export function byDueDate({ jobs }: Shop): Order {
  return identity(jobs.length).sort((a, b) => (jobs[a].due ?? Number.MAX_VALUE) - (jobs[b].due ?? Number.MAX_VALUE));
}

/** Orders that dispatching rules give, from which a search for this goal can start. */
export function ruleOrders(shop: Shop, { weights, releases }: Goal): Order[] {
  const work = shop.jobs.map(({ batchSize, operations }) =>
    operations.reduce((sum, { choices }) => sum + batchSize * choices[0].unitTime, 0)
  );
  const by = (key: (job: number) => number): Order => identity(work.length).sort((a, b) => key(a) - key(b) || 0);
  return [byDueDate(shop), by((job) => work[job] / weights[job]), by((job) => releases[job])];
}
