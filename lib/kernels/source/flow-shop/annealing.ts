// @ts-nocheck: AssemblyScript, a part of ../flow-objectives.ts.
import { exponential } from "../random.ts";
import { append, at, canCompareAt, drawMove, from, heads, jobBefore, jobs, leastDelay } from "./line.ts";
import { makeMove, order, stretch, timeAt, to, trial, UNCHANGED, width } from "./line.ts";

// Annealing on the order in line.ts, for one objective.
//
//   terms   for each job two floats: the time from which it is measured, and its weight

const MAXIMUM: i32 = 0, SUM: i32 = 1;

let combine: i32, terms: usize, best: usize;
/** By position i: the value of the jobs before it, that of the jobs from it on, and the weight of those that are late. */
let before: StaticArray<f64> = [], after: StaticArray<f64> = [], lateAfter: StaticArray<f64> = [];
/** By position: how far past its time the job ends. */
let overs: StaticArray<f64> = [];
let lowest: f64 = Infinity;

/** `how` is 0 for the maximum, 1 for the sum and 2 for the count. The best order is written at the last address. */
export function setUpAnnealing(how: i32, termsAt: usize, bestAt: usize): void {
  combine = how, terms = termsAt, best = bestAt;
  before = new StaticArray<f64>(jobs + 1),
    after = new StaticArray<f64>(jobs + 1),
    lateAfter = new StaticArray<f64>(jobs + 1);
  overs = new StaticArray<f64>(jobs);
  before[0] = after[jobs] = combine == MAXIMUM ? -Infinity : 0;
}

/** Starts from the order that has been written into memory. */
export function start(): void {
  retime(0, jobs);
}

/** The value of the present order. */
export function value(): f64 {
  return before[jobs];
}

/** The total weight of the jobs that are late in the present order. */
export function lateWeight(): f64 {
  return lateAfter[0];
}

/** The lowest value so far. */
export function bestValue(): f64 {
  return lowest;
}

/** How far past its time a job ends. */
function overOf(job: i32, end: i32): f64 {
  return f64(end) - load<f64>(terms + 16 * job);
}

function added(value: f64, job: i32, over: f64): f64 {
  if (combine == MAXIMUM) return over > value ? over : value;
  return over > 0 ? value + (combine == SUM ? load<f64>(terms + 16 * job, 8) * over : 1) : value;
}

function joined(value: f64, rest: f64): f64 {
  return combine == MAXIMUM ? max(value, rest) : value + rest;
}

/** Times the jobs from one position up to another, beyond which nothing has changed. */
function retime(first: i32, end: i32): void {
  for (let place = first; place < end; place++) overs[place] = overOf(at(order, place), timeAt(place));
  for (let place = first; place < jobs; place++) {
    before[place + 1] = added(before[place], at(order, place), overs[place]);
  }
  for (let place = end - 1; place >= 0; place--) {
    const job = at(order, place);
    after[place] = added(after[place + 1], job, overs[place]);
    lateAfter[place] = lateAfter[place + 1] + (overs[place] > 0 ? load<f64>(terms + 16 * job, 8) : 0);
  }
  if (!(before[jobs] < lowest)) return;
  lowest = before[jobs];
  memory.copy(best, order, 4 * jobs);
}

/** The position up to which the latest move changes the ends, or 0 if the value would then exceed `limit`. */
function changedUpTo(limit: f64): i32 {
  let value = before[from], head = heads + width * from, previous = jobBefore(from);
  for (let place = from; place < to; place++, head = trial) {
    const job = at(stretch, place - from);
    value = added(value, job, overOf(job, append(head, previous, job, trial)));
    previous = job;
  }
  for (let place = to; place < jobs; place++) {
    if (canCompareAt(place)) {
      const delay = leastDelay(place), unchanged = joined(value, after[place]);
      if (delay == UNCHANGED) return unchanged <= limit ? place : 0;
      const bound = combine == SUM
        ? unchanged + f64(delay) * lateAfter[place]
        : combine == MAXIMUM
        ? max(value, after[place] + f64(delay))
        : delay < 0
        ? value
        : unchanged;
      if (bound > limit) return 0;
    }
    const job = at(order, place);
    value = added(value, job, overOf(job, append(trial, previous, job, trial)));
    previous = job;
  }
  return value <= limit ? jobs : 0;
}

/** Tries swaps and shifts over at most `reach` places. */
export function anneal(moves: i32, temperature: f64, reach: i32): void {
  for (let move = 0; move < moves; move++) {
    drawMove(reach);
    const end = changedUpTo(before[jobs] + temperature * exponential());
    if (end == 0) continue;
    makeMove(order);
    retime(from, end);
  }
}
