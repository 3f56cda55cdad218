import type { Random } from "../../../core/random.ts";
import type { Scored } from "../../../search/interfaces.ts";
import { metropolis } from "../../../search/local/acceptance.ts";
import type { Kernel } from "./kernel.ts";
import type { FlowTables } from "./tables.ts";

/** A computation that yields, before each step, the number of evaluations that the step will use. */
export type Work<Value> = Generator<number, Value>;

/** How a round changes an order. */
export interface GreedyStyle {
  /** The jobs that it takes out, the longest run of them, and the longest run that the descent moves. */
  removals: number;
  removedRun: number;
  movedRun: number;
  /** As a share of the mean processing time. */
  temperature: number;
}

/** The temperature is Ruiz and Stützle's. */
const WITHOUT_SETUPS: GreedyStyle = { removals: 4, removedRun: 1, movedRun: 1, temperature: 0.04 };
/** Neighbours with short setups between them are worth keeping together. */
const WITH_SETUPS: GreedyStyle = { removals: 8, removedRun: 8, movedRun: 3, temperature: 0.04 };
/** The temperature rises by its first value for every this many rounds in a row without a change of makespan. */
const PATIENCE = 50;
const POSITIONS_PER_STEP = 2000;

/** The iterated greedy search of Ruiz and Stützle (2007, 2008), in the kernel's memory. Ties are broken at random. */
export class Greedy {
  readonly #kernel: Kernel;
  readonly #random: Random;
  readonly #moves: GreedyStyle;
  readonly #temperature: number;
  readonly #report: (found: Scored) => void;
  /** The jobs in the kernel's list. */
  #count: number = 0;
  #bestCost: number = Infinity;
  #roundsStuck: number = 0;
  /** The evaluations that have been yielded to the budget but not yet used. */
  #reserved: number = 0;

  /** `report` is called with each order that is better than all before it. */
  constructor(
    tables: FlowTables,
    { kernel, random, report, style }: {
      kernel: Kernel;
      random: Random;
      report(found: Scored): void;
      style?: GreedyStyle;
    },
  ) {
    this.#kernel = kernel;
    this.#random = random;
    this.#report = report;
    this.#moves = style ?? (tables.hasSetups ? WITH_SETUPS : WITHOUT_SETUPS);
    this.#temperature = this.#moves.temperature * tables.times.reduce((sum, time) => sum + time, 0) /
      tables.times.length;
  }

  /** Takes jobs out, puts them back and descends. Returns the outcome if it is accepted, and otherwise `current`. */
  *round(current: Scored): Work<Scored> {
    const { list, block } = this.#kernel;
    const random = this.#random;
    list.set(current.order);
    this.#count = list.length;
    const removals = Math.min(this.#moves.removals, list.length >> 1);
    const removed: number[] = [];
    while (removed.length < removals) {
      const length = Math.min(removals - removed.length, random.between(1, this.#moves.removedRun));
      this.#takeOut(random.below(this.#count - length + 1), length);
      for (let index = 0; index < length; index++) removed.push(block[index]);
    }
    let cost = current.cost;
    for (const job of random.shuffle(removed)) {
      if (this.#reserved <= this.#count) yield this.#reserve();
      block[0] = job;
      cost = this.#putIn(1);
    }
    for (let position = random.below(list.length), failures = 0; failures < list.length; failures++) {
      if (this.#reserved <= this.#count) yield this.#reserve();
      position = (position + 1) % list.length;
      const length = Math.min(list.length - position, random.between(1, this.#moves.movedRun));
      this.#takeOut(position, length);
      const after = this.#putIn(length);
      if (after < cost) failures = 0;
      cost = after;
    }
    const temperature = this.#temperature * (1 + this.#roundsStuck / PATIENCE);
    const accepted = metropolis(cost - current.cost, temperature, random);
    this.#roundsStuck = accepted && cost !== current.cost ? 0 : this.#roundsStuck + 1;
    return accepted ? { order: Array.from(list), cost } : current;
  }

  #reserve(): number {
    const positions = Math.max(POSITIONS_PER_STEP, this.#count + 1);
    this.#reserved += positions;
    return positions;
  }

  /** Moves a run of jobs from the list to the block. */
  #takeOut(position: number, length: number): void {
    const { list, block } = this.#kernel;
    const count = this.#count -= length;
    for (let index = 0; index < length; index++) block[index] = list[position + index];
    for (let index = position; index < count; index++) list[index] = list[index + length];
  }

  /** Puts the block in at a best position, and returns the makespan. */
  #putIn(length: number): number {
    const { run, list, block, costs, addresses } = this.#kernel;
    const count = this.#count;
    const cost = run.insertions(addresses.list, count, addresses.block, length, addresses.costs);
    let position = this.#random.below(count + 1);
    while (costs[position] !== cost) position = position === count ? 0 : position + 1;
    for (let index = count - 1; index >= position; index--) list[index + length] = list[index];
    for (let index = 0; index < length; index++) list[position + index] = block[index];
    this.#reserved -= count + 1;
    this.#count += length;
    if (this.#count === list.length && cost < this.#bestCost) {
      this.#bestCost = cost;
      this.#report({ order: Array.from(list), cost });
    }
    return cost;
  }
}
