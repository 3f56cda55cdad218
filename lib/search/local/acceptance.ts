import type { Random } from "../../core/random.ts";
import { isLower } from "../../core/rounding.ts";

/** The first rises, whose mean sets the temperature. */
const SAMPLE = 20;
/** The share by which an accepted rise lowers the temperature. */
const GAIN = 0.02;

/**
 * Metropolis's rule, at a temperature that is steered so that a given share of the worse candidates is accepted. A share
 * means the same on every scale of cost, and a temperature does not. The feedback follows Lam and Delosme (1988).
 */
export class AcceptanceRule {
  /** The share to accept. */
  acceptance: number;
  readonly #random: Random;
  #temperature: number = 0;
  #sampled: number = 0;

  constructor(acceptance: number, random: Random) {
    this.acceptance = acceptance;
    this.#random = random;
  }

  /** Whether to go from a solution that costs `current` to one that costs `candidate`. */
  accepts(candidate: number, current: number): boolean {
    if (!isLower(current, candidate)) return candidate < Infinity;
    const rise = candidate - current;
    if (this.#sampled < SAMPLE) this.#temperature += (this.acceptance * rise - this.#temperature) / ++this.#sampled;
    // The first test spares the exponential where the chance is below one in a hundred million.
    const accepted = rise < 20 * this.#temperature && this.#random.chance(Math.exp(-rise / this.#temperature));
    this.#temperature *= 1 + GAIN * (this.acceptance - Number(accepted));
    return accepted;
  }
}
