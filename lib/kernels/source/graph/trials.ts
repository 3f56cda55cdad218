// @ts-nocheck: AssemblyScript, a part of ../graph.ts.

// Random moves for annealing. Each is made, and the jobs' ends are written out. The caller then keeps or undoes it.
import { below } from "../random.ts";
import { lastEndingBy, move, updateEnds } from "./schedule.ts";
import {
  anyRoute,
  Choice,
  choiceAt,
  jobCount,
  MACHINE,
  Node,
  nodeAt,
  operationCount,
  path,
  terminalOf,
} from "./shop.ts";

/** What undoes one move of an operation. */
@unmanaged
export class Undo {
  operation: Node;
  queue: i32;
  previous: Node;
  choice: Choice;
}

/** The most moves in one trial. */
const MAX_MOVES: i32 = 32;
// Chances in per cent.
/** That the operation is one of those in focus. */
const FOCUS: i32 = 90;
/** That its neighbours in its job move with it, and that one more does. */
const WITH_JOB: i32 = 35;
/** That it otherwise changes its machine, if it can. */
const TRANSFER: i32 = 50;
/** That a shift goes backward. */
const BACKWARD: i32 = 35;
/** That a shift passes one more operation. */
const FURTHER: i32 = 50;

let jobEnds: usize = 0;
const undos = heap.alloc(MAX_MOVES * offsetof<Undo>());
let undoCount: i32 = 0;
/** The number of operations in `path` that lie on the longest paths to the jobs that matter. */
let focusCount: i32 = 0;

/** Begins trials from the present schedule, whose jobs' ends are written at `address`. */
export function startTrials(address: usize): void {
  jobEnds = address;
  focusCount = 0;
  writeEnds();
  keepTrial();
}

/** Aims most moves at the operations that delay the `count` jobs at `address`. */
export function focusOn(address: usize, count: i32): void {
  updateEnds();
  focusCount = 0;
  for (let index = 0; index < count; index++) {
    let node = terminalOf(load<i32>(address + 4 * index)).jobBefore;
    while (!node.isTerminal && !node.isMarked) {
      node.isMarked = 1;
      store<Node>(path + 4 * focusCount++, node);
      node = node.before(i32(node.machineBefore.end + node.machineArc >= node.end));
    }
  }
  for (let index = 0; index < focusCount; index++) load<Node>(path + 4 * index).isMarked = 0;
}

/** Trials need no tails, so `tail` keeps each operation's end in the schedule that was last kept. */
function keptEnd(node: Node): f64 {
  return node.isTerminal ? node.end : node.tail;
}

export function keepTrial(): void {
  for (let index = 0; index < operationCount; index++) nodeAt(index).tail = nodeAt(index).end;
  undoCount = 0;
}

export function undoTrial(): void {
  while (undoCount > 0) {
    const undo = changetype<Undo>(undos + --undoCount * offsetof<Undo>());
    move(undo.operation, undo.queue, undo.previous, undo.choice);
  }
}

function chance(percent: i32): bool {
  return below(100) < percent;
}

/** Makes a random move. Returns false if the one that it drew is impossible. */
export function tryMove(): bool {
  const isFocused = focusCount > 0 && chance(FOCUS);
  const operation = isFocused ? load<Node>(path + 4 * below(focusCount)) : nodeAt(below(operationCount));
  if (chance(WITH_JOB)) below(2) ? advanceJob(operation) : delayJob(operation);
  else if (operation.choice.count > 1 && chance(TRANSFER)) transfer(otherChoice(operation));
  else shift(operation, anyRoute ? below(2) : MACHINE);
  if (undoCount == 0) return false;
  updateEnds();
  writeEnds();
  return true;
}

/** Of two of the operation's other machines, the faster. */
function otherChoice(operation: Node): Choice {
  const own = operation.choice, at = own.index - own.first + 1;
  const one = choiceAt(own.first + (at + below(own.count - 1)) % own.count);
  const other = choiceAt(own.first + (at + below(own.count - 1)) % own.count);
  return other.processing < one.processing ? other : one;
}

/** Puts an operation on another machine, at some time between its job's previous and next operations. */
function transfer(choice: Choice): void {
  const operation = choice.operation, ready = keptEnd(operation.jobBefore), next = operation.jobAfter;
  const latest = keptEnd(next.isTerminal ? operation : next) - (next.isTerminal ? 0 : next.choice.processing);
  make(operation, MACHINE, lastEndingBy(choice, ready + (latest - ready) * f64(below(64)) / 63, true), choice);
}

function shift(operation: Node, queue: i32): void {
  const isBackward = chance(BACKWARD);
  let passed = operation;
  do {
    const next = isBackward ? passed.before(queue) : passed.after(queue);
    if (next.isTerminal) break;
    passed = next;
  } while (chance(FURTHER));
  if (passed != operation) make(operation, queue, isBackward ? passed.before(queue) : passed, operation.choice);
}

/** The operation, and some before and after it in its job, each pass the one that they wait for on their machines. */
function advanceJob(operation: Node): void {
  if (operation.machineBefore.isTerminal) return;
  let node = operation;
  while (!node.jobBefore.isTerminal && chance(WITH_JOB)) node = node.jobBefore;
  for (let isPast = false; !node.isTerminal && (!isPast || chance(WITH_JOB)); node = node.jobAfter) {
    if (node == operation) isPast = true;
    const passed = node.machineBefore, waits = node == operation || keptEnd(passed) > keptEnd(node.jobBefore);
    if (waits && !passed.isTerminal) make(node, MACHINE, passed.machineBefore, node.choice);
  }
}

/** The operation, and some after it in its job, each let the next on their machines pass. */
function delayJob(operation: Node): void {
  let node = operation;
  while (!node.jobAfter.isTerminal && chance(WITH_JOB)) node = node.jobAfter;
  for (; node != operation.jobBefore; node = node.jobBefore) {
    if (!node.machineAfter.isTerminal) make(node, MACHINE, node.machineAfter, node.choice);
  }
}

/** Makes a move that can be undone, unless it would make a cycle. */
function make(operation: Node, queue: i32, previous: Node, choice: Choice): void {
  if (undoCount == MAX_MOVES) return;
  const undo = changetype<Undo>(undos + undoCount * offsetof<Undo>());
  undo.operation = operation;
  undo.queue = queue;
  undo.previous = operation.before(queue);
  undo.choice = operation.choice;
  undoCount += i32(move(operation, queue, previous, choice));
}

function writeEnds(): void {
  for (let job = 0; job < jobCount; job++) store<f64>(jobEnds + 8 * job, terminalOf(job).jobBefore.end);
}
