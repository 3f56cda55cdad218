// @ts-nocheck: AssemblyScript, a part of ../sequences.ts.
import { scaleCosts, slopeOf } from "./job-costs.ts";
import { MachinePaths } from "./machine-paths.ts";
import { Moves } from "./moves.ts";
import { jobCount, jobFrom, jobLastStage, jobRelease, Stage, stages } from "./shop.ts";
import { setSmoothing, weigh } from "./weights.ts";

// A sweep changes the stages one after another. The tails of a stage depend only on later stages, so one pass backward
// finds them all, and the heads are carried forward. Within a stage both stay fixed, and no move can make a cycle.

/** A stage during a sweep. */
class StagePaths {
  machines: MachinePaths[] = [];
  moves: Moves = new Moves(this.machines);
  /** By job: the paths from its departure from this stage to the end. */
  tails: StaticArray<f64> = new StaticArray<f64>(jobCount);
  /** The complete paths that begin at the release of a later stage's machine. */
  beginningLater: f64 = 0;

  constructor(public stage: Stage) {}
}

const allPaths: StagePaths[] = [];
/** By job: the paths that lead to its arrival at the current stage. */
let heads: StaticArray<f64> = [];

/** Call this after the last `addTask`. */
export function makeSweep(): void {
  heads = new StaticArray<f64>(jobCount);
  for (let index = 0; index < stages.length; index++) {
    const current = new StagePaths(stages[index]);
    const machines = stages[index].machines;
    for (let at = 0; at < machines.length; at++) {
      current.machines.push(new MachinePaths(machines[at], index, heads, current.tails));
    }
    allPaths.push(current);
  }
}

/** Tries moves on every stage, given the schedule's timing. Returns the smoothed makespan after them. */
export function sweep(makespan: f64, longestPath: f64, smoothing: f64, temperature: f64, movesPerOperation: i32): f64 {
  weighTasks(smoothing);
  // Weights are scaled so that the longest path weighs 1, and heads and tails lie evenly on both sides of 1.
  const origin = makespan - longestPath / 2;
  allPaths[allPaths.length - 1].tails.fill(Math.exp((origin - makespan) / smoothing));
  findTails(origin, smoothing);
  changeStages(origin, smoothing, temperature / smoothing, movesPerOperation);
  return makespan + smoothing * Math.log(allPaths[allPaths.length - 1].moves.total);
}

/** `sweep` for the greatest lateness, which is `value` now. All times lie within `span` before the makespan. */
export function sweepLateness(
  value: f64,
  makespan: f64,
  span: f64,
  smoothing: f64,
  temperature: f64,
  moves: i32,
): void {
  weighTasks(smoothing);
  const origin = makespan - span / 2;
  const tails = allPaths[allPaths.length - 1].tails;
  for (let job = 0; job < jobCount; job++) {
    tails[job] = jobLastStage[job] < 0 ? 0 : Math.exp((origin - value - jobFrom[job]) / smoothing);
  }
  findTails(origin, smoothing);
  changeStages(origin, smoothing, temperature / smoothing, moves);
}

/** `sweep` for a sum over the jobs. A first pass without moves finds the paths to their ends, and so their tails. */
export function sweepSum(makespan: f64, span: f64, smoothing: f64, temperature: f64, moves: i32): void {
  weighTasks(smoothing);
  const origin = makespan - span / 2;
  startHeads(origin, smoothing);
  for (let index = 0; index < allPaths.length; index++) {
    const machines = allPaths[index].machines;
    for (let at = 0; at < machines.length; at++) {
      machines[at].restart(Math.exp((machines[at].machine.release - origin) / smoothing));
      machines[at].passOn();
    }
  }
  scaleCosts(origin, smoothing, heads);
  const tails = allPaths[allPaths.length - 1].tails;
  for (let job = 0; job < jobCount; job++) tails[job] = slopeOf(job, heads[job]);
  findTails(origin, smoothing);
  changeStages(origin, smoothing, temperature, moves);
}

function startHeads(origin: f64, smoothing: f64): void {
  const atStart = Math.exp(-origin / smoothing);
  for (let job = 0; job < jobCount; job++) {
    heads[job] = jobRelease[job] > 0 ? Math.exp((jobRelease[job] - origin) / smoothing) : atStart;
  }
}

function changeStages(origin: f64, smoothing: f64, tolerance: f64, movesPerOperation: i32): void {
  startHeads(origin, smoothing);
  for (let index = 0; index < allPaths.length; index++) {
    const current = allPaths[index];
    let bypassing = current.beginningLater;
    let operations = 0;
    for (let job = 0; job < jobCount; job++) {
      if (current.stage.visited[job]) operations++;
      else bypassing += heads[job] * current.tails[job];
    }
    for (let at = 0; at < current.machines.length; at++) current.machines[at].open();
    current.moves.tryMany(movesPerOperation * operations, bypassing, tolerance);
    for (let at = 0; at < current.machines.length; at++) current.machines[at].passOn();
  }
}

function findTails(origin: f64, smoothing: f64): void {
  let beginningLater: f64 = 0;
  for (let index = allPaths.length - 1; index >= 0; index--) {
    const current = allPaths[index];
    // The first stage has no earlier one, and the heads are free to be overwritten.
    const earlierTails = index > 0 ? allPaths[index - 1].tails : heads;
    for (let job = 0; job < jobCount; job++) earlierTails[job] = current.tails[job];
    current.beginningLater = beginningLater;
    for (let at = 0; at < current.machines.length; at++) {
      const paths = current.machines[at];
      beginningLater += paths.passBack(Math.exp((paths.machine.release - origin) / smoothing), earlierTails);
    }
  }
}

function weighTasks(smoothing: f64): void {
  setSmoothing(smoothing);
  for (let index = 0; index < stages.length; index++) {
    const machines = stages[index].machines;
    for (let at = 0; at < machines.length; at++) {
      for (let job = 0; job < jobCount; job++) machines[at].task(job).weight = weigh(machines[at].task(job).processing);
    }
  }
}
