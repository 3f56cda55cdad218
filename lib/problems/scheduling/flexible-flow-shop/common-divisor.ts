/** The greatest common divisor of two whole numbers. That of a number and 0 is the number. */
export function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}
