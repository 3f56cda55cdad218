// @ts-nocheck: AssemblyScript, which its own compiler checks. `deno task kernels` builds ../decoder.wasm.

// The flexible flow shop's decoder, for four machines (a group) at a time and without a branch that depends on the data.
// Times are integers, shifted left to make room for a machine's number within its stage. The minimum of a stage's ends
// then names its machine too, and a tie goes to the machine listed first. A job that skips a stage gets a spare
// number, which belongs to no machine. Deno checks the bounds of every load, so the layout keeps loads few.
//
// fast-decoder.ts lays out the tables:
//   order     a job's number, in 16 bits
//   slots     for each checkpoint, the address of this order's slot in the cache
//   widths    for each stage, its number of groups
//   free      for each machine, when it is free
//   last      for each machine, in 16 bits: its last job, as an offset into a row of setups
//   makespan  the latest end so far
//   ends      for each job, its end; outside the state if only the makespan is wanted
//   initial   the state before any job; a state is `free`, `last`, `makespan` and perhaps `ends`
//   releases  for each job, when it may start
//   choices   for each job and machine: duration plus machine number, and the bit ATTACHED; a duration longer than any
//             schedule where the machine is not eligible; the spare number and the sign bit for a stage that is skipped
//   setups    for each job and machine, a row: the first setup, then the setup after each job; in multiples of `unit`
//   cache     for each checkpoint, `SLOTS` slots: a state, then the order that led to it
//
// A search decodes many orders that begin alike. After every `stride` jobs (a checkpoint) the state is saved in a slot
// chosen by a hash of those jobs, and an order resumes from the last checkpoint whose slot has the same jobs.

const ATTACHED: i32 = 1 << 30;
const SLOT_BITS: i32 = 5;
const SLOTS: i32 = 1 << SLOT_BITS;

/** The sizes and addresses that fast-decoder.ts writes at address 0. */
@unmanaged
export class Layout {
  jobs: i32;
  stages: i32;
  groups: i32;
  shift: i32;
  unit: i32;
  rowBytes: i32;
  rowStep: i32;
  stride: i32;
  checkpoints: i32;
  slotBytes: i32;
  orderAt: usize;
  slotsAt: usize;
  widthsAt: usize;
  freeAt: usize;
  lastAt: usize;
  makespanAt: usize;
  initialAt: usize;
  choicesAt: usize;
  setupsAt: usize;
  cacheAt: usize;
  releasesAt: usize;
  endsAt: usize;
}

/** V8 builds a constant vector anew at each use, so this hides from it that the vector is constant. */
function inRegister(constant: v128): v128 {
  return v128.or(constant, i32x4.splat(changetype<Layout>(0).jobs >> 31));
}

/** Four setups, whose offsets from `rows` are packed in 16 bits each. */
function gather<Setup>(rows: usize, offsets: u64): v128 {
  const a = rows + usize(offsets & 0xffff), b = rows + (u32(offsets) >> 16);
  const c = rows + usize((offsets >> 32) & 0xffff), d = rows + usize(offsets >> 48);
  const none = i32x4.splat(0);
  if (sizeof<Setup>() == 1) {
    return v128.load8_lane(d, v128.load8_lane(c, v128.load8_lane(b, v128.load8_lane(a, none, 0), 4), 8), 12);
  }
  if (sizeof<Setup>() == 2) {
    return v128.load16_lane(d, v128.load16_lane(c, v128.load16_lane(b, v128.load16_lane(a, none, 0), 2), 4), 6);
  }
  return v128.load32_lane(d, v128.load32_lane(c, v128.load32_lane(b, v128.load32_lane(a, none, 0), 1), 2), 3);
}

function endsOf(choices: v128, setups: v128, free: v128, ready: v128, flag: v128, lowBits: v128): v128 {
  const attached = v128.and(setups, i32x4.shr_s(i32x4.shl(choices, 1), 31));
  // In a skipped stage the sign bit stays in, so that only the job's own time counts.
  const afterMachine = i32x4.add(i32x4.add(free, v128.andnot(choices, flag)), setups);
  const ownTime = i32x4.add(attached, v128.and(choices, lowBits));
  return i32x4.max_s(afterMachine, i32x4.add(ready, ownTime));
}

/** Whole vectors are stored, since loading one right after a part of it was stored would stall the processor. */
function occupy(free: usize, last: usize, chosen: v128, end: v128, job: v128): void {
  v128.store(free, i32x4.max_s(v128.load(free), v128.and(end, chosen)));
  v128.store64_lane(last, v128.bitselect(job, v128.load64_zero(last), i16x8.narrow_i32x4_s(chosen, chosen)), 0);
}

/** Copies whole vectors, which for a few hundred bytes is faster than `memory.copy`. */
function copy(to: usize, from: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) v128.store(to + at, v128.load(from + at));
}

function sameJobs(a: usize, b: usize, count: i32): bool {
  for (let at: usize = 0; at < usize(2 * count); at += 16) {
    const differing = i16x8.bitmask(i16x8.ne(v128.load(a + at), v128.load(b + at)));
    if (differing != 0) return i32(at / 2) + ctz(differing) >= count;
  }
  return true;
}

/** Restores the latest saved state that the order leads to, and returns the number of checkpoints that it skips. */
function resume(layout: Layout): i32 {
  const orderAt = layout.orderAt, stride = layout.stride, stateBytes = layout.initialAt - layout.freeAt;
  let hash: u32 = 0;
  for (let checkpoint = 0, at = orderAt; checkpoint < layout.checkpoints; checkpoint++) {
    for (let job = 0; job < stride; job++, at += 2) hash = (hash + load<u16>(at) + 1) * 0x9e3779b1;
    const slot = checkpoint * SLOTS + i32(hash >> (32 - SLOT_BITS));
    store<u32>(layout.slotsAt + 4 * checkpoint, layout.cacheAt + slot * layout.slotBytes);
  }
  let skipped = layout.checkpoints, state = layout.initialAt;
  for (; skipped > 0; skipped--) {
    const slot = usize(load<u32>(layout.slotsAt + 4 * (skipped - 1)));
    if (!sameJobs(orderAt, slot + stateBytes, skipped * stride)) continue;
    state = slot;
    break;
  }
  copy(layout.freeAt, state, stateBytes);
  return skipped;
}

function decode<Setup>(): i32 {
  const layout = changetype<Layout>(0);
  const stride = layout.stride, stateBytes = layout.initialAt - layout.freeAt;
  for (let checkpoint = resume(layout); checkpoint < layout.checkpoints; checkpoint++) {
    const placed = (checkpoint + 1) * stride;
    place<Setup>(placed - stride, placed);
    const slot = usize(load<u32>(layout.slotsAt + 4 * checkpoint));
    copy(slot, layout.freeAt, stateBytes);
    copy(slot + stateBytes, layout.orderAt, 2 * placed);
  }
  place<Setup>(layout.checkpoints * stride, layout.jobs);
  return load<i32>(layout.makespanAt) >> layout.shift;
}

/** Places the jobs at the positions from `from` up to, but not including, `to`. */
function place<Setup>(from: i32, to: i32): void {
  const layout = changetype<Layout>(0);
  const groupBytes = 4 * layout.rowBytes, rowStep = layout.rowStep, groups = layout.groups;
  const freeAt = layout.freeAt, lastAt = layout.lastAt, choicesAt = layout.choicesAt, setupsAt = layout.setupsAt;
  const firstWidth = layout.widthsAt, pastWidths = firstWidth + 4 * layout.stages;
  const releasesAt = layout.releasesAt, endsAt = layout.endsAt;
  const rowStarts = u64(layout.rowBytes) * 0x0003_0002_0001_0000;
  const timeBits = -1 << layout.shift;
  const timeLanes = i32x4.splat(timeBits), unit = i32x4.splat(layout.unit);
  const flag = inRegister(i32x4.splat(ATTACHED)), lowBits = inRegister(i32x4.splat(ATTACHED - 1));
  const lanes = inRegister(i32x4(0, 1, 2, 3)), four = inRegister(i32x4.splat(4));
  let makespan = v128.load(layout.makespanAt);
  for (let position = layout.orderAt + 2 * from, past = layout.orderAt + 2 * to; position < past; position += 2) {
    const job = i32(load<u16>(position));
    const asLast = i16x8.splat(i16((job + 1) * rowStep));
    let choice = choicesAt + 16 * groups * job, rows = setupsAt + groupBytes * groups * job;
    let free = freeAt, last = lastAt;
    let ready = v128.load32_splat(releasesAt + 4 * job);
    for (let at = firstWidth; at < pastWidths; at += 4) {
      const width = load<u32>(at);
      let setups = i32x4.mul(gather<Setup>(rows, load<u64>(last) + rowStarts), unit);
      let earliest = endsOf(v128.load(choice), setups, v128.load(free), ready, flag, lowBits);
      choice += 16, rows += groupBytes;
      // Most stages have one group, and even a loop that does not run costs time.
      if (width > 1) {
        for (let group: u32 = 1; group < width; group++, choice += 16, rows += groupBytes) {
          setups = i32x4.mul(gather<Setup>(rows, load<u64>(last + 8 * group) + rowStarts), unit);
          earliest = i32x4.min_s(
            earliest,
            endsOf(v128.load(choice), setups, v128.load(free + 16 * group), ready, flag, lowBits),
          );
        }
      }
      earliest = i32x4.min_s(earliest, i32x4.shuffle(earliest, earliest, 2, 3, 0, 1));
      earliest = i32x4.min_s(earliest, i32x4.shuffle(earliest, earliest, 1, 0, 3, 2));
      ready = v128.and(earliest, timeLanes);
      let machine = v128.andnot(earliest, timeLanes);
      occupy(free, last, i32x4.eq(machine, lanes), ready, asLast);
      free += 16, last += 8;
      if (width > 1) {
        for (let group: u32 = 1; group < width; group++, free += 16, last += 8) {
          machine = i32x4.sub(machine, four);
          occupy(free, last, i32x4.eq(machine, lanes), ready, asLast);
        }
      }
    }
    makespan = i32x4.max_s(makespan, ready);
    v128.store32_lane(endsAt + 4 * job, ready, 0);
  }
  v128.store(layout.makespanAt, makespan);
}

export function decode8(): i32 {
  return decode<u8>();
}

export function decode16(): i32 {
  return decode<u16>();
}

export function decode32(): i32 {
  return decode<u32>();
}
