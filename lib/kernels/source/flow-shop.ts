// @ts-nocheck: AssemblyScript, which its own compiler checks. `deno task kernels` builds ../flow-shop.wasm.

// The permutation flow shop, four machines at a time. A job's end on a machine waits for its end on the one before, which
// seems to forbid vectors. But minus the job's own times so far, its ends are a running maximum, which takes two shuffles.
//
// A row has one integer per machine, padded with machines that take no time. shops/fast/flow-shop/kernel.ts lays out the tables:
//   sums      for each job four rows of its times: summed before each machine, up to it, after it, and from it on
//   setups    a row for each previous job and job, where `jobs` stands for no job; without setups, one row of zeros
//   heads     row i: when the first i jobs of a list end. `headJobs` has those jobs
//   tails     row i: from the start of the last i jobs to the end. `tailJobs` has those jobs, the last first
//   totals    a row of each machine's work
//   weights   for the front and for the back a row of floats: the weight of each machine's idle time
//   scratch   room for the children of one node
//
// Under blocking a job leaves a machine when it starts on the next, so heads are departures, and each waits as long as the next
// machine's start does. The beam's functions do not hold then.

import { risingMaximum } from "./flow-shop/rising-maximum.ts";

let jobs: i32;
let width: usize;
let setupWidth: usize;
let sums: usize;
let setups: usize;
let heads: usize;
let tails: usize;
let headJobs: usize;
let tailJobs: usize;
let totals: usize;
let weights: usize;
let scratch: usize;
let isBlocking: bool;
/** The rows of `heads` and `tails` that are still valid from the last call. */
let knownHeads: i32 = 0;
let knownTails: i32 = 0;

/** Reads the sizes and addresses from the start of the memory. */
export function setUp(): void {
  jobs = at(0, 0), width = at(0, 1), setupWidth = at(0, 2), sums = at(0, 3), setups = at(0, 4), heads = at(0, 5);
  tails = at(0, 6), headJobs = at(0, 7), tailJobs = at(0, 8), totals = at(0, 9), weights = at(0, 10);
  scratch = at(0, 11), isBlocking = at(0, 12) != 0;
}

function at(list: usize, index: i32): i32 {
  return load<i32>(list + 4 * index);
}

function setupRow(previous: i32, job: i32): usize {
  return setups + setupWidth * (previous * (jobs + 1) + job);
}

function fallingMaximum(values: v128, after: v128): v128 {
  values = i32x4.max_s(values, i32x4.shuffle(values, values, 1, 2, 3, 3));
  values = i32x4.max_s(values, i32x4.shuffle(values, values, 2, 3, 2, 3));
  return i32x4.max_s(values, i32x4.shuffle(after, after, 0, 0, 0, 0));
}

function largest(values: v128): i32 {
  values = i32x4.max_s(values, i32x4.shuffle(values, values, 2, 3, 0, 1));
  return i32x4.extract_lane(i32x4.max_s(values, i32x4.shuffle(values, values, 1, 0, 3, 2)), 0);
}

/** Writes the row of heads that follows `head` when `job` follows `previous`. */
function append(head: usize, previous: i32, job: i32, result: usize): void {
  const setup = setupRow(previous, job), before = sums + 4 * width * job, upTo = before + width;
  let wait = i32x4.splat(0);
  for (let lane: usize = 0; lane < width; lane += 16) {
    const free = i32x4.add(v128.load(head + lane), v128.load(setup + lane));
    wait = risingMaximum(i32x4.sub(free, v128.load(before + lane)), wait);
    v128.store(result + lane, i32x4.add(wait, v128.load(upTo + lane)));
  }
}

/** The mirror image of `append`, for tails. */
function prepend(tail: usize, next: i32, job: i32, result: usize): void {
  const setup = setupRow(job, next), after = sums + 4 * width * job + 2 * width, from = after + width;
  let wait = i32x4.splat(0);
  for (let lane = isize(width) - 16; lane >= 0; lane -= 16) {
    const free = i32x4.add(v128.load(tail + lane), v128.load(setup + lane));
    wait = fallingMaximum(i32x4.sub(free, v128.load(after + lane)), wait);
    v128.store(result + lane, i32x4.add(wait, v128.load(from + lane)));
  }
}

/** `append` under blocking. A vector is written once the first wait of the next is known. */
function appendBlocking(head: usize, previous: i32, job: i32, result: usize): void {
  const setup = setupRow(previous, job), before = sums + 4 * width * job, upTo = before + width;
  let wait = risingMaximum(i32x4.sub(i32x4.add(v128.load(head), v128.load(setup)), v128.load(before)), i32x4.splat(0));
  let lane: usize = 0;
  for (; lane + 16 < width; lane += 16) {
    const free = i32x4.add(v128.load(head + lane, 16), v128.load(setup + lane, 16));
    const next = risingMaximum(i32x4.sub(free, v128.load(before + lane, 16)), wait);
    v128.store(result + lane, i32x4.add(i32x4.shuffle(wait, next, 1, 2, 3, 4), v128.load(upTo + lane)));
    wait = next;
  }
  v128.store(result + lane, i32x4.add(i32x4.shuffle(wait, wait, 1, 2, 3, 3), v128.load(upTo + lane)));
}

/** `prepend` under blocking. */
function prependBlocking(tail: usize, next: i32, job: i32, result: usize): void {
  const setup = setupRow(job, next), after = sums + 4 * width * job + 2 * width, from = after + width;
  let lane = width - 16;
  const last = i32x4.add(v128.load(tail + lane), v128.load(setup + lane));
  let wait = fallingMaximum(i32x4.sub(last, v128.load(after + lane)), i32x4.splat(0));
  for (; lane > 0; lane -= 16) {
    const free = i32x4.add(v128.load(tail + lane - 16), v128.load(setup + lane - 16));
    const earlier = fallingMaximum(i32x4.sub(free, v128.load(after + lane - 16)), wait);
    v128.store(result + lane, i32x4.add(i32x4.shuffle(earlier, wait, 3, 4, 5, 6), v128.load(from + lane)));
    wait = earlier;
  }
  v128.store(result, i32x4.add(i32x4.shuffle(wait, wait, 0, 0, 1, 2), v128.load(from)));
}

/** The makespan of the first `count` jobs of a list. It keeps their heads, and reuses those of the last list. */
export function makespan(list: usize, count: i32): i32 {
  let done = 0;
  while (done < min(count, knownHeads) && at(list, done) == at(headJobs, done)) done++;
  for (let previous = done > 0 ? at(list, done - 1) : jobs; done < count; done++) {
    const job = at(list, done);
    store<i32>(headJobs + 4 * done, job);
    const head = heads + width * done;
    if (isBlocking) inline.always(appendBlocking(head, previous, job, head + width));
    else inline.always(append(head, previous, job, head + width));
    previous = job;
  }
  knownHeads = count;
  return load<i32>(heads + width * (count + 1) - 4);
}

function findTails(list: usize, count: i32): void {
  let done = 0;
  while (done < min(count, knownTails) && at(list, count - 1 - done) == at(tailJobs, done)) done++;
  for (let next = done > 0 ? at(list, count - done) : jobs; done < count; done++) {
    const job = at(list, count - 1 - done);
    store<i32>(tailJobs + 4 * done, job);
    const tail = tails + width * done;
    if (isBlocking) inline.always(prependBlocking(tail, next, job, tail + width));
    else inline.always(prepend(tail, next, job, tail + width));
    next = job;
  }
  knownTails = count;
}

/** Taillard's acceleration. Writes the makespan with a block of jobs at each position of a list, and returns the minimum. */
export function insertions(list: usize, count: i32, block: usize, length: i32, costs: usize): i32 {
  makespan(list, count);
  findTails(list, count);
  const last = at(block, length - 1), before = sums + 4 * width * last, upTo = before + width;
  let shortest = i32.MAX_VALUE;
  for (let position = 0; position <= count; position++) {
    let head = heads + width * position;
    let previous = position > 0 ? at(list, position - 1) : jobs;
    for (let index = 0; index < length - 1; index++) {
      if (isBlocking) appendBlocking(head, previous, at(block, index), scratch);
      else append(head, previous, at(block, index), scratch);
      head = scratch, previous = at(block, index);
    }
    const setup = setupRow(previous, last), nextSetup = setupRow(last, position < count ? at(list, position) : jobs);
    const tail = tails + width * (count - position);
    let wait = i32x4.splat(0), longest = wait, path = wait;
    for (let lane: usize = 0; lane < width; lane += 16) {
      const free = i32x4.add(v128.load(head + lane), v128.load(setup + lane));
      wait = risingMaximum(i32x4.sub(free, v128.load(before + lane)), wait);
      const rest = i32x4.add(v128.load(nextSetup + lane), v128.load(tail + lane));
      const earlier = path;
      path = i32x4.add(v128.load(upTo + lane), rest);
      if (isBlocking) longest = i32x4.max_s(longest, i32x4.add(wait, i32x4.shuffle(earlier, path, 3, 4, 5, 6)));
      else longest = i32x4.max_s(longest, i32x4.add(wait, path));
    }
    longest = i32x4.max_s(longest, i32x4.add(wait, path));
    store<i32>(costs + 4 * position, largest(longest));
    shortest = min(shortest, largest(longest));
  }
  return shortest;
}

// A node of the beam search has jobs fixed at the front (side 0) and at the back (side 1). It holds for each side a row of
// heads or tails and a row of idle times, then the number of jobs on each side, then all jobs with the free ones between.

function sideOf(node: usize, side: i32): usize {
  return node + 2 * width * side;
}

function countsOf(node: usize): usize {
  return node + 4 * width;
}

/** Writes a side's two rows with one more job. Returns a bound: the largest work plus idle time of any machine. */
function extend(node: usize, side: i32, job: i32, result: usize): i32 {
  const own = sideOf(node, side), otherIdle = sideOf(node, 1 - side) + width;
  const fixed = at(countsOf(node), side), list = countsOf(node) + 8, before = sums + 4 * width * job;
  if (side == 0) append(own, fixed > 0 ? at(list, fixed - 1) : jobs, job, result);
  else prepend(own, fixed > 0 ? at(list, jobs - fixed) : jobs, job, result);
  let longest = i32x4.splat(0);
  for (let lane: usize = 0; lane < width; lane += 16) {
    const time = i32x4.sub(v128.load(before + width + lane), v128.load(before + lane));
    const work = i32x4.add(i32x4.sub(v128.load(own + lane), v128.load(own + width + lane)), time);
    const idle = i32x4.sub(v128.load(result + lane), work);
    v128.store(result + width + lane, idle);
    longest = i32x4.max_s(longest, i32x4.add(i32x4.add(idle, v128.load(otherIdle + lane)), v128.load(totals + lane)));
  }
  return largest(longest);
}

/** A side's idle times, each as a share of the machine's time so far plus `offset`, in a weighted sum. */
function idleness(rows: usize, side: i32, offset: f32): f32 {
  // `tiny` makes a side without jobs count as entirely idle.
  const tiny = f32x4.splat(1e-3), extra = f32x4.add(tiny, f32x4.splat(offset));
  let sum = f32x4.splat(0);
  for (let lane: usize = 0; lane < width; lane += 16) {
    const span = f32x4.add(f32x4.convert_i32x4_s(v128.load(rows + lane)), extra);
    const idle = f32x4.add(f32x4.convert_i32x4_s(v128.load(rows + width + lane)), tiny);
    sum = f32x4.add(sum, f32x4.mul(f32x4.div(idle, span), v128.load(weights + width * side + lane)));
  }
  sum = f32x4.add(sum, f32x4.shuffle(sum, sum, 2, 3, 0, 1));
  return f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1);
}

/**
 * Writes for each free job its child's bound and, if that is below `limit`, its idleness. Returns the side. Given none
 * (−1), it takes the one on which fewer children are below the limit, or else the one whose bounds are higher.
 */
export function branch(node: usize, side: i32, limit: i32, offset: f32, bounds: usize, scores: usize): i32 {
  const front = at(countsOf(node), 0), free = jobs - front - at(countsOf(node), 1);
  const list = countsOf(node) + 8 + 4 * front;
  const first = max(side, 0);
  for (let child = 0; child < free; child++) {
    store<i32>(bounds + 4 * child, extend(node, first, at(list, child), sideOf(scratch + 4 * width * child, first)));
  }
  if (side < 0) {
    let surplus = 0, excess: i64 = 0;
    for (let child = 0; child < free; child++) {
      const atFront = at(bounds, child);
      const atBack = extend(node, 1, at(list, child), sideOf(scratch + 4 * width * child, 1));
      store<i32>(scores + 4 * child, atBack);
      surplus += i32(atFront < limit) - i32(atBack < limit);
      excess += min(atFront, limit) - min(atBack, limit);
    }
    side = i32(surplus > 0 || (surplus == 0 && excess < 0));
    if (side == 1) memory.copy(bounds, scores, 4 * free);
  }
  const other = idleness(sideOf(node, 1 - side), 1 - side, offset);
  for (let child = 0; child < free; child++) {
    if (at(bounds, child) >= limit) continue;
    store<f32>(scores + 4 * child, other + idleness(sideOf(scratch + 4 * width * child, side), side, offset));
  }
  return side;
}

/** Writes the node that fixes the free job number `child` on a side. */
export function makeChild(node: usize, side: i32, child: i32, result: usize): void {
  memory.copy(result, node, 4 * width + 8 + 4 * jobs);
  const counts = countsOf(result), list = counts + 8;
  const from = at(counts, 0) + child, to = side == 0 ? at(counts, 0) : jobs - 1 - at(counts, 1);
  const job = at(list, from);
  extend(node, side, job, sideOf(result, side));
  store<i32>(list + 4 * from, at(list, to));
  store<i32>(list + 4 * to, job);
  store<i32>(counts + 4 * side, at(counts, side) + 1);
}
