/** Why a search ended: at one of its limits, at a proved optimum, at the algorithm's own end, or on request. */
export type StopReason =
  | "evaluations"
  | "seconds"
  | "generations"
  | "target"
  | "stagnation"
  | "optimal"
  | "finished"
  | "interrupted";

/** When a search ends. The first limit that is reached counts. */
export interface Limits {
  /** The candidates that may be scored; at least 1. The given order takes the first, for comparison. */
  evaluations?: number;
  /** The search's duration; above 0. */
  seconds?: number;
  /** The generations that it may take, the first population among them; at least 1. */
  generations?: number;
  /** The generations in a row that may pass without a better solution; at least 1. */
  stagnation?: number;
}

/** Thrown through an algorithm to end it. */
export class Stop extends Error {
  readonly reason: StopReason;

  constructor(reason: StopReason) {
    super(`The search has ended (${reason}). An algorithm must not catch this.`);
    this.reason = reason;
  }
}

/** What a search has used of its limits. Time is measured from its construction. */
export class Budget {
  evaluations: number = 0;
  generations: number = 0;
  readonly #limits: Required<Limits>;
  readonly #started: number = performance.now();
  #improvedIn: number = 0;

  constructor({ evaluations = Infinity, seconds = Infinity, generations = Infinity, stagnation = Infinity }: Limits) {
    this.#limits = { evaluations, seconds, generations, stagnation };
  }

  get seconds(): number {
    return (performance.now() - this.#started) / 1000;
  }

  /** The share that is used, from 0 to 1. */
  progress(): number {
    const { evaluations, generations, seconds } = this.#limits;
    const counted = Math.max(this.evaluations / evaluations, this.generations / generations);
    // With a counted limit too, time matters only in its second half, so a generous time limit keeps a run repeatable.
    const onlyTime = evaluations === Infinity && generations === Infinity;
    const timed = seconds === Infinity ? 0 : this.seconds / seconds;
    return Math.min(1, Math.max(counted, onlyTime ? timed : 2 * timed - 1));
  }

  /** Counts evaluations that are about to be made, or ends the search if they do not fit. */
  spend(count: number): void {
    if (this.evaluations + count > this.#limits.evaluations) {
      this.evaluations = this.#limits.evaluations;
      throw new Stop("evaluations");
    }
    this.evaluations += count;
  }

  /** Ends the search if its time is up. */
  checkTime(): void {
    if (this.#limits.seconds !== Infinity && this.seconds >= this.#limits.seconds) throw new Stop("seconds");
  }

  /** Notes that the generation under way has found a better solution. */
  improved(): void {
    this.#improvedIn = this.generations + 1;
  }

  /** Ends the search if the generation just counted is its last. */
  checkGenerations(): void {
    if (this.generations >= this.#limits.generations) throw new Stop("generations");
    if (this.generations - this.#improvedIn >= this.#limits.stagnation) throw new Stop("stagnation");
  }
}
