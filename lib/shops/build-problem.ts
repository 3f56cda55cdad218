// The one builder of every shop's problem. All its members follow from the shop, its decoder and the options.
import { InputError } from "../core/input-error.ts";
import type { Order } from "../core/order.ts";
import { parseOptions } from "../core/options.ts";
import type { GivenOperation, Schedule } from "../core/schedule.ts";
import {
  copyOf,
  givenSolution,
  hasParts,
  NO_PARTS,
  type Parts,
  partsOf,
  type Solution,
  toSolution,
} from "../core/solution.ts";
import { printWarnings } from "../notebook/display/warnings.ts";
import { builtInProblem } from "../search/built-in-problem.ts";
import type { Problem, Search, Steps } from "../search/interfaces.ts";
import { shortcutsFor } from "./fast/catalogue.ts";
import type { Shortcuts } from "./fast/fast-path.ts";
import { generalShopAuto, searchOrders } from "./general/auto.ts";
import { shopForFront } from "./general/for-front.ts";
import { annealFromDispatching } from "./general/from-dispatching.ts";
import { checkedSchedule, retimedSchedule } from "./given/given-schedule.ts";
import { jobOrders } from "./given/job-orders.ts";
import type { MilpProblem } from "./milp/milp-problem.ts";
import { checkSchedule } from "./model/check-schedule.ts";
import type { CheckedShop } from "./model/check-shop.ts";
import { featuresOf, type KindName } from "./model/features.ts";
import { FlatTimetable } from "./model/flat-timetable.ts";
import { allObjectives, NO_DUE_DATES, ObjectiveFunction } from "./model/objectives.ts";
import { byDueDate } from "./model/priorities.ts";
import type { ShopModel } from "./model/shop-model.ts";
import type { Shop } from "./model/shop.ts";
import { shopUnder } from "./rules/left-behind.ts";
import { TimeScale } from "./model/time-scale.ts";
import { assignmentsOf, lazySchedule, solutionOf, toSchedule } from "./model/to-schedule.ts";
import { SHOP_OPTIONS, type ShopOptions } from "./options.ts";
import { breaks } from "./rules/breaks.ts";
import { keepsOrder, RULES, rulesFor } from "./rules/catalogue.ts";

/** The problem of a shop. */
export interface ShopProblem extends MilpProblem {
  /** The shop, with every default filled in. To change it, make another problem from a copy. */
  readonly shop: Shop;
  /** The cost of an order, with its choices and numbers if the problem declares them. */
  cost(order: Order, parts?: Partial<Parts>): number;
}

/** What a kind of shop adds to the data: what a solution consists of, and how it becomes a schedule. */
export interface Kind extends Pick<Problem, "size" | "choices" | "numbers" | "names" | "encoder" | "beyondOrders"> {
  name: KindName;
  /** What summaries call it, if not by its name. */
  title?: string;
  /** The sizes that they give. */
  counts: Record<string, number>;
  /** Places every operation in an empty timetable. */
  decode(order: Order, timetable: FlatTimetable, parts: Parts): void;
  /** The solution that dispatches the jobs by this priority, if there is one. It is given an empty timetable. */
  dispatch?(jobs: Order, timetable: FlatTimetable): Order | Solution;
  /** The usual order for a timetable's schedule, if many orders give the same one. */
  canonical?(timetable: FlatTimetable): Order;
  /** What a schedule breaks that this kind forbids, beyond the shop's data and rules. */
  check?(schedule: Schedule): string[];
  /** The choices with which that order gives the schedule. */
  choicesIn?(timetable: FlatTimetable): number[];
  /** For a worker: the module whose `rebuild({ data, options })` makes the problem again, and those data. */
  source?: { module: string; data: unknown };
}

/** Checks the options of the function `owner`, makes the problem, and prints what was ignored or assumed in its data. */
export function announced(
  owner: string,
  options: unknown,
  make: (options: ShopOptions) => ShopProblem,
): ShopProblem {
  const problem = make(parseOptions(owner, SHOP_OPTIONS, options));
  printWarnings(problem.warnings);
  return problem;
}

/** The problem of a checked shop of some kind, under checked options. */
export function buildProblem({ shop, warnings }: CheckedShop, kind: Kind, options: ShopOptions): ShopProblem {
  const { size, choices, numbers, names, encoder, source } = kind;
  const { name, bestKnown, objective: wanted = "makespan" } = options;
  const own = typeof wanted === "function" ? wanted : undefined;
  const rules = rulesFor(shop, options.rule);
  // Its orders then reach every schedule, and it gets the permutation flow shop's fast paths.
  const isLine = kind.name === "flexible flow shop" && keepsOrder(shop, rules);
  const beyondOrders = isLine ? undefined : kind.beyondOrders;
  const timeScale = new TimeScale(shop);
  const timetable = new FlatTimetable(shop, timeScale, rules);
  const objective = new ObjectiveFunction(shop, timeScale, typeof wanted === "string" ? wanted : "makespan");
  const sort = own ? "own objective" : objective.name === "makespan" ? "makespan" : "other objective";
  const features = new Set(
    [isLine ? "permutation flow shop" : kind.name, sort, ...featuresOf(shop), ...rules] as const,
  );
  const model: ShopModel = { shop, timeScale, objective, features, timetable, encoding: kind };

  function decoded(order: Order, parts: Parts = NO_PARTS): FlatTimetable {
    kind.decode(order, timetable.clear(), parts);
    timetable.ruleTiming?.checkFeasible();
    return timetable;
  }
  function schedule(order: Order, parts?: Partial<Parts>): Schedule {
    const solution = toSolution({ ...hasParts(kind) && parts, order: order ?? null }, "The order", kind);
    return toSchedule(decoded(solution.order, partsOf(solution)));
  }
  const { bound, tighterBound, ...shortcuts } = shortcutsFor(model);
  // The fast ways to score an order know no choices and numbers.
  const { value: fastValue, ends: fastEnds, insertions, walk }: Shortcuts = hasParts(kind) ? {} : shortcuts;
  const plainEnds = (order: Order, parts: Parts): ArrayLike<number> => decoded(order, parts).placements.jobEnds;
  const value = fastValue ?? ((order: Order, parts: Parts): number => objective.value(plainEnds(order, parts)));
  // Under rules, no fast path searches an order that lists operations.
  const orders = kind.canonical && rules.length > 0
    ? (search: Search): Steps => annealFromDispatching(search, model, (jobs) => kind.dispatch!(jobs, timetable.clear()))
    : undefined;
  // Where the orders reach every schedule, their search is enough.
  const general = beyondOrders && !shop.anyRoute
    ? (search: Search): Steps => generalShopAuto(search, model, (search) => searchOrders(search, model, orders))
    : orders;
  const { milp, lpFile, auto = general } = shortcuts;

  function ownCost(order: Order, parts: Parts): number {
    // The schedule may be read after the caller has changed its solution.
    const kept = copyOf({ ...hasParts(kind) && parts, order });
    const makespan = objective.cost(value(kept.order, partsOf(kept)));
    return own!(lazySchedule(makespan, () => toSchedule(decoded(kept.order, partsOf(kept)))));
  }

  const ownTimes = kind.name === "own decoder";
  function check(schedule: Schedule, tolerance?: number): string[] {
    const errors = checkSchedule(shop, schedule, { rules, ownTimes, tolerance });
    return errors.length > 0 ? errors : kind.check?.(schedule) ?? [];
  }

  function solutionsNear(schedule: Schedule): Solution[] {
    if (kind.canonical) return [copyOf(solutionOf(model, () => assignmentsOf(shop, schedule), NaN))];
    const given = givenSolution(kind);
    return size === shop.jobs.length ? jobOrders(schedule).map((order) => ({ ...given, order })) : [given];
  }

  function* edd(search: Search): Steps {
    if (shop.jobs.every(({ due }) => due === undefined)) throw new InputError(`edd needs due dates. ${NO_DUE_DATES}`);
    yield search.evaluate([kind.dispatch!(byDueDate(shop), timetable.clear())]);
  }

  /** A best-known value holds only for the options that it came with. */
  function withOptions(changes: ShopOptions): ShopProblem {
    const changed = parseOptions("A shop's problem", SHOP_OPTIONS, { ...options, ...changes });
    const isSame = (changed.objective ?? "makespan") === wanted && changed.rule === options.rule;
    return buildProblem({ shop, warnings }, kind, { ...changed, bestKnown: isSame ? bestKnown : undefined });
  }

  const title = [kind.title ?? kind.name, rules.map(({ name }) => name).join(" and ")].filter(Boolean)
    .join(kind.title?.includes(" with ") ? " and " : " with ");
  const ruleNames = rules.filter((rule) => rule !== breaks).map(({ name }) => name);
  const hasOwnCode = own || !source || rules.some((rule) => !RULES.includes(rule));
  return builtInProblem({
    ...{ size, names, encoder, beyondOrders, name, warnings, schedule, insertions, walk, lpFile },
    bestKnown: bestKnown ?? shortcuts.bestKnown,
    shop: shopUnder(shop, ruleNames),
    ...hasParts(kind) && { choices, numbers },
    description: `${title} (${Object.entries(kind.counts).map((count) => count.join(": ")).join(", ")})`,
    dimensions: {
      jobs: shop.jobs.length,
      machines: shop.machines.length,
      stages: shop.stages.length || shop.machines.length,
    },
    objectiveName: own ? (own.name === "objective" ? undefined : own.name || undefined) : objective.name,
    cost: own ? ownCost : (order: Order, parts: Parts): number => objective.cost(value(order, parts)),
    scheduleCost: own ??
      ((schedule: Schedule): number =>
        sort === "makespan" ? schedule.makespan : objective.cost(objective.valueIn(schedule))),
    objectives: (schedule: Schedule) => allObjectives(shop, timeScale, schedule),
    check: (schedule: Schedule) => check(schedule),
    scheduleFrom: (operations: readonly GivenOperation[], { retime }: { retime?: boolean } = {}) =>
      (retime ? retimedSchedule : checkedSchedule)(operations, { timetable, check, ownTimes }),
    solutionsNear,
    canonical: kind.canonical &&
      ((order: Order, parts?: Parts): Order => kind.canonical!(decoded(order, parts))),
    bound: bound === undefined ? undefined : objective.cost(bound),
    tighterBound: tighterBound && ((): number => objective.cost(tighterBound())),
    algorithms: {
      ...auto && { auto },
      ...milp && { milp },
      ...kind.dispatch && { edd: Object.assign(edd, { finite: true }) },
    },
    forFront: shopForFront(model, {
      explorer: shortcuts.explorer,
      ends: fastValue ? fastEnds : plainEnds,
      beyondOrders,
    }),
    withObjective: (objective: unknown) => withOptions({ objective } as ShopOptions),
    ruleNames: ruleNames.length > 0 ? ruleNames : undefined,
    withRule: (rule: unknown) => withOptions({ rule } as ShopOptions),
    // A function cannot reach a worker.
    recipe: hasOwnCode ? undefined : { module: source.module, data: { data: source.data, options } },
  });
}
