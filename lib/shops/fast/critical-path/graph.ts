import type { Random } from "../../../core/random.ts";
import { partsOf } from "../../../core/solution.ts";
import { loadKernel } from "../../../kernels/load.ts";
import type { Problem, Scored } from "../../../search/interfaces.ts";
import type { Assignment } from "../../model/flat-timetable.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import { assignmentsOf, solutionOf } from "../../model/to-schedule.ts";

/** What kernels/source/graph.ts exports, where each member is explained. A truth value is 0 or 1. */
interface GraphKernel {
  seed(high: number, low: number): void;
  allocate(bytes: number): number;
  setUp(jobs: number, machines: number, operations: number, choices: number, isOpen: number, setupBytes: number): void;
  setQueue(queue: number, release: number, tail: number): void;
  addOperation(operation: number, job: number, attached: number, count: number): void;
  addChoice(machine: number, processing: number, firstSetup: number, row: number): void;
  loadListing(listing: number): void;
  list(listing: number): void;
  describe(ranks: number, midpoints: number): void;
  longestPath(): number;
  listShiftsForCaller(address: number): number;
  estimateShift(shift: number, limit: number): number;
  partnerIn(shift: number): number;
  shift(shift: number): void;
  startTabu(patience: number, workWeight: number, listing: number, spaceForShifts: number): void;
  advanceTabu(moves: number, steps: number): number;
  bestLength(): number;
  tabuHasEnded(): number;
  startTrials(jobEnds: number): void;
  focusOn(jobs: number, count: number): void;
  tryMove(): number;
  keepTrial(): void;
  undoTrial(): void;
}

/**
 * A schedule as the index of each operation's choice in the timetable's tables. They are listed in an order that agrees with
 * every machine's and every job's.
 */
export type Listing = Int32Array;

/** A function of the jobs' ends in ticks, which never falls when a job ends later. */
export type CostOfEnds = (ends: Float64Array) => number;

/** The arrays through which the kernel and its caller exchange data. They lie in the kernel's memory. */
interface Buffers {
  listing: Listing;
  shifts: Int32Array;
  ranks: Int32Array;
  midpoints: Float64Array;
  jobs: Int32Array;
  jobEnds: Float64Array;
}

/** No operation on a longest path has more shifts than this. */
const MAX_SHIFTS_PER_OPERATION = 10;

/** One schedule of a job shop, a flexible job shop or an open shop, which a kernel changes move by move. Times are in ticks. */
export class Graph {
  readonly model: ShopModel;
  readonly kernel: GraphKernel;
  readonly buffers: Buffers;
  /** The number of operations. They are numbered as in the timetable. */
  readonly count: number;
  readonly hasSetups: boolean;
  /** By choice: its operation and that operation's job. */
  readonly operationOf: Int32Array;
  readonly jobOf: Int32Array;
  /** The problem's cost. */
  readonly cost: CostOfEnds = (ends) => this.model.objective.cost(this.model.objective.value(ends));
  /** Breaks the ties between longest paths in `listShiftsForCaller`. */
  random?: Random;

  /** `random` seeds the kernel's searches. */
  constructor(model: ShopModel, random?: Random) {
    const { shop: { jobs, machines, anyRoute }, timetable: { tables }, objective, features } = this.model = model;
    const { firstOperation, firstChoice, attached, machine, processing, firstSetup, setupRow, setups } = tables;
    const count = this.count = attached.length;
    const { memory, ...kernel } = loadKernel<GraphKernel>("graph", {
      "critical-moves": { callersBelow: (count: number) => this.random!.below(count) },
    });
    if (random) kernel.seed(random.below(1 << 30), random.below(1 << 30));
    this.hasSetups = (["first setups", "attached setups", "detached setups"] as const).some((one) => features.has(one));
    const setupBytes = this.hasSetups ? setups.BYTES_PER_ELEMENT : 0;
    kernel.setUp(jobs.length, machines.length, count, machine.length, Number(anyRoute ?? false), setupBytes);
    const setupsAt = kernel.allocate(setupBytes * setups.length) >>> 0;
    this.buffers = allocateBuffers(kernel, memory, { operations: count, jobs: jobs.length });
    const setupData = new Uint8Array(setups.buffer, setups.byteOffset, setupBytes * setups.length);
    new Uint8Array(memory.buffer).set(setupData, setupsAt);
    this.kernel = kernel;
    this.operationOf = new Int32Array(machine.length);
    this.jobOf = new Int32Array(machine.length);
    machines.forEach((_, index) => kernel.setQueue(jobs.length + index, tables.machineRelease[index], -Infinity));
    for (let job = 0; job < jobs.length; job++) {
      kernel.setQueue(job, tables.jobRelease[job], -objective.from[job]);
      for (let operation = firstOperation[job]; operation < firstOperation[job + 1]; operation++) {
        kernel.addOperation(operation, job, attached[operation], firstChoice[operation + 1] - firstChoice[operation]);
        for (let choice = firstChoice[operation]; choice < firstChoice[operation + 1]; choice++) {
          kernel.addChoice(
            machine[choice],
            processing[choice],
            firstSetup[choice],
            setupsAt + setupBytes * setupRow[choice],
          );
          [this.operationOf[choice], this.jobOf[choice]] = [operation, job];
        }
      }
    }
  }

  /** Makes this the present schedule. */
  load(listing: Listing): void {
    this.buffers.listing.set(listing);
    this.kernel.loadListing(this.buffers.listing.byteOffset);
  }

  /** The present schedule. */
  listing(): Listing {
    this.kernel.list(this.buffers.listing.byteOffset);
    return this.buffers.listing.slice();
  }

  /** The schedule of any solution of the problem. */
  listingOf(found: Scored, problem: Problem): Listing {
    const { shop, timetable } = this.model, { firstChoice, machine } = timetable.tables;
    const schedule = found.schedule ?? problem.schedule!(found.order, partsOf(found));
    const { placements } = timetable.follow(assignmentsOf(shop, schedule));
    return new Int32Array(this.count)
      .map((_, at) => machine.indexOf(placements.machine[at], firstChoice[placements.operation[at]]));
  }

  /** The problem's solution for a schedule, which must not change afterwards. The timetable's own arithmetic scores it. */
  solution(listing: Listing, costOf: CostOfEnds = this.cost): Scored {
    const { timetable } = this.model, { machine } = timetable.clear().tables;
    for (const choice of listing) timetable.add(this.jobOf[choice], machine[choice]);
    const assignments = (): Assignment[] =>
      Array.from(listing, (choice) => ({ job: this.jobOf[choice], machine: machine[choice] }));
    return solutionOf(this.model, assignments, costOf(timetable.placements.jobEnds));
  }
}

/** Call this last, since the views end when the memory grows. */
function allocateBuffers(
  kernel: GraphKernel,
  memory: WebAssembly.Memory,
  { operations, jobs }: { operations: number; jobs: number },
): Buffers {
  const shifts = MAX_SHIFTS_PER_OPERATION * operations + 1;
  let next = kernel.allocate(8 * (operations + jobs) + 4 * (3 * operations + shifts + jobs)) >>> 0;
  const take = (bytes: number): number => (next += bytes) - bytes;
  const floats = (length: number): Float64Array => new Float64Array(memory.buffer, take(8 * length), length);
  const integers = (length: number): Int32Array => new Int32Array(memory.buffer, take(4 * length), length);
  return {
    midpoints: floats(operations),
    jobEnds: floats(jobs),
    listing: integers(operations),
    ranks: integers(2 * operations),
    shifts: integers(shifts),
    jobs: integers(jobs),
  };
}
