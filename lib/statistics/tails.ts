import { gammaln, sum } from "simple-statistics";

// The libraries do not serve here: simple-statistics has only tables, which end near p = 0.001, jStat loses the far
// tail to cancellation, and the incomplete gamma function of stdlib needs 197 packages and about 110 ms to load.

/** The chance that a chi-squared variable with these degrees of freedom exceeds `value`. */
export function chiSquaredTail(value: number, degrees: number): number {
  if (value <= 0) return 1;
  const [shape, half] = [degrees / 2, value / 2];
  const scale = Math.exp(shape * Math.log(half) - half - gammaln(shape));
  return half < shape + 1 ? 1 - scale * lowerGammaSeries(shape, half) : scale * upperGammaFraction(shape, half);
}

/** The chance that a standard normal variable lies further from 0 than `score`. */
export function normalTails(score: number): number {
  return chiSquaredTail(score * score, 1);
}

/** The two-sided p-value of a whole-number statistic, from the number of ways in which each value can arise. */
export function exactTails(ways: Float64Array, observed: number): number {
  const atMost = sum(Array.from(ways.subarray(0, observed + 1)));
  const atLeast = sum(Array.from(ways.subarray(observed)));
  return Math.min(1, 2 * Math.min(atMost, atLeast) / (atMost + atLeast - ways[observed]));
}

function lowerGammaSeries(shape: number, limit: number): number {
  let total = 0;
  for (let step = 1, term = 1 / shape; term > total * Number.EPSILON; term *= limit / (shape + step++)) total += term;
  return total;
}

const FRACTION_DEPTH = 500;

/** Legendre's continued fraction, summed from the inside out. */
function upperGammaFraction(shape: number, limit: number): number {
  let rest = 0;
  for (let step = FRACTION_DEPTH; step >= 1; step--) {
    rest = step * (shape - step) / (limit + 2 * step + 1 - shape + rest);
  }
  return 1 / (limit + 1 - shape + rest);
}
