import type { Order } from "../../../core/order.ts";
import type { ObjectiveFunction } from "../../model/objectives.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import { quickestChoice } from "./machine-weights.ts";
import type { RuleDecoder } from "./rule-decoder.ts";

/** Where the objective is flat, the earlier end wins. */
const TIE_BREAK = { max: 0.05, sum: 0.05, count: 1e-9 };

/**
 * Estimates the objective that the start of an order leads to. The shop's clock is a weighted mean of the times at which its
 * machines are free. The jobs that are left follow in the order of a good solution, and each moves the clock by its length.
 */
export class Forecast {
  readonly reference: Order;
  /** The objective of no job. */
  readonly nothing: number;
  readonly #objective: ObjectiveFunction;
  /** By machine. They sum to 1. */
  readonly #weights: readonly number[];
  /** How far a job's end lies after the clock, on average. */
  readonly #lag: number;
  // By job.
  readonly #lengths: Float64Array;
  /** The earliest clock after it that its release allows. */
  readonly #earliest: Float64Array;

  /** A job's length is its work, an equal share of the rest of the reference's time, and its price, in mean lengths. */
  constructor(
    { objective, timetable: { tables } }: ShopModel,
    decoder: RuleDecoder,
    { weights, reference, prices }: { weights: readonly number[]; reference: Order; prices: Float64Array },
  ) {
    const { firstOperation } = tables, jobs = reference.length;
    this.#weights = weights;
    this.reference = reference;
    this.#objective = objective;
    this.nothing = objective.combine === "max" ? -Infinity : 0;
    const [lengths, totals] = [0, 0].map(() => new Float64Array(jobs));
    decoder.clear();
    let [clock, spare, lag] = [this.clockOf(decoder), 0, 0];
    for (const job of reference) {
      for (let operation = firstOperation[job]; operation < firstOperation[job + 1]; operation++) {
        const { machine, time } = quickestChoice(tables, operation);
        lengths[job] += weights[machine] * time;
        totals[job] += time;
      }
      const end = decoder.tryJob(job), step = this.stepOf(decoder);
      decoder.keep(job);
      clock += step;
      spare += (step - lengths[job]) / jobs;
      lag += (end - clock) / jobs;
    }
    const meanPrice = prices.reduce((sum, price) => sum + price, 0) / jobs;
    this.#lengths = lengths.map((work, job) => work + spare + (prices[job] - meanPrice) * clock / jobs);
    this.#lag = lag;
    this.#earliest = totals.map((total, job) => objective.releases[job] + total - lag);
  }

  clockOf({ free }: RuleDecoder): number {
    let clock = 0;
    for (let machine = 0; machine < free.length; machine++) clock += this.#weights[machine] * free[machine];
    return clock;
  }

  /** How far the job that was last tried would move the clock. */
  stepOf({ free, machines, leaves, steps }: RuleDecoder): number {
    let step = 0;
    for (let at = 0; at < steps; at++) step += this.#weights[machines[at]] * (leaves[at] - free[machines[at]]);
    return step;
  }

  /** The objective so far, with one more job that ends at this time. */
  withEnd(value: number, job: number, end: number): number {
    const { from, weights, combine } = this.#objective, over = end - from[job];
    return combine === "max"
      ? Math.max(value, over)
      : over <= 0
      ? value
      : value + (combine === "sum" ? weights[job] * over : 1);
  }

  /** The final objective, if these jobs are still to come, apart from the one at the index `taken`. */
  estimate(value: number, clock: number, left: Int32Array, count: number, taken: number): number {
    const lengths = this.#lengths, lag = this.#lag, earliest = this.#earliest;
    if (this.#objective.name === "makespan") value = 0;
    for (let index = 0; index < count; index++) {
      if (index === taken) continue;
      const job = left[index];
      clock += lengths[job];
      if (clock < earliest[job]) clock = earliest[job];
      value = this.withEnd(value, job, clock + lag);
    }
    return value + TIE_BREAK[this.#objective.combine] * clock;
  }
}
