import { commonDivisor } from "../common-divisor.ts";
import type { Task } from "./network.ts";

/** With more steps to a makespan, the solver's tolerance of a millionth would come near a whole step. */
const MAX_STEPS = 100_000;

/**
 * The ticks in one step of the solver's time. Where it can, a step divides all times, and then the solver's answer is
 * exact. Otherwise it is a power of two, by which division is free of rounding.
 */
export function stepFor(tasks: readonly Task[], makespan: number): number {
  const times = tasks.flatMap(({ arcs }) =>
    arcs.flatMap(({ setup, processing, release }) => [setup, processing, release])
  )
    .filter((time) => time <= makespan);
  const divisor = times.every(Number.isSafeInteger) ? times.reduce(commonDivisor, 0) : 0;
  if (makespan <= divisor * MAX_STEPS) return divisor;
  let step = 1;
  while (makespan < step * MAX_STEPS) step /= 2;
  while (makespan > step * MAX_STEPS) step *= 2;
  return step;
}
