// @ts-nocheck: AssemblyScript, a part of ../sequences.ts.
import { costOf, summing } from "./job-costs.ts";
import { jobCount, jobLastStage, Machine, Task } from "./shop.ts";
import { weigh } from "./weights.ts";

/** Paths that differ by less than this share count as the same. */
const NO_CHANGE: f64 = 0.001;

/**
 * The weight of the paths that use one machine. Running sums from both ends let it evaluate a change of the sequence in
 * time proportional to the changed stretch. They are extended only as far as needed.
 *
 * Where the objective is a sum over the jobs, the weight is their cost: that of a job which ends here, and for any other
 * job its paths times its tail, which is then the cost's derivative.
 *
 * A gap is a place between jobs: gap 0 is before the first.
 */
@final
export class MachinePaths {
  /** All paths that use the machine. */
  weight: f64 = 0;

  /** By gap: the paths that end when the machine becomes free there. */
  private reaching: StaticArray<f64> = new StaticArray<f64>(jobCount + 1);
  /** By gap: the complete paths that have left the machine before it. */
  private left: StaticArray<f64> = new StaticArray<f64>(jobCount + 1);
  /** The last gap for which those two are up to date. */
  private summedForward: i32 = 0;

  /** By the number of jobs after an operation: the paths from its end onward. */
  private onward: StaticArray<f64> = new StaticArray<f64>(jobCount);
  /** By the same number: the complete paths that join the machine at one of those jobs. */
  private joining: StaticArray<f64> = new StaticArray<f64>(jobCount);
  /** How many entries of those two are up to date. */
  private summedBackward: i32 = 0;

  /** What `gapBeside` returned last, which is usually near its next result. */
  private lastBeside: i32 = 0;

  /** By job, `heads` has the paths that lead to its arrival at this stage, and `tails` those from its departure. */
  constructor(
    public machine: Machine,
    private stage: i32,
    private heads: StaticArray<f64>,
    private tails: StaticArray<f64>,
  ) {}

  /**
   * Begins a sweep, once the tails are known. Writes to `earlierTails`, for each job here, the paths from its arrival
   * onward, and returns the complete paths that begin at the machine's release.
   */
  passBack(release: f64, earlierTails: StaticArray<f64>): f64 {
    const machine = this.machine;
    this.restart(release);
    let later: f64 = 0;
    for (let place = machine.length - 1; place >= 0; place--) {
      const job = machine.jobs[place];
      const task = machine.task(job);
      const setup = weigh(task.setupAfter(machine.jobBefore(place)));
      const fromStart = task.weight * (this.tails[job] + later);
      earlierTails[job] = waited(task, setup) * fromStart;
      later = setup * fromStart;
    }
    return machine.length > 0 ? release * later : 0;
  }

  /** Forgets the running sums. `release` is the weight of the machine's release. */
  restart(release: f64): void {
    this.reaching[0] = release;
    this.summedForward = this.summedBackward = 0;
  }

  /** Finds `weight`, once the heads have arrived at this stage. */
  open(): void {
    this.sumForward(this.machine.length);
    this.weight = this.left[this.machine.length];
  }

  /** Moves the heads of the jobs here on to the next stage. */
  passOn(): void {
    const machine = this.machine;
    this.sumForward(machine.length);
    for (let place = 0; place < machine.length; place++) this.heads[machine.jobs[place]] = this.reaching[place + 1];
  }

  /** The first gap that lies no earlier in time than a gap of another machine, or else the last gap. */
  gapBeside(other: MachinePaths, otherGap: i32): i32 {
    if (other.summedForward < otherGap) other.sumForward(otherGap);
    const moment = other.reaching[otherGap];
    const length = this.machine.length;
    let gap = min(this.lastBeside, length);
    if (this.summedForward < gap) this.sumForward(gap);
    while (gap < length && this.reaching[gap] < moment) if (this.summedForward < ++gap) this.sumForward(gap);
    while (gap > 0 && this.reaching[gap - 1] >= moment) gap--;
    return this.lastBeside = gap;
  }

  /**
   * The weight if the jobs between the gaps `from` and `to` were replaced by those of `source` from `start` to `end`. It is
   * Infinity as soon as it cannot stay below `limit`, as with a job that the machine cannot do.
   */
  weightWith(from: i32, to: i32, source: StaticArray<i32>, start: i32, end: i32, limit: f64): f64 {
    if (summing) return this.costWith(from, to, source, start, end, limit);
    const machine = this.machine;
    if (this.summedForward < from) this.sumForward(from);
    let previous = machine.jobBefore(from);
    let reaching = this.reaching[from];
    let weight = this.left[from];
    for (let place = start; place < end; place++) {
      const job = source[place];
      reaching = this.through(job, previous, reaching);
      weight += reaching * this.tails[job];
      if (!(weight < limit)) return Infinity;
      previous = job;
    }
    if (to == machine.length) return weight;
    const after = machine.length - 1 - to;
    if (this.summedBackward <= after) this.sumBackward(after);
    return weight + this.through(machine.jobs[to], previous, reaching) * this.onward[after] + this.joining[after];
  }

  /** `weightWith` for a sum over the jobs. The later jobs' costs are not linear in the paths, so they are gone through. */
  private costWith(from: i32, to: i32, source: StaticArray<i32>, start: i32, end: i32, limit: f64): f64 {
    const machine = this.machine;
    const length = machine.length;
    if (this.summedForward < length) this.sumForward(length);
    let previous = machine.jobBefore(from);
    let reaching = this.reaching[from];
    let weight = this.left[from];
    for (let place = start; place < end; place++) {
      const job = source[place];
      reaching = this.through(job, previous, reaching);
      weight += this.share(job, reaching);
      if (!(weight < limit)) return Infinity;
      previous = job;
    }
    for (let place = to; place < length; place++) {
      const job = machine.jobs[place];
      reaching = this.through(job, previous, reaching);
      weight += this.share(job, reaching);
      const before = this.reaching[place + 1];
      const unchanged = weight + this.left[length] - this.left[place + 1];
      // A job that ends no earlier than before cannot make the rest cheaper.
      if (reaching >= before && !(unchanged < limit)) return Infinity;
      if (abs(reaching - before) < NO_CHANGE * before) return unchanged;
      previous = job;
    }
    return weight;
  }

  /** What the paths to a job's end here add to the weight. */
  @inline
  private share(job: i32, reaching: f64): f64 {
    return summing && jobLastStage[job] == this.stage ? costOf(job, reaching) : reaching * this.tails[job];
  }

  /** Puts the first `count` jobs of `run` between two gaps. `weight` is what `weightWith` returned for that. */
  replace(from: i32, to: i32, run: StaticArray<i32>, count: i32, weight: f64): void {
    const machine = this.machine;
    const kept = machine.length - to;
    if (from + count != to) machine.jobs.copyWithin(from + count, to, machine.length);
    for (let place = 0; place < count; place++) machine.jobs[from + place] = run[place];
    machine.length = from + count + kept;
    this.summedForward = min(this.summedForward, from);
    this.summedBackward = min(this.summedBackward, kept);
    this.weight = weight;
  }

  /** The paths that lead to a job's end: `Task.end`, with + in place of max and × in place of +. */
  @inline
  private through(job: i32, previous: i32, reaching: f64): f64 {
    const task = this.machine.task(job);
    const setup = weigh(task.setupAfter(previous));
    return reaching * (setup * task.weight) + this.heads[job] * (waited(task, setup) * task.weight);
  }

  private sumForward(gap: i32): void {
    const machine = this.machine;
    let place = this.summedForward;
    for (; place < gap; place++) {
      const job = machine.jobs[place];
      const reaching = this.through(job, machine.jobBefore(place), this.reaching[place]);
      this.reaching[place + 1] = reaching;
      this.left[place + 1] = this.left[place] + this.share(job, reaching);
    }
    this.summedForward = place;
  }

  private sumBackward(through: i32): void {
    const machine = this.machine;
    const last = machine.length - 1;
    this.onward[0] = this.tails[machine.jobs[last]];
    for (let after = max(1, this.summedBackward); after <= through; after++) {
      const job = machine.jobs[last - after];
      const next = machine.jobs[last - after + 1];
      const task = machine.task(next);
      const setup = weigh(task.setupAfter(job));
      const fromStart = task.weight * this.onward[after - 1];
      this.onward[after] = this.tails[job] + setup * fromStart;
      this.joining[after] = this.joining[after - 1] + this.heads[next] * waited(task, setup) * fromStart;
    }
    this.summedBackward = through + 1;
  }
}

/** The weight of the part of a setup that follows the job's arrival: all of an attached setup, none of a detached one. */
function waited(task: Task, setup: f64): f64 {
  return 1 + f64(task.attached) * (setup - 1);
}
