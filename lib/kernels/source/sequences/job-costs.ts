// @ts-nocheck: AssemblyScript, a part of ../sequences.ts.
import { jobCount, jobFrom, jobWeight } from "./shop.ts";

// An objective that adds a cost for each job, as a smooth function of P, the weight of the paths to the job's end. With
// x = P / exp(from / smoothing), the time past `from` is smoothing × ln(1 + x), and being late is x / (1 + x).

/** Whether the objective is such a sum. Otherwise it is a maximum, and all paths are simply added. */
export let summing: bool = false;
let counting: bool = false;
/** By job: what turns P into x, and what the function of x is multiplied by. */
let scales: StaticArray<f64> = [];
let factors: StaticArray<f64> = [];

const STEP_BITS: i32 = 10;
const LOGARITHMS = new StaticArray<f64>(1 << STEP_BITS);
for (let step = 0; step < LOGARITHMS.length; step++) LOGARITHMS[step] = Math.log(1 + f64(step) / LOGARITHMS.length);

/** Makes the objective a sum over the jobs: of their times, or of how many are late. */
export function sumOverJobs(count: bool): void {
  summing = true;
  counting = count;
  scales = new StaticArray<f64>(jobCount);
  factors = new StaticArray<f64>(jobCount);
}

/** Prepares the costs for a sweep in which a path that ends at time t weighs exp((t − origin) / smoothing). */
export function scaleCosts(origin: f64, smoothing: f64): void {
  for (let job = 0; job < jobCount; job++) {
    // A job that is due before the start is late in any case, and the limit keeps x finite.
    scales[job] = Math.exp((origin - max(jobFrom[job], -4 * smoothing)) / smoothing);
    factors[job] = counting ? 1 : jobWeight[job] * smoothing;
  }
}

/** A job's cost. */
export function costOf(job: i32, paths: f64): f64 {
  const x = paths * scales[job];
  return factors[job] * (counting ? x / (1 + x) : logarithm(1 + x));
}

/** The derivative of a job's cost. Both functions are concave, so it never underestimates the cost of a change. */
export function slopeOf(job: i32, paths: f64): f64 {
  const share = 1 / (1 + paths * scales[job]);
  return factors[job] * (scales[job] * share) * (counting ? share : 1);
}

/** ln(x) for x ≥ 1 to within 0.001, from the number's exponent and first digits. */
function logarithm(x: f64): f64 {
  if (!(x < Infinity)) return Infinity;
  const bits = reinterpret<u64>(x);
  return f64(i32(bits >> 52) - 1023) * Math.LN2 + LOGARITHMS[i32(bits >> (52 - STEP_BITS)) & ((1 << STEP_BITS) - 1)];
}
