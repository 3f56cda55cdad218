// The loop that all beam searches share. Each level fixes one more job, and keeps the best children of the level before.
import type { Work } from "./greedy.ts";

/** What one beam search does at a level. Nodes are numbered from 0 within their level. */
export interface Levels {
  /** About how many children are scored between two pauses. */
  childrenPerStep: number;
  /** Prepares a level that has so many nodes, and returns the number of children that each has. */
  begin(level: number, nodes: number): number;
  /** Scores the children of some nodes, and notes the best. */
  offerChildren(level: number, from: number, to: number): void;
  /** Makes the next level of the best children, and returns their number. */
  end(level: number): number;
}

/** Fixes all jobs, starting from one empty node. Returns the number of whole orders, which is 0 if all were pruned. */
export function* runLevels(jobs: number, { childrenPerStep, begin, offerChildren, end }: Levels): Work<number> {
  let nodes = 1;
  for (let level = 0; level < jobs && nodes > 0; level++) {
    const children = begin(level, nodes);
    const nodesPerStep = Math.ceil(childrenPerStep / children);
    for (let from = 0; from < nodes; from += nodesPerStep) {
      const to = Math.min(nodes, from + nodesPerStep);
      yield children * (to - from);
      offerChildren(level, from, to);
    }
    nodes = end(level);
  }
  return nodes;
}

/** By level, the jobs that lead to the last level's cheapest node. An entry is a node's parent × jobs + its job. */
export function bestPath(
  jobs: number,
  { nodes, costOf, entryOf }: {
    nodes: number;
    costOf(node: number): number;
    entryOf(level: number, node: number): number;
  },
): number[] {
  let node = 0;
  for (let other = 1; other < nodes; other++) if (costOf(other) < costOf(node)) node = other;
  const path = new Array<number>(jobs);
  for (let level = jobs - 1; level >= 0; level--) {
    const entry = entryOf(level, node);
    path[level] = entry % jobs;
    node = Math.floor(entry / jobs);
  }
  return path;
}
