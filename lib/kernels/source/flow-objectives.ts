// @ts-nocheck: AssemblyScript, which its own compiler checks. `deno task kernels` builds ../flow-objectives.wasm.

// The permutation flow shop under the objectives that flow-shop.ts does not cover. Its only user, which lays out the
// tables, is shops/fast/flow-shop/other-objectives/kernel.ts.
export { anneal, bestValue, lateWeight, setUpAnnealing, start, value } from "./flow-shop/annealing.ts";
export { expand, makeChild, setUpBeam } from "./flow-shop/forward-beam.ts";
export { setUpLine, writeEnds } from "./flow-shop/line.ts";
export { annealSum, explore, found, setUpTradeOffs, startTradeOffs } from "./flow-shop/trade-offs.ts";
export { seed } from "./random.ts";

/** The address of this many bytes of zeros. */
export function allocate(bytes: i32): usize {
  return heap.alloc(bytes);
}
