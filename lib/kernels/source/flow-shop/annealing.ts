// @ts-nocheck: AssemblyScript, a part of ../flow-objectives.ts.
import { below, exponential } from "../random.ts";
import { risingMaximum } from "./rising-maximum.ts";

// Annealing on the order of a flow shop's jobs. A move changes a stretch of the order. The jobs after it are timed only
// until it is clear that the move is too costly, or that their ends are the same as before.
//
//   sums     for each job two rows of its times: summed before each machine, and up to it
//   setups   a row for each previous job and job, where `jobs` stands for no job; without setups, one row of zeros
//   terms    for each job three floats: its release, the time from which it is measured, and its weight

const MAXIMUM: i32 = 0, SUM: i32 = 1;

let jobs: i32, combine: i32, hasReleases: bool;
/** The bytes of a row, which has one integer per machine and is padded with machines that take no time. */
let width: usize, setupWidth: usize;
let sums: usize, setups: usize, terms: usize;
let order: usize, best: usize, stretch: usize;
/** Row i: when the first i jobs end. */
let heads: usize, trial: usize;
/** By position i: the value of the jobs before it, that of the jobs from it on, and the weight of those that are late. */
let before: StaticArray<f64> = [], after: StaticArray<f64> = [], lateAfter: StaticArray<f64> = [];
/** By position: how far past its time the job ends. */
let overs: StaticArray<f64> = [];
let lowest: f64 = Infinity;

/** `how` is 0 for the maximum, 1 for the sum and 2 for the count. The order and the best order are at the last two addresses. */
export function setUpAnnealing(
  count: i32,
  rowBytes: usize,
  setupBytes: usize,
  how: i32,
  releases: bool,
  sumsAt: usize,
  setupsAt: usize,
  termsAt: usize,
  orderAt: usize,
  bestAt: usize,
): void {
  jobs = count, width = rowBytes, setupWidth = setupBytes, combine = how, hasReleases = releases;
  sums = sumsAt, setups = setupsAt, terms = termsAt, order = orderAt, best = bestAt;
  stretch = heap.alloc(4 * jobs), heads = heap.alloc(width * (jobs + 1)), trial = heap.alloc(width);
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

function at(list: usize, index: i32): i32 {
  return load<i32>(list + 4 * index);
}

/** Writes the row that follows `head` when `job` follows `previous`, and returns how far past its time the job ends. */
function append(head: usize, previous: i32, job: i32, result: usize): f64 {
  const setup = setups + setupWidth * (previous * (jobs + 1) + job), own = sums + 2 * width * job;
  let wait = i32x4.splat(i32(load<f64>(terms + 24 * job))), end = wait;
  for (let lane: usize = 0; lane < width; lane += 16) {
    const free = i32x4.add(v128.load(head + lane), v128.load(setup + lane));
    wait = risingMaximum(i32x4.sub(free, v128.load(own + lane)), wait);
    v128.store(result + lane, end = i32x4.add(wait, v128.load(own + width + lane)));
  }
  return f64(i32x4.extract_lane(end, 3)) - load<f64>(terms + 24 * job, 8);
}

function added(value: f64, job: i32, over: f64): f64 {
  if (combine == MAXIMUM) return over > value ? over : value;
  return over > 0 ? value + (combine == SUM ? load<f64>(terms + 24 * job, 16) * over : 1) : value;
}

function joined(value: f64, rest: f64): f64 {
  return combine == MAXIMUM ? max(value, rest) : value + rest;
}

/** Times the jobs from one position up to another, beyond which nothing has changed. */
function retime(from: i32, to: i32): void {
  for (let place = from; place < to; place++) {
    const previous = place > 0 ? at(order, place - 1) : jobs;
    overs[place] = append(heads + width * place, previous, at(order, place), heads + width * (place + 1));
  }
  for (let place = from; place < jobs; place++) {
    before[place + 1] = added(before[place], at(order, place), overs[place]);
  }
  for (let place = to - 1; place >= 0; place--) {
    const job = at(order, place);
    after[place] = added(after[place + 1], job, overs[place]);
    lateAfter[place] = lateAfter[place + 1] + (overs[place] > 0 ? load<f64>(terms + 24 * job, 16) : 0);
  }
  if (!(before[jobs] < lowest)) return;
  lowest = before[jobs];
  memory.copy(best, order, 4 * jobs);
}

/**
 * The position up to which the ends change if `stretch` replaces the jobs from `from` to `to`, or 0 if the value would
 * then exceed `limit`.
 */
function changedUpTo(from: i32, to: i32, limit: f64): i32 {
  let value = before[from], head = heads + width * from, previous = from > 0 ? at(order, from - 1) : jobs;
  for (let place = from; place < to; place++, head = trial) {
    const job = at(stretch, place - from);
    value = added(value, job, append(head, previous, job, trial));
    previous = job;
  }
  for (let place = to; place < jobs; place++) {
    // With setups the next job's times depend on the job before it, so the rows can be compared only after it.
    if (setupWidth == 0 || place > to) {
      let least = i32x4.splat(i32.MAX_VALUE), any = i32x4.splat(0);
      for (let lane: usize = 0; lane < width; lane += 16) {
        const delay = i32x4.sub(v128.load(trial + lane), v128.load(heads + width * place + lane));
        least = i32x4.min_s(least, delay), any = v128.or(any, delay);
      }
      const unchanged = joined(value, after[place]);
      if (!v128.any_true(any)) return unchanged <= limit ? place : 0;
      least = i32x4.min_s(least, i32x4.shuffle(least, least, 2, 3, 0, 1));
      let delay = f64(min(i32x4.extract_lane(least, 0), i32x4.extract_lane(least, 1)));
      // Every later job ends at least this much later, unless it was waiting for its release.
      if (hasReleases && delay > 0) delay = 0;
      const bound = combine == SUM
        ? unchanged + delay * lateAfter[place]
        : combine == MAXIMUM
        ? max(value, after[place] + delay)
        : delay < 0
        ? value
        : unchanged;
      if (bound > limit) return 0;
    }
    const job = at(order, place);
    value = added(value, job, append(trial, previous, job, trial));
    previous = job;
  }
  return value <= limit ? jobs : 0;
}

/** Tries swaps and shifts over at most `reach` places. Near places are likelier. */
export function anneal(moves: i32, temperature: f64, reach: i32): void {
  for (let move = 0; move < moves; move++) {
    const length = min(jobs, 2 + below(1 + below(reach)));
    const from = below(jobs - length + 1), last = length - 1, source = order + 4 * from;
    const kind = below(3);
    const offset = kind == 0 ? 0 : kind == 1 ? 1 : -1;
    for (let place = i32(kind == 2); place < length - i32(kind == 1); place++) {
      store<i32>(stretch + 4 * place, at(source, place + offset));
    }
    if (kind != 1) store<i32>(stretch, at(source, last));
    if (kind != 2) store<i32>(stretch + 4 * last, at(source, 0));
    const to = changedUpTo(from, from + length, before[jobs] + temperature * exponential());
    if (to == 0) continue;
    memory.copy(source, stretch, 4 * length);
    retime(from, to);
  }
}
