import assert from "node:assert/strict";
import { affordableCopies } from "../../lib/solve/parallel.ts";

Deno.test("a small problem goes to every core, a huge one to none, and a shared list counts once", () => {
  const list = new Float64Array(100_000);
  assert.ok(affordableCopies({ times: [[1, 2], [3, 4]] }) > 1024);
  assert.equal(affordableCopies(Array.from({ length: 200 }, () => list.subarray())), 0);
  assert.ok(affordableCopies(Array.from({ length: 200 }, () => list)) > 64);
});
