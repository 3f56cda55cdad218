// @ts-nocheck: AssemblyScript, which its own compiler checks. `deno task kernels` builds ../graph.wasm.

// The inner loops of the searches of job shops, flexible job shops and open shops. The kernel holds one shop and one
// schedule, as its disjunctive graph. Its only user, and the list of what it exports, is shops/fast/critical-path/graph.ts.
export { seed } from "./random.ts";
export { addChoice, addOperation, allocate, setQueue, setUp } from "./graph/shop.ts";
export { describe, list, loadListing, longestPath } from "./graph/schedule.ts";
export { estimateShift, listShiftsForCaller, partnerIn, shift } from "./graph/critical-moves.ts";
export { advanceTabu, bestLength, startTabu, tabuHasEnded } from "./graph/tabu-search.ts";
export { focusOn, keepTrial, startTrials, tryMove, undoTrial } from "./graph/trials.ts";
