import type { Place, Report } from "./report.ts";
import { counted } from "../core/wording.ts";

/** The most that a file may hold. The limits keep a mistaken file from using up the memory. */
export const LIMITS = {
  "job": 10_000,
  "stage": 1_000,
  "machine": 5_000,
  "operation": 1_000_000,
  "setup row": 10_000_000,
  "stored setup time": 60_000_000,
  "matrix row": 5_000,
  "line": 2_000_000,
  "number": 50_000_000,
  "permutation": 5_000_000,
  "object": 100_000,
} as const;

/** Refuses a count that is past its limit. */
export function checkLimit(
  count: number,
  { of, place, report }: { of: keyof typeof LIMITS; place: Place; report: Report },
): void {
  if (count > LIMITS[of]) report.fail(place, `${counted(count, of)} are past the limit of ${counted(LIMITS[of], of)}.`);
}
