// @ts-nocheck: AssemblyScript, a part of the kernels that anneal.

/** Evenly spaced quantiles of the exponential distribution, to save a logarithm per move. */
const QUANTILES = new StaticArray<f64>(1024);
for (let index = 0; index < QUANTILES.length; index++) QUANTILES[index] = -Math.log((index + 0.5) / QUANTILES.length);

/** The state of Knuth's 64-bit linear congruential generator. Only its high bits are used, since the low ones are poor. */
let state: u64 = 0;

/** Sets both halves of the random generator's state. */
export function seed(high: u32, low: u32): void {
  state = u64(high) << 32 | u64(low);
}

/** A random whole number from 0 to `count` − 1. */
export function below(count: i32): i32 {
  state = state * 0x5851f42d4c957f2d + 0x14057b7ef767814f;
  return i32(((state >> 32) * u64(count)) >> 32);
}

/** A random number with the exponential distribution of mean 1. */
export function exponential(): f64 {
  return QUANTILES[below(1024)];
}
