// @ts-nocheck: AssemblyScript, a part of ../sequences.ts.
import { jobCount } from "./shop.ts";

// An objective that adds a cost for each job, as a smooth function of P, the weight of the paths to the job's end. With
// x = P / exp(from / smoothing), the time past `from` is smoothing × ln(1 + x), and being late is x / (1 + x).
//
// A weighted sum of objectives has a term for each. A maximum among them, smoothing × ln Σx, counts by its tangent at the
// start of the sweep, which is a sum over the jobs too.

const MAXIMUM: i32 = 0, SUM: i32 = 1, COUNT: i32 = 2;

class Term {
  /** For each job two numbers: the time from which it is measured, and its weight. */
  given: StaticArray<f64> = new StaticArray<f64>(2 * jobCount);
  /** By job: what turns P into x, and what the function of x is multiplied by. */
  scales: StaticArray<f64> = new StaticArray<f64>(jobCount);
  factors: StaticArray<f64> = new StaticArray<f64>(jobCount);

  constructor(public combine: i32) {}
}

/** Whether the objective is such a sum. Otherwise it is a maximum, and all paths are simply added. */
export let summing: bool = false;
const terms: Term[] = [];

const STEP_BITS: i32 = 10;
const LOGARITHMS = new StaticArray<f64>(1 << STEP_BITS);
for (let step = 0; step < LOGARITHMS.length; step++) LOGARITHMS[step] = Math.log(1 + f64(step) / LOGARITHMS.length);

/** Makes the objective a sum over the jobs, or adds a term to it. Returns the address of its `given`, which may change at any time. */
export function addTerm(combine: i32): usize {
  summing = true;
  const term = new Term(combine);
  terms.push(term);
  return changetype<usize>(term.given);
}

/** Prepares the costs for a sweep in which a path that ends at time t weighs exp((t − origin) / smoothing). */
export function scaleCosts(origin: f64, smoothing: f64, paths: StaticArray<f64>): void {
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index];
    let earliest = Infinity, total: f64 = 0;
    for (let job = 0; job < jobCount; job++) earliest = min(earliest, term.given[2 * job]);
    for (let job = 0; job < jobCount; job++) {
      const from = term.given[2 * job];
      // A job that is due before the start is late in any case, and the limit keeps x finite.
      const lead = term.combine == MAXIMUM ? earliest - from : origin - max(from, -4 * smoothing);
      total += paths[job] * (term.scales[job] = Math.exp(lead / smoothing));
    }
    const unit = term.combine == MAXIMUM ? smoothing / total : term.combine == SUM ? smoothing : 1;
    for (let job = 0; job < jobCount; job++) term.factors[job] = term.given[2 * job + 1] * unit;
  }
}

/** A job's cost. */
export function costOf(job: i32, paths: f64): f64 {
  let cost: f64 = 0;
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index];
    const x = paths * term.scales[job];
    cost += term.factors[job] * (term.combine == SUM ? logarithm(1 + x) : term.combine == COUNT ? x / (1 + x) : x);
  }
  return cost;
}

/** The derivative of a job's cost. The functions are concave, so it never underestimates the cost of a change. */
export function slopeOf(job: i32, paths: f64): f64 {
  let slope: f64 = 0;
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index];
    const share = term.combine == MAXIMUM ? 1 : 1 / (1 + paths * term.scales[job]);
    slope += term.factors[job] * (term.scales[job] * share) * (term.combine == COUNT ? share : 1);
  }
  return slope;
}

/** ln(x) for x ≥ 1 to within 0.001, from the number's exponent and first digits. */
function logarithm(x: f64): f64 {
  if (!(x < Infinity)) return Infinity;
  const bits = reinterpret<u64>(x);
  return f64(i32(bits >> 52) - 1023) * Math.LN2 + LOGARITHMS[i32(bits >> (52 - STEP_BITS)) & ((1 << STEP_BITS) - 1)];
}
