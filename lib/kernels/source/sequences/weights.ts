// @ts-nocheck: AssemblyScript, a part of ../sequences.ts.

// A duration d weighs exp(d / smoothing), and a path the product of its durations' weights.

const STEP_BITS: i32 = 10;
const STEPS: i32 = 1 << STEP_BITS;
/** Adding this to a number leaves the nearest whole number in the low bits. */
const ROUNDER: f64 = 0x10000000000000;

/** 2^(step / STEPS), for one doubling. */
const POWERS: usize = memory.data(8 * STEPS, 8);
for (let step = 0; step < STEPS; step++) store<f64>(POWERS + 8 * step, Math.exp(Math.LN2 * step / STEPS));

let stepsPerTick: f64 = 0;

/** Sets the smoothing for `weigh`, in ticks. */
export function setSmoothing(smoothing: f64): void {
  stepsPerTick = STEPS / Math.LN2 / smoothing;
}

/** exp(duration / smoothing) to within 0.04%. Whole doublings go straight into the number's exponent. */
export function weigh(duration: f64): f64 {
  const steps = duration * stepsPerTick;
  if (!(steps < 1023 * STEPS)) return Infinity;
  const rounded = reinterpret<u64>(steps + ROUNDER);
  return reinterpret<f64>(load<u64>(POWERS + 8 * (i32(rounded) & (STEPS - 1))) + (rounded >> STEP_BITS << 52));
}
