import { identity, type Order } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import type { Walk } from "../../../search/interfaces.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import type { Decoder } from "./decoder.ts";
import { Graph } from "./graph.ts";

/** Walks by the shifts on a critical path, which kernels/source/graph/critical-moves.ts explains. */
export class CriticalWalk implements Walk {
  readonly estimates: boolean = true;
  readonly #graph: Graph;
  /** By operation: its object. */
  readonly #objects: Int32Array;
  /** The objects that are no operation. */
  readonly #unneeded: number[];
  /** The moves that `randomMove` draws from, until one is made. */
  #drawn?: Int32Array;

  constructor(model: ShopModel, { operationOf, placed }: Decoder) {
    const objects = identity(operationOf.length);
    this.#graph = new Graph(model);
    this.#objects = new Int32Array(placed.length);
    for (const object of objects) this.#objects[operationOf[object]] = object;
    this.#unneeded = objects.filter((object) => operationOf[object] < 0);
    // Each operation has one choice, so the two have the same index.
    this.#graph.load(placed);
  }

  get cost(): number {
    return this.#graph.model.timeScale.time(Math.max(0, this.#graph.kernel.longestPath()));
  }

  order(): Order {
    const order = this.#unneeded.slice();
    for (const operation of this.#graph.listing()) order.push(this.#objects[operation]);
    return order;
  }

  moves(random: Random): Int32Array {
    const { kernel, buffers: { shifts }, count } = this.#graph;
    this.#graph.random = random;
    return shifts.slice(0, count === 0 ? 0 : kernel.listShiftsForCaller(shifts.byteOffset));
  }

  randomMove(random: Random): number {
    this.#drawn ??= this.moves(random);
    return this.#drawn.length === 0 ? -1 : this.#drawn[random.below(this.#drawn.length)];
  }

  costAfter(move: number): number {
    return this.#graph.model.timeScale.time(this.#graph.kernel.estimateShift(move, Infinity));
  }

  /** The shifted operation, or the pair if two neighbours swap, since either one can undo that. */
  attribute(move: number): number {
    const [one, other] = [this.#objects[move >> 7], this.#objects[this.#graph.kernel.partnerIn(move)]];
    return Math.min(one, other) * (this.#objects.length + this.#unneeded.length) + Math.max(one, other);
  }

  apply(move: number): void {
    this.#graph.kernel.shift(move);
    this.#drawn = undefined;
  }
}
