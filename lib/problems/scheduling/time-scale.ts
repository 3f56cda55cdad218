import type { Shop } from "./shop.ts";

const MAX_DECIMALS = 9;

/**
 * Converts a shop's times to whole ticks, so that ties do not depend on rounding: 0.1 + 0.2 is not 0.3, but 1 + 2 is 3.
 * Where no tick is fine enough, as for 1/3, a tick is one unit and times stay as they are.
 */
export class TimeScale {
  /** Whether every time is a whole number of ticks, and every sum of them is exact. */
  readonly exact: boolean;
  /** A number of ticks that no operation of a schedule without needless waiting ends after. */
  readonly horizon: number;
  readonly #ticksAUnit: number;

  constructor(shop: Shop) {
    const scale = new Scale();
    const longestSetups = new Map<ArrayLike<number>, number>();
    let horizon = shop.machines.reduce((latest, { release }) => Math.max(latest, scale.fit(release)), 0);
    for (const { batchSize, operations } of shop.jobs) {
      for (const { choices } of operations) {
        let longest = 0;
        for (const { unitTime, firstSetup, setupAfter } of choices) {
          if (!longestSetups.has(setupAfter)) longestSetups.set(setupAfter, scale.fitAll(setupAfter));
          const setup = Math.max(scale.fit(firstSetup), longestSetups.get(setupAfter)!);
          longest = Math.max(longest, setup + batchSize * scale.fit(unitTime));
        }
        horizon += longest;
      }
    }
    this.exact = scale.fits && horizon * scale.factor < Number.MAX_SAFE_INTEGER / 2;
    this.#ticksAUnit = this.exact ? scale.factor : 1;
    this.horizon = Math.ceil(horizon * this.#ticksAUnit) + 1;
  }

  ticks(time: number): number {
    return this.exact ? Math.round(time * this.#ticksAUnit) : time;
  }

  time(ticks: number): number {
    return ticks / this.#ticksAUnit;
  }

  /** A lower bound in whole ticks. Without exact ticks it is lowered a hair, since rounding could have lifted it. */
  safeBound(ticks: number): number {
    return this.exact ? Math.ceil(ticks) : ticks * (1 - 1e-9);
  }
}

/** The least power of ten that makes whole numbers of all the times that it has seen. */
class Scale {
  factor: number = 1;
  #decimals: number = 0;

  get fits(): boolean {
    return this.#decimals <= MAX_DECIMALS;
  }

  /** Returns the time. */
  fit(time: number): number {
    while (this.fits && Math.round(time * this.factor) / this.factor !== time) {
      this.factor *= 10;
      this.#decimals++;
    }
    return time;
  }

  /** Returns the longest time. */
  fitAll(times: ArrayLike<number>): number {
    let longest = 0;
    for (let index = 0; index < times.length; index++) longest = Math.max(longest, this.fit(times[index]));
    return longest;
  }
}
