import { inverted, shifted, swapped } from "../../core/moves.ts";
import type { Order } from "../../core/order.ts";
import type { Random } from "../../core/random.ts";
import type { Scored, Search, Walk } from "../interfaces.ts";

const CHANGES: readonly ((order: Order, from: number, to: number) => Order)[] = [swapped, shifted, inverted];
/** Each change comes in two kinds: between any two positions, and between near ones. */
const KINDS = 2 * CHANGES.length;
const NEAR = 5;
/** The share of moves whose kind is drawn uniformly, so that no kind dies out. */
const UNIFORM_SHARE = 0.3;
const HISTORY_LENGTH = 64;
const SAMPLE_PER_OBJECT = 8;

/**
 * The default walk: swaps, shifts and reversals, each scored in full. It is unknown which kind of move suits the
 * problem, so the kinds that have recently lowered the cost are drawn more often.
 */
export class PlainWalk implements Walk {
  readonly #search: Search;
  readonly #size: number;
  readonly #successes: number[] = Array.from({ length: HISTORY_LENGTH }, (_, index) => index % KINDS);
  #oldest: number = 0;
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
    const size = this.#size;
    if (size < 2) return -1;
    const kind = random.chance(UNIFORM_SHARE) ? random.below(KINDS) : this.#successes[random.below(HISTORY_LENGTH)];
    const from = random.below(size);
    const reach = kind < CHANGES.length ? size : NEAR;
    const to = random.between(Math.max(0, from - reach), Math.min(size - 1, from + reach) - 1);
    return (from * size + (to < from ? to : to + 1)) * KINDS + kind;
  }

  moves(random: Random): number[] {
    const length = this.#size * Math.min(this.#size - 1, SAMPLE_PER_OBJECT);
    return Array.from({ length }, () => this.randomMove(random));
  }

  costAfter(move: number): number {
    const [{ cost }] = this.#search.evaluate([this.#orderAfter(move)]);
    if (this.#costed.length > SAMPLE_PER_OBJECT * this.#size) this.#costed = [];
    this.#costed.push({ move, cost });
    return cost;
  }

  /** The two objects that change places, or the one that is shifted past several. */
  attribute(move: number): number {
    const [from, to] = this.#endsOf(move);
    const { order } = this.#current;
    const alone = CHANGES[move % CHANGES.length] === shifted && Math.abs(from - to) > 1;
    const other = order[alone ? from : to];
    return Math.min(order[from], other) * this.#size + Math.max(order[from], other);
  }

  apply(move: number): void {
    const cost = this.#costed.findLast((costed) => costed.move === move)?.cost ?? this.costAfter(move);
    if (cost < this.cost) this.#successes[this.#oldest++ % HISTORY_LENGTH] = move % KINDS;
    this.#current = { order: this.#orderAfter(move), cost };
    this.#costed = [];
  }

  #orderAfter(move: number): Order {
    const [from, to] = this.#endsOf(move);
    return CHANGES[move % CHANGES.length](this.#current.order, from, to);
  }

  #endsOf(move: number): [number, number] {
    const pair = Math.floor(move / KINDS);
    return [Math.floor(pair / this.#size), pair % this.#size];
  }
}
