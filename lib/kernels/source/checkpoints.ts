// @ts-nocheck: AssemblyScript, which its own compiler checks. `deno task kernels` builds ../checkpoints.wasm.

// A search decodes many orders that begin alike. After every `stride` jobs (a checkpoint) the decoder's state is saved in a
// slot chosen by a hash of those jobs, and an order resumes from the last checkpoint whose slot has the same jobs.
//
// fast-decoder.ts lays out the tables:
//   order     a job's number, in 16 bits
//   slots     for each checkpoint, the address of this order's slot in the cache
//   state     what the decoder has to remember, followed at once by `initial`, the state before any job
//   cache     for each checkpoint, `SLOTS` slots: a state, then the order that led to it

const SLOT_BITS: i32 = 5;
const SLOTS: i32 = 1 << SLOT_BITS;

/** The sizes and addresses that fast-decoder.ts writes at address 0. */
@unmanaged
export class Layout {
  jobs: i32;
  stride: i32;
  checkpoints: i32;
  slotBytes: i32;
  orderAt: usize;
  slotsAt: usize;
  stateAt: usize;
  initialAt: usize;
  cacheAt: usize;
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

/** Restores the latest saved state that the order leads to, and returns the address of the first job to place. */
export function resume(_: i32): usize {
  const layout = changetype<Layout>(0);
  const orderAt = layout.orderAt, stride = layout.stride, stateBytes = layout.initialAt - layout.stateAt;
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
  copy(layout.stateAt, state, stateBytes);
  return orderAt + 2 * skipped * stride;
}

/** Saves the state before the job at this address, unless it is past the order's end. Returns the address. */
export function save(position: usize): usize {
  const layout = changetype<Layout>(0);
  const placed = i32(position - layout.orderAt) / 2, stateBytes = layout.initialAt - layout.stateAt;
  if (placed == layout.jobs) return position;
  const slot = usize(load<u32>(layout.slotsAt + 4 * (placed / layout.stride - 1)));
  copy(slot, layout.stateAt, stateBytes);
  copy(slot + stateBytes, layout.orderAt, 2 * placed);
  return position;
}
