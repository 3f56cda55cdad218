import type { Random } from "../../core/random.ts";
import { isLower } from "../../core/rounding.ts";

/** The number of first rises in cost whose mean sets the starting temperature. */
const SAMPLE_SIZE = 20;
/** The share by which an accepted rise lowers the temperature. */
const FEEDBACK_GAIN = 0.02;

/** The Metropolis rule: whether to accept a candidate whose cost is higher by `rise`. */
export function metropolis(rise: number, temperature: number, random: Random): boolean {
  return rise <= 0 || random.chance(Math.exp(-rise / temperature));
}

/**
 * The Metropolis rule at a temperature that adapts so that a given share of worse candidates is accepted (Lam and
 * Delosme 1988). Unlike a temperature, a share does not depend on the scale of the costs.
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
    if (this.#sampled < SAMPLE_SIZE) {
      this.#temperature += (this.acceptance * rise - this.#temperature) / ++this.#sampled;
    }
    // The first test skips the exponential where the chance is below one in a hundred million.
    const accepted = rise < 20 * this.#temperature && metropolis(rise, this.#temperature, this.#random);
    this.#temperature *= 1 + FEEDBACK_GAIN * (this.acceptance - Number(accepted));
    return accepted;
  }
}
