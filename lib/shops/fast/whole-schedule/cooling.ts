import type { Random } from "../../../core/random.ts";
import type { Range } from "../../../search/local/phase.ts";
import type { TimeScale } from "../../model/time-scale.ts";
import { routeOf, type Shop } from "../../model/shop.ts";

/** A cooling schedule. Its values are multiples of the current schedule's times, so the unit of time does not matter. */
export interface Cooling {
  /** The share of the budget that goes to orders. */
  orderShare: number;
  /** The temperature for orders, as a multiple of the mean duration of an operation. */
  orders: Range;
  /** The temperature for sequences, as a multiple of the longest path's length per operation. */
  sequences: Range;
  /** The smoothing of the makespan, as a multiple of the mean duration of an operation. */
  smoothing: Range;
}

/** For identical machines without setups. The total work is fixed, so the order matters most. */
const UNIFORM: Cooling = { orderShare: 0.5, orders: [0.08, 0.015], sequences: [0.13, 0.04], smoothing: [0.11, 0.05] };
/**
 * For shops like the paper's. Good sequences save work, and strong smoothing rewards that on every path. Tuned in short runs
 * on `generateShop` with seeds from 100. A shop between the two kinds gets a blend of their settings, which was not tuned.
 */
const VARIED: Cooling = { orderShare: 0.1, orders: [0.2, 0.04], sequences: [0.5, 0.08], smoothing: [0.75, 0.2] };

/**
 * For a sum over the jobs. Its temperatures are multiples of what it costs to delay one machine's share of the jobs by
 * one operation. Tuned on generated shops with the seeds 101 to 106.
 */
export const SUMS: Cooling = {
  orderShare: 0.2,
  orders: [0.02, 0.003],
  sequences: [0.12, 0.007],
  smoothing: [0.6, 0.1],
};

/** From this variability on, a shop gets the second cooling schedule unblended. */
const HIGH_VARIABILITY = 0.15;
const SAMPLES = 1000;

/** The cooling schedule for a shop with at least one operation. */
export function coolingFor(shop: Shop, timeScale: TimeScale, random: Random): Cooling {
  const share = Math.min(1, variability(shop, timeScale, random) / HIGH_VARIABILITY);
  const blend = (from: number, to: number): number => from + share * (to - from);
  const range = (name: "orders" | "sequences" | "smoothing"): Range => [
    blend(UNIFORM[name][0], VARIED[name][0]),
    blend(UNIFORM[name][1], VARIED[name][1]),
  ];
  const orderShare = blend(UNIFORM.orderShare, VARIED.orderShare);
  return { orderShare, orders: range("orders"), sequences: range("sequences"), smoothing: range("smoothing") };
}

/**
 * How much an operation's duration depends on its machine and on the job before it, from 0 to 1: the mean of
 * |a − b| / (a + b) for two durations drawn at random.
 */
function variability(shop: Shop, timeScale: TimeScale, random: Random): number {
  const jobs = [...shop.jobs.entries()].filter(([, job]) => routeOf(job).length > 0);
  const oneOf = <Item>(items: readonly Item[]): Item => items[random.below(items.length)];
  let sum = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const [job, { batchSize, operations }] = oneOf(jobs);
    const { choices } = oneOf(operations);
    const [a, b] = [oneOf(choices), oneOf(choices)].map(({ unitTime, firstSetup, setupAfter }) => {
      const [previous] = oneOf(jobs);
      return timeScale.ticks(previous === job ? firstSetup : setupAfter[previous]) +
        batchSize * timeScale.ticks(unitTime);
    });
    if (a !== b) sum += Math.abs(a - b) / (a + b);
  }
  return sum / SAMPLES;
}
