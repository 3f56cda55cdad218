// Users cite results by their seed, so these must not change. They were recorded with release 0.1.0 (commit 18aa8a8).
// They show that a result is the same as before, not that it is right. Only the lines for `auto` may be recorded anew.
import assert from "node:assert/strict";
import recorded from "./seeded-results.json" with { type: "json" };
import { fingerprint, SEEDED_RUNS } from "./seeded-runs.ts";

Deno.test("every algorithm and guide repeats the released result of its seed", async () => {
  const results = {};
  for (const [name, run] of Object.entries(SEEDED_RUNS)) results[name] = await fingerprint(run);
  assert.deepEqual(results, recorded);
});
