import { mean } from "simple-statistics";
import type { Order } from "../../../core/order.ts";
import { loadKernel } from "../../../kernels/load.ts";
import { type GuideStyle, levelWeights } from "./beam-guide.ts";
import { bestPath, runLevels } from "./beam-levels.ts";
import type { Work } from "./greedy.ts";
import type { FlowTables } from "./tables.ts";

/** The functions of kernels/source/flow-beam.ts, which describes the tables that are laid out here. */
interface Exports {
  setUp(): void;
  nodeAt(level: number, index: number): number;
  beginLevel(level: number, side: number, count: number, next: number): void;
  offerChildren(
    level: number,
    from: number,
    to: number,
    limit: number,
    ofBound: number,
    ofIdleness: number,
    ofPrices: number,
  ): void;
  endLevel(level: number): number;
  makespan(node: number): number;
  addCosts(level: number, sums: number, factor: number): void;
}

const MAX_BYTES = 1 << 27;
/** A job's work must fit into 15 bits. Longer times are scaled down, since they only steer the search. */
const MAX_JOB_WORK = 32_000;
const CHILDREN_PER_STEP = 20_000;
const SAMPLED_NODES = 16;
/** The first pass notes the jobs' costs at about this many levels. */
const PRICED_LEVELS = 64;
/** Making a node takes about as long as scoring this many children. */
export const NODE_OVERHEAD = 60;
/** A pass that is late keeps at least this share of its width. */
const MIN_SHARE = 0.02;
const HEADER_BYTES = 80;

/** One pass of the beam search. */
interface FastPass {
  /** The most nodes that a level keeps. It keeps fewer if the pass would otherwise end too late. */
  width: number;
  style: GuideStyle;
  /** The makespan to beat, which may fall during the pass. */
  limit(): number;
  /** The share of the budget that is left for the pass. */
  left(): number;
}

/**
 * The side on which a level fixes a job. If the sides alternated at every level, the beam would fill up with all combinations
 * of a few fronts and a few backs, so after the first jobs they alternate only about 15 times.
 */
function sideAt(level: number, jobs: number): number {
  return (level < 4 ? level : Math.floor(level / Math.max(1, Math.floor(jobs / 15)))) & 1;
}

/** The beam search for a flow shop without setups. Its first pass also learns how hard each job is to place. */
export class FastBeam {
  /** The most nodes that a level has room for. */
  readonly widest: number;
  readonly #run: Exports & { memory: WebAssembly.Memory } = loadKernel<Exports>("flow-beam");
  readonly #tables: FlowTables;
  readonly #scale: number;
  readonly #meanTime: number;
  readonly #totals: number[];
  /** In 32-bit numbers. */
  readonly #row: number;
  readonly #nodeBytes: number;
  readonly #maskBytes: number;
  /** Each job's mean cost in the first pass. */
  #costs?: number[];

  constructor(tables: FlowTables) {
    const { jobs, machines, times } = this.#tables = tables;
    const work = Array.from(
      { length: jobs },
      (_, job) => times.subarray(job * machines, (job + 1) * machines).reduce((sum, time) => sum + time),
    );
    this.#scale = Math.min(1, MAX_JOB_WORK / work.reduce((most, one) => Math.max(most, one)));
    this.#meanTime = this.#scale * mean(work) / machines || 1;
    this.#totals = Array.from(
      { length: machines },
      (_, machine) => work.reduce((sum, _, job) => sum + this.#time(job, machine), 0),
    );
    this.#row = 4 * Math.ceil(machines / 4);
    this.#maskBytes = 16 * Math.ceil(jobs / 128);
    this.#nodeBytes = 48 + 16 * this.#row + this.#maskBytes;
    this.widest = Math.floor(MAX_BYTES / (2 * this.#nodeBytes + 4 * jobs + 16));
  }

  #time(job: number, machine: number): number {
    return Math.floor(this.#scale * this.#tables.times[job * this.#tables.machines + machine]);
  }

  /** One pass. Returns its best order, unless all were dropped for reaching the limit. */
  *pass({ width, style, limit, left }: FastPass): Work<Order | undefined> {
    const run = this.#run, { jobs, machines } = this.#tables, row = this.#row;
    const { weights, sums, trail } = this.#layOut(width, style);
    const words = new Int32Array(run.memory.buffer);
    const isFirst = !this.#costs, stride = 2 * Math.floor(jobs / PRICED_LEVELS / 2) + 1;
    const leftAtStart = left();
    let done = 0, ranking: [number, number, number];
    const begin = (level: number, nodes: number): number => {
      const makespan = this.#scale * limit();
      const sampled = Math.min(nodes, SAMPLED_NODES);
      const loads = this.#totals.slice();
      for (let sample = 0; sample < sampled; sample++) {
        const node = run.nodeAt(level, Math.floor(sample * nodes / sampled)) / 4;
        for (let machine = 0; machine < machines; machine++) {
          loads[machine] += (words[node + 4 + row + machine] + words[node + 7 + 3 * row + machines - machine]) /
            sampled;
        }
      }
      const heads = [0, 1].map((side) =>
        words.subarray(run.nodeAt(level, 0) / 4 + 4 + side * (4 + 2 * row)).subarray(0, machines)
      );
      const { sides, ofBound, ofIdleness, ofPrices } = levelWeights(style, {
        level,
        jobs,
        loads,
        heads,
        makespan,
        meanTime: this.#meanTime,
      });
      ranking = [ofBound, ofIdleness, ofPrices];
      sides.flat().forEach((values, index) => weights.set(values, index * row));

      const levels = jobs - level, perNode = levels * (levels / 2 + NODE_OVERHEAD);
      const affordable = done > width * jobs ? left() / (leftAtStart - left()) * done / perNode : width;
      run.beginLevel(
        level,
        sideAt(level, jobs),
        nodes,
        Math.min(width, Math.ceil(Math.max(MIN_SHARE * width, affordable || 0))),
      );
      if (isFirst && level % stride === 0) run.addCosts(level, sums.byteOffset, stride / jobs / ofPrices);
      done += nodes * (levels + NODE_OVERHEAD);
      return levels;
    };
    const nodes = yield* runLevels(jobs, {
      childrenPerStep: CHILDREN_PER_STEP,
      begin,
      offerChildren: (level, from, to) =>
        run.offerChildren(level, from, to, isFirst ? 1 << 30 : Math.ceil(this.#scale * limit()), ...ranking),
      end: run.endLevel,
    });
    this.#costs ??= Array.from(sums);
    if (nodes === 0) return undefined;
    const costOf = (node: number): number => run.makespan(run.nodeAt(jobs, node));
    const path = bestPath(jobs, { nodes, costOf, entryOf: (level, node) => trail[level * width + node] });
    const [front, back] = [0, 1].map((side) => path.filter((_, level) => sideAt(level, jobs) === side));
    return front.concat(back.reverse());
  }

  #layOut(width: number, style: GuideStyle): { weights: Float32Array; sums: Float32Array; trail: Int32Array } {
    const { memory, setUp } = this.#run, { jobs, machines } = this.#tables, row = this.#row, padded = jobs + 16;
    const bytes = {
      ...{ times: 8 * jobs * row, totals: 8 * row, prices: 4 * jobs, weights: 16 * row, small: 16 * machines },
      ...{ spread: 32 * machines, columns: 2 * padded * machines, open: 8 * padded, common: this.#maskBytes },
      ...{
        kept: 8 * (2 * width + padded),
        trail: 4 * jobs * width,
        nodes: 2 * width * this.#nodeBytes,
        sums: 4 * jobs,
      },
    };
    let end = HEADER_BYTES;
    const starts = Object.values(bytes).map((length) =>
      (end += 16 * Math.ceil(length / 16)) - 16 * Math.ceil(length / 16)
    );
    const at = Object.fromEntries(Object.keys(bytes).map((name, index) => [name, starts[index]])) as typeof bytes;
    memory.grow(Math.max(0, Math.ceil((end - memory.buffer.byteLength) / 65_536)));
    const [words, floats] = [new Int32Array(memory.buffer), new Float32Array(memory.buffer)];
    const cap = Math.min(MAX_JOB_WORK, Math.ceil(style.cap * this.#meanTime));
    words.set([jobs, machines, 4 * row, this.#nodeBytes, this.#maskBytes, width, cap, ...starts]);
    // The times come first in the memory, and stay from the first pass.
    for (let machine = 0; machine < machines && !this.#costs; machine++) {
      for (const [side, place] of [machine, machines - 1 - machine].entries()) {
        words[at.totals / 4 + side * row + place] = this.#totals[machine];
        for (let job = 0; job < jobs; job++) {
          words[at.times / 4 + (side * jobs + job) * row + place] = this.#time(job, machine);
        }
      }
    }
    const prices = (this.#costs ?? [0]).map((cost) => style.price * cost);
    const meanPrice = mean(prices);
    floats.set(prices.map((price) => price - meanPrice), at.prices / 4);
    setUp();
    const part = (name: keyof typeof bytes): [number, number] => [at[name] / 4, (at[name] + bytes[name]) / 4];
    return {
      weights: floats.subarray(...part("weights")),
      sums: floats.subarray(...part("sums")).fill(0),
      trail: words.subarray(...part("trail")),
    };
  }
}
