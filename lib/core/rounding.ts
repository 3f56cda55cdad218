// The kit's one policy on floating-point rounding: how to compare two sums, and how to remove the noise from one.

/** Two sums that differ by less than this share of their size are treated as equal. */
export const ROUNDING: number = 1e-13;

/** The digits of a sum that rounding cannot have changed. */
const RELIABLE_DIGITS = 12;

/** Whether `value` is below `other` by more than rounding could cause. */
export function isLower(value: number, other: number): boolean {
  return other - value > ROUNDING * Math.abs(other);
}

/** Whether the two differ by no more than rounding could cause. */
export function isClose(value: number, other: number): boolean {
  return Math.abs(other - value) <= ROUNDING * Math.abs(value);
}

/**
 * The value without its rounding noise, so that 0.1 + 0.2 gives 0.3. A difference has the noise of the numbers that were
 * subtracted, so pass their size as `magnitude`. Whole numbers are exact, and stay as they are.
 */
export function withoutNoise(value: number, magnitude: number = value): number {
  if (Number.isInteger(value) || !Number.isFinite(value)) return value;
  const decimals = RELIABLE_DIGITS - Math.ceil(Math.log10(Math.abs(magnitude) || 1));
  if (decimals > 100) return Number(value.toPrecision(RELIABLE_DIGITS));
  // Adding 0 turns −0 into 0.
  return Number(value.toFixed(Math.max(0, decimals))) + 0;
}
