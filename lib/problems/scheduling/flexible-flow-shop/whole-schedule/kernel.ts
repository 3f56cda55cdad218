import { loadKernel } from "../../../../kernels/load.ts";
import type { Random } from "../../../../core/random.ts";
import type { TimeScale } from "../../time-scale.ts";
import type { Shop } from "../../shop.ts";

/** What kernels/source/sequences.ts exports, where each member is explained. */
interface Exports {
  memory: WebAssembly.Memory;
  seed(high: number, low: number): void;
  setUp(jobs: number, operations: number, machines: number): number;
  makeSetups(bytesEach: number, rows: number): number;
  addStage(): void;
  addMachine(stage: number, release: number): void;
  addTask(...task: number[]): void;
  makeLines(): void;
  makeTimer(): void;
  makeOrder(): number;
  dispatch(thrift: number): number;
  time(): number;
  longestChain(): number;
  work(): number;
  sweep(makespan: number, longestChain: number, blur: number, temperature: number, movesEach: number): number;
  listSequences(): void;
}

/** A kernel that holds a shop and one schedule of it. Times are in ticks. */
export interface Kernel
  extends Pick<Exports, "dispatch" | "time" | "longestChain" | "work" | "sweep" | "listSequences"> {
  /** The number of operations. */
  operations: number;
  /** Where `dispatch` reads the order. */
  order: Int32Array;
  /** Where `listSequences` writes each machine's jobs, and −1 after them. */
  listing: Int32Array;
}

type Rows = Map<ArrayLike<number>, number>;

/** Copies a shop into a fresh kernel. A huge one takes a while, so this yields after each job and each list of setups. */
export function* loadShop(shop: Shop, timeScale: TimeScale, random: Random): Generator<[], Kernel, unknown> {
  const jobs = shop.jobs.length;
  const routes = shop.jobs.map(({ batchSize, operations }) => batchSize > 0 ? operations : []);
  const operations = routes.reduce((sum, route) => sum + route.length, 0);
  const kernel = loadKernel<Exports>("sequences");
  kernel.seed(random.next() * 0x100000000, random.next() * 0x100000000);
  const listingAt = kernel.setUp(jobs, operations, shop.machines.length);

  const rows: Rows = new Map();
  for (const route of routes) {
    for (const { choices } of route) {
      for (const { setupAfter } of choices) if (!rows.has(setupAfter)) rows.set(setupAfter, rows.size);
    }
    yield [];
  }
  for (const Setups of [Uint16Array, Float64Array]) {
    const address = kernel.makeSetups(Setups.BYTES_PER_ELEMENT, rows.size);
    if (yield* copySetups(rows, new Setups(kernel.memory.buffer, address, rows.size * jobs), timeScale)) break;
  }

  shop.stages.forEach(() => kernel.addStage());
  for (const { stage, release } of shop.machines) kernel.addMachine(stage, timeScale.ticks(release));
  for (const [job, route] of routes.entries()) {
    for (const { stage, attached, choices } of route) {
      for (const { machine, unitTime, firstSetup, setupAfter } of choices) {
        const processing = shop.jobs[job].batchSize * timeScale.ticks(unitTime);
        kernel.addTask(job, stage, machine, processing, timeScale.ticks(firstSetup), rows.get(setupAfter)!, +attached);
      }
    }
    yield [];
  }
  kernel.makeLines();
  kernel.makeTimer();
  const orderAt = kernel.makeOrder();
  // Nothing is allocated from here on, so the views stay valid.
  const order = new Int32Array(kernel.memory.buffer, orderAt, jobs);
  const listing = new Int32Array(kernel.memory.buffer, listingAt, operations + shop.machines.length);
  return { ...kernel, operations, order, listing };
}

/** Puts every row in its place, and says whether `target` holds them exactly. */
function* copySetups(
  rows: Rows,
  target: Uint16Array | Float64Array,
  timeScale: TimeScale,
): Generator<[], boolean, unknown> {
  let at = 0;
  for (const row of rows.keys()) {
    for (let previous = 0; previous < row.length; previous++, at++) {
      const ticks = timeScale.ticks(row[previous]);
      target[at] = ticks;
      if (target[at] !== ticks) return false;
    }
    yield [];
  }
  return true;
}
