import { InputError, show } from "../../core/input-error.ts";
import { lookUp } from "../../core/names.ts";
import type { Order } from "../../core/order.ts";
import type { Generation } from "../../search/driver.ts";
import type { Sample } from "./run.ts";

/** A number that describes a generation. */
export type Measure = (generation: Generation) => number;

/** A measure's state in one run. `watch` is called in every generation, and `read` only in the sampled ones. */
interface Tracker {
  watch?(generation: Generation): void;
  read: Measure;
  ignoresClusters?: boolean;
}

const BUILT_IN_MEASURES: Readonly<Record<string, () => Tracker>> = {
  diversity: () => ({ read: ({ orders }) => diversity(orders), ignoresClusters: true }),
  clusters: () => {
    const visited = new Set<number>();
    return { watch: ({ clusters }) => clusters.forEach((cluster) => visited.add(cluster)), read: () => visited.size };
  },
};

/** The share of positions at which two of the orders differ, averaged over all pairs. Takes linear time. */
export function diversity(orders: readonly Order[]): number {
  const size = orders[0]?.length ?? 0;
  if (orders.length < 2 || size === 0) return 0;
  const counts = new Int32Array(size);
  let agreements = 0;
  for (let position = 0; position < size; position++) {
    counts.fill(0);
    for (const order of orders) agreements += counts[order[position]]++;
  }
  return 1 - agreements / (size * orders.length * (orders.length - 1) / 2);
}

const MAX_SAMPLES = 1000;

/** Samples a run's measures. In a long run the interval doubles repeatedly, so that the record stays small. */
export class MeasureRecorder {
  #series: { name: string; tracker: Tracker; samples: Sample[] }[];
  #every: number;
  #seen: number = 0;
  #unsampled?: Generation;

  /** Throws unless each measure is a function or the name of a built-in one. */
  constructor(measures: Readonly<Record<string, unknown>>, every: number) {
    this.#series = Object.entries(measures)
      .map(([name, measure]) => ({ name, tracker: trackerFor(name, measure), samples: [] }));
    this.#every = every;
  }

  /** Whether no measure needs the clusters. */
  get ignoresClusters(): boolean {
    return this.#series.every(({ tracker }) => tracker.ignoresClusters);
  }

  /** Each measure's samples, which end with the last generation. */
  finish(): Record<string, Sample[]> {
    if (this.#unsampled) this.#sample(this.#unsampled);
    return Object.fromEntries(this.#series.map(({ name, samples }) => [name, samples]));
  }

  observe(generation: Generation): void {
    for (const { tracker } of this.#series) tracker.watch?.(generation);
    if (this.#seen === this.#every * MAX_SAMPLES) {
      for (const series of this.#series) series.samples = series.samples.filter((_, index) => index % 2 === 0);
      this.#every *= 2;
    }
    this.#unsampled = generation;
    if (this.#seen++ % this.#every === 0) this.#sample(generation);
  }

  #sample(generation: Generation): void {
    for (const { name, tracker, samples } of this.#series) {
      const value = tracker.read(generation);
      if (!Number.isFinite(value)) {
        throw new InputError(`Measure ${show(name)} gave ${show(value)}, not a finite number.`);
      }
      samples.push({ generation: generation.generation, evaluations: generation.evaluations, value });
    }
    this.#unsampled = undefined;
  }
}

function trackerFor(name: string, measure: unknown): Tracker {
  if (typeof measure === "function") return { read: measure as Measure };
  if (typeof measure === "string") return lookUp(BUILT_IN_MEASURES, measure, "measure")();
  throw new InputError(`Measure ${show(name)} must be a name or a function, not ${show(measure)}.`);
}
