import { mean, quantileSorted } from "simple-statistics";
import { groupBy } from "../../core/group-by.ts";
import type { Point } from "./points.ts";

/** A point of a trial, whose x is a number. */
export type Sample = Point & { x: number };

/** How trials are summarised. */
export interface BandOptions {
  centre: "mean" | "median";
  /** The quantiles that the band runs between. */
  band: readonly [number, number];
  /** Whether a trial's last value still counts after the trial has ended. */
  bestSoFar: boolean;
}

const EVEN_PLACES = 120;
const EARLY_PLACES = 50;

/** The x values to draw. If there are many, they are thinned, least at the start, where a search improves fastest. */
export function placesToDraw(samples: readonly Sample[]): number[] {
  const all = Float64Array.from(new Set(samples.map(({ x }) => x))).sort();
  if (all.length <= EVEN_PLACES + EARLY_PLACES) return [...all];
  const [first, last] = [all[0], all.at(-1)!];
  const kept = [first];
  for (const x of all.subarray(1)) {
    const step = Math.min((last - first) / EVEN_PLACES, (x - first) / 5 + (last - first) / 1e6);
    if (x === last || x - kept.at(-1)! >= step) kept.push(x);
  }
  return kept;
}

/** Each trial's latest value at each of the places, from the trial's start, and to its end unless `bestSoFar`. */
export function resample(samples: readonly Sample[], places: readonly number[], bestSoFar: boolean): Sample[][] {
  return Array.from(groupBy(samples, ({ trial }) => trial).values(), (trial) => {
    trial.sort((a, b) => a.x - b.x);
    let latest = 0;
    return places.filter((x) => x >= trial[0].x && (bestSoFar || x <= trial.at(-1)!.x)).map((x) => {
      while (trial[latest + 1]?.x <= x) latest++;
      return { ...trial[latest], x };
    });
  });
}

/**
 * The centre and band of resampled trials. A best so far is summarised only once every trial has one, since the line
 * would otherwise rise when a late trial joins.
 */
export function centreAndBand(trials: readonly Sample[][], { centre, band, bestSoFar }: BandOptions): Sample[] {
  const places = [...groupBy(trials.flat(), ({ x }) => x).values()].sort((a, b) => a[0].x - b[0].x);
  return places.filter((here) => !bestSoFar || here.length === trials.length).map((here) => {
    const values = here.map(({ y }) => y).sort((a, b) => a - b);
    const [low, median, high] = [band[0], 0.5, band[1]].map((share) => quantileSorted(values, share));
    return { ...here[0], trial: "", y: centre === "mean" ? mean(values) : median, low, high };
  });
}

/** A curve without the points inside its horizontal segments. */
export function corners(curve: readonly Sample[]): Sample[] {
  const level = (a: Sample, b?: Sample): boolean => a.y === b?.y && a.low === b.low && a.high === b.high;
  return curve.filter((point, index) => !level(point, curve[index - 1]) || !level(point, curve[index + 1]));
}
