import { otherPosition, shifted } from "../../../core/moves.ts";
import type { Order } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import type { Problem, Walk } from "../../../search/interfaces.ts";

/** The most jobs whose shifts one step of a tabu search compares. */
const SAMPLED_JOBS = 16;

/** Walks by shifting one job. One call of `insertions` scores all shifts of a job, so moves are grouped by job. */
export class ShiftWalk implements Walk {
  cost: number;
  readonly #insertions: NonNullable<Problem["insertions"]>;
  readonly #size: number;
  /** The cost of each shift from the position `#costed`. */
  readonly #costs: Float64Array;
  #costed: number = -1;
  #order: Order;
  /** The position that random moves start from, and how many more will. */
  #from: number = 0;
  #draws: number = 0;

  constructor({ cost, insertions }: Required<Pick<Problem, "cost" | "insertions">>, start: Order) {
    this.cost = cost(start);
    this.#insertions = insertions;
    this.#size = start.length;
    this.#costs = new Float64Array(start.length);
    this.#order = start;
  }

  order(): Order {
    return this.#order.slice();
  }

  randomMove(random: Random): number {
    const size = this.#size;
    if (size < 2) return -1;
    if (this.#draws-- <= 0) [this.#from, this.#draws] = [random.below(size), size >> 1];
    return this.#from * size + otherPosition(random, size, this.#from);
  }

  moves(random: Random): number[] {
    const size = this.#size;
    const moves: number[] = [];
    for (const from of random.permutation(size).slice(0, SAMPLED_JOBS)) {
      for (let to = 0; to < size; to++) if (to !== from) moves.push(from * size + to);
    }
    return moves;
  }

  costAfter(move: number): number {
    const from = Math.floor(move / this.#size);
    if (from !== this.#costed) this.#costs.set(this.#insertions(this.#order.toSpliced(from, 1), this.#order[from]));
    this.#costed = from;
    return this.#costs[move % this.#size];
  }

  /** The shifted job, or the pair if two neighbours swap, since either one can undo that. */
  attribute(move: number): number {
    const [from, to] = [Math.floor(move / this.#size), move % this.#size];
    const [job, other] = [this.#order[from], this.#order[Math.abs(from - to) === 1 ? to : from]];
    return Math.min(job, other) * this.#size + Math.max(job, other);
  }

  apply(move: number): void {
    this.cost = this.costAfter(move);
    this.#order = shifted(this.#order, Math.floor(move / this.#size), move % this.#size);
    // The other jobs keep their order, so the costs still hold for this one, from its new position.
    this.#from = this.#costed = move % this.#size;
  }
}
