import assert from "node:assert/strict";
import { survivors } from "../../../lib/search/fronts/nsga2.ts";

Deno.test("whole fronts survive, and then the least crowded of the next", () => {
  // The second front spans 10 by 10. Its inner points have the distances 0.2 + 0.2, 0.6 + 0.5 and 0.8 + 0.8.
  const all = [[11, 11], [2, 10], [1, 11], [7, 5], [0, 0], [3, 9], [11, 1]];
  const kept = (size) =>
    survivors(all.map((costs) => ({ order: [], cost: costs[0], costs })), size).map(({ costs }) => costs);
  assert.deepEqual(kept(7), [[0, 0], [1, 11], [11, 1], [7, 5], [3, 9], [2, 10], [11, 11]]);
  assert.deepEqual(kept(4), [[0, 0], [1, 11], [11, 1], [7, 5]]);
});
