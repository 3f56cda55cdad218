import type { Order } from "../../core/order.ts";
import type { Random } from "../../core/random.ts";
import type { Walk } from "../../search/interfaces.ts";
import { type Geography, MAX_NEIGHBOURS } from "./neighbours.ts";
import { Tour } from "./tour.ts";

const MAX_SEGMENT = 3;
/** In either direction: a 2-opt move, and each segment as it is or reversed. */
const SYMMETRIC_KINDS = 2 * (1 + 2 * MAX_SEGMENT);
/**
 * Nothing can be reversed, so the moves are the short segments and those that start at their new predecessor's
 * neighbour.
 */
const ASYMMETRIC_KINDS = MAX_SEGMENT + MAX_NEIGHBOURS;
const MAX_LISTED = 5000;
const MAX_DRAWS = 100;

/**
 * The 2-opt (Croes 1958) and Or-opt (Or 1976) moves that join a city to one of its neighbours. A move's number holds
 * the city, the neighbour's rank and the kind. Costing one takes constant time.
 */
export class TourWalk implements Walk {
  cost: number;
  readonly #geography: Geography;
  readonly #tour: Tour;
  readonly #kinds: number;
  readonly #count: number;
  /** The ends of the move last decoded, as in a chain's link. A 2-opt move has only four, and then −1. */
  readonly #ends: Int32Array = new Int32Array(6);
  #reverses: boolean = false;

  constructor(geography: Geography, start: Order) {
    this.#geography = geography;
    this.#tour = new Tour(start);
    this.#kinds = geography.distances.symmetric ? SYMMETRIC_KINDS : ASYMMETRIC_KINDS;
    this.#count = start.length < 3 ? 0 : start.length * MAX_NEIGHBOURS * this.#kinds;
    this.cost = geography.distances.around(start);
  }

  order(): Order {
    return this.#tour.order();
  }

  randomMove(random: Random): number {
    for (let draws = 0; draws < MAX_DRAWS && this.#count > 0; draws++) {
      const move = random.below(this.#count);
      if (this.#decode(move)) return move;
    }
    return this.moves(random)[0] ?? -1;
  }

  moves(random: Random): number[] {
    const count = this.#count, moves: number[] = [];
    for (let index = 0; index < Math.min(count, MAX_LISTED); index++) {
      const move = count > MAX_LISTED ? random.below(count) : index;
      if (this.#decode(move)) moves.push(move);
    }
    return moves;
  }

  costAfter(move: number): number {
    this.#decode(move);
    const { distances } = this.#geography, ends = this.#ends;
    const last = ends[4] < 0 ? 3 : 5;
    let change = distances.between(ends[last], ends[0]) - distances.between(ends[1], ends[0]);
    for (let at = 1; at < last; at += 2) {
      change += distances.between(ends[at], ends[at + 1]) - distances.between(ends[at + 2], ends[at + 1]);
    }
    return this.cost + change;
  }

  /** The lowest city whose edges change. */
  attribute(move: number): number {
    this.#decode(move);
    return this.#ends.reduce((lowest, city) => city >= 0 && city < lowest ? city : lowest);
  }

  apply(move: number): void {
    this.cost = this.costAfter(move);
    const tour = this.#tour, ends = this.#ends;
    if (ends[4] < 0) tour.reconnect("flip", ends);
    else tour.reconnect(this.#reverses ? "two flips" : "move a segment", ends);
    tour.keep();
  }

  /** Finds the move's ends, and says whether it can be made. */
  #decode(move: number): boolean {
    const { distances: { symmetric }, neighbours } = this.#geography, tour = this.#tour, ends = this.#ends;
    const pair = (move / this.#kinds) | 0, kind = move - pair * this.#kinds;
    const city = (pair / MAX_NEIGHBOURS) | 0, neighbour = neighbours.of(city)[pair - city * MAX_NEIGHBOURS]?.city;
    const forward = symmetric && kind & 1 ? -1 : 1, shape = symmetric ? kind >> 1 : kind;
    const next = tour.step(city, forward);
    if (neighbour === undefined || neighbour === next) return false;
    this.#reverses = symmetric && shape >= MAX_SEGMENT;
    const beside = tour.step(neighbour, this.#reverses ? forward : -forward);
    ends[0] = next, ends[1] = city, ends[2] = neighbour, ends[3] = beside, ends[4] = -1, ends[5] = -1;
    if (symmetric && shape === 2 * MAX_SEGMENT) return beside !== city;
    // The segment runs from `first` to the city, and must lie wholly beyond the edge that it is to be put in.
    const first = symmetric || shape < MAX_SEGMENT
      ? tour.step(city, -forward * (shape % MAX_SEGMENT))
      : neighbours.of(beside)[shape - MAX_SEGMENT]?.city;
    if (first === undefined) return false;
    ends[4] = first, ends[5] = tour.step(first, -forward);
    return tour.stepsBetween(first, city, forward) <
      tour.stepsBetween(this.#reverses ? beside : neighbour, city, forward);
  }
}
