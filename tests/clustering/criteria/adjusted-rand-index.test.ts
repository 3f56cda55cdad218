import assert from "node:assert/strict";
import * as fc from "fast-check";
import { adjustedRandIndex } from "../../../lib/clustering/criteria/adjusted-rand-index.ts";

Deno.test("the adjusted Rand index of small groupings", () => {
  assert.equal(adjustedRandIndex([0, 0, 1, 1], ["b", "b", "a", "a"]), 1);
  assert.equal(adjustedRandIndex([0, 0, 0, 0], [0, 1, 2, 3]), 0);
  assert.ok(Math.abs(adjustedRandIndex([0, 0, 1, 2], [0, 0, 1, 1]) - 4 / 7) < 1e-12);
  assert.ok(Math.abs(adjustedRandIndex([0, 0, 1, 1], [0, 1, 0, 1]) + 0.5) < 1e-12);
  for (const labels of [[], [0], [0, 0], [0, 1]]) assert.equal(adjustedRandIndex(labels, labels), 1);
  assert.throws(() => adjustedRandIndex([0], [0, 1]), /second labels must have an entry for each of the 1 rows/);
});

Deno.test("it equals the formula on counts of pairs", async () => {
  const property = fc.property(fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { minLength: 6, maxLength: 30 }), (rows) => {
    const counts = [0, 0, 0, 0];
    rows.forEach((a, row) => rows.slice(row + 1).forEach((b) => counts[2 * +(a[0] === b[0]) + +(a[1] === b[1])]++));
    const [neither, second, first, both] = counts;
    fc.pre(first + second > 0);
    const expected = 2 * (both * neither - first * second) /
      ((both + first) * (first + neither) + (both + second) * (second + neither));
    assert.ok(Math.abs(adjustedRandIndex(rows.map(([a]) => a), rows.map(([, b]) => b)) - expected) < 1e-12);
  });
  await fc.assert(property, { seed: 1 });
});
