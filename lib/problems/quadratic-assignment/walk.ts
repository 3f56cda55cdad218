import { otherPosition } from "../../core/moves.ts";
import type { Order } from "../../core/order.ts";
import type { Random } from "../../core/random.ts";
import type { Walk } from "../../search/interfaces.ts";
import { type Assignment, totalCost } from "./assignment.ts";

/** With more places than this, `moves` gives a sample and no table is kept. */
const MAX_TABULATED = 300;
const SAMPLE = 1000;

/**
 * Swaps of the facilities at two places, numbered first × size + second. Costing one takes linear time. Once all moves
 * have been asked for, a table makes that constant, and making one takes quadratic time instead.
 */
export class SwapWalk implements Walk {
  cost: number;
  readonly #assignment: Assignment;
  readonly #terms: readonly Assignment[];
  readonly #order: number[];
  readonly #all: number[] = [];
  /** By place and facility, the facility's cost at that place if all others stay where they are. */
  #table?: Float64Array;

  constructor(assignment: Assignment, terms: readonly Assignment[], start: Order) {
    this.#assignment = assignment;
    this.#terms = terms;
    this.#order = start.slice();
    this.cost = totalCost(assignment, start);
  }

  order(): Order {
    return this.#order.slice();
  }

  randomMove(random: Random): number {
    const { size } = this.#assignment;
    if (size < 2) return -1;
    const first = random.below(size);
    return first * size + otherPosition(random, size, first);
  }

  moves(random: Random): number[] {
    const { size } = this.#assignment;
    if (size > MAX_TABULATED) return Array.from({ length: SAMPLE }, () => this.randomMove(random));
    if (this.#table) return this.#all;
    this.#table = new Float64Array(size * size);
    for (let place = 0; place < size; place++) {
      for (let other = 0; other < place; other++) this.#all.push(place * size + other);
      for (const { distances, flows } of this.#terms) {
        this.#addProducts(rowOf(distances, place, size), rowOf(flows, this.#order[place], size));
      }
    }
    return this.#all;
  }

  costAfter(move: number): number {
    const { size, distances, flows } = this.#assignment, order = this.#order, table = this.#table;
    const first = (move / size) | 0, second = move - first * size, leaving = order[first], coming = order[second];
    const here = first * size, there = second * size, out = leaving * size, into = coming * size;
    let change = (distances[here + first] - distances[there + second]) * (flows[into + coming] - flows[out + leaving]);
    // The sums below miss the cost between the two swapped facilities, so it is added here.
    change += 2 * this.#terms[0].distances[here + second] * this.#terms[0].flows[out + coming];
    if (table) {
      return this.cost + change + table[here + coming] - table[here + leaving] + table[there + leaving] -
        table[there + coming];
    }
    for (const { distances, flows } of this.#terms) {
      for (let place = 0; place < size; place++) {
        const facility = order[place];
        change += (distances[here + place] - distances[there + place]) *
          (flows[into + facility] - flows[out + facility]);
      }
    }
    return this.cost + change;
  }

  /** The pair of facilities. */
  attribute(move: number): number {
    const { size } = this.#assignment, a = this.#order[(move / size) | 0], b = this.#order[move % size];
    return a < b ? a * size + b : b * size + a;
  }

  apply(move: number): void {
    const { size } = this.#assignment, order = this.#order;
    const first = (move / size) | 0, second = move % size, leaving = order[first], coming = order[second];
    this.cost = this.costAfter(move);
    order[first] = coming;
    order[second] = leaving;
    if (!this.#table) return;
    for (const { distances, flows } of this.#terms) {
      this.#addProducts(
        rowOf(distances, first, size).map((distance, place) => distance - distances[second * size + place]),
        rowOf(flows, coming, size).map((flow, facility) => flow - flows[leaving * size + facility]),
      );
    }
  }

  #addProducts(byPlace: Float64Array, byFacility: Float64Array): void {
    const { size } = this.#assignment, table = this.#table!;
    for (let place = 0; place < size; place++) {
      const factor = byPlace[place], row = place * size;
      if (factor !== 0) { for (let at = 0; at < size; at++) table[row + at] += factor * byFacility[at]; }
    }
  }
}

function rowOf(matrix: Float64Array, row: number, size: number): Float64Array {
  return matrix.subarray(row * size, (row + 1) * size);
}
