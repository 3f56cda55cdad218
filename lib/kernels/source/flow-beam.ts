// @ts-nocheck: AssemblyScript, which its own compiler checks. `deno task kernels` builds ../flow-beam.wasm.

// A beam search for the flow shop without setups, which scores 16 children of a node at once, in 16 bits each.
//
// A node has jobs fixed at the front (side 0) and at the back (side 1). The back is the front of the mirrored shop. Seen from
// one side, a machine's *lead* is how much later it becomes free than the machine before it. A new job that leaves that
// earlier machine x after it became free makes this machine idle for max(0, x − lead). So x never exceeds the job's own
// work, and a child can be scored in small numbers however long the schedule is.
//
// A child's score has its bound and its idle time. It also rewards a lead, which absorbs idle time that would otherwise
// come later, and fixing the jobs that the first pass found hard to place.
//
// shops/fast/flow-shop/fast-beam.ts lays out the tables. A row has one 32-bit number per machine, padded to whole vectors.
//   times     for each side and job, a row
//   totals    for each side, a row of each machine's work
//   prices    for each job, a float: what fixing the job is worth
//   weights   for each side two rows of floats, set for each level: what a machine's idle time costs, and its lead earns
//   small     for each machine 16 bytes, with those two weights in 16 bits each, four times over
//   spread    for each machine of the present node 32 bytes: its lead and its slack, eight times over
//   columns   for each 16 open jobs and each machine, their times. A job is open if some node of the level has not fixed it
//   open      the open jobs, in 32 bits each, and then their prices
//   common    scratch room, first for the jobs that all nodes have fixed
//   kept      the candidates for the next level: a float score, and the node times the number of jobs plus the job
//   trail     for each level and node, the same number
//   nodes     two levels. A node: for each side its heads (after a vector of zeros) and its idle times;
//             the sum of its prices; one bit for each job that it has fixed

let jobs: i32;
let machines: i32;
let row: usize;
let nodeBytes: usize;
let maskBytes: usize;
let width: i32;
let cap: i32;
let times: usize;
let totals: usize;
let prices: usize;
let weights: usize;
let small: usize;
let spread: usize;
let columns: usize;
let open: usize;
let common: usize;
let kept: usize;
let trail: usize;
let nodes: usize;

/** The side on which the present level fixes a job. */
let side: i32;
let openCount: i32;
let keptCount: i32;
/** The nodes that the next level may have, at most `width`. */
let wanted: i32;
/** The score that a child must beat. */
let threshold: f32;
/** What one unit of the 16-bit weights stands for. */
let unit: f32;

function at(list: usize, index: i32): i32 {
  return load<i32>(list + 4 * index);
}

/** Reads the sizes and addresses from the start of the memory. */
export function setUp(): void {
  jobs = at(0, 0), machines = at(0, 1), row = at(0, 2), nodeBytes = at(0, 3), maskBytes = at(0, 4), width = at(0, 5);
  cap = at(0, 6), times = at(0, 7), totals = at(0, 8), prices = at(0, 9), weights = at(0, 10), small = at(0, 11);
  spread = at(0, 12), columns = at(0, 13), open = at(0, 14), common = at(0, 15), kept = at(0, 16), trail = at(0, 17);
  nodes = at(0, 18);
  memory.fill(nodes, 0, nodeBytes);
}

export function nodeAt(level: i32, index: i32): usize {
  return nodes + nodeBytes * ((level & 1) * width + index);
}

function headsOf(node: usize, onSide: i32): usize {
  return node + onSide * (16 + 2 * row) + 16;
}

function priceOf(node: usize): usize {
  return node + 32 + 4 * row;
}

function hasFixed(mask: usize, job: i32): bool {
  return ((load<u8>(mask + (job >> 3)) >> u8(job & 7)) & 1) != 0;
}

/** Lists the level's open jobs with their times, and scales its weights to 16 bits. */
export function beginLevel(level: i32, onSide: i32, count: i32, next: i32): void {
  side = onSide;
  wanted = next;
  memory.fill(common, 0xff, maskBytes);
  for (let index = 0; index < count; index++) {
    const mask = priceOf(nodeAt(level, index)) + 16;
    for (let byte: usize = 0; byte < maskBytes; byte += 16) {
      v128.store(common + byte, v128.and(v128.load(common + byte), v128.load(mask + byte)));
    }
  }
  openCount = 0;
  for (let job = 0; job < jobs; job++) {
    if (hasFixed(common, job)) continue;
    const own = times + row * (side * jobs + job),
      column = columns + 32 * machines * (openCount >> 4) + 2 * (openCount & 15);
    for (let machine = 0; machine < machines; machine++) store<u16>(column + 32 * machine, at(own, machine));
    store<i32>(open + 4 * openCount, job);
    store<f32>(open + 4 * (jobs + 16 + openCount++), load<f32>(prices + 4 * job));
  }
  const own = weights + 2 * row * side;
  let largest: f32 = 1e-30;
  for (let index: usize = 0; index < 2 * row; index += 4) largest = max(largest, load<f32>(own + index));
  // At this scale, no sum over the machines can overflow.
  unit = largest * f32(max(4, machines)) / 65_000;
  for (let machine = 0; machine < machines; machine++) {
    const cost = i32(nearest(load<f32>(own + 4 * machine) / unit)),
      gain = i32(nearest(load<f32>(own + row + 4 * machine) / unit));
    v128.store(small + 16 * machine, i32x4.splat(cost | (-gain << 16)));
  }
  keptCount = 0;
  threshold = Infinity;
}

function sum(values: v128): f32 {
  values = f32x4.add(values, f32x4.shuffle(values, values, 2, 3, 0, 1));
  return f32x4.extract_lane(values, 0) + f32x4.extract_lane(values, 1);
}

/** The part of a score that all of a node's children share: all idle times, the other side's leads, and the prices. */
function sharedScore(node: usize): f32 {
  const own = headsOf(node, side), other = headsOf(node, 1 - side), caps = i32x4.splat(cap);
  const ownWeights = weights + 2 * row * side, otherWeights = weights + 2 * row * (1 - side);
  let score = f32x4.splat(0);
  for (let lane: usize = 0; lane < row; lane += 16) {
    const lead = i32x4.min_s(caps, i32x4.sub(v128.load(other + lane), v128.load(other + lane - 4)));
    score = f32x4.add(
      score,
      f32x4.mul(v128.load(ownWeights + lane), f32x4.convert_i32x4_s(v128.load(own + row + lane))),
    );
    score = f32x4.add(
      score,
      f32x4.mul(v128.load(otherWeights + lane), f32x4.convert_i32x4_s(v128.load(other + row + lane))),
    );
    score = f32x4.sub(score, f32x4.mul(v128.load(otherWeights + row + lane), f32x4.convert_i32x4_s(lead)));
  }
  return sum(score);
}

/** Writes the node's leads and slacks, and returns its bound: the largest work plus idle time of any machine. */
function spreadOut(node: usize): i32 {
  const own = headsOf(node, side),
    work = totals + row * side,
    mirrored = headsOf(node, 1 - side) + row + 4 * (machines - 1);
  const count = machines, idle = own + row, to = spread;
  let bound = 0;
  for (let machine = 0; machine < count; machine++) {
    bound = max(bound, at(work, machine) + at(idle, machine) + at(mirrored, -machine));
  }
  for (let machine = 0, before = 0; machine < count; machine++) {
    const head = at(own, machine), slack = bound - at(work, machine) - at(idle, machine) - at(mirrored, -machine);
    v128.store(to + 32 * machine, i16x8.splat(i16(min(0xffff, head - before))));
    v128.store(to + 32 * machine, i16x8.splat(i16(min(0xffff, slack))), 16);
    before = head;
  }
  return bound;
}

/**
 * Keeps the best children of some nodes. A child's score is `ofBound` times its bound, plus `ofIdleness` times its weighted
 * idle times less its weighted leads and `ofPrices` times its prices. One whose bound reaches `limit` is dropped.
 */
export function offerChildren(
  level: i32,
  from: i32,
  to: i32,
  limit: i32,
  ofBound: f32,
  ofIdleness: f32,
  ofPrices: f32,
): void {
  const caps = i16x8.splat(i16(cap)), past = usize(32 * machines), leads = spread, pairs = small;
  for (let index = from; index < to; index++) {
    const node = nodeAt(level, index), bound = spreadOut(node);
    const shared = ofBound * f32(bound) + ofIdleness * (sharedScore(node) - ofPrices * load<f32>(priceOf(node)));
    for (let first = 0, column = columns; first < openCount; first += 16, column += past) {
      let low = i16x8.splat(0), high = low, lowRise = low, highRise = low, a = low, b = low, c = low, d = low;
      for (let offset: usize = 0; offset < past; offset += 32) {
        const lead = v128.load(leads + offset),
          slack = v128.load(leads + offset, 16),
          pair = v128.load(pairs + (offset >> 1));
        let time = v128.load(column + offset), idle = i16x8.sub_sat_u(low, lead);
        let next = i16x8.min_u(caps, i16x8.add_sat_u(i16x8.sub_sat_u(lead, low), time));
        low = i16x8.add(idle, time);
        lowRise = i16x8.max_u(lowRise, i16x8.sub_sat_u(idle, slack));
        a = i32x4.add(a, i32x4.dot_i16x8_s(i16x8.shuffle(idle, next, 0, 8, 1, 9, 2, 10, 3, 11), pair));
        b = i32x4.add(b, i32x4.dot_i16x8_s(i16x8.shuffle(idle, next, 4, 12, 5, 13, 6, 14, 7, 15), pair));
        time = v128.load(column + offset, 16), idle = i16x8.sub_sat_u(high, lead);
        next = i16x8.min_u(caps, i16x8.add_sat_u(i16x8.sub_sat_u(lead, high), time));
        high = i16x8.add(idle, time);
        highRise = i16x8.max_u(highRise, i16x8.sub_sat_u(idle, slack));
        c = i32x4.add(c, i32x4.dot_i16x8_s(i16x8.shuffle(idle, next, 0, 8, 1, 9, 2, 10, 3, 11), pair));
        d = i32x4.add(d, i32x4.dot_i16x8_s(i16x8.shuffle(idle, next, 4, 12, 5, 13, 6, 14, 7, 15), pair));
      }
      const room = limit - bound, ofSum = ofIdleness * unit, ofPrice = ofIdleness * ofPrices;
      offerFour(node, index, first, a, i32x4.extend_low_i16x8_u(lowRise), room, shared, ofBound, ofSum, ofPrice);
      offerFour(node, index, first + 4, b, i32x4.extend_high_i16x8_u(lowRise), room, shared, ofBound, ofSum, ofPrice);
      offerFour(node, index, first + 8, c, i32x4.extend_low_i16x8_u(highRise), room, shared, ofBound, ofSum, ofPrice);
      offerFour(node, index, first + 12, d, i32x4.extend_high_i16x8_u(highRise), room, shared, ofBound, ofSum, ofPrice);
    }
    if (keptCount >= 2 * wanted) keepBest();
  }
}

// @ts-ignore: the decorator is AssemblyScript's.

function offerFour(
  node: usize,
  index: i32,
  first: i32,
  sums: v128,
  rises: v128,
  room: i32,
  shared: f32,
  ofBound: f32,
  ofSum: f32,
  ofPrice: f32,
): void {
  let scores = f32x4.add(f32x4.splat(shared), f32x4.mul(f32x4.splat(ofBound), f32x4.convert_i32x4_s(rises)));
  scores = f32x4.add(scores, f32x4.mul(f32x4.splat(ofSum), f32x4.convert_i32x4_s(sums)));
  scores = f32x4.sub(scores, f32x4.mul(f32x4.splat(ofPrice), v128.load(open + 4 * (jobs + 16 + first))));
  let good = i32x4.bitmask(v128.and(f32x4.lt(scores, f32x4.splat(threshold)), i32x4.lt_s(rises, i32x4.splat(room))));
  if (good != 0) v128.store(common, scores);
  for (; good != 0; good &= good - 1) {
    const lane = ctz(good), job = at(open, first + lane);
    // It is written in any case, since whether it counts cannot be predicted.
    store<f32>(kept + 8 * keptCount, load<f32>(common + 4 * lane));
    store<i32>(kept + 8 * keptCount, index * jobs + job, 4);
    keptCount += i32(first + lane < openCount) & i32(!hasFixed(priceOf(node) + 16, job));
  }
}

/** Cuts the candidates down to the best `wanted`, by quickselect. */
function keepBest(): void {
  const list = kept, last = wanted - 1;
  for (let low = 0, high = keptCount - 1; low < high;) {
    const pivot = load<f32>(list + 8 * ((low + high) >> 1));
    let left = low, right = high;
    while (left <= right) {
      while (load<f32>(list + 8 * left) < pivot) left++;
      while (load<f32>(list + 8 * right) > pivot) right--;
      if (left > right) break;
      const entry = load<u64>(list + 8 * left);
      store<u64>(list + 8 * left++, load<u64>(list + 8 * right));
      store<u64>(list + 8 * right--, entry);
    }
    if (last <= right) high = right;
    else if (last >= left) low = left;
    else break;
  }
  keptCount = wanted;
  threshold = load<f32>(list + 8 * last);
}

/** Fixes one more job on the level's side of a node. */
function fix(node: usize, job: i32): void {
  const mask = priceOf(node) + 16 + (job >> 3),
    heads = headsOf(node, side),
    own = times + row * (side * jobs + job);
  store<u8>(mask, i32(load<u8>(mask)) | (1 << (job & 7)));
  store<f32>(priceOf(node), load<f32>(priceOf(node)) + load<f32>(prices + 4 * job));
  for (let machine = 0, end = 0, count = machines, idle = heads + row; machine < count; machine++) {
    const head = at(heads, machine), start = max(end, head);
    store<i32>(idle + 4 * machine, at(idle, machine) + start - head);
    store<i32>(heads + 4 * machine, end = start + at(own, machine));
  }
}

/** Makes the next level from the best candidates, and returns its number of nodes. */
export function endLevel(level: i32): i32 {
  if (keptCount > wanted) keepBest();
  for (let index = 0; index < keptCount; index++) {
    const entry = load<i32>(kept + 8 * index, 4), job = entry % jobs;
    const parent = nodeAt(level, entry / jobs), child = nodeAt(level + 1, index);
    for (let byte: usize = 0; byte < nodeBytes; byte += 16) v128.store(child + byte, v128.load(parent + byte));
    store<i32>(trail + 4 * (level * width + index), entry);
    fix(child, job);
  }
  return keptCount;
}

/** The makespan of a node that has fixed every job. */
export function makespan(node: usize): i32 {
  let longest = 0;
  for (let machine = 0; machine < machines; machine++) {
    longest = max(longest, at(headsOf(node, 0), machine) + at(headsOf(node, 1), machines - 1 - machine));
  }
  return longest;
}

/** Adds to each job's total in `sums` what fixing it next would add to the score of the level's first node. */
export function addCosts(level: i32, sums: usize, factor: f32): void {
  const heads = headsOf(nodeAt(level, 0), side), own = weights + 2 * row * side;
  for (let job = 0; job < jobs; job++) {
    let cost: f32 = 0;
    for (let machine = 0, end = 0; machine < machines; machine++) {
      const head = at(heads, machine),
        start = max(end, head),
        next = start + at(times + row * (side * jobs + job), machine);
      cost += load<f32>(own + 4 * machine) * f32(start - head) -
        load<f32>(own + row + 4 * machine) * f32(min(cap, next - end));
      end = next;
    }
    store<f32>(sums + 4 * job, load<f32>(sums + 4 * job) + factor * cost);
  }
}
