import { identity, type Order } from "../../core/order.ts";
import type { Random } from "../../core/random.ts";
import type { Problem } from "../interfaces.ts";

/** The chance that an ant builds the best order once the trails have converged on it. It sets their lower limit. */
const CHANCE_OF_BEST = 0.05;

/**
 * The pheromone of a MAX-MIN ant system: on each object at each position or, where the problem's encoder is "adjacency",
 * on each object after each other. A deposit is 1 whatever the cost (Blum and Dorigo 2004), so the upper limit is 1 too.
 */
export class Trails {
  readonly #size: number;
  readonly #onNeighbours: boolean;
  readonly #least: number;
  readonly #strength: Float32Array;

  constructor({ size, encoder }: Problem) {
    this.#size = size;
    this.#onNeighbours = encoder === "adjacency";
    const chanceAStep = Math.exp(Math.log(CHANCE_OF_BEST) / size);
    this.#least = Math.min(1, (1 - chanceAStep) / (Math.max(1, size / 2 - 1) * chanceAStep));
    this.#strength = new Float32Array(size * size).fill(1);
  }

  /** Forgets everything. */
  reset(): void {
    this.#strength.fill(1);
  }

  /** One ant's order: each next object is drawn from those left, in proportion to its trail. */
  follow(random: Random): Order {
    const [size, strength] = [this.#size, this.#strength];
    const order = identity(size);
    for (let position = 0; position < size; position++) {
      let chosen = position;
      if (this.#onNeighbours && position === 0) chosen = random.below(size);
      else {
        const row = this.#rowOf(order, position);
        let total = 0;
        for (let index = position; index < size; index++) total += strength[row + order[index]];
        let left = total * random.next();
        while (chosen < size - 1 && (left -= strength[row + order[chosen]]) >= 0) chosen++;
      }
      [order[position], order[chosen]] = [order[chosen], order[position]];
    }
    return order;
  }

  /** Lets a share of every trail evaporate, and lays as much on those of `order`. */
  reinforce(order: Order, evaporation: number): void {
    const [strength, least] = [this.#strength, this.#least];
    for (let index = 0; index < strength.length; index++) {
      strength[index] = Math.max(least, (1 - evaporation) * strength[index]);
    }
    order.forEach((object, position) => {
      const index = this.#rowOf(order, position) + object;
      strength[index] = Math.min(1, strength[index] + evaporation);
    });
  }

  #rowOf(order: Order, position: number): number {
    return this.#size * (this.#onNeighbours ? order.at(position - 1)! : position);
  }
}
