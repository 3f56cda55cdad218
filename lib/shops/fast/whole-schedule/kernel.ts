import { loadKernel } from "../../../kernels/load.ts";
import type { Order } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import { Goal } from "../../model/objectives.ts";
import type { TimeScale } from "../../model/time-scale.ts";
import { routeOf, type Shop } from "../../model/shop.ts";

/** What kernels/source/sequences.ts exports, where each member is explained. */
interface Exports {
  seed(high: number, low: number): void;
  setUp(jobs: number, operations: number, stages: number, machines: number): number;
  makeSetups(bytesEach: number, rows: number): number;
  addMachine(stage: number, release: number): void;
  addTask(...task: number[]): void;
  setJob(job: number, release: number, from: number, weight: number): void;
  sumOverJobs(count: number): void;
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
}

type Rows = Map<ArrayLike<number>, number>;

/** Copies a shop into a fresh kernel. A huge shop takes a while, so this yields after each job and each list of setups. */
export function* loadShop(
  shop: Shop,
  timeScale: TimeScale,
  random: Random,
  goal: Goal = new Goal(shop, timeScale),
): Generator<[], Kernel, unknown> {
  const jobs = shop.jobs.length;
  const routes = shop.jobs.map(routeOf);
  const operations = routes.reduce((sum, route) => sum + route.length, 0);
  const kernel = loadKernel<Exports>("sequences");
  kernel.seed(random.next() * 0x100000000, random.next() * 0x100000000);
  const listingAt = kernel.setUp(jobs, operations, shop.stages.length, shop.machines.length);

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

  for (const { stage, release } of shop.machines) kernel.addMachine(stage, timeScale.ticks(release));
  if (goal.combine !== "max") kernel.sumOverJobs(Number(goal.combine === "count"));
  for (const [job, route] of routes.entries()) {
    kernel.setJob(job, route.length > 0 ? goal.releases[job] : 0, goal.from[job], goal.weights[job]);
    for (const { stage, attached, choices } of route) {
      for (const { machine, unitTime, firstSetup, setupAfter } of choices) {
        const processing = shop.jobs[job].batchSize * timeScale.ticks(unitTime);
        kernel.addTask(job, stage, machine, processing, timeScale.ticks(firstSetup), rows.get(setupAfter)!, +attached);
      }
    }
    yield [];
  }
  kernel.makeSweep();
  const orderAt = kernel.makeOrder();
  // Nothing is allocated from here on, so the views stay valid.
  const input = new Int32Array(kernel.memory.buffer, orderAt, jobs);
  const listing = new Int32Array(kernel.memory.buffer, listingAt, operations + shop.machines.length);
  return {
    ...kernel,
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
  };
}

/** Copies the rows to `target`, and returns whether its type represents them exactly. */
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
