import type { Search, Steps } from "../../../search/interfaces.ts";
import type { Graph, Listing } from "./graph.ts";

/** A step takes time in proportion to the operations, so the search pauses every this ÷ operations steps. */
const WORK_BETWEEN_PAUSES = 100_000;
/** The last batch of moves is lost when the evaluations run out, so a batch is at most this share of them. */
const MAX_BATCH_SHARE = 0.002;

/**
 * The kernel's tabu search, for the makespan or the maximum lateness. It ends after `patience` steps without an improvement,
 * and returns the best schedule found. `onBest` gets the better ones on the way.
 */
export function* tabuSearch(
  search: Search,
  graph: Graph,
  { start, patience, workWeight, onBest }: {
    start: Listing;
    patience: number;
    /** How much the work that a move adds counts against it. */
    workWeight: number;
    onBest(listing: Listing, value: number): void;
  },
): Steps<Listing> {
  const { kernel, buffers: { listing, shifts }, count } = graph;
  const batch = Math.min(1 << 30, Math.ceil(MAX_BATCH_SHARE * (search.limits.evaluations ?? Infinity)));
  graph.load(start);
  kernel.startTabu(patience, workWeight, listing.byteOffset, shifts.byteOffset);
  let lowest = kernel.bestLength();
  search.spend(1);
  onBest(listing, lowest);
  while (!kernel.tabuHasEnded()) {
    search.spend(1 + kernel.advanceTabu(batch, Math.ceil(WORK_BETWEEN_PAUSES / count)));
    if (kernel.bestLength() < lowest) onBest(listing, lowest = kernel.bestLength());
    yield [];
  }
  return listing.slice();
}
