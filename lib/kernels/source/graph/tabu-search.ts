// @ts-nocheck: AssemblyScript, a part of ../graph.ts.

// Tabu search on a longest path. Each step makes the allowed move with the best estimate, or else a random one. A move is a
// shift within a block, or a transfer to another machine. A banned move is allowed if it promises a new best.
import { below } from "../random.ts";
import {
  endAfter,
  estimateShift,
  lastPassedBy,
  listShifts,
  onPath,
  pathLength,
  pathThrough,
  queueOf,
  shift,
  shiftedBy,
  stepsOf,
} from "./critical-moves.ts";
import { lastEndingBy, list, longestPath, move, updateEnds, updateTails } from "./schedule.ts";
import { Choice, choiceAt, choiceCount, hasSetups, JOB, later, MACHINE, Node, operationCount } from "./shop.ts";

/** The table of banned pairs has far more slots than pairs are banned at once. A collision only bans one move too many. */
const SLOT_BITS: i32 = 13;
const NO_SHIFT: i32 = -1;
// A ban lasts for a random number of steps.
const MIN_PAIR_TENURE: i32 = 4;
const MAX_PAIR_TENURE: i32 = 9;
/** For an operation's return to the machine that it has left. */
const MAX_RETURN_TENURE: i32 = 10;
/** For any further transfer of it. */
const MAX_TRANSFER_TENURE: i32 = 4;

/** For each ordered pair of operations, the last step at which no shift may restore that order. */
const pairTabuUntil = new StaticArray<i32>(1 << SLOT_BITS);
let step: i32 = 0;
let lastStep: i32 = 0;
let patience: i32 = 0;
let workWeight: f64 = 0;
let best: f64 = 0;
let bestListing: usize = 0;
let shifts: usize = 0;
let estimated: i32 = 0;

// The step's best move so far: a shift, or a choice and the operation that it would follow.
let chosenShift: i32 = NO_SHIFT;
let chosenChoice: Choice = changetype<Choice>(0);
let chosenPrevious: Node = changetype<Node>(0);
let chosenScore: f64 = 0;
let ties: i32 = 0;

/**
 * Begins a search that ends after `steps` without an improvement, and keeps its best schedule in `listing`. A move's score is its
 * estimate plus `weight` times the processing and setup time that it adds, since added work makes other paths longer.
 */
export function startTabu(steps: i32, weight: f64, listing: usize, spaceForShifts: usize): void {
  workWeight = weight;
  pairTabuUntil.fill(0);
  for (let index = 0; index < choiceCount; index++) choiceAt(index).tabuUntil = 0;
  step = 0;
  lastStep = patience = steps;
  best = longestPath();
  list(bestListing = listing);
  shifts = spaceForShifts;
}

export function bestLength(): f64 {
  return best;
}

export function tabuHasEnded(): bool {
  return step >= lastStep;
}

/** Makes steps until it has done this much work, and returns the number of moves that it has estimated. */
export function advanceTabu(moves: i32, steps: i32): i32 {
  estimated = 0;
  while (estimated < moves && steps-- > 0 && step < lastStep) {
    step++;
    makeStep();
    const length = longestPath();
    if (length >= best) continue;
    best = length;
    list(bestListing);
    lastStep = step + patience;
  }
  return estimated;
}

function makeStep(): void {
  const count = listShifts(shifts, false), before = estimated;
  chosenScore = Infinity;
  ties = 0;
  if (choiceCount > operationCount) { for (let index = 0; index < pathLength; index++) tryTransfers(onPath(index)); }
  estimated += count;
  for (let index = 0; index < count; index++) {
    const candidate = load<i32>(shifts + 4 * index), extra = hasSetups ? workWeight * setupsAddedBy(candidate) : 0;
    const estimate = estimateShift(candidate, chosenScore - extra);
    if (estimate + extra > chosenScore || (estimate >= best && isTabu(candidate))) continue;
    if (isChosen(estimate + extra)) chosenShift = candidate;
  }
  if (estimated == before) lastStep = step;
  else if (ties > 0 && chosenShift == NO_SHIFT) transfer(chosenChoice, chosenPrevious);
  else if (ties > 0) banAndShift(chosenShift);
  else if (count > 0) banAndShift(load<i32>(shifts + 4 * below(count)));
}

/** What an operation adds to its machine's setups by standing between these two. */
function setupsAround(choice: Choice, previous: Node, next: Node): f64 {
  if (!hasSetups || next.isTerminal) return choice.setupAfter(previous);
  return choice.setupAfter(previous) + next.choice.setupAfter(choice.operation) - next.choice.setupAfter(previous);
}

function setupsAddedBy(shift: i32): f64 {
  if (queueOf(shift) == JOB) return 0;
  const operation = shiftedBy(shift),
    passed = lastPassedBy(shift),
    previous = stepsOf(shift) > 0 ? passed : passed.machineBefore;
  return setupsAround(operation.choice, previous, previous.machineAfter) -
    setupsAround(operation.choice, operation.machineBefore, operation.machineAfter);
}

/** Whether a move that is no worse than the best so far replaces it. All that tie have the same chance. */
function isChosen(score: f64): bool {
  ties = score < chosenScore ? 1 : ties + 1;
  chosenScore = score;
  return ties == 1 || below(ties) == 0;
}

/**
 * Tries an operation on its other machines (Mastrolilli and Gambardella 2000). The best place lies after the operations that
 * end before its job is ready, and before those whose tails are shorter than its job's.
 */
function tryTransfers(operation: Node): void {
  const own = operation.choice;
  if (own.count == 1) return;
  const ready = operation.jobBefore.end, jobTail = operation.jobAfter.onward(JOB);
  const closed = pathThrough(operation.machineAfter, operation.machineBefore, operation.machineBefore.end);
  const freed = own.processing + setupsAround(own, operation.machineBefore, operation.machineAfter);
  estimated += own.count - 1;
  for (let index = own.first; index < own.first + own.count; index++) {
    const choice = choiceAt(index), extra = workWeight * (choice.processing - freed);
    const least = ready + choice.processing + jobTail, isBanned = choice.tabuUntil >= step;
    if (choice == own || least + extra > chosenScore || (isBanned && least >= best)) continue;
    for (let previous = lastEndingBy(choice, ready, false);; previous = previous.machineAfter) {
      const end = endAfter(choice, previous, previous.end), next = previous.machineAfter;
      if (end + jobTail + extra > chosenScore) break;
      const estimate = later(end + jobTail, pathThrough(next, operation, end)),
        score = estimate + extra + workWeight * setupsAround(choice, previous, next);
      if (score <= chosenScore && (!isBanned || later(estimate, closed) < best) && isChosen(score)) {
        chosenShift = NO_SHIFT;
        chosenChoice = choice;
        chosenPrevious = previous;
      }
      if (next.onward(MACHINE) <= jobTail) break;
    }
  }
}

function transfer(choice: Choice, previous: Node): void {
  const operation = choice.operation, left = operation.choice;
  // Operations that take no time can hide a cycle from the ends and tails.
  const banned = move(operation, MACHINE, previous, choice) ? left : choice;
  banned.tabuUntil = step + 1 + below(MAX_RETURN_TENURE);
  for (let index = left.first; index < left.first + left.count; index++) {
    choiceAt(index).tabuUntil = max(choiceAt(index).tabuUntil, step + 1 + below(MAX_TRANSFER_TENURE));
  }
  updateEnds();
  updateTails();
}

function slotOf(early: Node, late: Node): i32 {
  return i32((u32(early.index) * 0x9e3779b1 ^ u32(late.index)) * 0x85ebca6b >>> 32 - SLOT_BITS);
}

function isTabu(candidate: i32): bool {
  const operation = shiftedBy(candidate), queue = queueOf(candidate);
  for (let steps = stepsOf(candidate), node = operation; steps > 0; steps--) {
    if (pairTabuUntil[slotOf(node = node.after(queue), operation)] >= step) return true;
  }
  for (let steps = stepsOf(candidate), node = operation; steps < 0; steps++) {
    if (pairTabuUntil[slotOf(operation, node = node.before(queue))] >= step) return true;
  }
  return false;
}

function banAndShift(chosen: i32): void {
  const operation = shiftedBy(chosen),
    queue = queueOf(chosen),
    until = step + MIN_PAIR_TENURE + below(MAX_PAIR_TENURE - MIN_PAIR_TENURE + 1);
  for (let steps = stepsOf(chosen), node = operation; steps > 0; steps--) {
    pairTabuUntil[slotOf(operation, node = node.after(queue))] = until;
  }
  for (let steps = stepsOf(chosen), node = operation; steps < 0; steps++) {
    pairTabuUntil[slotOf(node = node.before(queue), operation)] = until;
  }
  shift(chosen);
}
