import assert from "node:assert/strict";
import { Random } from "../../lib/core/random.ts";

function draws(seed: number | string): number[] {
  const random = new Random(seed);
  return Array.from({ length: 5 }, () => random.next());
}

Deno.test("a seed repeats, and seeds that look alike do not", () => {
  assert.deepEqual(draws(7), draws(7));
  const seeds = [0, 1, 11, 111, "1/guide", ""];
  assert.equal(new Set(seeds.flatMap(draws)).size, 5 * seeds.length);
});

Deno.test("whole numbers cover their range and stay inside it", () => {
  const random = new Random(1);
  const seen = (draw: () => number) => [...new Set(Array.from({ length: 200 }, draw))].sort((a, b) => a - b);
  assert.deepEqual(seen(() => random.below(3)), [0, 1, 2]);
  assert.deepEqual(seen(() => random.between(-1, 2)), [-1, 0, 1, 2]);
  assert.deepEqual(seen(() => Number(random.chance(0))), [0]);
  assert.deepEqual(seen(() => Number(random.chance(1))), [1]);
});

Deno.test("all 24 orders of four objects are equally likely", () => {
  const random = new Random(1);
  const counts = new Map<string, number>();
  for (let draw = 0; draw < 24_000; draw++) {
    const key = random.permutation(4).join();
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  assert.equal(counts.size, 24);
  const chiSquared = [...counts.values()].reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0);
  assert.ok(chiSquared < 49.73, `${chiSquared} is past the 99.9% point for 23 degrees of freedom`);
});
