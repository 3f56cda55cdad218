import type { Order } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import { loadKernel } from "../../../kernels/load.ts";
import type { Work } from "../flow-shop/greedy.ts";
import type { FlowTables } from "../flow-shop/tables.ts";

/** The functions of kernels/source/blocking-beam.ts, which explains them and the memory. */
interface Exports {
  begin(width: number): void;
  beginLevel(): number;
  expand(from: number, to: number): void;
  endLevel(): void;
  bestOrder(order: number): void;
}

/** What a pass ranks its nodes by. */
export interface BeamGuide {
  /** By job: the waste that placing it makes up for. */
  prices: ArrayLike<number>;
  /** What a machine's waste counts for, beside the others', when this many jobs are placed. */
  weight(machine: number, placed: number): number;
}

const GROUP = 8;
const HEADER_WORDS = 20;
const MAX_WORDS = 1 << 23;
const PAGE_BYTES = 65_536;
const CHILDREN_PER_STEP = 50_000;

/** A beam search for the makespan under blocking. It appends jobs, or with `isBackward` it fills the order from its end. */
export class BlockingBeam {
  readonly widest: number;
  readonly #run: Exports;
  readonly #jobs: number;
  readonly #prices: Float32Array;
  readonly #weights: Float32Array;
  readonly #order: Int32Array;

  constructor(tables: FlowTables, { isBackward, random }: { isBackward: boolean; random: Random }) {
    const { jobs, machines } = tables;
    const columns = GROUP * Math.ceil(jobs / GROUP), tableWords = columns * (machines + 1);
    const setupTables = tables.hasSetups ? jobs + 1 : 0, bitWords = Math.ceil(jobs / 32);
    const nodeWords = 4 + 2 * machines + bitWords;
    const widest = this.widest = Math.ceil(MAX_WORDS / (2 * nodeWords + 20 + jobs));
    const lengths = [
      ...[tableWords * (1 + setupTables), jobs, columns, jobs, jobs, machines, bitWords],
      ...[nodeWords * widest, nodeWords * widest, 4 * widest, 16 * widest, jobs * widest, jobs],
    ];
    const starts = [HEADER_WORDS];
    for (const length of lengths) starts.push(starts.at(-1)! + 4 * Math.ceil(length / 4));
    const { memory, ...run } = loadKernel<Exports>("blocking-beam");
    memory.grow(Math.ceil(4 * starts.at(-1)! / PAGE_BYTES));
    const [words, floats] = [new Int32Array(memory.buffer), new Float32Array(memory.buffer)];
    words.set([jobs, machines, 4 * tableWords, 4 * nodeWords, setupTables, ...starts.slice(0, -2).map((at) => 4 * at)]);
    const [times, jobOf, , prices, hashes, weights] = starts;
    for (let job = 0; job < jobs; job++) {
      words[jobOf + job] = job;
      words[hashes + job] = random.between(0, 0xffffffff);
      for (let row = 0; row < machines; row++) {
        const entry = times + (job - job % GROUP) * (machines + 1) + GROUP * row + job % GROUP;
        const machine = isBackward ? machines - 1 - row : row;
        floats[entry] = tables.times[job * machines + machine];
        for (let other = 0; other < setupTables; other++) {
          const setups = isBackward ? tables.setupRow(job, other) : tables.setupRow(other, job);
          floats[entry + tableWords * (1 + other)] = tables.setups[setups + machine];
        }
      }
    }
    this.#run = run;
    this.#jobs = jobs;
    this.#prices = floats.subarray(prices, prices + jobs);
    this.#weights = floats.subarray(weights, weights + machines);
    this.#order = words.subarray(starts.at(-2), starts.at(-2)! + jobs);
  }

  /** One pass, which returns the jobs of its best node in the order in which it placed them. */
  *pass(width: number, { prices, weight }: BeamGuide): Work<Order> {
    const run = this.#run, jobs = this.#jobs, weights = this.#weights;
    const nodesPerStep = Math.ceil(CHILDREN_PER_STEP / jobs);
    this.#prices.set(prices);
    run.begin(width);
    for (let placed = 0; placed < jobs; placed++) {
      let total = 0;
      for (let machine = 0; machine < weights.length; machine++) total += weights[machine] = weight(machine, placed);
      for (let machine = 0; machine < weights.length; machine++) weights[machine] /= total;
      for (let from = 0, nodes = run.beginLevel(); from < nodes; from += nodesPerStep) {
        const to = Math.min(nodes, from + nodesPerStep);
        yield (to - from) * (jobs - placed);
        run.expand(from, to);
      }
      run.endLevel();
    }
    run.bestOrder(this.#order.byteOffset);
    return Array.from(this.#order);
  }
}
