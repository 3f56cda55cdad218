// @ts-nocheck: AssemblyScript, a part of ../flow-objectives.ts.
import { exponential } from "../random.ts";
import { append, at, canCompareAt, drawMove, from, heads, jobBefore, jobs, leastDelay } from "./line.ts";
import { makeMove, order, stretch, timeAt, to, trial, UNCHANGED, width } from "./line.ts";

// Annealing on the order in line.ts, for a weighted sum of up to four objectives. Their values are the lanes of one vector
// of 32-bit floats, which is precise enough to steer by. It reports each order that no earlier one covers.
//
//   terms     for each job two vectors: the times from which it is measured, and its weights
//   settings  five vectors: the aim's weights; the least and the most that a job adds; all bits set where the objective is
//             a maximum; and the greatest delay that is sure to raise it
//   finds     for each find its vector, and then its order

const MAX_KNOWN: usize = 2048;

let terms: usize, settings: usize, finds: usize, findBytes: usize, maxFinds: i32, findCount: i32;
/** By position: what its job adds, the value of the jobs before it and from it on, and how the latter grows with a delay. */
let shares: usize, before: usize, after: usize, slopes: usize;
/** The vectors that nothing so far covers. */
let known: usize, knownEnd: usize;
let candidate: v128 = f32x4.splat(0);

export function setUpTradeOffs(termsAt: usize, settingsAt: usize, findsAt: usize, bytes: usize, room: i32): void {
  terms = termsAt, settings = settingsAt, finds = findsAt, findBytes = bytes, maxFinds = room;
  const list: usize = 16 * (jobs + 1);
  shares = heap.alloc(list), before = heap.alloc(list), after = heap.alloc(list), slopes = heap.alloc(list);
  known = knownEnd = heap.alloc(16 * MAX_KNOWN);
}

/** Starts from the order that has been written into memory. */
export function startTradeOffs(): void {
  v128.store(before, v128.load(settings, 16));
  v128.store(after + 16 * jobs, v128.load(settings, 16));
  retime(0, jobs);
  isNew(vectorAt(before, jobs));
}

/** The number of finds in the last call of `annealSum` or `explore`. */
export function found(): i32 {
  return findCount;
}

function vectorAt(list: usize, index: i32): v128 {
  return v128.load(list + 16 * index);
}

function shareOf(job: i32, end: i32): v128 {
  const over = f32x4.mul(f32x4.sub(f32x4.splat(f32(end)), vectorAt(terms, 2 * job)), vectorAt(terms, 2 * job + 1));
  return f32x4.pmin(f32x4.pmax(over, v128.load(settings, 16)), v128.load(settings, 32));
}

function joined(value: v128, more: v128): v128 {
  return v128.bitselect(f32x4.pmax(value, more), f32x4.add(value, more), v128.load(settings, 48));
}

function retime(first: i32, end: i32): void {
  for (let place = first; place < end; place++) {
    v128.store(shares + 16 * place, shareOf(at(order, place), timeAt(place)));
  }
  let value = vectorAt(before, first);
  for (let place = first; place < jobs; place++) {
    v128.store(before + 16 * place, value = joined(value, vectorAt(shares, place)), 16);
  }
  let rest = vectorAt(after, end), slope = vectorAt(slopes, end);
  for (let place = end - 1; place >= 0; place--) {
    const share = vectorAt(shares, place), counts = f32x4.gt(share, v128.load(settings, 16));
    v128.store(after + 16 * place, rest = joined(rest, share));
    v128.store(slopes + 16 * place, slope = joined(slope, v128.and(vectorAt(terms, 2 * at(order, place) + 1), counts)));
  }
}

/** Whether a value is too high. For a `limit` of −1, that is if the present order covers it. */
function exceeds(value: v128, limit: f32): bool {
  const rise = f32x4.sub(value, vectorAt(before, jobs));
  if (limit < 0) return !v128.any_true(f32x4.lt(rise, f32x4.splat(0)));
  let sum = f32x4.mul(rise, v128.load(settings));
  sum = f32x4.add(sum, f32x4.shuffle(sum, sum, 2, 3, 0, 1));
  return f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1) > limit;
}

/** The position up to which the latest move changes the ends, or 0 if it exceeds `limit`. Its value is then `candidate`. */
function changedUpTo(limit: f32): i32 {
  let value = vectorAt(before, from), head = heads + width * from, previous = jobBefore(from), place = from;
  for (; place < to; place++, head = trial) {
    const job = at(stretch, place - from);
    value = joined(value, shareOf(job, append(head, previous, job, trial)));
    previous = job;
  }
  for (; place < jobs; place++) {
    if (canCompareAt(place)) {
      const delay = leastDelay(place);
      if (delay == UNCHANGED) break;
      const growth = f32x4.mul(f32x4.pmin(f32x4.splat(f32(delay)), v128.load(settings, 64)), vectorAt(slopes, place));
      if (
        exceeds(joined(value, f32x4.pmax(f32x4.add(vectorAt(after, place), growth), v128.load(settings, 16))), limit)
      ) {
        return 0;
      }
    }
    const job = at(order, place);
    value = joined(value, shareOf(job, append(trial, previous, job, trial)));
    previous = job;
  }
  candidate = joined(value, vectorAt(after, place));
  if (isNew(candidate)) report();
  return exceeds(candidate, limit) ? 0 : place;
}

/** Adds a vector to the known ones, unless one of them covers it. */
function isNew(value: v128): bool {
  for (let entry = known; entry < knownEnd; entry += 16) {
    const other = v128.load(entry);
    if (!i32x4.all_true(f32x4.le(other, value))) continue;
    // The same vector is likely to cover the next candidate too.
    v128.store(entry, v128.load(known));
    v128.store(known, other);
    return false;
  }
  let kept = known;
  for (let entry = known; entry < knownEnd; entry += 16) {
    v128.store(kept, v128.load(entry));
    if (!i32x4.all_true(f32x4.le(value, v128.load(entry)))) kept += 16;
  }
  if (kept == known + 16 * MAX_KNOWN) kept = known;
  v128.store(kept, value);
  knownEnd = kept + 16;
  return true;
}

function report(): void {
  const find = finds + findBytes * findCount++;
  v128.store(find, candidate);
  memory.copy(find + 16, order, 4 * jobs);
  makeMove(find + 16);
}

/** Tries moves until there is no room for another find, and returns their number. */
export function annealSum(moves: i32, temperature: f64, reach: i32): i32 {
  let move = findCount = 0;
  for (; move < moves && findCount < maxFinds; move++) {
    drawMove(reach);
    const end = changedUpTo(f32(temperature * exponential()));
    if (end == 0) continue;
    makeMove(order);
    retime(from, end);
  }
  return move;
}

/** Like `annealSum`, but it only looks at the present order's neighbours. */
export function explore(moves: i32, reach: i32): i32 {
  let move = findCount = 0;
  for (; move < moves && findCount < maxFinds; move++) {
    drawMove(reach);
    changedUpTo(-1);
  }
  return move;
}
