import assert from "node:assert/strict";
import { withoutNoise } from "../../lib/core/rounding.ts";
import { linearOrdering, Random, solve, travellingSalesman } from "../../lib/mod.ts";
import { square } from "../problems/plain-problems.ts";

Deno.test("with decimals, a search that stops at its bound is optimal, and no bound is past the objective", async () => {
  const random = new Random(1);
  let proofs = 0;
  for (let trial = 0; trial < 60; trial++) {
    const rows = square([3, 4, 9][trial % 3], () => random.below(30) / 10);
    for (const problem of [linearOrdering({ weights: rows }), travellingSalesman({ distances: rows })]) {
      const { stopped, optimal, bound, objective, maximise } = await solve(problem, { evaluations: 500 });
      assert.ok(maximise ? bound! >= objective : bound! <= objective, `${bound}, ${objective}`);
      if (stopped !== "optimal") continue;
      assert.deepEqual([optimal, bound], [true, objective]);
      proofs++;
    }
  }
  assert.ok(proofs > 60);
});

Deno.test("a whole number just above a huge bound is not optimal", async () => {
  const result = await solve({ size: 9, cost: () => 1e14 + 1, bound: 1e14 }, { evaluations: 5 });
  assert.deepEqual([result.optimal, result.bound], [false, 1e14]);
});

Deno.test("noise is removed from a sum, and from a difference by the size of what was subtracted", () => {
  assert.equal(withoutNoise(0.1 + 0.2), 0.3);
  assert.equal(withoutNoise(1e6 + 0.1 - 1e6, 1e6), 0.1);
  assert.equal(withoutNoise(0.3 - (0.1 + 0.2), 0.3), 0);
  assert.deepEqual([123456789012345, 1.5e-200, Infinity].map((value) => withoutNoise(value)), [
    123456789012345,
    1.5e-200,
    Infinity,
  ]);
});
