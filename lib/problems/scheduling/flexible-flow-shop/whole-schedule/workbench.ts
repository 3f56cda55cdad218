import type { Order } from "../../../../core/order.ts";
import type { Scored, Search, Steps } from "../../../../search/interfaces.ts";
import type { TimeScale } from "../../time-scale.ts";
import type { Shop } from "../../shop.ts";
import type { Kernel } from "./kernel.ts";
import { toSolution } from "./solution.ts";

/** A machine is chosen by the operation's end plus this share of the time that it takes there. */
const THRIFT = 0.75;
/** The moves that a sweep tries for each operation. */
const MOVES_EACH = 4;

/** A schedule's own measures of time, in ticks. */
export interface Timing {
  makespan: number;
  /** The mean of an operation's setup plus processing. */
  meanOperation: number;
  /** The makespan if every machine were free from 0. */
  longestChain: number;
}

/** The one schedule that a search works on. It counts each change, and offers each record to the driver. */
export class Workbench {
  readonly operations: number;
  readonly movesASweep: number;
  readonly #search: Search;
  readonly #kernel: Kernel;
  readonly #source: { shop: Shop; timeScale: TimeScale };
  #shortest: number = Infinity;

  constructor(search: Search, kernel: Kernel, source: { shop: Shop; timeScale: TimeScale }) {
    this.operations = kernel.operations;
    this.movesASweep = MOVES_EACH * kernel.operations;
    this.#search = search;
    this.#kernel = kernel;
    this.#source = source;
  }

  time(): Timing {
    const kernel = this.#kernel;
    const makespan = kernel.time();
    return { makespan, meanOperation: kernel.work() / kernel.operations, longestChain: kernel.longestChain() };
  }

  /** Replaces the schedule by one built from an order, and gives its makespan. */
  dispatch(order: Order): number {
    this.#search.spend(1);
    this.#kernel.order.set(order);
    const makespan = this.#kernel.dispatch(THRIFT);
    this.#offer(makespan);
    return makespan;
  }

  /** Tries some moves for each operation, stage by stage, and gives the new timing in place of the old. */
  sweep({ makespan, longestChain }: Timing, { blur, temperature }: { blur: number; temperature: number }): Timing {
    this.#search.spend(this.movesASweep);
    this.#kernel.sweep(makespan, longestChain, blur, temperature, MOVES_EACH);
    const timing = this.time();
    this.#offer(timing.makespan);
    return timing;
  }

  /** Ends a generation. Gives the order that a guide wants in place of the schedule, if any. */
  *show(makespan: number): Steps<Order | undefined> {
    const held = this.#solution(makespan);
    const [reviewed] = yield [held];
    return reviewed === held ? undefined : reviewed.order;
  }

  #offer(makespan: number): void {
    if (makespan >= this.#shortest) return;
    this.#shortest = makespan;
    this.#search.offer(this.#solution(makespan));
  }

  #solution(makespan: number): Scored {
    this.#kernel.listSequences();
    return toSolution(this.#kernel.listing.slice(), makespan, this.#source);
  }
}
