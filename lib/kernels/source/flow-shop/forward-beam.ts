// @ts-nocheck: AssemblyScript, a part of ../flow-objectives.ts.

// The nodes of a beam search for the total flow time or tardiness, which adds jobs at the end. Four children are scored
// at a time. A job costs the later of its end and its due date, which is 0 for the flow time.
//
//   times     for each group of four jobs, their times on each machine and then their due dates, as floats
//   weights   for each machine, what its idle time counts for at this level
//   a node    the cost so far and the weighted idle time, then when each machine is free, all as floats; then a byte
//             for each group, whose bits mark the jobs that are still free

let groups: i32, machines: i32, nodeBytes: usize;
let times: usize, weights: usize, children: usize, scores: usize;

/** `expand` writes to the last two addresses. */
export function setUpBeam(
  groupCount: i32,
  machineCount: i32,
  bytes: usize,
  timesAt: usize,
  weightsAt: usize,
  childrenAt: usize,
  scoresAt: usize,
): void {
  groups = groupCount, machines = machineCount, nodeBytes = bytes;
  times = timesAt, weights = weightsAt, children = childrenAt, scores = scoresAt;
}

function freeOf(node: usize): usize {
  return node + 8 + 4 * machines;
}

/**
 * Lists the children whose scores are below `limit`, and returns their number. A score is the cost, plus the
 * weighted idle time times `idleFactor`.
 */
export function expand(node: usize, idleFactor: f32, limit: f32): i32 {
  const base = f32x4.splat(load<f32>(node) + idleFactor * load<f32>(node, 4));
  let count = 0;
  for (let group = 0; group < groups; group++) {
    const free = i32(load<u8>(freeOf(node) + group));
    if (free == 0) continue;
    const own = times + 16 * (machines + 1) * group;
    let end = f32x4.add(v128.load32_splat(node, 8), v128.load(own)), idle = f32x4.splat(0);
    for (let machine = 1; machine < machines; machine++) {
      const ready = v128.load32_splat(node + 4 * machine, 8), start = f32x4.pmax(end, ready);
      idle = f32x4.add(idle, f32x4.mul(f32x4.sub(start, ready), v128.load32_splat(weights + 4 * machine)));
      end = f32x4.add(start, v128.load(own + 16 * machine));
    }
    const cost = f32x4.pmax(end, v128.load(own + 16 * machines));
    const score = f32x4.add(base, f32x4.add(cost, f32x4.mul(idle, f32x4.splat(idleFactor))));
    let kept = free & i32x4.bitmask(f32x4.lt(score, f32x4.splat(limit)));
    if (kept == 0) continue;
    // The lanes are read back from beyond the list's end.
    const lanes = scores + 16 * groups;
    v128.store(lanes, score);
    for (; kept != 0; kept &= kept - 1, count++) {
      store<i32>(children + 4 * count, 4 * group + ctz(kept));
      store<f32>(scores + 4 * count, load<f32>(lanes + 4 * ctz(kept)));
    }
  }
  return count;
}

/** Writes the node that has one more job. */
export function makeChild(node: usize, job: i32, result: usize): void {
  for (let at: usize = 0; at < nodeBytes; at += 16) v128.store(result + at, v128.load(node + at));
  const own = times + 16 * (machines + 1) * (job >> 2) + 4 * (job & 3);
  let end: f32 = 0, idle = load<f32>(node, 4);
  for (let machine = 0; machine < machines; machine++) {
    const ready = load<f32>(node + 4 * machine, 8), start = end > ready ? end : ready;
    idle += (start - ready) * load<f32>(weights + 4 * machine);
    store<f32>(result + 4 * machine, end = start + load<f32>(own + 16 * machine), 8);
  }
  store<f32>(result, load<f32>(node) + max(end, load<f32>(own + 16 * machines)));
  store<f32>(result, idle, 4);
  const free = freeOf(result) + (job >> 2);
  store<u8>(free, i32(load<u8>(free)) & ~(1 << (job & 3)));
}
