// @ts-nocheck: AssemblyScript, a part of ../sequences.ts.
import { below, exponential } from "../random.ts";
import { summing } from "./job-costs.ts";
import { MachinePaths } from "./machine-paths.ts";
import { jobCount } from "./shop.ts";

/** How many consecutive jobs move, and how many come back from another machine. Each is drawn from its list. */
const RUN_LENGTHS: StaticArray<i32> = [1, 1, 1, 1, 1, 2, 2, 3];
const RETURN_LENGTHS: StaticArray<i32> = [0, 0, 0, 1, 1, 1, 2, 3];
/** On another machine, a run lands at most this many places from its present time. Near places are likelier. */
const WINDOW: i32 = 5;
/** On its own machine, a run shifts by at most this many places. Near places are likelier. */
const REACH: i32 = 10;

/** Random changes to the sequences of one stage, some of which are kept, as in annealing. */
@final
export class Moves {
  /** Buffers for the jobs that a move inserts. */
  private run: StaticArray<i32> = new StaticArray<i32>(jobCount);
  private otherRun: StaticArray<i32> = new StaticArray<i32>(jobCount);
  /** The weight of the paths that use no machine of this stage. */
  private bypassing: f64 = 0;
  /** The weight of all paths. */
  total: f64 = 0;
  private tolerance: f64 = 0;

  constructor(private machines: MachinePaths[]) {}

  /**
   * Tries moves from the start of the sequences to their end, so that the running sums seldom need to be extended
   * far. `tolerance` is the temperature divided by the smoothing: the mean share by which the total weight may rise.
   * For a sum over the jobs it is the temperature itself.
   */
  tryMany(count: i32, bypassing: f64, tolerance: f64): void {
    const machines = this.machines;
    this.bypassing = bypassing;
    this.tolerance = tolerance;
    this.addUp();
    const stride = 1 / f64(count);
    for (let move = 0; move < count; move++) {
      let own = machines[below(machines.length)];
      while (own.machine.length == 0) own = machines[below(machines.length)];
      const length = own.machine.length;
      const from = i32((f64(move) * length + below(length) + 0.5) * stride);
      const to = min(from + RUN_LENGTHS[below(8)], length);
      const other = machines[below(machines.length)];
      if (other == own) this.tryShift(own, from, to);
      else this.tryExchange(own, from, to, other);
    }
  }

  /** Exchanges a run of jobs for one that another machine does at about the same time, which may be empty. */
  private tryExchange(own: MachinePaths, from: i32, to: i32, other: MachinePaths): void {
    const length = other.machine.length;
    const beside = other.gapBeside(own, from);
    const window = 1 + below(WINDOW);
    const lowest = max(0, beside - window);
    const start = lowest + below(min(length, beside + window) - lowest + 1);
    let end = min(start + RETURN_LENGTHS[below(8)], length);
    // Sometimes the machines swap all their remaining jobs. That is slow to evaluate, so long sequences do it less.
    if (below(length + 4) == 0) {
      to = own.machine.length;
      end = length;
    }
    const limit = own.weight + other.weight + this.allowance();
    const otherWeight = other.weightWith(start, end, own.machine.jobs, from, to, limit);
    if (!(otherWeight < limit)) return;
    const weight = own.weightWith(from, to, other.machine.jobs, start, end, limit - otherWeight);
    if (!(weight + otherWeight < limit)) return;
    for (let place = from; place < to; place++) this.run[place - from] = own.machine.jobs[place];
    for (let place = start; place < end; place++) this.otherRun[place - start] = other.machine.jobs[place];
    own.replace(from, to, this.otherRun, end - start, weight);
    other.replace(start, end, this.run, to - from, otherWeight);
    this.addUp();
  }

  /** Shifts a run of jobs along its machine, or swaps the ends of the stretch that such a shift would change. */
  private tryShift(own: MachinePaths, from: i32, to: i32): void {
    const jobs = own.machine.jobs;
    const others = own.machine.length - (to - from);
    if (others == 0) return;
    const reach = 1 + below(REACH);
    const lowest = max(0, from - reach);
    let target = lowest + below(min(others, from + reach) - lowest);
    target += i32(target >= from);
    const first = min(from, target);
    const count = abs(target - from) + to - from;
    const run = this.run;
    if (below(4) == 0) {
      for (let place = 0; place < count; place++) run[place] = jobs[first + place];
      run[0] = jobs[first + count - 1];
      run[count - 1] = jobs[first];
    } else {
      // A shift rotates the stretch.
      let source = select(from - target, to - from, target < from);
      for (let place = 0; place < count; place++) {
        run[place] = jobs[first + source++];
        source = select(0, source, source == count);
      }
    }
    const limit = own.weight + this.allowance();
    const weight = own.weightWith(first, first + count, run, 0, count, limit);
    if (!(weight < limit)) return;
    own.replace(first, first + count, run, count, weight);
    this.addUp();
  }

  /** How far this move may raise the weight. */
  private allowance(): f64 {
    return (summing ? 1 : this.total) * this.tolerance * exponential();
  }

  private addUp(): void {
    let total = this.bypassing;
    for (let index = 0; index < this.machines.length; index++) total += this.machines[index].weight;
    this.total = total;
  }
}
