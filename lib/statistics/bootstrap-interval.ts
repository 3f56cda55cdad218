import { mean, quantile } from "simple-statistics";
import { callback, fraction, parseOptions, wholeNumber } from "../core/options.ts";
import { Random } from "../core/random.ts";
import { checkNumbers } from "./samples.ts";

/** An estimate and its confidence interval. */
export interface Interval {
  /** The statistic of the values themselves. */
  estimate: number;
  /** The interval's lower end. */
  low: number;
  /** The interval's upper end. */
  high: number;
}

/** How to bootstrap. */
export interface BootstrapOptions {
  /** What to estimate. Default: the mean. */
  statistic?: (values: number[]) => number;
  /** The confidence level, from 0 to 1. Default 0.95. */
  level?: number;
  /** The number of resamples; at least 1. Default 10,000. */
  resamples?: number;
  /** The seed of the resampling; at least 0. Default 1. */
  seed?: number;
}

/** The percentile bootstrap interval of a statistic. With fewer than about ten values it is too narrow. */
export function bootstrapInterval(values: readonly number[], options: BootstrapOptions = {}): Interval {
  checkNumbers(values, "The values");
  const { statistic, ...settings } = parseOptions("bootstrapInterval", {
    statistic: callback<(values: number[]) => number>().optional(),
    level: fraction().default(0.95),
    resamples: wholeNumber(1).default(10_000),
    seed: wholeNumber(0).default(1),
  }, options);
  const sample = Float64Array.from(values);
  function meanAt(picks: Int32Array): number {
    // Summing the differences from one value keeps the mean of equal values exact.
    let sum = 0;
    for (let index = 0; index < picks.length; index++) sum += sample[picks[index]] - sample[0];
    return sample[0] + sum / picks.length;
  }
  const statisticAt = statistic ? (picks: Int32Array) => statistic(Array.from(picks, (pick) => values[pick])) : meanAt;
  return { estimate: (statistic ?? mean)([...values]), ...resampledRange(values.length, statisticAt, settings) };
}

/** The percentile interval of a statistic that takes the indices of a resample of `count` values. */
export function resampledRange(
  count: number,
  statisticAt: (picks: Int32Array) => number,
  { resamples, level = 0.95, seed = 1 }: { resamples: number; level?: number; seed?: number },
): Omit<Interval, "estimate"> {
  const estimates: number[] = [];
  for (const picks of resamplesOf(count, { resamples, seed })) estimates.push(statisticAt(picks));
  if (!estimates.every(Number.isFinite)) checkNumbers(estimates, "The statistic's results");
  const [low, high] = quantile(estimates, [(1 - level) / 2, (1 + level) / 2]);
  return { low, high };
}

/** A report draws the same resamples for thousands of intervals, so the latest few are kept if they are small. */
const KEPT = new Map<string, Int32Array[]>();
const MAX_KEPT = { sets: 4, picks: 1_000_000 };

function resamplesOf(count: number, { resamples, seed }: { resamples: number; seed: number }): Iterable<Int32Array> {
  function* draw(): Generator<Int32Array> {
    const random = new Random(seed);
    const picks = new Int32Array(count);
    for (let resample = 0; resample < resamples; resample++) {
      for (let index = 0; index < count; index++) picks[index] = random.below(count);
      yield picks;
    }
  }
  const key = `${count}/${resamples}/${seed}`;
  if (KEPT.has(key)) return KEPT.get(key)!;
  if ((count + 10) * resamples > MAX_KEPT.picks) return draw();
  if (KEPT.size === MAX_KEPT.sets) KEPT.clear();
  return KEPT.set(key, Array.from(draw(), (picks) => picks.slice())).get(key)!;
}
