import { isClose } from "../../core/rounding.ts";
import type { Shop } from "./shop.ts";

const MAX_TICKS_PER_UNIT = 1e9;

/**
 * Converts a shop's times to whole ticks, so that ties do not depend on rounding: 0.1 + 0.2 is not 0.3, but 1 + 2 is 3.
 * Where no tick is fine enough, as for 1/3, a tick is one unit and times stay as they are.
 */
export class TimeScale {
  /** Whether every time is a whole number of ticks, and every sum of them is exact. */
  readonly exact: boolean;
  /** An upper bound in ticks on the makespan of any schedule without needless waiting. */
  readonly horizon: number;
  readonly #ticksPerUnit: number;

  constructor(shop: Shop) {
    let ticksPerUnit = 1;
    /** Makes the ticks finer until `time` is a whole number of them, and returns it. */
    function fit(time: number): number {
      while (ticksPerUnit <= MAX_TICKS_PER_UNIT && Math.round(time * ticksPerUnit) / ticksPerUnit !== time) {
        ticksPerUnit *= 10;
      }
      return time;
    }
    function fitLongest(times: ArrayLike<number>): number {
      let longest = 0;
      for (let index = 0; index < times.length; index++) longest = Math.max(longest, fit(times[index]));
      return longest;
    }
    const longestSetups = new Map<ArrayLike<number>, number>();
    let horizon = shop.machines.reduce((latest, { release }) => Math.max(latest, fit(release)), 0);
    for (const { start, end } of shop.machines.flatMap(({ breaks = [] }) => breaks)) {
      horizon = Math.max(horizon, fit(start), fit(end));
    }
    for (const { release = 0, due = 0 } of shop.jobs) {
      horizon = Math.max(horizon, fit(release));
      fit(due);
    }
    for (const { batchSize, operations } of shop.jobs) {
      for (const { choices } of operations) {
        let longest = 0;
        for (const { unitTime, firstSetup, setupAfter } of choices) {
          if (!longestSetups.has(setupAfter)) longestSetups.set(setupAfter, fitLongest(setupAfter));
          const setup = Math.max(fit(firstSetup), longestSetups.get(setupAfter)!);
          longest = Math.max(longest, setup + batchSize * fit(unitTime));
        }
        horizon += longest;
      }
    }
    this.exact = ticksPerUnit <= MAX_TICKS_PER_UNIT && horizon * ticksPerUnit < Number.MAX_SAFE_INTEGER / 2;
    this.#ticksPerUnit = this.exact ? ticksPerUnit : 1;
    this.horizon = Math.ceil(horizon * this.#ticksPerUnit) + 1;
  }

  ticks(time: number): number {
    return this.exact ? Math.round(time * this.#ticksPerUnit) : time;
  }

  /** The ticks of a time that may lie between two, as in a schedule that a user has made. */
  fractionalTicks(time: number): number {
    const whole = this.ticks(time);
    return isClose(this.time(whole), time) ? whole : time * this.#ticksPerUnit;
  }

  time(ticks: number): number {
    return ticks / this.#ticksPerUnit;
  }

  /** Rounds a lower bound up to whole ticks. Inexact ticks lower it slightly, since rounding could have raised it. */
  safeBound(ticks: number): number {
    return this.exact ? Math.ceil(ticks) : ticks * (1 - 1e-9);
  }
}

/** The greatest common divisor of two whole numbers of ticks. That of a number and 0 is the number. */
export function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}
