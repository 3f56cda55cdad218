// @ts-nocheck: AssemblyScript, a part of ../graph.ts.

// The shop's operations and their choices of machine. Times are in ticks.

/** Each operation is in two queues, its job's and its machine's. */
export const JOB: i32 = 0;
export const MACHINE: i32 = 1;
/** Stands for the previous job where there is none. */
const NO_JOB: i32 = -1;

/**
 * An operation, or the terminal of a queue. A queue is a ring, in which its terminal comes before the first operation and
 * after the last. The terminal's `end` is the release, and its `tail` is what the objective adds to the last operation's end.
 */
@unmanaged
export class Node {
  /** Its earliest end. */
  end: f64;
  /** The longest path from that end onward. */
  tail: f64;
  /** The least time from the end of its job's previous operation to its own end. */
  jobArc: f64;
  /** The same from its machine's previous operation: its setup and its processing. */
  machineArc: f64;
  jobBefore: Node;
  machineBefore: Node;
  jobAfter: Node;
  machineAfter: Node;
  choice: Choice;
  /** Its place in an order of all operations that agrees with every queue. */
  position: i32;
  job: i32;
  isMarked: i32;

  before(queue: i32): Node {
    return load<Node>(changetype<usize>(this) + 4 * queue, offsetof<Node>("jobBefore"));
  }

  after(queue: i32): Node {
    return load<Node>(changetype<usize>(this) + 4 * queue, offsetof<Node>("jobAfter"));
  }

  /** The longest path from the end of its predecessor in a queue onward, through itself. */
  onward(queue: i32): f64 {
    return load<f64>(changetype<usize>(this) + 8 * queue, offsetof<Node>("jobArc")) + this.tail;
  }

  get index(): i32 {
    return i32((changetype<usize>(this) - nodes) / NODE_BYTES);
  }

  get isTerminal(): bool {
    return this.job == NO_JOB;
  }
}

/** An operation on one of its eligible machines. */
@unmanaged
export class Choice {
  processing: f64;
  firstSetup: f64;
  operation: Node;
  /** The machine's terminal. */
  machine: Node;
  /** The address of its setups, by previous job. */
  row: usize;
  attached: i32;
  /** The indices of the operation's choices start at `first`. */
  first: i32;
  count: i32;
  /** The machine's operation that it was last tried after. The next search for a place starts there. */
  hint: Node;
  /** The last step of the tabu search at which it is banned. */
  tabuUntil: i32;

  setupAfter(previous: Node): f64 {
    if (!hasSetups) return 0;
    if (previous.isTerminal) return this.firstSetup;
    return hasWideSetups ? load<f64>(this.row + 8 * previous.job) : f64(i32(load<u16>(this.row + 2 * previous.job)));
  }

  /** The job waits for an attached setup. A detached one can run before it arrives. */
  jobArc(setup: f64): f64 {
    return setup * f64(this.attached) + this.processing;
  }

  get index(): i32 {
    return i32((changetype<usize>(this) - choices) / offsetof<Choice>());
  }
}

const NODE_BYTES: usize = 64;

export let operationCount: i32 = 0;
export let choiceCount: i32 = 0;
export let jobCount: i32 = 0;
export let machineCount: i32 = 0;
/** Whether a job's queue may change too, as in an open shop. */
export let anyRoute: bool = false;
export let hasSetups: bool = false;
/** Whether a setup takes 8 bytes instead of 2. */
let hasWideSetups: bool = false;
let nodes: usize = 0;
let choices: usize = 0;
// Lists of operations. All memory is reserved at the start, since the caller's views end when it grows.
/** All of them, in an order that agrees with every queue. */
export let sequence: usize = 0;
/** Those that a move takes along in that order. */
export let dragged: usize = 0;
/** Those on the longest paths that were followed last, each path from its end to its start. */
export let path: usize = 0;

/** The operations come first, then the jobs' terminals, then the machines'. */
export function nodeAt(index: i32): Node {
  return changetype<Node>(nodes + index * NODE_BYTES);
}

export function choiceAt(index: i32): Choice {
  return changetype<Choice>(choices + index * offsetof<Choice>());
}

export function terminalOf(job: i32): Node {
  return nodeAt(operationCount + job);
}

/** The larger of two times. Unlike `max`, it compiles to no branch, which the processor would often mispredict. */
export function later(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

/** The address of so many zero bytes, at the start of a cache line. */
export function allocate(bytes: usize): usize {
  return (heap.alloc(bytes + NODE_BYTES) + NODE_BYTES - 1) & ~(NODE_BYTES - 1);
}

/** Call this first. `setupBytes` is the size of one setup, or 0 if all setups are 0. */
export function setUp(jobs: i32, machines: i32, operations: i32, allChoices: i32, isOpen: bool, setupBytes: i32): void {
  jobCount = jobs;
  machineCount = machines;
  operationCount = operations;
  anyRoute = isOpen;
  hasSetups = setupBytes > 0;
  hasWideSetups = setupBytes == 8;
  nodes = allocate((operations + jobs + machines) * NODE_BYTES);
  choices = allocate(allChoices * offsetof<Choice>());
  sequence = allocate(4 * operations);
  dragged = allocate(4 * operations + 4);
  path = allocate(4 * operations);
}

/** Describes a job, or the machine whose index is `queue` less the number of jobs. */
export function setQueue(queue: i32, release: f64, tail: f64): void {
  const terminal = terminalOf(queue);
  terminal.job = NO_JOB;
  terminal.end = release;
  terminal.tail = tail;
}

/** Describes an operation, whose `count` choices are added next. */
export function addOperation(operation: i32, job: i32, attached: i32, count: i32): void {
  nodeAt(operation).job = job;
  for (let index = choiceCount; index < choiceCount + count; index++) {
    const choice = choiceAt(index);
    choice.operation = nodeAt(operation);
    choice.attached = attached;
    choice.first = choiceCount;
    choice.count = count;
  }
}

export function addChoice(machine: i32, processing: f64, firstSetup: f64, row: usize): void {
  const choice = choiceAt(choiceCount++);
  choice.hint = choice.machine = terminalOf(jobCount + machine);
  choice.processing = processing;
  choice.firstSetup = firstSetup;
  choice.row = row;
}
