import type { Order } from "../../core/order.ts";
import type { Random } from "../../core/random.ts";
import type { Walk } from "../../search/interfaces.ts";
import { type Geography, MAX_NEIGHBOURS } from "./neighbours.ts";
import { Tour } from "./tour.ts";

const LONGEST_STRETCH = 3;
/** In either direction: a 2-opt move, and each stretch as it is or turned. */
const SYMMETRIC_KINDS = 2 * (1 + 2 * LONGEST_STRETCH);
/** Nothing can be turned, so stretches that start at a neighbour of their new predecessor join the short ones. */
const ASYMMETRIC_KINDS = LONGEST_STRETCH + MAX_NEIGHBOURS;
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
  /** The ends of the move last read, as in a chain's link. A 2-opt move has only four, and then −1. */
  readonly #ends: Int32Array = new Int32Array(6);
  #turns: boolean = false;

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
      if (this.#read(move)) return move;
    }
    return this.moves(random)[0] ?? -1;
  }

  moves(random: Random): number[] {
    const count = this.#count, moves: number[] = [];
    for (let index = 0; index < Math.min(count, MAX_LISTED); index++) {
      const move = count > MAX_LISTED ? random.below(count) : index;
      if (this.#read(move)) moves.push(move);
    }
    return moves;
  }

  costAfter(move: number): number {
    this.#read(move);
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
    this.#read(move);
    return this.#ends.reduce((lowest, city) => city >= 0 && city < lowest ? city : lowest);
  }

  apply(move: number): void {
    this.cost = this.costAfter(move);
    const tour = this.#tour, ends = this.#ends;
    if (ends[4] < 0) tour.reconnect("flip", ends);
    else tour.reconnect(this.#turns ? "two flips" : "move a stretch", ends);
    tour.keep();
  }

  /** Finds the move's ends, and says whether it can be made. */
  #read(move: number): boolean {
    const { distances: { symmetric }, neighbours } = this.#geography, tour = this.#tour, ends = this.#ends;
    const pair = (move / this.#kinds) | 0, kind = move - pair * this.#kinds;
    const city = (pair / MAX_NEIGHBOURS) | 0, neighbour = neighbours.of(city)[pair - city * MAX_NEIGHBOURS]?.city;
    const onwards = symmetric && kind & 1 ? -1 : 1, shape = symmetric ? kind >> 1 : kind;
    const next = tour.step(city, onwards);
    if (neighbour === undefined || neighbour === next) return false;
    this.#turns = symmetric && shape >= LONGEST_STRETCH;
    const beside = tour.step(neighbour, this.#turns ? onwards : -onwards);
    ends[0] = next, ends[1] = city, ends[2] = neighbour, ends[3] = beside, ends[4] = -1, ends[5] = -1;
    if (symmetric && shape === 2 * LONGEST_STRETCH) return beside !== city;
    // The stretch runs from `first` to the city, and must lie wholly beyond the edge that it is to be put in.
    const first = symmetric || shape < LONGEST_STRETCH
      ? tour.step(city, -onwards * (shape % LONGEST_STRETCH))
      : neighbours.of(beside)[shape - LONGEST_STRETCH]?.city;
    if (first === undefined) return false;
    ends[4] = first, ends[5] = tour.step(first, -onwards);
    return tour.stepsBetween(first, city, onwards) < tour.stepsBetween(this.#turns ? beside : neighbour, city, onwards);
  }
}
