import { isLower } from "../../core/rounding.ts";
import type { Network } from "./network.ts";

/** How Fuzzy ART learns. */
export interface FuzzyRules {
  vigilance: number;
  /** α, which favours the smaller of two boxes that both contain the input. */
  choice: number;
  /** β, the share of the way by which a box grows toward an input. */
  learningRate: number;
  neurons?: number;
}

/**
 * Fuzzy ART (Carpenter, Grossberg and Rosen, 1991) for points whose coordinates lie between 0 and 1. It is ART-1 with the
 * minimum in place of "and", and a sum in place of the number of ones. A prototype is a box around its members.
 */
export class FuzzyArt implements Network<ArrayLike<number>> {
  /** Each cluster's weights: its box's lower corner, and then 1 minus its upper corner. */
  readonly prototypes: Float64Array[] = [];
  readonly #norms: number[] = [];

  constructor(private readonly rules: FuzzyRules) {}

  get clusters(): number {
    return this.prototypes.length;
  }

  /** Of the prototypes w that pass the vigilance test, the one with the highest |x ∧ w| / (α + |w|); of equal ones the oldest. */
  #search(input: Float64Array): number | undefined {
    const { vigilance, choice } = this.rules;
    // With complement coding, every input's norm is its number of coordinates.
    const norm = input.length / 2;
    let [winner, highest]: [number | undefined, number] = [undefined, -1];
    for (let neuron = 0; neuron < this.clusters; neuron++) {
      const weights = this.prototypes[neuron];
      let overlap = 0;
      for (let index = 0; index < input.length; index++) overlap += Math.min(input[index], weights[index]);
      const output = overlap / (choice + this.#norms[neuron]);
      if (overlap / norm >= vigilance - ROUNDING && isLower(highest, output)) [winner, highest] = [neuron, output];
    }
    return winner;
  }

  learn(point: ArrayLike<number>): number {
    const input = complementCoded(point);
    const winner = this.#search(input);
    // As in ART-1, an input that finds all neurons in use gets the last label, and nothing is learnt.
    if (winner === undefined) return this.clusters === this.rules.neurons ? this.clusters - 1 : this.store(input);
    const rate = this.rules.learningRate;
    const learnt = this.prototypes[winner].map((weight, at) =>
      rate * Math.min(input[at], weight) + (1 - rate) * weight
    );
    return this.store(learnt, winner);
  }

  learnAll(points: readonly ArrayLike<number>[]): number[] {
    return points.map((point) => this.learn(point));
  }

  predict(point: ArrayLike<number>): number | undefined {
    return this.#search(complementCoded(point));
  }

  /** Sets a neuron's weights, by default a new one's, and returns the neuron. */
  store(weights: Float64Array, neuron: number = this.clusters): number {
    this.prototypes[neuron] = weights;
    this.#norms[neuron] = weights.reduce((sum, weight) => sum + weight, 0);
    return neuron;
  }
}

/** Without this allowance, a copy of a prototype could fail a vigilance of 1. */
const ROUNDING = 1e-12;

/** The coordinates, followed by 1 minus each of them. */
function complementCoded(point: ArrayLike<number>): Float64Array {
  const input = new Float64Array(2 * point.length);
  for (let axis = 0; axis < point.length; axis++) {
    [input[axis], input[point.length + axis]] = [point[axis], 1 - point[axis]];
  }
  return input;
}
