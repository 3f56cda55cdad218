import assert from "node:assert/strict";
import { linearOrdering, openShop } from "../../lib/mod.ts";
import { square } from "./plain-problems.ts";

Deno.test("a large problem does not name the encoder that has a bit for each pair", () => {
  const shops = [31, 32].map((side) => openShop({ times: square(side, () => 1) }));
  const orderings = [3, 1001].map((size) => linearOrdering({ weights: square(size, () => 1) }));
  for (const pair of [shops, orderings]) assert.deepEqual(pair.map(({ encoder }) => encoder), ["precedence", "matrix"]);
});
