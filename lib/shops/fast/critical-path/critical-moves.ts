import type { Random } from "../../../core/random.ts";
import { type Graph, JOB, MACHINE } from "./graph.ts";
import type { Operations } from "./operations.ts";

/** The most operations that a move passes. It keeps a step cheap in a shop of many jobs. */
const MAX_STEPS = 31;

/** The place of the operation that a move shifts. */
export function placeOf(move: number): number {
  return move >> 6;
}

/** How many operations it passes in that queue; positive if forward. */
export function stepsOf(move: number): number {
  return (move & 63) - MAX_STEPS;
}

/**
 * The neighbourhood N7 of Zhang, Li, Guan and Rao (2007). A block is a run of a longest path within one queue, and the
 * path gets shorter only if some block gets another first or last operation. So a move takes an operation to an end of
 * its block, or from an end to the inside. In an open shop, the jobs' queues have blocks too (Liaw 1999).
 */
export function criticalMoves(graph: Graph, operations: Operations, random: Random): number[] {
  const { before, end, none, makespan } = graph;
  const moves: number[] = [];
  let operation = none;
  let ties = 0;
  for (const last of graph.lastOfJob) {
    if (end[last] === makespan && random.below(++ties) === 0) operation = last;
  }
  // The path is followed backward, so a block lists its last operation first.
  let block = [operation];
  let blockQueue = JOB;
  while (operation !== none) {
    const ofJob = before[2 * operation + JOB];
    const ofMachine = before[2 * operation + MACHINE];
    const lead = end[ofMachine] - end[ofJob];
    const queue = lead > 0 || (lead === 0 && random.chance(0.5)) ? MACHINE : JOB;
    const previous = before[2 * operation + queue];
    if (queue !== blockQueue || previous === none) {
      if (blockQueue === MACHINE || operations.anyRoute) addMoves(block, blockQueue);
      block = [operation];
      blockQueue = queue;
    }
    block.push(operation = previous);
  }
  return moves;

  function addMoves(block: number[], queue: number): void {
    const first = block.length - 1;
    for (let inner = 1; inner <= first; inner++) addPair(block[inner], block[0], inner, queue);
    for (let inner = 1; inner < first; inner++) addPair(block[first], block[inner], first - inner, queue);
  }

  /** Adds the moves of each past the other, unless they might create a cycle (Balas and Vazacopoulos 1998). */
  function addPair(early: number, late: number, steps: number, queue: number): void {
    if (steps > MAX_STEPS) return;
    const follower = graph.after[2 * early + 1 - queue];
    const leader = before[2 * late + 1 - queue];
    if (!mayLeadTo(follower, late)) moves.push((2 * early + queue) << 6 | MAX_STEPS + steps);
    if (steps > 1 && !mayLeadTo(early, leader)) moves.push((2 * late + queue) << 6 | MAX_STEPS - steps);
  }

  /** False only if no path runs from one to the other. */
  function mayLeadTo(from: number, to: number): boolean {
    if (from === none || to === none) return false;
    const { tail } = graph;
    const { duration } = operations;
    return from === to || (end[from] + duration[to] <= end[to] && tail[to] + duration[from] <= tail[from]);
  }
}
