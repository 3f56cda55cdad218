/** How many of each thing a file may hold. The limits keep a wrong file from using up the memory. */
export const LIMITS = {
  "job": 10_000,
  "stage": 1_000,
  "machine": 5_000,
  "operation": 1_000_000,
  "setup row": 10_000_000,
  "stored setup time": 60_000_000,
  "break": 1_000_000,
  "matrix row": 5_000,
  "line": 2_000_000,
  "number": 50_000_000,
  "cell": 20_000_000,
  "permutation": 5_000_000,
  "object": 100_000,
} as const;

/** The largest time or count. Sums of many such numbers are still exact. */
export const MAX_AMOUNT: number = 1e12;
