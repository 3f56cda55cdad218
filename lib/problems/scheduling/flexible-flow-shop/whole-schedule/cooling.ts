import type { Random } from "../../../../core/random.ts";
import type { TimeScale } from "../../time-scale.ts";
import type { Shop } from "../../shop.ts";

/** A value at the start and at the end of a phase. */
export type Fall = readonly [number, number];

/** How a search cools. Times are multiples of the schedule's own, so their unit is of no account. */
export interface Cooling {
  /** The share of the budget that goes to orders. */
  orderShare: number;
  /** The temperature for orders, in mean operations. */
  orders: Fall;
  /** The temperature for sequences, in longest chains per operation. */
  sequences: Fall;
  /** The blur of the smoothed makespan, in mean operations. */
  blur: Fall;
}

/** For identical machines without setups. The work is fixed, so the order counts most, and sequences only close gaps. */
const RIGID: Cooling = { orderShare: 0.5, orders: [0.08, 0.015], sequences: [0.13, 0.04], blur: [0.11, 0.05] };
/** For shops like the paper's. Good sequences save work, and a wide blur rewards that everywhere. */
const LOOSE: Cooling = { orderShare: 0.1, orders: [0.2, 0.04], sequences: [0.5, 0.08], blur: [0.75, 0.2] };

/** From this leeway on, a shop counts as loose. */
const WIDE_LEEWAY = 0.15;
const SAMPLES = 1000;

/** The cooling that suits a shop with at least one operation. */
export function coolingFor(shop: Shop, clock: TimeScale, random: Random): Cooling {
  const share = Math.min(1, leeway(shop, clock, random) / WIDE_LEEWAY);
  const blend = (rigid: number, loose: number): number => rigid + share * (loose - rigid);
  const fall = (name: "orders" | "sequences" | "blur"): Fall => [
    blend(RIGID[name][0], LOOSE[name][0]),
    blend(RIGID[name][1], LOOSE[name][1]),
  ];
  const orderShare = blend(RIGID.orderShare, LOOSE.orderShare);
  return { orderShare, orders: fall("orders"), sequences: fall("sequences"), blur: fall("blur") };
}

/** The value when `done` of its phase has passed. It falls in equal ratios. */
export function valueAt([start, end]: Fall, done: number): number {
  return start * Math.exp(Math.min(1, done) * Math.log(end / start));
}

/**
 * How much an operation's duration depends on its machine and on the job before it, from 0 to 1: the mean of
 * |a − b| / (a + b) for two durations drawn by lot.
 */
function leeway(shop: Shop, clock: TimeScale, random: Random): number {
  const jobs = [...shop.jobs.entries()].filter(([, job]) => job.batchSize > 0 && job.operations.length > 0);
  const oneOf = <Item>(items: readonly Item[]): Item => items[random.below(items.length)];
  let sum = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const [job, { batchSize, operations }] = oneOf(jobs);
    const { choices } = oneOf(operations);
    const [a, b] = [oneOf(choices), oneOf(choices)].map(({ unitTime, firstSetup, setupAfter }) => {
      const [previous] = oneOf(jobs);
      return clock.ticks(previous === job ? firstSetup : setupAfter[previous]) + batchSize * clock.ticks(unitTime);
    });
    if (a !== b) sum += Math.abs(a - b) / (a + b);
  }
  return sum / SAMPLES;
}
