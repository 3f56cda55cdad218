// @ts-nocheck: AssemblyScript, which its own compiler checks. `deno task kernels` builds ../intervals.wasm.

// Prototypes of matrix encodings. A row of such a matrix is one run of ones, and stays one under intersection, so a
// prototype is a record of 16-bit numbers: every object's first column, then every object's column past the last.
//
// An index rules out most prototypes without reading them. For each object and stretch of positions, it has one bit per prototype, set if
// the object standing there would touch the prototype's run. An object adds at most 2·halfWidth + 1 to an overlap, so a
// prototype can only pass if enough objects touch it, and those are counted for 128 prototypes at a time.
//
// A search presents long runs of similar inputs, so one recent input serves as an anchor, and each prototype notes its
// overlap with it. An input can exceed that only by its ones that the anchor lacks, which rules out nearly all prototypes.
//
// A prototype is made from an input that matched no other, so prototypes lie apart. The best so far is thus an anchor too,
// and an input that is close to it ends the search.
//
// Memory: the order, the input's record, the anchor's, an earlier input's, the input's index rows, the counters, then blocks
// of 512 prototypes. A block: the index, the greatest overlap with the anchor in each group of 128, each prototype's overlap
// with it, the norms (numbers of ones), the records.

const BLOCK: i32 = 512;
const INDEX_ROW: i32 = BLOCK / 8;
const MAX_STRETCHES: i32 = 64;
const PAGE: u64 = 65536;
/** Anchoring costs as much as about 50 passes through the index, so it waits for this many, and for enough groups. */
const PASSES_PER_ANCHOR: i32 = 120;
const MIN_TO_ANCHOR: i32 = 256;
/** An unrelated prototype is let through if it is touched this many standard deviations more often than on average. */
const DEVIATIONS: f32 = 3.3;

let size: i32;
let halfWidth: i32;
/** `size` rounded up to whole vectors of 8. The padding has empty runs, and an index row of zeros. */
let padded: i32;
let stretchShift: i32;
let stretches: i32;
let input: usize;
let anchor: usize;
let earlier: usize;
let inputRows: usize;
let counters: usize;
let blocks: usize;
let indexBytes: usize;
let blockBytes: usize;
let groupsSinceAnchoring: i32;
/** Unrelated prototypes seldom share this many ones with the anchor. */
let background: i32 = i32.MAX_VALUE;
let indexed: bool = true;
/** Whether all prototypes have had the same norm, so that the greatest overlap wins. */
let evenNorms: bool = true;
let firstNorm: i32 = -1;
let lastWinner: i32 = -1;

/** Lays out the memory. The caller writes each order at address 0, in 16 bits per object. */
export function setUp(objects: i32, width: i32): bool {
  size = objects;
  halfWidth = min(width, objects);
  padded = (objects + 7) & ~7;
  while ((objects - 1) >> stretchShift >= MAX_STRETCHES) stretchShift++;
  // Reading the index takes most of a search's time, so it is made smaller for as long as it stays selective.
  while (1 << stretchShift <= halfWidth + 1 && 4 * (4 * halfWidth + (2 << stretchShift)) <= objects) stretchShift++;
  stretches = ((objects - 1) >> stretchShift) + 1;
  input = 2 * padded;
  anchor = input + 4 * padded;
  earlier = anchor + 4 * padded;
  inputRows = earlier + 4 * padded;
  counters = inputRows + 4 * padded;
  blocks = (counters + 16 * 16 + 63) & ~63;
  // One more row of zeros, and one for the overlaps with the anchor.
  indexBytes = (objects * stretches + 2) * INDEX_ROW;
  blockBytes = indexBytes + BLOCK * (8 + 4 * padded);
  return reserve(0);
}

/** A network that is emptied again and again would spend more time on its index than it saves. */
export function dropIndex(): void {
  indexed = false;
}

/** Makes room for this prototype, and returns whether there was enough memory. */
export function reserve(label: i32): bool {
  const end = u64(blocks) + u64(label / BLOCK + 1) * u64(blockBytes);
  const missing = i32((end + PAGE - 1) / PAGE) - memory.size();
  // Growing is slow, so grow by half where that fits.
  return missing <= 0 || memory.grow(max(missing, memory.size() >> 1)) >= 0 || memory.grow(missing) >= 0;
}

function blockOf(label: i32): usize {
  return blocks + usize(label / BLOCK) * blockBytes;
}

function anchorOverlapAt(label: i32): usize {
  return blockOf(label) + indexBytes - INDEX_ROW + 4 * ((label % BLOCK) / 128);
}

function ownAnchorOverlapAt(label: i32): usize {
  return blockOf(label) + indexBytes + 4 * (label % BLOCK);
}

function noteAnchorOverlap(label: i32): i32 {
  const at = anchorOverlapAt(label), shared = overlap(anchor, recordOf(label));
  store<i32>(at, max(load<i32>(at), shared));
  store<i32>(ownAnchorOverlapAt(label), shared);
  return shared;
}

function anchorAtInput(count: i32): void {
  memory.copy(anchor, input, 4 * padded);
  for (let group = 0; group < count; group += 128) store<i32>(anchorOverlapAt(group), 0);
  let total: f64 = 0;
  for (let label = 0; label < count; label++) total += noteAnchorOverlap(label);
  background = i32(1.5 * total / count);
  groupsSinceAnchoring = 0;
}

function normAt(label: i32): usize {
  return ownAnchorOverlapAt(label) + 4 * BLOCK;
}

/** The address of a prototype's record; the label −1 stands for the input. */
export function recordOf(label: i32): usize {
  return label < 0 ? input : blockOf(label) + indexBytes + 8 * BLOCK + 4 * padded * (label % BLOCK);
}

export function norm(label: i32): i32 {
  return load<i32>(normAt(label));
}

/** Encodes the order at address 0 as the input, and returns its number of ones. */
export function present(): i32 {
  let ones = 0;
  for (let position = 0; position < size; position++) {
    const object = i32(load<u16>(2 * position));
    const first = max(0, position - halfWidth);
    const past = min(size, position + halfWidth + 1);
    store<u16>(input + 2 * object, first);
    store<u16>(input + 2 * (padded + object), past);
    ones += past - first;
  }
  return ones;
}

/** Finds the row of the index for each of the input's objects. */
function findInputRows(): void {
  for (let position = 0; position < size; position++) {
    const object = i32(load<u16>(2 * position));
    store<u32>(inputRows + 4 * object, (1 + object * stretches + (position >> stretchShift)) * INDEX_ROW);
  }
}

function overlap(a: usize, b: usize): i32 {
  const half = usize(2 * padded);
  let sums = i32x4.splat(0);
  for (let at: usize = 0; at < half; at += 16) {
    const first = i16x8.max_u(v128.load(a + at), v128.load(b + at));
    const past = i16x8.min_u(v128.load(a + half + at), v128.load(b + half + at));
    sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_s(i16x8.sub_sat_u(past, first)));
  }
  sums = i32x4.add(sums, i32x4.shuffle(sums, sums, 2, 3, 0, 1));
  return i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
}

/** The ones that a prototype shares with the input. */
export function overlapWithInput(label: i32): i32 {
  return overlap(input, recordOf(label));
}

/** Copies the input to a prototype. The index keeps the bits of the earlier prototype, which can only cost time. */
export function storeInput(label: i32): void {
  memory.copy(recordOf(label), input, 4 * padded);
  store<i32>(normAt(label), overlap(input, input));
  if (firstNorm < 0) firstNorm = norm(label);
  if (norm(label) != firstNorm) evenNorms = false;
  if (!indexed) return;
  noteAnchorOverlap(label);
  const column = blockOf(label) + (label % BLOCK) / 8;
  for (let object = 0; object < size; object++) {
    const from = max(0, i32(load<u16>(input + 2 * object)) - halfWidth);
    const to = min(size - 1, i32(load<u16>(input + 2 * (padded + object))) - 1 + halfWidth);
    for (let stretch = from >> stretchShift; stretch <= to >> stretchShift; stretch++) {
      const at = column + (1 + object * stretches + stretch) * INDEX_ROW;
      store<u8>(at, i32(load<u8>(at)) | (1 << (label & 7)));
    }
  }
}

export function intersect(label: i32): void {
  const record = recordOf(label);
  const half = usize(2 * padded);
  for (let at: usize = 0; at < half; at += 16) {
    v128.store(record + at, i16x8.max_u(v128.load(record + at), v128.load(input + at)));
    v128.store(record + half + at, i16x8.min_u(v128.load(record + half + at), v128.load(input + half + at)));
  }
  store<i32>(normAt(label), overlap(record, record));
  evenNorms = false;
}

function majority(a: v128, b: v128, c: v128): v128 {
  return v128.or(v128.and(a, b), v128.and(v128.xor(a, b), c));
}

function parity(a: v128, b: v128, c: v128): v128 {
  return v128.xor(v128.xor(a, b), c);
}

function digit(value: i32, place: i32): v128 {
  return i32x4.splat(-((value >> place) & 1));
}

/**
 * Which of 128 prototypes are touched by at least `minTouching` of the first `objects`. Each has a binary counter, one vector per
 * digit, that starts `minTouching` short of overflowing. Eight objects are added at once with carry-save adders (Harley and Seal).
 */
function touched(index: usize, objects: i32, minTouching: i32): v128 {
  const digits = max(3, 32 - clz(minTouching));
  const start = (1 << digits) - minTouching;
  let ones = digit(start, 0), twos = digit(start, 1), fours = digit(start, 2);
  for (let place = 3; place < digits; place++) v128.store(counters + 16 * place, digit(start, place));
  let overflowed = i32x4.splat(minTouching == 0 ? -1 : 0);
  const lastCounter = counters + 16 * digits;
  for (let rows = inputRows, end = rows + 4 * objects; rows < end; rows += 32) {
    let a = v128.load(index + load<u32>(rows)), b = v128.load(index + load<u32>(rows, 4));
    let twosA = majority(ones, a, b);
    ones = parity(ones, a, b);
    a = v128.load(index + load<u32>(rows, 8)), b = v128.load(index + load<u32>(rows, 12));
    let twosB = majority(ones, a, b);
    ones = parity(ones, a, b);
    const foursA = majority(twos, twosA, twosB);
    twos = parity(twos, twosA, twosB);
    a = v128.load(index + load<u32>(rows, 16)), b = v128.load(index + load<u32>(rows, 20));
    twosA = majority(ones, a, b);
    ones = parity(ones, a, b);
    a = v128.load(index + load<u32>(rows, 24)), b = v128.load(index + load<u32>(rows, 28));
    twosB = majority(ones, a, b);
    ones = parity(ones, a, b);
    const foursB = majority(twos, twosA, twosB);
    twos = parity(twos, twosA, twosB);
    let carry = majority(fours, foursA, foursB);
    fours = parity(fours, foursA, foursB);
    for (let at = counters + 48; at < lastCounter; at += 16) {
      const counter = v128.load(at);
      v128.store(at, v128.xor(counter, carry));
      carry = v128.and(counter, carry);
    }
    overflowed = v128.or(overflowed, carry);
  }
  return overflowed;
}

/** How many objects to count. The rest are taken to touch, as long as that still rules out nearly all unrelated prototypes. */
function objectsToCount(minTouching: i32): i32 {
  const touching = 4 * halfWidth + (1 << stretchShift);
  const chance = min<f32>(1, f32(touching) / f32(size));
  let objects = padded;
  for (let fewer = objects - 8; fewer > 0; fewer -= 8) {
    const expected = chance * f32(fewer);
    if (f32(minTouching - size + fewer) < 1 + expected + DEVIATIONS * sqrt(expected * (1 - chance))) break;
    objects = fewer;
  }
  return objects;
}

let best: i32;
let bestOverlap: i32;
let highest: f64;
/** The overlap without which a prototype cannot win. */
let needed: i32;

function consider(label: i32): void {
  const shared = overlap(input, recordOf(label));
  if (shared < needed) return;
  const choice = f64(shared) / f64(1 + norm(label));
  if (choice > highest || (choice == highest && label < best)) best = label, bestOverlap = shared, highest = choice;
  if (evenNorms) needed = shared;
}

/**
 * The winner among the prototypes from `from` up to `count`, or −1. `from` must be a multiple of 128. No two prototypes share
 * more than `maxShared` ones. Only a search of all uses the anchor.
 */
export function winner(from: i32, count: i32, minOverlap: i32, maxShared: i32, isWhole: bool): i32 {
  best = -1, bestOverlap = 0, highest = -1, needed = minOverlap;
  const ones = overlap(input, input);
  // The last winner often wins again, and then raises the bar for all others.
  if (lastWinner >= from && lastWinner < count) consider(lastWinner);
  if (ones - bestOverlap < needed - maxShared) return best;
  const isAnchored = indexed && isWhole && count >= MIN_TO_ANCHOR;
  let lacking = 0;
  if (isAnchored) {
    if (groupsSinceAnchoring > PASSES_PER_ANCHOR * (count / 128)) {
      // An anchor pays only while the inputs are alike.
      if (4 * overlap(input, earlier) > 3 * ones) anchorAtInput(count);
      memory.copy(earlier, input, 4 * padded);
    }
    lacking = ones - overlap(input, anchor);
  }
  let minTouching = 0, objects = 0, countedFor = -1;
  // In a search the winner is mostly a recent prototype, so those come first.
  for (let group = (count - 1) & ~127; group >= from && ones - bestOverlap >= needed - maxShared; group -= 128) {
    if (isAnchored && load<i32>(anchorOverlapAt(group)) < needed - lacking) continue;
    if (isAnchored && needed - lacking > background) considerRelatives(group, count, lacking);
    else if (!indexed) considerAll(group, count, i32x4.splat(-1));
    else {
      if (countedFor < 0) findInputRows();
      if (countedFor != needed) {
        countedFor = needed;
        minTouching = (needed + 2 * halfWidth) / (2 * halfWidth + 1);
        objects = objectsToCount(minTouching);
      }
      groupsSinceAnchoring++;
      const index = blockOf(group) + (group % BLOCK) / 8;
      considerAll(group, count, touched(index, objects, minTouching - max(0, size - objects)));
    }
  }
  if (best >= 0) lastWinner = best;
  return best;
}

/** Considers those of a group that share enough with the anchor. */
function considerRelatives(group: i32, count: i32, lacking: i32): void {
  const overlaps = ownAnchorOverlapAt(group), bar = i32x4.splat(needed - lacking);
  for (let first = 0; first < 128; first += 4) {
    for (let bits = i32x4.bitmask(i32x4.ge_s(v128.load(overlaps + 4 * first), bar)); bits != 0; bits &= bits - 1) {
      if (group + first + ctz(bits) < count) consider(group + first + ctz(bits));
    }
  }
}

function considerAll(group: i32, count: i32, candidates: v128): void {
  if (!v128.any_true(candidates)) return;
  for (let half = 0; half < 2; half++) {
    let bits = half == 0 ? i64x2.extract_lane(candidates, 0) : i64x2.extract_lane(candidates, 1);
    for (; bits != 0; bits &= bits - 1) {
      const label = group + 64 * half + i32(ctz(bits));
      if (label >= count) return;
      consider(label);
    }
  }
}
