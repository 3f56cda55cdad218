import type { Search } from "../../../../search/interfaces.ts";

/** A part of a search. It ends when it has used its share of what is left of the budget, or has made enough steps. */
export class Phase {
  /** The candidates that it has scored. */
  steps: number = 0;
  readonly #search: Search;
  readonly #start: number;
  readonly #length: number;
  readonly #mostSteps: number;

  constructor(search: Search, { share, mostSteps }: { share: number; mostSteps: number }) {
    this.#search = search;
    this.#start = search.progress();
    this.#length = share * (1 - this.#start);
    this.#mostSteps = mostSteps;
  }

  /** From 0 at its start to 1 or more at its end. */
  done(): number {
    const budgeted = this.#length > 0 ? (this.#search.progress() - this.#start) / this.#length : 1;
    return Math.max(budgeted, this.steps / this.#mostSteps);
  }
}
