// @ts-nocheck: AssemblyScript, which its own compiler checks. `deno task kernels` builds ../intervals.wasm.

// Prototypes of matrix encodings. A row of such a matrix is one run of ones, and stays one under intersection, so a
// prototype is a record of 16-bit numbers: every object's first column, then every object's column past the last.
//
// An index rules out most prototypes without reading them. For each object and stretch of positions, it has one bit per prototype, set if
// the object standing there would touch the prototype's run. An object adds at most 2·halfWidth + 1 to an overlap, so a
// prototype can only pass if enough objects touch it, and those are counted for 128 prototypes at a time.
//
// A search presents long runs of similar inputs, so one recent input serves as an anchor, and each group of 128
// prototypes notes its greatest overlap with it. An input can exceed that only by its ones that the anchor lacks, which
// rules out whole groups.
//
// Memory: the order, the input's record, the anchor's, the input's index rows, the counters, then blocks of 512
// prototypes. A block: the index, its groups' overlaps with the anchor, the norms (numbers of ones), the records.

const BLOCK: i32 = 512;
const INDEX_ROW: i32 = BLOCK / 8;
const MAX_STRETCHES: i32 = 64;
const PAGE: u64 = 65536;
/** Anchoring costs as much as about 25 passes through the index, so it waits for this many, and for enough groups. */
const PASSES_PER_ANCHOR: i32 = 128;
const MIN_TO_ANCHOR: i32 = 1024;

let size: i32;
let halfWidth: i32;
/** `size` rounded up to whole vectors of 8. The padding has empty runs, and an index row of zeros. */
let padded: i32;
let stretchShift: i32;
let stretches: i32;
let input: usize;
let anchor: usize;
let inputRows: usize;
let counters: usize;
let blocks: usize;
let indexBytes: usize;
let blockBytes: usize;
let groupsSinceAnchoring: i32;
let indexed: bool = true;

/** Lays out the memory. The caller writes each order at address 0, in 16 bits per object. */
export function setUp(objects: i32, width: i32): bool {
  size = objects;
  halfWidth = min(width, objects);
  padded = (objects + 7) & ~7;
  while ((objects - 1) >> stretchShift >= MAX_STRETCHES) stretchShift++;
  stretches = ((objects - 1) >> stretchShift) + 1;
  input = 2 * padded;
  anchor = input + 4 * padded;
  inputRows = anchor + 4 * padded;
  counters = inputRows + 4 * padded;
  blocks = (counters + 16 * 16 + 63) & ~63;
  // One more row of zeros, and one for the overlaps with the anchor.
  indexBytes = (objects * stretches + 2) * INDEX_ROW;
  blockBytes = indexBytes + BLOCK * (4 + 4 * padded);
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

function noteAnchorOverlap(label: i32): void {
  const at = anchorOverlapAt(label);
  store<i32>(at, max(load<i32>(at), overlap(anchor, recordOf(label))));
}

function anchorAtInput(count: i32): void {
  memory.copy(anchor, input, 4 * padded);
  for (let group = 0; group < count; group += 128) store<i32>(anchorOverlapAt(group), 0);
  for (let label = 0; label < count; label++) noteAnchorOverlap(label);
  groupsSinceAnchoring = 0;
}

function normAt(label: i32): usize {
  return blockOf(label) + indexBytes + 4 * (label % BLOCK);
}

/** The address of a prototype's record; the label −1 stands for the input. */
export function recordOf(label: i32): usize {
  return label < 0 ? input : blockOf(label) + indexBytes + 4 * BLOCK + 4 * padded * (label % BLOCK);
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
    store<u32>(inputRows + 4 * object, (1 + object * stretches + (position >> stretchShift)) * INDEX_ROW);
    ones += past - first;
  }
  return ones;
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
 * Which of 128 prototypes are touched by at minTouching `minTouching` objects. Each has a binary counter, one vector per digit, that
 * starts `minTouching` short of overflowing. Eight objects are added at once with carry-save adders (Harley and Seal).
 */
function touched(index: usize, minTouching: i32): v128 {
  const digits = max(3, 32 - clz(minTouching));
  const start = (1 << digits) - minTouching;
  let ones = digit(start, 0), twos = digit(start, 1), fours = digit(start, 2);
  for (let place = 3; place < digits; place++) v128.store(counters + 16 * place, digit(start, place));
  let overflowed = i32x4.splat(minTouching == 0 ? -1 : 0);
  const lastCounter = counters + 16 * digits;
  for (let rows = inputRows, end = rows + 4 * padded; rows < end; rows += 32) {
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

/** The winner among the first `count` prototypes, or −1. */
export function winner(count: i32, needed: i32): i32 {
  const minTouching = (needed + 2 * halfWidth) / (2 * halfWidth + 1);
  let best = -1;
  let highest: f64 = -1;
  let neededOfAnchor = 0;
  if (indexed && count >= MIN_TO_ANCHOR) {
    if (groupsSinceAnchoring > PASSES_PER_ANCHOR * (count / 128)) anchorAtInput(count);
    neededOfAnchor = needed - overlap(input, input) + overlap(input, anchor);
  }
  for (let group = 0; group < count; group += 128) {
    if (load<i32>(anchorOverlapAt(group)) < neededOfAnchor) continue;
    groupsSinceAnchoring++;
    const candidates = indexed ? touched(blockOf(group) + (group % BLOCK) / 8, minTouching) : i32x4.splat(-1);
    if (!v128.any_true(candidates)) continue;
    for (let half = 0; half < 2; half++) {
      let bits = half == 0 ? i64x2.extract_lane(candidates, 0) : i64x2.extract_lane(candidates, 1);
      for (; bits != 0; bits &= bits - 1) {
        const label = group + 64 * half + i32(ctz(bits));
        if (label >= count) break;
        const shared = overlap(input, recordOf(label));
        if (shared < needed) continue;
        const choice = f64(shared) / f64(1 + norm(label));
        if (choice > highest) best = label, highest = choice;
      }
    }
  }
  return best;
}
