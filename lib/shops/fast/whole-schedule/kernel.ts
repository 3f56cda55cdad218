import { loadKernel } from "../../../kernels/load.ts";
import type { Order } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import type { ObjectiveFunction } from "../../model/objectives.ts";
import type { ShopModel } from "../../model/shop-model.ts";

/** What kernels/source/sequences.ts exports, where each member is explained. */
interface Exports {
  seed(high: number, low: number): void;
  setUp(jobs: number, operations: number, stages: number, machines: number): number;
  makeSetups(bytesEach: number, rows: number): number;
  addMachine(stage: number, release: number): void;
  addTask(...task: number[]): void;
  setJob(job: number, release: number, from: number): void;
  addTerm(combine: number): number;
  endsAt(): number;
  makeSweep(): void;
  makeOrder(): number;
  dispatch(workPenalty: number): number;
  time(): number;
  longestPath(): number;
  work(): number;
  sweep(
    makespan: number,
    longestPath: number,
    smoothing: number,
    temperature: number,
    movesPerOperation: number,
  ): number;
  sweepLateness(
    value: number,
    makespan: number,
    span: number,
    smoothing: number,
    temperature: number,
    moves: number,
  ): void;
  sweepSum(makespan: number, span: number, smoothing: number, temperature: number, moves: number): void;
  listSequences(): void;
  readSequences(): void;
}

/** A kernel that holds a shop and one schedule of it. Times are in ticks. */
export interface Kernel
  extends Pick<Exports, "time" | "longestPath" | "work" | "sweep" | "sweepLateness" | "sweepSum"> {
  /** Each job's end, after `dispatch` or `time`. */
  ends: Float64Array;
  /** The number of operations. */
  operations: number;
  dispatch(order: Order, workPenalty: number): number;
  /** Each machine's jobs in their order, with −1 after each machine. */
  sequences(): Int32Array;
  setSequences(sequences: ArrayLike<number>): void;
  /** Sets what each objective of the sum is multiplied by. At first that is 1. */
  weigh(factors: readonly number[]): void;
}

/** Copies a shop into a fresh kernel. A huge shop takes a while, so this yields after each job. `sweepSum` adds up `summed`. */
export function* loadShop(
  { shop, timetable: { tables }, objective }: Pick<ShopModel, "shop" | "timetable" | "objective">,
  random: Random,
  summed: readonly ObjectiveFunction[] = objective.combine === "max" ? [] : [objective],
): Generator<[], Kernel, unknown> {
  const { firstOperation, firstChoice, machine, processing, firstSetup, setupRow, setups, attached } = tables;
  const [jobs, operations] = [shop.jobs.length, attached.length];
  const kernel = loadKernel<Exports>("sequences");
  kernel.seed(random.next() * 0x100000000, random.next() * 0x100000000);
  const listingAt = kernel.setUp(jobs, operations, shop.stages.length, shop.machines.length);
  const setupsAt = kernel.makeSetups(setups.BYTES_PER_ELEMENT, setups.length / jobs || 0);
  new Uint8Array(kernel.memory.buffer).set(
    new Uint8Array(setups.buffer, setups.byteOffset, setups.byteLength),
    setupsAt,
  );
  shop.machines.forEach(({ stage }, index) => kernel.addMachine(stage, tables.machineRelease[index]));
  const termsAt = summed.map(({ combine }) => kernel.addTerm(["max", "sum", "count"].indexOf(combine)));
  for (let job = 0; job < jobs; job++) {
    const [first, last] = [firstOperation[job], firstOperation[job + 1]];
    kernel.setJob(job, last > first ? objective.releases[job] : 0, objective.from[job]);
    for (let operation = first; operation < last; operation++) {
      for (let at = firstChoice[operation]; at < firstChoice[operation + 1]; at++) {
        const { stage } = shop.machines[machine[at]];
        kernel.addTask(
          job,
          stage,
          machine[at],
          processing[at],
          firstSetup[at],
          setupRow[at] / jobs,
          attached[operation],
        );
      }
    }
    yield [];
  }
  kernel.makeSweep();
  const orderAt = kernel.makeOrder();
  // Nothing is allocated from here on, so the views stay valid.
  const input = new Int32Array(kernel.memory.buffer, orderAt, jobs);
  const listing = new Int32Array(kernel.memory.buffer, listingAt, operations + shop.machines.length);
  function weigh(factors: readonly number[]): void {
    summed.forEach(({ from, weights }, term) => {
      const given = new Float64Array(kernel.memory.buffer, termsAt[term]);
      for (let job = 0; job < jobs; job++) given.set([from[job], factors[term] * weights[job]], 2 * job);
    });
  }
  weigh(summed.map(() => 1));
  return {
    ...kernel,
    weigh,
    operations,
    ends: new Float64Array(kernel.memory.buffer, kernel.endsAt(), jobs),
    dispatch(order: Order, workPenalty: number): number {
      input.set(order);
      return kernel.dispatch(workPenalty);
    },
    sequences(): Int32Array {
      kernel.listSequences();
      return listing.slice();
    },
    setSequences(sequences: ArrayLike<number>): void {
      listing.set(sequences);
      kernel.readSequences();
    },
  };
}
