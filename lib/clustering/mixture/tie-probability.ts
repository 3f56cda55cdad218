// Under Plackett-Luce, objects finish a race after exponential times whose rates are their worths. The chance that all of a tie
// finish before the rest is then the integral over t of exp(−t) × the product of 1 − exp(−t × worth / the rest's worth).

/** The nodes of the trapezoid rule on ln t. Every `perDoubling`-th is twice as large, which saves their exponentials. */
interface Rule {
  perDoubling: number;
  times: Float64Array;
  weights: Float64Array;
  /** Room for the integrand, and for each member's factor of it. */
  terms: Float64Array;
  factors: Float64Array[];
}

/** The integral below this time is at most this share of the whole. */
const FIRST_TIME = 1 / 512;

const rules = new Map<number, Rule>();

/**
 * The logarithm of the chance that all objects of `tie`, in any order, come before others whose worths add up to `rest`.
 * `slopes` receives its derivative by the logarithm of each member's worth.
 */
export function logTieProbability(worths: Float64Array, tie: Int32Array, rest: number, slopes?: Float64Array): number {
  if (!rules.has(tie.length)) rules.set(tie.length, ruleFor(tie.length));
  const { perDoubling, times, weights, terms, factors } = rules.get(tie.length)!;
  const nodes = times.length;
  terms.set(weights);
  let logScale = 0;
  for (let member = 0; member < tie.length; member++) {
    const [rate, own] = [worths[tie[member]] / rest, factors[member]];
    for (let node = 0; node < perDoubling; node++) own[node] = -Math.expm1(-rate * times[node]);
    for (let node = perDoubling; node < nodes; node++) {
      own[node] = own[node - perDoubling] * (2 - own[node - perDoubling]);
    }
    // Dividing by the largest factor keeps the product of many from underflowing.
    const scale = 1 / own[nodes - 1];
    for (let node = 0; node < nodes; node++) terms[node] *= own[node] * scale;
    logScale += Math.log(own[nodes - 1]);
  }
  let integral = Number.MIN_VALUE;
  for (let node = 0; node < nodes; node++) integral += terms[node];
  for (let member = 0; slopes && member < tie.length; member++) {
    const own = factors[member];
    let sum = 0;
    for (let node = 0; node < nodes; node++) sum += terms[node] * times[node] * (1 - own[node]) / own[node];
    slopes[member] = sum * worths[tie[member]] / rest / integral;
  }
  return logScale + Math.log(integral);
}

/** The integrand of a larger tie has a later and narrower peak. */
function ruleFor(size: number): Rule {
  const width = Math.sqrt(size + 1);
  const perDoubling = Math.ceil(width / 2.3);
  const step = Math.LN2 / perDoubling;
  const length = Math.ceil(Math.log((size + 1 + 6 * width) / FIRST_TIME) / step) + 1;
  const times = Float64Array.from({ length }, (_, node) => FIRST_TIME * Math.exp(node * step));
  const weights = times.map((time) => step * time * Math.exp(-time));
  return {
    perDoubling,
    times,
    weights,
    terms: times.slice(),
    factors: Array.from({ length: size }, () => times.slice()),
  };
}
