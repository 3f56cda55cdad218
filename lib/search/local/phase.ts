import type { Scored, Search, Steps } from "../interfaces.ts";

/** A value at the start and at the end of a phase. */
export type Range = readonly [number, number];

/** The value when the share `done` of its phase has passed. It falls geometrically. */
export function valueAt([start, end]: Range, done: number): number {
  return start * Math.exp(Math.min(1, done) * Math.log(end / start));
}

/** Runs an algorithm on a share of what is left of the budget, which it takes for the whole, or until `isDone`. */
export function* onShare(
  search: Search,
  share: number,
  algorithm: (search: Search) => Steps,
  isDone: () => boolean = () => false,
): Steps {
  const phase = new Phase(search, { share, maxSteps: Infinity });
  const steps = algorithm({ ...search, progress: () => Math.min(1, phase.done()) });
  try {
    let population: readonly Scored[] = [];
    while (phase.done() < 1 && !isDone()) {
      const step = steps.next(population);
      if (step.done) return;
      population = yield step.value;
    }
  } finally {
    steps.return();
  }
}

/** A part of a search. It ends when it has used its share of what is left of the budget, or has made enough steps. */
export class Phase {
  /** The candidates that it has scored. */
  steps: number = 0;
  readonly #search: Search;
  readonly #start: number;
  readonly #length: number;
  readonly #maxSteps: number;

  constructor(search: Search, { share, maxSteps }: { share: number; maxSteps: number }) {
    this.#search = search;
    this.#start = search.progress();
    this.#length = share * (1 - this.#start);
    this.#maxSteps = maxSteps;
  }

  /** From 0 at its start to 1 or more at its end. */
  done(): number {
    const budgeted = this.#length > 0 ? (this.#search.progress() - this.#start) / this.#length : 1;
    return Math.max(budgeted, this.steps / this.#maxSteps);
  }
}
