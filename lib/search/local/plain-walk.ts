import { inverted, shifted, swapped } from "../../core/moves.ts";
import type { Order } from "../../core/order.ts";
import type { Random } from "../../core/random.ts";
import type { Scored, Search, Walk } from "../interfaces.ts";

const CHANGES: readonly ((order: Order, from: number, to: number) => Order)[] = [swapped, shifted, inverted];
/** Each change comes in two kinds: between any two positions, and between near ones. */
export const KINDS: number = 2 * CHANGES.length;
const NEAR = 5;
/** The share of moves whose kind is drawn uniformly, so that no kind dies out. */
const UNIFORM_SHARE = 0.3;
const HISTORY_LENGTH = 64;
export const SAMPLE_PER_OBJECT: number = 8;

/** The kinds of move that have recently lowered the cost. */
export class KindHistory {
  readonly #kinds: number;
  readonly #successes: number[];
  #oldest: number = 0;

  constructor(kinds: number) {
    this.#kinds = kinds;
    this.#successes = Array.from({ length: HISTORY_LENGTH }, (_, index) => index % kinds);
  }

  draw(random: Random): number {
    return random.chance(UNIFORM_SHARE) ? random.below(this.#kinds) : this.#successes[random.below(HISTORY_LENGTH)];
  }

  succeeded(kind: number): void {
    this.#successes[this.#oldest++ % HISTORY_LENGTH] = kind;
  }
}

/**
 * The default walk: swaps, shifts and reversals, each scored in full. It is unknown which kind of move suits the
 * problem, so the kinds that have recently lowered the cost are drawn more often.
 */
export class PlainWalk implements Walk {
  readonly #search: Search;
  readonly #size: number;
  readonly #history: KindHistory = new KindHistory(KINDS);
  #current: Scored;
  /** The costs of the latest moves, so that making one needs no second evaluation. */
  #costed: { move: number; cost: number }[] = [];

  constructor(search: Search, start: Scored) {
    this.#search = search;
    this.#size = start.order.length;
    this.#current = start;
  }

  get cost(): number {
    return this.#current.cost;
  }

  order(): Order {
    return this.#current.order.slice();
  }

  randomMove(random: Random): number {
    return this.#size < 2 ? -1 : drawMove(this.#history.draw(random), this.#size, random);
  }

  moves(random: Random): number[] {
    const length = this.#size * Math.min(this.#size - 1, SAMPLE_PER_OBJECT);
    return Array.from({ length }, () => this.randomMove(random));
  }

  costAfter(move: number): number {
    const [{ cost }] = this.#search.evaluate([orderAfter(this.#current.order, move)]);
    if (this.#costed.length > SAMPLE_PER_OBJECT * this.#size) this.#costed = [];
    this.#costed.push({ move, cost });
    return cost;
  }

  attribute(move: number): number {
    return attributeOf(this.#current.order, move);
  }

  apply(move: number): void {
    const cost = this.#costed.findLast((costed) => costed.move === move)?.cost ?? this.costAfter(move);
    if (cost < this.cost) this.#history.succeeded(move % KINDS);
    this.#current = { order: orderAfter(this.#current.order, move), cost };
    this.#costed = [];
  }
}

/** A random move of this kind, in an order of at least two objects. */
export function drawMove(kind: number, size: number, random: Random): number {
  const from = random.below(size);
  const reach = kind < CHANGES.length ? size : NEAR;
  const to = random.between(Math.max(0, from - reach), Math.min(size - 1, from + reach) - 1);
  return (from * size + (to < from ? to : to + 1)) * KINDS + kind;
}

export function orderAfter(order: Order, move: number): Order {
  const [from, to] = endsOf(move, order.length);
  return CHANGES[move % CHANGES.length](order, from, to);
}

/** The two objects that change places, or the one that is shifted past several. */
export function attributeOf(order: Order, move: number): number {
  const [from, to] = endsOf(move, order.length);
  const alone = CHANGES[move % CHANGES.length] === shifted && Math.abs(from - to) > 1;
  const other = order[alone ? from : to];
  return Math.min(order[from], other) * order.length + Math.max(order[from], other);
}

function endsOf(move: number, size: number): [number, number] {
  const pair = Math.floor(move / KINDS);
  return [Math.floor(pair / size), pair % size];
}
