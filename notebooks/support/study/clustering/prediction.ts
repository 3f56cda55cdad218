import { bisect, mean, sampleStandardDeviation } from "simple-statistics";
import type { Interval } from "../../../../lib/mod.ts";

/** Each published value is the mean of this many runs. */
export const PAPER_RUNS = 10;
/** The paper prints whole numbers. */
const ROUNDING = 0.5;

/**
 * The mean of our runs, and the 95% prediction interval of a mean of 10 further runs, widened for the paper's rounding.
 * If the paper's program were ours, about 19 in 20 of its values would lie inside. It takes at least two runs.
 */
export function predictionInterval(values: readonly number[]): Interval {
  if (values.length < 2) throw new Error("A prediction interval needs at least 2 runs. Raise runs in the settings.");
  const [estimate, runs] = [mean([...values]), values.length];
  const error = sampleStandardDeviation([...values]) * Math.sqrt(1 / PAPER_RUNS + 1 / runs);
  const quantile = bisect((limit) => studentWithin(limit, runs - 1) - 0.95, 1, 20, 100, 1e-9);
  const margin = quantile * error + ROUNDING;
  return { estimate, low: estimate - margin, high: estimate + margin };
}

/** Whether the value lies in the interval. */
export function covers({ low, high }: Interval, value: number): boolean {
  return low <= value && value <= high;
}

/** The chance that Student's t lies within `limit` of 0 (Abramowitz and Stegun, formulas 26.7.3 and 26.7.4). */
function studentWithin(limit: number, degrees: number): number {
  const angle = Math.atan(limit / Math.sqrt(degrees));
  const odd = degrees % 2 === 1;
  let series = 0;
  for (let power = odd ? 1 : 0, term = Math.cos(angle) ** power; power <= degrees - 2; power += 2) {
    series += term;
    term *= Math.cos(angle) ** 2 * (power + 1) / (power + 2);
  }
  return odd ? 2 / Math.PI * (angle + Math.sin(angle) * series) : Math.sin(angle) * series;
}
