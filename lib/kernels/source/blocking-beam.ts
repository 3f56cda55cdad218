// @ts-nocheck: AssemblyScript, which its own compiler checks. `deno task kernels` builds ../blocking-beam.wasm.

// A beam search that appends jobs to a blocking flow shop. A child's score is the weighted time that its machines have been
// idle or blocked, less the prices of its jobs. The times only rank children, so they are floats.
//
// Eight jobs are tried at once. Each job has a column, and a table holds, for each group of eight columns, a row per machine.
// A job that every node has placed gives its column to the last one. shops/fast/blocking/beam.ts lays out the memory.

import { keepLeast } from "./blocking-beam/keep-least.ts";

const GROUP = 8;
const ROW: usize = 4 * GROUP;

/** The sizes and addresses, which are written at address 0. */
@unmanaged
export class Layout {
  jobs: i32;
  machines: i32;
  /** The bytes of a table, with one more row than machines. */
  tableBytes: usize;
  nodeBytes: usize;
  /** 0 without setups. */
  setupTables: i32;
  /** The table of processing times. A table of setups follows for each previous job, and one for none. */
  times: usize;
  /** By column. */
  jobOf: usize;
  credits: usize;
  /** By job. */
  prices: usize;
  hashes: usize;
  /** By machine. */
  weights: usize;
  /** Room for one bit per job. */
  common: usize;
  /** Room for two levels of nodes, for twice the width of children, for a hash table of those, and for each level's choices. */
  nodes: usize;
  nextNodes: usize;
  children: usize;
  slots: usize;
  history: usize;
}

/** It is followed by each machine's departure (and a 0), each machine's work, and a bit for each job that is placed. */
@unmanaged
export class Node {
  hash: u32;
  last: i32;
  price: f32;
}

const layout = changetype<Layout>(0);
let width: i32;
let level: i32;
let columns: i32;
let nodeCount: i32;
let childCount: i32;
/** A child with this score or more is not among the best. */
let threshold: f32;

function nodeAt(nodes: usize, index: i32): Node {
  return changetype<Node>(nodes + layout.nodeBytes * index);
}

function departuresOf(node: Node): usize {
  return changetype<usize>(node) + offsetof<Node>();
}

function workOf(node: Node): usize {
  return departuresOf(node) + 4 * (layout.machines + 1);
}

function placedOf(node: Node): usize {
  return workOf(node) + 4 * layout.machines;
}

function hasBit(bits: usize, job: i32): bool {
  return (load<u32>(bits + 4 * (job >> 5)) >> (job & 31) & 1) != 0;
}

/** A column's entry for the first machine, from the start of a table. */
function entryOf(column: i32): usize {
  return ROW * (layout.machines + 1) * (column / GROUP) + 4 * (column % GROUP);
}

function setupsAfter(node: Node): usize {
  return layout.times + layout.tableBytes * (1 + node.last);
}

/** Begins a pass with the empty order. */
export function begin(beamWidth: i32): void {
  width = beamWidth, level = 0, columns = layout.jobs, nodeCount = 1;
  memory.fill(layout.nodes, 0, layout.nodeBytes);
  nodeAt(layout.nodes, 0).last = layout.jobs;
}

/** Begins a level, under the weights as they are now. Returns the number of its nodes. */
export function beginLevel(): i32 {
  childCount = 0, threshold = Infinity;
  for (let column = 0; column < (columns + GROUP - 1 & -GROUP); column++) {
    let credit = column < columns
      ? load<f32>(layout.prices + 4 * load<i32>(layout.jobOf + 4 * column))
      : f32(-Infinity);
    for (let machine = 0, entry = layout.times + entryOf(column); machine < layout.machines; machine++, entry += ROW) {
      credit += load<f32>(layout.weights + 4 * machine) * load<f32>(entry);
    }
    store<f32>(layout.credits + 4 * column, credit);
  }
  return nodeCount;
}

/** Scores the children of these nodes. */
export function expand(from: i32, to: i32): void {
  for (let parent = from; parent < to; parent++) {
    if (layout.setupTables > 0) inline.always(expandNode(parent, true));
    else inline.always(expandNode(parent, false));
  }
}

function expandNode(parent: i32, hasSetups: bool): void {
  const node = nodeAt(layout.nodes, parent), departures = departuresOf(node);
  const weights = layout.weights, end = usize(4 * layout.machines), toSetups = setupsAfter(node) - layout.times;
  let earned = node.price;
  for (let at: usize = 0; at < end; at += 4) earned += load<f32>(weights + at) * load<f32>(workOf(node) + at);
  for (let column = 0, row = layout.times; column < columns; column += GROUP, row += ROW) {
    let low = v128.load32_splat(departures), high = low;
    if (hasSetups) {
      low = f32x4.add(low, v128.load(row + toSetups)), high = f32x4.add(high, v128.load(row + toSetups, 16));
    }
    let lowScore = f32x4.sub(f32x4.splat(-earned), v128.load(layout.credits + 4 * column));
    let highScore = f32x4.sub(f32x4.splat(-earned), v128.load(layout.credits + 4 * column, 16));
    for (let at: usize = 0; at < end; at += 4, row += ROW) {
      const free = v128.load32_splat(departures + at, 4), weight = v128.load32_splat(weights + at);
      low = f32x4.pmax(
        f32x4.add(low, v128.load(row)),
        hasSetups ? f32x4.add(free, v128.load(row + toSetups, 32)) : free,
      );
      high = f32x4.pmax(
        f32x4.add(high, v128.load(row, 16)),
        hasSetups ? f32x4.add(free, v128.load(row + toSetups, 48)) : free,
      );
      lowScore = f32x4.add(lowScore, f32x4.mul(weight, low));
      highScore = f32x4.add(highScore, f32x4.mul(weight, high));
    }
    const limit = f32x4.splat(threshold);
    let good = i32x4.bitmask(f32x4.lt(lowScore, limit)) | i32x4.bitmask(f32x4.lt(highScore, limit)) << 4;
    if (good == 0) continue;
    const scores = layout.slots;
    v128.store(scores, lowScore), v128.store(scores, highScore, 16);
    for (; good != 0; good &= good - 1) {
      const own = column + ctz(good);
      if (hasBit(placedOf(node), load<i32>(layout.jobOf + 4 * own))) continue;
      addChild(load<f32>(scores + 4 * ctz(good)), parent * layout.jobs + own);
    }
  }
}

/** A float's bits as an integer that compares as the float does, and back. */
function ordered(bits: i32): i32 {
  return bits ^ (bits >> 31 >>> 1);
}

/** A child is its score in the high half, and its parent and column in the low half. */
function addChild(score: f32, choice: u32): void {
  store<i64>(layout.children + 8 * childCount++, i64(ordered(reinterpret<i32>(score))) << 32 | i64(choice));
  if (childCount < 2 * width) return;
  threshold = reinterpret<f32>(ordered(i32(keepLeast(layout.children, childCount, width) >> 32)));
  childCount = width;
}

/** Makes the best children the next level's nodes. */
export function endLevel(): void {
  dropTwins();
  if (childCount > width) keepLeast(layout.children, childCount, width);
  nodeCount = min(childCount, width);
  const words = (layout.jobs + 31) >> 5, common = layout.common;
  memory.fill(common, 0xff, 4 * words);
  for (let index = 0; index < nodeCount; index++) {
    const placed = placedOf(makeNode(index));
    for (let at = 0; at < 4 * words; at += 4) store<u32>(common + at, load<u32>(common + at) & load<u32>(placed + at));
  }
  const nodes = layout.nodes;
  layout.nodes = layout.nextNodes, layout.nextNodes = nodes;
  level++;
  for (let column = columns - 1; column >= 0; column--) {
    if (hasBit(common, load<i32>(layout.jobOf + 4 * column))) swapColumns(column, --columns);
  }
}

function hashOf(child: i64): u32 {
  const job = load<i32>(layout.jobOf + 4 * (u32(child) % layout.jobs));
  return nodeAt(layout.nodes, u32(child) / layout.jobs).hash + 3 * load<u32>(layout.hashes + 4 * job);
}

/** Of the children with the same jobs and the same last one, only the best stays. Near twins would soon fill the beam. */
function dropTwins(): void {
  const slots = layout.slots, children = layout.children;
  const mask = -1 >>> clz(2 * childCount);
  memory.fill(slots, 0, 8 * (mask + 1));
  let kept = 0;
  for (let index = 0; index < childCount; index++) {
    const child = load<i64>(children + 8 * index), hash = hashOf(child);
    let slot = hash & mask;
    while (load<i32>(slots + 8 * slot, 4) != 0 && load<u32>(slots + 8 * slot) != hash) slot = slot + 1 & mask;
    const twin = load<i32>(slots + 8 * slot, 4) - 1;
    if (twin >= 0) store<i64>(children + 8 * twin, min(child, load<i64>(children + 8 * twin)));
    else {
      store<i64>(children + 8 * kept++, child);
      store<u32>(slots + 8 * slot, hash), store<i32>(slots + 8 * slot, kept, 4);
    }
  }
  childCount = kept;
}

function makeNode(index: i32): Node {
  const choice = load<u32>(layout.children + 8 * index),
    parentIndex = choice / layout.jobs,
    column = choice % layout.jobs;
  const parent = nodeAt(layout.nodes, parentIndex), node = nodeAt(layout.nextNodes, index);
  const job = load<i32>(layout.jobOf + 4 * column), hasSetups = layout.setupTables > 0;
  store<u32>(layout.history + 4 * (level * width + index), parentIndex * layout.jobs + job);
  node.hash = parent.hash + load<u32>(layout.hashes + 4 * job);
  node.last = job;
  node.price = parent.price + load<f32>(layout.prices + 4 * job);
  const toSetups = setupsAfter(parent) - layout.times, free = departuresOf(parent), work = workOf(parent);
  const toNode = changetype<usize>(node) - changetype<usize>(parent);
  let entry = layout.times + entryOf(column);
  let time = load<f32>(free) + (hasSetups ? load<f32>(entry + toSetups) : 0);
  for (let at = 0, end = 4 * layout.machines; at < end; at += 4, entry += ROW) {
    const ready = load<f32>(free + at, 4) + (hasSetups ? load<f32>(entry + toSetups, 32) : 0);
    time = f32x4.extract_lane(f32x4.pmax(f32x4.splat(time + load<f32>(entry)), f32x4.splat(ready)), 0);
    store<f32>(free + toNode + at, time);
    store<f32>(work + toNode + at, load<f32>(work + at) + load<f32>(entry));
  }
  store<f32>(work + toNode - 4, 0);
  const placed = placedOf(parent);
  for (let at = 0; 8 * at < layout.jobs; at += 4) store<u32>(placed + toNode + at, load<u32>(placed + at));
  const word = placed + toNode + 4 * (job >> 5);
  store<u32>(word, load<u32>(word) | 1 << (job & 31));
  return node;
}

function swap(one: usize, other: usize): void {
  const value = load<u32>(one);
  store<u32>(one, load<u32>(other)), store<u32>(other, value);
}

function swapColumns(one: i32, other: i32): void {
  swap(layout.jobOf + 4 * one, layout.jobOf + 4 * other);
  for (let table = 0; table <= layout.setupTables; table++) {
    for (
      let machine = 0, row = layout.times + layout.tableBytes * table;
      machine < layout.machines;
      machine++, row += ROW
    ) {
      swap(row + entryOf(one), row + entryOf(other));
    }
  }
}

/** After the last level: writes the order with the least makespan. */
export function bestOrder(order: usize): void {
  const lastMachine = 4 * (layout.machines - 1);
  let best = 0, shortest: f32 = Infinity;
  for (let index = 0; index < nodeCount; index++) {
    const makespan = load<f32>(departuresOf(nodeAt(layout.nodes, index)) + lastMachine);
    if (makespan < shortest) best = index, shortest = makespan;
  }
  for (let position = layout.jobs - 1; position >= 0; position--) {
    const choice = load<u32>(layout.history + 4 * (position * width + best));
    store<i32>(order + 4 * position, choice % layout.jobs);
    best = choice / layout.jobs;
  }
}
