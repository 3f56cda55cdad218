// @ts-nocheck: AssemblyScript, a part of ../flow-objectives.ts.
import { below } from "../random.ts";
import { risingMaximum } from "./rising-maximum.ts";

// A flow shop and one order of its jobs, for the two kinds of annealing. A move changes a stretch of the order. The jobs
// after it are timed only until it is clear that the move is too costly, or that their ends are the same as before.
//
//   sums       for each job two rows of its times: summed before each machine, and up to it
//   setups     a row for each previous job and job, where `jobs` stands for no job; without setups, one row of zeros
//   releases   an integer for each job

export let jobs: i32, hasReleases: bool;
/** The bytes of a row, which has one integer per machine and is padded with machines that take no time. */
export let width: usize;
let setupWidth: usize, sums: usize, setups: usize, releases: usize;
export let order: usize;
/** Row i: when the first i jobs end. */
export let heads: usize, trial: usize;
/** The latest move: the jobs that it puts at the positions from `from` up to `to`. */
export let stretch: usize, from: i32, to: i32;

/** What `leastDelay` returns if no machine's time has changed. */
export const UNCHANGED: i32 = i32.MAX_VALUE;

/** Call this first. */
export function setUpLine(
  count: i32,
  rowBytes: usize,
  setupBytes: usize,
  anyRelease: bool,
  sumsAt: usize,
  setupsAt: usize,
  releasesAt: usize,
  orderAt: usize,
): void {
  jobs = count, width = rowBytes, setupWidth = setupBytes, hasReleases = anyRelease;
  sums = sumsAt, setups = setupsAt, releases = releasesAt, order = orderAt;
  stretch = heap.alloc(4 * jobs), heads = heap.alloc(width * (jobs + 1)), trial = heap.alloc(width);
}

export function at(list: usize, index: i32): i32 {
  return load<i32>(list + 4 * index);
}

export function jobBefore(place: i32): i32 {
  return place > 0 ? at(order, place - 1) : jobs;
}

/** Writes the row that follows `head` when `job` follows `previous`, and returns the job's end. */
export function append(head: usize, previous: i32, job: i32, result: usize): i32 {
  const setup = setups + setupWidth * (previous * (jobs + 1) + job), own = sums + 2 * width * job;
  let wait = v128.load32_splat(releases + 4 * job), end = wait;
  for (let lane: usize = 0; lane < width; lane += 16) {
    const free = i32x4.add(v128.load(head + lane), v128.load(setup + lane));
    wait = risingMaximum(i32x4.sub(free, v128.load(own + lane)), wait);
    v128.store(result + lane, end = i32x4.add(wait, v128.load(own + width + lane)));
  }
  return i32x4.extract_lane(end, 3);
}

/** Times the order's job at a position, and returns its end. */
export function timeAt(place: i32): i32 {
  return append(heads + width * place, jobBefore(place), at(order, place), heads + width * (place + 1));
}

/** Times the order's first jobs, and writes each one's end as a float into the list at an address, by job. */
export function writeEnds(count: i32, ends: usize): void {
  for (let place = 0; place < count; place++) store<f64>(ends + 8 * at(order, place), f64(timeAt(place)));
}

/** With setups the next job's times depend on the job before it, so the rows can be compared only after it. */
export function canCompareAt(place: i32): bool {
  return setupWidth == 0 || place > to;
}

/** Given the `trial` row before a position, how much later at least all jobs from it on end. */
export function leastDelay(place: i32): i32 {
  let least = i32x4.splat(i32.MAX_VALUE), any = i32x4.splat(0);
  for (let lane: usize = 0; lane < width; lane += 16) {
    const delay = i32x4.sub(v128.load(trial + lane), v128.load(heads + width * place + lane));
    least = i32x4.min_s(least, delay), any = v128.or(any, delay);
  }
  if (!v128.any_true(any)) return UNCHANGED;
  least = i32x4.min_s(least, i32x4.shuffle(least, least, 2, 3, 0, 1));
  // A job that was waiting for its release need not end later.
  return min(min(i32x4.extract_lane(least, 0), i32x4.extract_lane(least, 1)), hasReleases ? 0 : i32.MAX_VALUE);
}

/** Draws a swap or a shift over at most `reach` places. Near places are likelier. */
export function drawMove(reach: i32): void {
  const length = min(jobs, 2 + below(1 + below(reach)));
  from = below(jobs - length + 1), to = from + length;
  const last = length - 1, source = order + 4 * from;
  const kind = below(3);
  const offset = kind == 0 ? 0 : kind == 1 ? 1 : -1;
  for (let place = i32(kind == 2); place < length - i32(kind == 1); place++) {
    store<i32>(stretch + 4 * place, at(source, place + offset));
  }
  if (kind != 1) store<i32>(stretch, at(source, last));
  if (kind != 2) store<i32>(stretch + 4 * last, at(source, 0));
}

/** Makes the latest move in the order at an address. */
export function makeMove(list: usize): void {
  memory.copy(list + 4 * from, stretch, 4 * (to - from));
}
