import assert from "node:assert/strict";
import { Random } from "../../../lib/core/random.ts";
import { Archive, nonDominated } from "../../../lib/search/fronts/archive.ts";
import { endsOf, kneeOf } from "../../../lib/search/fronts/landmarks.ts";
import { plainFront, sorted } from "./plain-front.ts";

Deno.test("the archive keeps what a comparison of all pairs keeps", () => {
  const random = new Random(1);
  for (let trial = 0; trial < 300; trial++) {
    const [objectives, values] = [2 + trial % 3, 2 + random.below(12)];
    const all = Array.from({ length: 40 }, () => Array.from({ length: objectives }, () => random.below(values) - 3));
    const kept = nonDominated(all);
    assert.deepEqual(sorted(kept), plainFront(all));
    assert.deepEqual(kept.map(([first]) => first), kept.map(([first]) => first).sort((a, b) => a - b));
  }
});

Deno.test("rounding noise makes no point of the front", () => {
  assert.deepEqual(nonDominated([[0.3, 6], [0.1 + 0.2, 5]]), [[0.1 + 0.2, 5]]);
  assert.deepEqual(nonDominated([[0.1 + 0.2, 5, 1], [0.3, 6, 1]]), [[0.1 + 0.2, 5, 1]]);
});

Deno.test("a full archive keeps its ends and an even spread, and says that it is thinned", () => {
  const archive = new Archive(20);
  for (const x of new Random(1).permutation(1001)) {
    archive.add({ costs: [x, 1000 * (1000 - x)] });
    assert.ok(archive.members.length <= 40);
  }
  archive.thin();
  const xs = archive.members.map(({ costs }) => costs[0]);
  assert.deepEqual([xs.length, xs[0], xs.at(-1), archive.isThinned], [20, 0, 1000, true]);
  assert.ok(xs.slice(1).every((x, at) => x - xs[at] < 2 * 1000 / 19), String(xs));
});

Deno.test("the ends and the knee", () => {
  // Scaled, the sums are 1, 0.1 + 0.5, 0.3 + 0.2, 0.8 + 0.1 and 1.
  const front = [[0, 1000], [1, 500], [3, 200], [8, 100], [10, 0]];
  assert.deepEqual([endsOf(front), kneeOf(front)], [[0, 4], 2]);
  assert.equal(kneeOf([[0, 4], [1, 3], [2, 2], [3, 1], [4, 0]]), 2);
  assert.deepEqual([endsOf([[5, 5]]), kneeOf([[5, 5]])], [[0, 0], 0]);
});
