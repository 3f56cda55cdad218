import type { Order } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import type { Walk } from "../../../search/interfaces.ts";
import { criticalMoves, placeOf, stepsOf } from "./critical-moves.ts";
import { Graph } from "./graph.ts";
import type { Operations } from "./operations.ts";

/** Walks by the moves on a critical path. */
export class CriticalWalk implements Walk {
  readonly estimates: boolean = true;
  readonly #operations: Operations;
  readonly #graph: Graph;
  /** The moves that `randomMove` draws from, until one is made. */
  #drawn?: number[];

  constructor(operations: Operations, start: Order) {
    this.#operations = operations;
    this.#graph = new Graph(operations, start);
  }

  get cost(): number {
    return this.#operations.timeScale.time(this.#graph.makespan);
  }

  order(): Order {
    const { sequence } = this.#graph;
    const order: number[] = [];
    for (let position = 0; position < sequence.length; position++) order.push(sequence[position]);
    return order;
  }

  moves(random: Random): number[] {
    return criticalMoves(this.#graph, this.#operations, random);
  }

  randomMove(random: Random): number {
    this.#drawn ??= this.moves(random);
    return this.#drawn.length === 0 ? -1 : this.#drawn[random.below(this.#drawn.length)];
  }

  /**
   * The estimate of Balas and Vazacopoulos (1998): the longest path through the operations that change places, if all
   * other ends and tails stayed as they are. A move backward is a move forward with time reversed.
   */
  costAfter(move: number): number {
    const { before, after, end, tail } = this.#graph;
    const { duration, timeScale } = this.#operations;
    const place = placeOf(move);
    const queue = place & 1;
    const forward = stepsOf(move) > 0;
    const steps = Math.abs(stepsOf(move));
    const ahead = forward ? after : before;
    const behind = forward ? before : after;
    const pathBehind = forward ? end : tail;
    const pathAhead = forward ? tail : end;

    let length = pathBehind[behind[place]];
    let next = ahead[place];
    let longest = 0;
    for (let step = 0; step < steps; step++) {
      const otherPlace = 2 * next + 1 - queue;
      length = Math.max(length, pathBehind[behind[otherPlace]]) + duration[next];
      longest = Math.max(longest, length + pathAhead[ahead[otherPlace]]);
      next = ahead[2 * next + queue];
    }
    length = Math.max(length, pathBehind[behind[place ^ 1]]) + duration[place >> 1];
    return timeScale.time(Math.max(longest, length + Math.max(pathAhead[next], pathAhead[ahead[place ^ 1]])));
  }

  /** The operation that the move passes at this step, counted from 1. */
  passed(move: number, step: number): number {
    const place = placeOf(move);
    const ahead = stepsOf(move) > 0 ? this.#graph.after : this.#graph.before;
    let operation = place >> 1;
    while (step-- > 0) operation = ahead[2 * operation + (place & 1)];
    return operation;
  }

  /** The shifted operation, or the pair if two neighbours swap, since either one can undo that. */
  attribute(move: number): number {
    const operation = placeOf(move) >> 1;
    const other = Math.abs(stepsOf(move)) === 1 ? this.passed(move, 1) : operation;
    return Math.min(operation, other) * this.#operations.count + Math.max(operation, other);
  }

  apply(move: number): void {
    this.#graph.shift(placeOf(move), stepsOf(move));
    this.#drawn = undefined;
  }
}
