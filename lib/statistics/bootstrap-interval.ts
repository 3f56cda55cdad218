import { mean, quantileSorted, sampleWithReplacement } from "simple-statistics";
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
  const { statistic = mean, level, resamples, seed } = parseOptions("bootstrapInterval", {
    statistic: callback<(values: number[]) => number>().optional(),
    level: fraction().default(0.95),
    resamples: wholeNumber(1).default(10_000),
    seed: wholeNumber(0).default(1),
  }, options);
  const random = new Random(seed);
  const sample = [...values];
  const resample = (): number[] => sampleWithReplacement(sample, sample.length, () => random.next());
  const estimates = Array.from({ length: resamples }, () => statistic(resample())).sort((a, b) => a - b);
  checkNumbers(estimates, "The statistic's results");
  return {
    estimate: statistic(sample),
    low: quantileSorted(estimates, (1 - level) / 2),
    high: quantileSorted(estimates, (1 + level) / 2),
  };
}
