// The solver gets whole numbers of moderate size. They are rounded so that no schedule looks worse than it is, and so
// the solver's bound holds for the true times too.
import type { ShopObjective } from "../model/shop-model.ts";
import { commonDivisor } from "../model/time-scale.ts";
import { formulate, MAKESPAN } from "./formulate.ts";
import { networkOf, type Task } from "./network.ts";
import { constantOf, VALUE } from "./objective-rows.ts";

/** With more steps per makespan, the solver's tolerance of a millionth would come near a whole step. */
const MAX_STEPS = 100_000;
const MAX_WEIGHT = 1000;

/** A model in whole steps. */
export interface RoundedModel {
  text: string;
  /** The variable that is minimised. */
  variable: string;
  /** What one unit of that variable is worth in the objective's value. */
  worth: number;
}

/** The model of the schedules whose value is below `value`. */
export function roundedModel(
  { shop, timeScale, objective }: ShopObjective,
  tasks: readonly Task[],
  value: number,
): RoundedModel {
  const isMakespan = objective.name === "makespan";
  const horizon = isMakespan ? value : timeScale.horizon;
  const step = stepFor([
    ...timesIn(tasks).filter((time) => time <= horizon),
    ...objective.from.filter(Number.isFinite).map(Math.abs),
  ], horizon);
  const maxMakespan = Math.ceil(horizon / step) - Number(isMakespan);
  const rounded = networkOf(shop, timeScale, (ticks) => Math.min(Math.floor(ticks / step), maxMakespan + 1));
  if (isMakespan) {
    return { text: formulate(rounded, { maxMakespan, unit: 1, integer: true }), variable: MAKESPAN, worth: step };
  }

  const heaviest = objective.weights.reduce((a, b) => Math.max(a, b)) || 1;
  const perWeight =
    [1, 2, 4, 10, 100].find((parts) =>
      parts * heaviest <= MAX_WEIGHT && objective.weights.every((weight) => Number.isInteger(weight * parts))
    ) ??
      MAX_WEIGHT / heaviest;
  const worth = objective.combine === "count" ? 1 : step / perWeight;
  const modelObjective = {
    combine: objective.combine,
    from: objective.from.map((from) => Math.ceil(from / step)),
    weights: objective.weights.map((weight) => Math.floor(weight * perWeight)),
    constant: Math.floor(constantOf(objective, tasks) / worth),
    maxValue: Math.ceil(value / worth) - 1,
  };
  return {
    text: formulate(rounded, { maxMakespan, unit: 1, integer: true, objective: modelObjective }),
    variable: VALUE,
    worth,
  };
}

function timesIn(tasks: readonly Task[]): number[] {
  return tasks.flatMap(({ arcs }) => arcs).flatMap((
    { setup, processing, release, to },
  ) => [setup, processing, release, to.release]);
}

/**
 * The ticks in one step of the solver's time. Where it can, a step divides all times, and then the solver's answer is
 * exact. Otherwise it is a power of two, by which division is free of rounding.
 */
function stepFor(times: readonly number[], horizon: number): number {
  const divisor = times.every(Number.isSafeInteger) ? times.reduce(commonDivisor, 0) : 0;
  if (horizon <= divisor * MAX_STEPS) return divisor;
  let step = 1;
  while (horizon < step * MAX_STEPS) step /= 2;
  while (horizon > step * MAX_STEPS) step *= 2;
  return step;
}
