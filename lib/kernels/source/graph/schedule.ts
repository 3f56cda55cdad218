// @ts-nocheck: AssemblyScript, a part of ../graph.ts.

// A schedule as its disjunctive graph (Roy and Sussmann 1964): the queues, and the longest paths through them.
import {
  Choice,
  choiceAt,
  dragged,
  JOB,
  jobCount,
  later,
  MACHINE,
  machineCount,
  Node,
  operationCount,
  sequence,
  terminalOf,
} from "./shop.ts";

/** The ends before this position, and the tails after the other, are up to date. */
let firstStale: i32 = 0;
let lastStale: i32 = 0;

export function operationAt(position: i32): Node {
  return load<Node>(sequence + 4 * position);
}

function put(operation: Node, position: i32): void {
  store<Node>(sequence + 4 * position, operation);
  operation.position = position;
}

/** Takes a listing: the index of each operation's choice, in the order in which they join their queues. */
export function loadListing(listing: usize): void {
  for (let queue = 0; queue < jobCount + machineCount; queue++) {
    const terminal = terminalOf(queue);
    link(terminal, terminal, queue < jobCount ? JOB : MACHINE);
  }
  for (let position = 0; position < operationCount; position++) {
    const choice = choiceAt(load<i32>(listing + 4 * position)), operation = choice.operation;
    operation.choice = choice;
    insert(operation, terminalOf(operation.job).jobBefore, JOB);
    insert(operation, choice.machine.machineBefore, MACHINE);
    measureArcs(operation);
    put(operation, position);
  }
  firstStale = 0;
  lastStale = operationCount - 1;
  updateEnds();
  updateTails();
}

/** Writes the schedule's listing. */
export function list(listing: usize): void {
  for (let position = 0; position < operationCount; position++) {
    store<i32>(listing + 4 * position, operationAt(position).choice.index);
  }
}

/**
 * Writes for each operation its place in its machine's queue, plus that in its job's, and the middle of the span in which it
 * can run without lengthening the longest path.
 */
export function describe(ranks: usize, midpoints: usize): void {
  const length = longestPath();
  let lastEnd: f64 = 0;
  for (let queue = 0; queue < jobCount + machineCount; queue++) {
    const sort = queue < jobCount ? JOB : MACHINE;
    let rank = 0;
    for (let operation = terminalOf(queue).after(sort); !operation.isTerminal; operation = operation.after(sort)) {
      store<i32>(ranks + 8 * operation.index + 4 * sort, rank++);
      lastEnd = later(lastEnd, operation.end);
    }
  }
  for (let position = 0; position < operationCount; position++) {
    const operation = operationAt(position), latestEnd = min(length - operation.tail, lastEnd);
    store<f64>(midpoints + 8 * operation.index, (operation.end + latestEnd - operation.choice.processing) / 2);
  }
}

/** The greatest sum of a job's end and its terminal's tail. */
export function longestPath(): f64 {
  let longest = -Infinity;
  for (let job = 0; job < jobCount; job++) {
    longest = later(longest, terminalOf(job).jobBefore.end + terminalOf(job).tail);
  }
  return longest;
}

export function updateEnds(): void {
  const last = sequence + 4 * operationCount;
  for (let at = sequence + 4 * firstStale; at < last; at += 4) {
    const operation = load<Node>(at);
    operation.end = later(
      operation.jobBefore.end + operation.jobArc,
      operation.machineBefore.end + operation.machineArc,
    );
  }
  firstStale = operationCount;
}

export function updateTails(): void {
  const first = sequence;
  for (let at = first + 4 * lastStale; at >= first; at -= 4) {
    const operation = load<Node>(at);
    operation.tail = later(operation.jobAfter.onward(JOB), operation.machineAfter.onward(MACHINE));
  }
  lastStale = -1;
}

/**
 * Puts an operation right after `previous` in a queue, which for a machine is that of `choice`. If that would make a cycle,
 * it changes nothing and returns false. The ends and tails are left to be updated.
 */
export function move(operation: Node, queue: i32, previous: Node, choice: Choice): bool {
  const left = operation.before(queue), follower = operation.after(queue);
  link(left, follower, queue);
  const next = previous.after(queue), from = operation.position;
  let isAcyclic = true;
  if (!previous.isTerminal && previous.position > from) isAcyclic = drag(from, previous.position, 1);
  else if (!next.isTerminal && next.position < from) isAcyclic = drag(from, next.position, -1);
  insert(operation, isAcyclic ? previous : left, queue);
  if (!isAcyclic) return false;
  operation.choice = choice;
  touch(operation);
  touch(follower);
  touch(next);
  if (!left.isTerminal) lastStale = max(lastStale, left.position);
  return true;
}

/** Notes that the arcs which lead to a node have changed. */
function touch(node: Node): void {
  if (node.isTerminal) return;
  measureArcs(node);
  firstStale = min(firstStale, node.position);
  lastStale = max(lastStale, node.position);
}

function measureArcs(operation: Node): void {
  const choice = operation.choice, setup = choice.setupAfter(operation.machineBefore);
  operation.jobArc = choice.jobArc(setup);
  operation.machineArc = setup + choice.processing;
}

/**
 * Repairs the sequence: the operation at `from` moves past `to`, with all those between that depend on it. If the one at `to`
 * is among them, nothing moves and the answer is false.
 */
function drag(from: i32, to: i32, step: i32): bool {
  let count = 0;
  for (let position = from; position != to + step; position += step) {
    const operation = operationAt(position);
    operation.isMarked = i32(position == from) |
      (step > 0
        ? operation.jobBefore.isMarked | operation.machineBefore.isMarked
        : operation.jobAfter.isMarked | operation.machineAfter.isMarked);
    store<Node>(dragged + 4 * count, operation);
    count += operation.isMarked;
  }
  const isAcyclic = !operationAt(to).isMarked;
  let free = from;
  for (let position = from; isAcyclic && position != to + step; position += step) {
    const operation = operationAt(position);
    put(operation, free);
    free += select(0, step, operation.isMarked);
  }
  for (let index = 0; index < count; index++, free += step) {
    const operation = load<Node>(dragged + 4 * index);
    operation.isMarked = 0;
    if (isAcyclic) put(operation, free);
  }
  firstStale = min(firstStale, min(from, to));
  lastStale = max(lastStale, max(from, to));
  return isAcyclic;
}

function insert(operation: Node, previous: Node, queue: i32): void {
  link(operation, previous.after(queue), queue);
  link(previous, operation, queue);
}

function link(first: Node, second: Node, queue: i32): void {
  store<Node>(changetype<usize>(first) + 4 * queue, second, offsetof<Node>("jobAfter"));
  store<Node>(changetype<usize>(second) + 4 * queue, first, offsetof<Node>("jobBefore"));
}

/** The last operation on the machine of `choice` that ends by `time`, or else its terminal. Trials keep the ends in `tail`. */
export function lastEndingBy(choice: Choice, time: f64, inTrial: bool): Node {
  const end: usize = inTrial ? offsetof<Node>("tail") : offsetof<Node>("end");
  let node = choice.hint;
  if (!node.isTerminal && node.choice.machine != choice.machine) node = choice.machine;
  while (!node.isTerminal && load<f64>(changetype<usize>(node) + end) > time) node = node.machineBefore;
  while (!node.machineAfter.isTerminal && load<f64>(changetype<usize>(node.machineAfter) + end) <= time) {
    node = node.machineAfter;
  }
  return choice.hint = node;
}
