import type { Order } from "../../../core/order.ts";
import { loadKernel } from "../../../kernels/load.ts";
import type { TimeScale } from "../../model/time-scale.ts";
import type { Evaluator, FlowTables } from "./tables.ts";

/** The functions of kernels/source/flow-shop.ts. Lists and nodes are addresses in its memory. */
interface Exports {
  setUp(): void;
  makespan(list: number, count: number): number;
  insertions(list: number, count: number, block: number, length: number, costs: number): number;
  branch(node: number, side: number, limit: number, cushion: number, bounds: number, scores: number): number;
  makeChild(node: number, side: number, child: number, result: number): void;
}

/** The longest schedule, in ticks, that the kernel's 32-bit sums have room for. */
export const MAX_HORIZON = 1 << 29;

const PAGE_BYTES = 65_536;
const HEADER_WORDS = 16;

/** Whether the kernel can hold a shop's times exactly. */
export function fitsKernel({ exact, horizon }: TimeScale): boolean {
  return exact && horizon <= MAX_HORIZON;
}

/** A flow shop in the memory of the WebAssembly kernel. `fitsKernel` must hold for its times. */
export class Kernel implements Evaluator {
  readonly run: Exports;
  readonly machines: number;
  /** The integers in a row: the machines, rounded up to whole vectors. */
  readonly width: number;
  /** Three lists with room for every job, and the spare room that was asked for. */
  readonly list: Int32Array;
  readonly block: Int32Array;
  readonly costs: Int32Array;
  readonly spare: Int32Array;
  readonly addresses: Readonly<Record<"list" | "block" | "costs" | "spare", number>>;
  /** Each machine's work. */
  readonly totals: Int32Array;
  /** What each machine's idle time counts for in a beam: a row for the front, and one for the back. */
  readonly weights: Float32Array;
  readonly #results: Float64Array;

  constructor(tables: FlowTables, spareWords: number = 0, { isBlocking = false }: { isBlocking?: boolean } = {}) {
    const { jobs, machines, hasSetups } = tables;
    const width = this.width = 4 * Math.ceil(machines / 4);
    const { memory, ...run } = loadKernel<Exports>("flow-shop");
    const setupRows = tables.setups.length / machines;
    const rows = [4 * jobs, setupRows, jobs + 1, jobs + 1, 1, 2, 4 * jobs];
    const lengths = [...rows.map((count) => count * width), jobs, jobs, jobs, jobs, jobs, spareWords];
    const starts = [HEADER_WORDS];
    for (const length of lengths) starts.push(starts.at(-1)! + 4 * Math.ceil(length / 4));
    memory.grow(Math.ceil(4 * starts.at(-1)! / PAGE_BYTES));
    const parts = lengths.map((length, index) => new Int32Array(memory.buffer, 4 * starts[index], length));
    const [sums, setups, heads, tails, totals, weights, scratch, headJobs, tailJobs] = parts;
    [this.list, this.block, this.costs, this.spare] = parts.slice(-4);
    const [list, block, costs, spare] = parts.slice(-4).map((part) => part.byteOffset);
    this.addresses = { list, block, costs, spare };

    writeTimes(tables, { sums, totals, width });
    for (let row = 0; row < setupRows; row++) {
      for (let machine = 0; machine < machines; machine++) {
        setups[row * width + machine] = tables.setups[row * machines + machine];
      }
    }
    const addresses = [sums, setups, heads, tails, headJobs, tailJobs, totals, weights, scratch].map((part) =>
      part.byteOffset
    );
    new Int32Array(memory.buffer).set([jobs, 4 * width, hasSetups ? 4 * width : 0, ...addresses, Number(isBlocking)]);
    run.setUp();
    this.run = run;
    this.machines = machines;
    this.totals = totals;
    this.weights = new Float32Array(memory.buffer, weights.byteOffset, weights.length);
    this.#results = new Float64Array(jobs);
  }

  /** The makespan. */
  value(order: Order): number {
    return this.run.makespan(this.#load(order), order.length);
  }

  insertions(partial: Order, job: number): Float64Array {
    const { block, costs, addresses } = this;
    block[0] = job;
    this.run.insertions(this.#load(partial), partial.length, addresses.block, 1, addresses.costs);
    for (let position = 0; position <= partial.length; position++) this.#results[position] = costs[position];
    return this.#results.subarray(0, partial.length + 1);
  }

  #load(order: Order): number {
    const { list } = this;
    for (let position = 0; position < order.length; position++) list[position] = order[position];
    return this.addresses.list;
  }
}

function writeTimes(
  { jobs, machines, times }: FlowTables,
  { sums, totals, width }: { sums: Int32Array; totals: Int32Array; width: number },
): void {
  for (let job = 0; job < jobs; job++) {
    const own = times.subarray(job * machines, (job + 1) * machines);
    const whole = own.reduce((sum, time) => sum + time, 0);
    for (let machine = 0, before = 0; machine < width; machine++) {
      const upTo = before + (own[machine] ?? 0);
      [before, upTo, whole - upTo, whole - before].forEach((sum, row) => sums[(4 * job + row) * width + machine] = sum);
      totals[machine] += upTo - before;
      before = upTo;
    }
  }
}
