// The flat arrays of a timetable. They lie in the memory of its kernel, where both sides read them. Times are in ticks.
import { loadKernel } from "../../kernels/load.ts";
import { choicesOf, routeOf, type Shop } from "./shop.ts";
import type { TimeScale } from "./time-scale.ts";

/** What kernels/source/timetable.ts exports, where each member is explained. A truth value is 0 or 1. */
export interface TimetableKernel {
  choose(at: number, job: number, operation: number, wanted: number, notBefore: number, time: number): number;
  keep(at: number): void;
  place(at: number, job: number, wanted: number): number;
}

/** A shop as flat arrays. Operations are numbered job by job, and choices operation by operation. */
export interface ShopTables {
  /** By job, and one more: its first operation. */
  readonly firstOperation: Int32Array;
  /** By operation, and one more: its first choice. */
  readonly firstChoice: Int32Array;
  readonly jobRelease: Float64Array;
  readonly machineRelease: Float64Array;
  /** By operation: 1 if its setup is attached. */
  readonly attached: Uint8Array;
  // By choice.
  readonly machine: Int32Array;
  readonly processing: Float64Array;
  readonly firstSetup: Float64Array;
  /** Where its setups after each job start in `setups`. Choices that share a list share a row. */
  readonly setupRow: Int32Array;
  /** Most setups fit into 16 bits, and a decoder's speed depends on how much of them the processor's cache holds. */
  readonly setups: Uint16Array | Float64Array;
}

/** The operations in the order in which they were placed, and where that leaves the jobs and the machines. */
export interface Placements {
  // By placement. The entry after the last one is that of the operation which is being tried.
  readonly job: Int32Array;
  readonly operation: Int32Array;
  readonly machine: Int32Array;
  /** The setup's length. It ends at `start`. */
  readonly setup: Float64Array;
  readonly start: Float64Array;
  readonly end: Float64Array;
  /** 1 if the decoder has set the processing time. */
  readonly hasOwnTime: Uint8Array;
  /** By job: the end of its latest operation, or else its release. */
  readonly jobEnds: Float64Array;
  /** By machine: the end of its latest operation, or else its release. */
  readonly machineFree: Float64Array;
  /** By machine: the job of its latest operation, or −1. */
  readonly lastJob: Int32Array;
  /** By job: its first operation plus the number that are placed. */
  readonly nextOperation: Int32Array;
}

type ArrayType = {
  new (buffer: ArrayBuffer, offset: number, length: number): ArrayBufferView;
  BYTES_PER_ELEMENT: number;
};
type Sizes<Arrays> = Record<keyof Arrays, readonly [ArrayType, number]>;

const HEADER_BYTES = 96;
const PAGE_BYTES = 65_536;
const MAX_IN_16_BITS = 0xffff;

/** A fresh kernel that holds the shop. */
export function loadTimetable(
  shop: Shop,
  timeScale: TimeScale,
): { kernel: TimetableKernel; tables: ShopTables; placements: Placements } {
  const [jobs, machines] = [shop.jobs.length, shop.machines.length];
  const operations = shop.jobs.reduce((sum, job) => sum + routeOf(job).length, 0);
  const rows = new Map<ArrayLike<number>, number>();
  let choices = 0;
  for (const { setupAfter } of choicesOf(shop)) {
    choices++;
    if (!rows.has(setupAfter)) rows.set(setupAfter, rows.size * jobs);
  }
  const isWide = [...rows.keys()].some((row) => !fitsIn16Bits(row, timeScale));
  // Both lists are in the order of the kernel's `Arrays`.
  const ofTables: Sizes<ShopTables> = {
    ...{ firstOperation: [Int32Array, jobs + 1], firstChoice: [Int32Array, operations + 1] },
    ...{
      jobRelease: [Float64Array, jobs],
      machineRelease: [Float64Array, machines],
      attached: [Uint8Array, operations],
    },
    ...{ machine: [Int32Array, choices], processing: [Float64Array, choices], firstSetup: [Float64Array, choices] },
    ...{ setupRow: [Int32Array, choices], setups: [isWide ? Float64Array : Uint16Array, rows.size * jobs] },
  };
  const entries = operations + 1;
  const ofPlacements: Sizes<Placements> = {
    ...{ job: [Int32Array, entries], operation: [Int32Array, entries], machine: [Int32Array, entries] },
    ...{ setup: [Float64Array, entries], start: [Float64Array, entries], end: [Float64Array, entries] },
    ...{ hasOwnTime: [Uint8Array, entries], jobEnds: [Float64Array, jobs], machineFree: [Float64Array, machines] },
    ...{ lastJob: [Int32Array, machines], nextOperation: [Int32Array, jobs + 1] },
  };
  const sizes = [...Object.values(ofTables), ...Object.values(ofPlacements)];
  const starts = [HEADER_BYTES];
  for (const [type, length] of sizes) starts.push(starts.at(-1)! + 8 * Math.ceil(length * type.BYTES_PER_ELEMENT / 8));
  const { memory, ...kernel } = loadKernel<TimetableKernel>("timetable");
  memory.grow(Math.ceil(starts.pop()! / PAGE_BYTES));
  new Uint32Array(memory.buffer).set([...starts, Number(isWide)]);
  const arrays = sizes.map(([Type, length], index) => new Type(memory.buffer, starts[index], length));
  const named = <Arrays>(sizes: Sizes<Arrays>): Arrays =>
    Object.fromEntries(Object.keys(sizes).map((name) => [name, arrays.shift()])) as Arrays;
  const [tables, placements] = [named<ShopTables>(ofTables), named<Placements>(ofPlacements)];
  fill(tables, { shop, timeScale, rows });
  return { kernel, tables, placements };
}

function fitsIn16Bits(row: ArrayLike<number>, timeScale: TimeScale): boolean {
  for (let previous = 0; previous < row.length; previous++) {
    const ticks = timeScale.ticks(row[previous]);
    if ((ticks & MAX_IN_16_BITS) !== ticks) return false;
  }
  return true;
}

function fill(
  tables: ShopTables,
  { shop, timeScale, rows }: { shop: Shop; timeScale: TimeScale; rows: ReadonlyMap<ArrayLike<number>, number> },
): void {
  for (const [row, at] of rows) {
    for (let previous = 0; previous < row.length; previous++) {
      tables.setups[at + previous] = timeScale.ticks(row[previous]);
    }
  }
  shop.machines.forEach(({ release }, machine) => tables.machineRelease[machine] = timeScale.ticks(release));
  let [operation, choice] = [0, 0];
  for (const [index, job] of shop.jobs.entries()) {
    for (const { attached, choices } of routeOf(job)) {
      for (const { machine, unitTime, firstSetup, setupAfter } of choices) {
        tables.machine[choice] = machine;
        tables.processing[choice] = job.batchSize * timeScale.ticks(unitTime);
        tables.firstSetup[choice] = timeScale.ticks(firstSetup);
        tables.setupRow[choice++] = rows.get(setupAfter)!;
      }
      tables.attached[operation] = Number(attached);
      tables.firstChoice[++operation] = choice;
    }
    tables.firstOperation[index + 1] = operation;
    tables.jobRelease[index] = timeScale.ticks(job.release ?? 0);
  }
}
