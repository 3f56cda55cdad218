import type { Order } from "../../../core/order.ts";
import type { ObjectiveFunction } from "../../model/objectives.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import type { Shortcuts } from "../fast-path.ts";
import { fitsKernel, Kernel } from "./kernel.ts";
import { flowShopExplorer } from "./other-objectives/explorer.ts";
import { endsInKernel } from "./other-objectives/kernel.ts";
import { searchFlowShop } from "./search.ts";
import { ShiftWalk } from "./shift-walk.ts";
import { type Evaluator, FlowTables } from "./tables.ts";

/** The jobs' ends in a whole or partial order. */
type Timer = (order: Order) => Float64Array;

/** The permutation flow shop's costs, fast moves and search. */
export function flowShopSearch(model: ShopModel): Shortcuts {
  const { timeScale, objective } = model;
  const isPlainMakespan = objective.name === "makespan" && !objective.hasReleases;
  let timer: Timer | undefined;
  const ends: Timer = (order) => (timer ??= timerFor(model))(order);
  function makeEvaluator(): Evaluator {
    if (!isPlainMakespan) return objectiveEvaluator(ends, objective);
    const tables = new FlowTables(model);
    return fitsKernel(timeScale) ? new Kernel(tables) : tables;
  }
  const { walk, ...shortcuts } = shiftShortcuts(model, makeEvaluator);
  return {
    ...shortcuts,
    ...isPlainMakespan && { walk },
    ends,
    auto: (search) => searchFlowShop(search, model),
    explorer: (search, objectives) => flowShopExplorer(search, model, objectives),
  };
}

/** The values, insertions and walk that an evaluator gives. It is made when it is first needed. */
export function shiftShortcuts({ objective }: ShopModel, makeEvaluator: () => Evaluator): Shortcuts {
  let evaluator: Evaluator | undefined;
  const value = (order: Order): number => (evaluator ??= makeEvaluator()).value(order);
  const cost = (order: Order): number => objective.cost(value(order));

  function insertions(partial: Order, job: number): Float64Array {
    const costs = (evaluator ??= makeEvaluator()).insertions(partial, job);
    for (let position = 0; position < costs.length; position++) costs[position] = objective.cost(costs[position]);
    return costs;
  }

  return { value, insertions, walk: (start) => new ShiftWalk({ cost, insertions }, start) };
}

function timerFor(model: ShopModel): Timer {
  const [tables, { timeScale, objective }] = [new FlowTables(model), model];
  if (fitsKernel(timeScale)) return endsInKernel(tables, objective);
  const ends = new Float64Array(tables.jobs);
  return (order) => tables.timeJobs(order, objective.releases, ends.fill(0));
}

/** Scores orders for any objective. A job that is not yet in an order ends at its release. */
function objectiveEvaluator(ends: Timer, objective: ObjectiveFunction): Evaluator {
  const values = new Float64Array(objective.releases.length);
  const value = (order: Order): number => objective.value(ends(order));
  return {
    value,
    insertions(partial: Order, job: number): Float64Array {
      for (let at = 0; at <= partial.length; at++) values[at] = value(partial.toSpliced(at, 0, job));
      return values.subarray(0, partial.length + 1);
    },
  };
}
