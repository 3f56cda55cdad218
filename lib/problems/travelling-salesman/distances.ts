import { isSymmetric } from "../../core/plain-data.ts";
import { type Metric, type MetricName, METRICS } from "./metrics.ts";

/** Checked cities, as data that a worker can be sent. */
export interface Cities {
  readonly size: number;
  /** With a metric, each city's x, y and z. Without one, each city's distances to all. */
  readonly values: Float64Array;
  readonly metric?: MetricName;
}

/**
 * Distances on a sphere are slow to compute, so they are tabulated for up to this many cities. Others need no table.
 */
const MAX_TABULATED = 1200;

/** The distances between cities. */
export class Distances {
  readonly size: number;
  readonly symmetric: boolean;
  readonly #values: Float64Array;
  readonly #metric?: Metric;
  readonly #table?: Float64Array;

  constructor({ size, values, metric }: Cities) {
    this.size = size;
    this.symmetric = metric !== undefined || isSymmetric(values, size);
    this.#values = values;
    this.#metric = metric && METRICS[metric];
    this.#table = metric === undefined
      ? values
      : this.#metric!.embed && size <= MAX_TABULATED
      ? this.#tabulate()
      : undefined;
  }

  /** The distance from one city to another. A matrix's diagonal means nothing, so they must differ. */
  between(from: number, to: number): number {
    const table = this.#table;
    return table ? table[from * this.size + to] : this.#metric!.measure(this.#values, 3 * from, 3 * to);
  }

  /** The length of the round trip through some or all of the cities. */
  around(tour: ArrayLike<number>): number {
    if (tour.length < 2) return 0;
    let length = this.between(tour[tour.length - 1], tour[0]);
    for (let stop = 1; stop < tour.length; stop++) length += this.between(tour[stop - 1], tour[stop]);
    return length;
  }

  /** The round trip's length with `city` put in at each position, written at the start of `lengths`. */
  insertions(tour: ArrayLike<number>, city: number, lengths: Float64Array): Float64Array {
    const count = tour.length, without = this.around(tour);
    lengths[0] = 0;
    for (let stop = 0, from = tour[count - 1]; stop < count; from = tour[stop++]) {
      const dropped = count > 1 ? this.between(from, tour[stop]) : 0;
      lengths[stop] = without + this.between(from, city) + this.between(city, tour[stop]) - dropped;
    }
    lengths[count] = lengths[0];
    return lengths.subarray(0, count + 1);
  }

  /** Each city's x, y and z, such that near cities have near points. A matrix gives none. */
  points(): Float64Array | undefined {
    if (!this.#metric?.embed) return this.#metric && this.#values;
    const points = this.#values.slice();
    for (let at = 0; at < points.length; at += 3) points.set(this.#metric.embed(points[at], points[at + 1]), at);
    return points;
  }

  #tabulate(): Float64Array {
    const { size } = this;
    const table = new Float64Array(size * size);
    for (let from = 0; from < size; from++) {
      for (let to = 0; to < from; to++) table[from * size + to] = table[to * size + from] = this.between(from, to);
    }
    return table;
  }
}
