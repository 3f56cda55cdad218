// @ts-nocheck: AssemblyScript, a part of ../graph.ts.

// The neighbourhood N7 of Zhang, Li, Guan and Rao (2007). A block is a run of a longest path within one queue. Without setups
// the path gets shorter only if some block gets another first or last operation, or loses one to another machine. So a shift
// takes an operation to an end of its block, or from an end to the inside. In an open shop, the jobs' queues have blocks too
// (Liaw 1999). A shift is the number (2 × operation + queue) × 64 + MAX_STEPS + steps, with negative steps going backward.
import { below } from "../random.ts";
import { longestPath, move, updateEnds, updateTails } from "./schedule.ts";
import { anyRoute, Choice, hasSetups, JOB, jobCount, later, MACHINE, Node, nodeAt, path, terminalOf } from "./shop.ts";

/** A random whole number below `count`, from the caller's stream. It is imported under this file's name. */
declare function callersBelow(count: i32): i32;

/** The most operations that a shift passes. It keeps a step cheap in a shop of many jobs. */
const MAX_STEPS: i32 = 31;
/** The same for a shift that stays inside its block. */
const MAX_INNER_STEPS: i32 = 3;

/** The number of operations in `path`. */
export let pathLength: i32 = 0;
let shifts: usize = 0;
let shiftCount: i32 = 0;

export function onPath(index: i32): Node {
  return load<Node>(path + 4 * index);
}

export function shiftedBy(shift: i32): Node {
  return nodeAt(shift >> 7);
}

export function queueOf(shift: i32): i32 {
  return shift >> 6 & 1;
}

export function stepsOf(shift: i32): i32 {
  return (shift & 63) - MAX_STEPS;
}

/** A walk must take its random numbers from its caller, which is slower. */
export function listShiftsForCaller(address: usize): i32 {
  return listShifts(address, true);
}

function draw(count: i32, asksCaller: bool): i32 {
  return asksCaller ? callersBelow(count) : below(count);
}

/** Follows a random longest path backward, writes its shifts at `address`, and returns their number. */
export function listShifts(address: usize, asksCaller: bool): i32 {
  shifts = address;
  shiftCount = pathLength = 0;
  const length = longestPath();
  let operation = terminalOf(0), ties = 0;
  for (let job = 0; job < jobCount; job++) {
    const last = terminalOf(job).jobBefore;
    if (last.end + terminalOf(job).tail == length && draw(++ties, asksCaller) == 0) operation = last;
  }
  for (let blockStart = 0, blockQueue = JOB; !operation.isTerminal;) {
    store<Node>(path + 4 * pathLength++, operation);
    const lead = (operation.machineBefore.end + operation.machineArc) - (operation.jobBefore.end + operation.jobArc);
    const queue = lead > 0 || (lead == 0 && draw(2, asksCaller) == 0) ? MACHINE : JOB;
    operation = operation.before(queue);
    if (queue == blockQueue && !operation.isTerminal) continue;
    if (blockQueue == MACHINE || anyRoute) addBlock(blockStart, pathLength - 1, blockQueue);
    blockStart = pathLength - 1;
    blockQueue = queue;
  }
  return shiftCount;
}

/** The path runs backward, so `last` is the lower index. */
function addBlock(last: i32, first: i32, queue: i32): void {
  for (let inner = last + 1; inner <= first; inner++) addPair(inner, last, queue);
  for (let inner = last + 1; inner < first; inner++) addPair(first, inner, queue);
  if (!hasSetups || queue == JOB) return;
  // With setups, the order inside a block matters too.
  for (let late = last + 1; late < first; late++) {
    for (let early = late + 1; early < min(first, late + 1 + MAX_INNER_STEPS); early++) addPair(early, late, queue);
  }
}

/** Adds the shift of each past the other, unless it might make a cycle (Balas and Vazacopoulos 1998). */
function addPair(earlyAt: i32, lateAt: i32, queue: i32): void {
  const early = onPath(earlyAt), late = onPath(lateAt), steps = earlyAt - lateAt;
  if (steps > MAX_STEPS) return;
  store<i32>(shifts + 4 * shiftCount, (2 * early.index + queue) << 6 | MAX_STEPS + steps);
  shiftCount += 1 - mayLeadTo(early.after(1 - queue), late);
  store<i32>(shifts + 4 * shiftCount, (2 * late.index + queue) << 6 | MAX_STEPS - steps);
  shiftCount += i32(steps > 1) & 1 - mayLeadTo(early, late.before(1 - queue));
}

/** 0 only if no path runs from one to the other. */
function mayLeadTo(from: Node, to: Node): i32 {
  const fits = i32(from.end + to.jobArc <= to.end) & i32(to.onward(JOB) <= from.tail);
  return i32(!from.isTerminal) & i32(!to.isTerminal) & (i32(from == to) | fits);
}

/** The last operation that a shift passes. */
export function lastPassedBy(shift: i32): Node {
  let node = shiftedBy(shift);
  for (let steps = stepsOf(shift); steps > 0; steps--) node = node.after(queueOf(shift));
  for (let steps = stepsOf(shift); steps < 0; steps++) node = node.before(queueOf(shift));
  return node;
}

/** The index of the other operation if the shift swaps two neighbours, and otherwise that of the shifted one. */
export function partnerIn(shift: i32): i32 {
  return (abs(stepsOf(shift)) == 1 ? lastPassedBy(shift) : shiftedBy(shift)).index;
}

/** Makes a shift. */
export function shift(shift: i32): void {
  const operation = shiftedBy(shift), queue = queueOf(shift), passed = lastPassedBy(shift);
  move(operation, queue, stepsOf(shift) > 0 ? passed : passed.before(queue), operation.choice);
  updateEnds();
  updateTails();
}

/**
 * The estimate of Balas and Vazacopoulos (1998): the longest path through the operations that change places, if all other
 * ends and tails stayed as they are. It stops early at a length above `limit`.
 */
export function estimateShift(shift: i32, limit: f64): f64 {
  const operation = shiftedBy(shift), queue = queueOf(shift), other = 1 - queue, steps = stepsOf(shift);
  if (hasSetups && queue == MACHINE) return estimateWithSetups(shift, limit);
  let longest = -Infinity;
  if (steps > 0) {
    let end = operation.before(queue).end, node = operation.after(queue);
    for (let step = 0; step < steps && longest <= limit; step++, node = node.after(queue)) {
      end = later(end + node.jobArc, node.before(other).end + node.machineArc);
      longest = later(longest, end + node.after(other).onward(other));
    }
    end = later(end + operation.jobArc, operation.before(other).end + operation.machineArc);
    return later(longest, end + later(node.onward(queue), operation.after(other).onward(other)));
  }
  // A shift backward is a shift forward with time reversed.
  let tail = operation.after(queue).onward(queue), node = operation.before(queue);
  for (let step = 0; step > steps && longest <= limit; step--, node = node.before(queue)) {
    tail = later(tail, node.after(other).onward(other));
    longest = later(longest, node.before(other).end + node.machineArc + tail);
    tail += node.jobArc;
  }
  tail = later(tail, operation.after(other).onward(other));
  return later(longest, later(node.end + operation.jobArc, operation.before(other).end + operation.machineArc) + tail);
}

/** The same on a machine whose setups change with the order. */
function estimateWithSetups(shift: i32, limit: f64): f64 {
  const operation = shiftedBy(shift), isForward = stepsOf(shift) > 0, passed = lastPassedBy(shift);
  let previous = (isForward ? operation : passed).machineBefore, node = isForward ? operation.machineAfter : operation;
  let end = previous.end, longest = -Infinity;
  for (let left = abs(stepsOf(shift)); left >= 0 && longest <= limit; left--) {
    end = endAfter(node.choice, previous, end);
    longest = later(longest, end + node.jobAfter.onward(JOB));
    previous = node;
    node = isForward ? node == passed ? operation : node.machineAfter : node == operation ? passed : node.machineAfter;
  }
  return later(longest, pathThrough((isForward ? passed : operation).machineAfter, previous, end));
}

/** When an operation would end under this choice, right after `previous`, which frees the machine at `free`. */
export function endAfter(choice: Choice, previous: Node, free: f64): f64 {
  const setup = choice.setupAfter(previous);
  return later(free + (setup + choice.processing), choice.operation.jobBefore.end + choice.jobArc(setup));
}

/** The longest path from `previous` through a node, if that came next on its machine. */
export function pathThrough(node: Node, previous: Node, free: f64): f64 {
  if (!hasSetups || node.isTerminal) return free + node.onward(MACHINE);
  return endAfter(node.choice, previous, free) + node.tail;
}
