import type { Order } from "../../../core/order.ts";
import { Decoder } from "./decoder.ts";
import type { Operations } from "./operations.ts";

/** Each operation is in two queues, its job's and its machine's. Its place in one is `2 * operation + queue`. */
export const JOB: number = 0;
export const MACHINE: number = 1;

/**
 * A schedule as its disjunctive graph (Roy and Sussmann 1964): the queues, and the longest paths through them. The
 * operation `none` takes no time, and comes before the first and after the last of every queue.
 */
export class Graph {
  readonly none: number;
  /** By place: the operation that comes before it in that queue. */
  readonly before: Int32Array;
  /** By place: the operation that comes after it. */
  readonly after: Int32Array;
  /** By operation: its earliest end. */
  readonly end: Float64Array;
  /** By operation: the longest path from its start onward. */
  readonly tail: Float64Array;
  /** The operations in an order that agrees with every queue, and so decodes to this schedule. */
  readonly sequence: Int32Array;
  /** By job: the operation that ends its queue. */
  readonly lastOfJob: Int32Array;
  makespan: number = 0;
  readonly #job: Int32Array;
  readonly #duration: Float64Array;
  readonly #position: Int32Array;
  readonly #dragged: Int32Array;
  readonly #isDragged: Uint8Array;

  constructor(operations: Operations, order: Order) {
    const { count, job, machine } = operations;
    const decoder = new Decoder(operations);
    decoder.decode(order);
    this.sequence = decoder.placed;
    this.none = count;
    this.before = new Int32Array(2 * count + 2).fill(count);
    this.after = this.before.slice();
    this.end = new Float64Array(count + 1);
    this.tail = new Float64Array(count + 1);
    this.lastOfJob = new Int32Array(operations.jobs).fill(count);
    this.#job = job;
    this.#duration = operations.duration;
    this.#position = new Int32Array(count);
    this.#dragged = new Int32Array(count);
    this.#isDragged = new Uint8Array(count + 1);
    const lastOfMachine = new Int32Array(operations.machines).fill(count);
    for (const [queue, owner, last] of [[JOB, job, this.lastOfJob], [MACHINE, machine, lastOfMachine]] as const) {
      for (const operation of this.sequence) {
        link(this.before, this.after, queue, last[owner[operation]], operation);
        last[owner[operation]] = operation;
      }
    }
    this.sequence.forEach((operation, position) => this.#position[operation] = position);
    this.#retime(0, count - 1);
  }

  /** Moves the operation at a place past `steps` others in that queue, forward if positive. It must make no cycle. */
  shift(place: number, steps: number): void {
    const operation = place >> 1;
    const queue = place & 1;
    const ahead = steps > 0 ? this.after : this.before;
    const behind = steps > 0 ? this.before : this.after;
    let passed = operation;
    for (let step = Math.abs(steps); step > 0; step--) passed = ahead[2 * passed + queue];
    link(behind, ahead, queue, behind[place], ahead[place]);
    link(behind, ahead, queue, operation, ahead[2 * passed + queue]);
    link(behind, ahead, queue, passed, operation);
    if (queue === JOB) this.#findLast(operation);
    const from = this.#position[operation];
    const to = this.#position[passed];
    this.#drag(from, to, behind);
    this.#retime(Math.min(from, to), Math.max(from, to));
  }

  #findLast(operation: number): void {
    while (this.after[2 * operation + JOB] !== this.none) operation = this.after[2 * operation + JOB];
    this.lastOfJob[this.#job[operation]] = operation;
  }

  /** Repairs the sequence: the operation at `from` moves past `to`, with all those between that depend on it. */
  #drag(from: number, to: number, behind: Int32Array): void {
    const { sequence } = this;
    const isDragged = this.#isDragged;
    const step = to > from ? 1 : -1;
    let dragged = 0;
    let free = from;
    for (let position = from; position !== to + step; position += step) {
      const operation = sequence[position];
      if (position === from || isDragged[behind[2 * operation]] | isDragged[behind[2 * operation + 1]]) {
        isDragged[this.#dragged[dragged++] = operation] = 1;
      } else {
        this.#position[sequence[free] = operation] = free;
        free += step;
      }
    }
    for (let index = 0; index < dragged; index++, free += step) {
      this.#position[sequence[free] = this.#dragged[index]] = free;
      isDragged[sequence[free]] = 0;
    }
  }

  /** Updates the paths after a change between two positions. Earlier ends and later tails stay the same. */
  #retime(first: number, last: number): void {
    const { sequence, before, after, end, tail, lastOfJob } = this;
    const duration = this.#duration;
    for (let position = first; position < sequence.length; position++) {
      const operation = sequence[position];
      end[operation] = longer(end, before[2 * operation], before[2 * operation + 1]) + duration[operation];
    }
    for (let position = last; position >= 0; position--) {
      const operation = sequence[position];
      tail[operation] = longer(tail, after[2 * operation], after[2 * operation + 1]) + duration[operation];
    }
    let makespan = 0;
    for (let job = 0; job < lastOfJob.length; job++) makespan = Math.max(makespan, end[lastOfJob[job]]);
    this.makespan = makespan;
  }
}

/** The longer of two operations' paths. Unlike `Math.max`, this avoids a branch that is often mispredicted. */
function longer(paths: Float64Array, one: number, other: number): number {
  return paths[one ^ (one ^ other) & -Number(paths[other] > paths[one])];
}

function link(behind: Int32Array, ahead: Int32Array, queue: number, first: number, second: number): void {
  ahead[2 * first + queue] = second;
  behind[2 * second + queue] = first;
}
