import assert from "node:assert/strict";
import { Art1 } from "../../../lib/clustering/networks/art1.ts";
import { ImprovedArt1 } from "../../../lib/clustering/networks/improved-art1.ts";
import { encode } from "../../../lib/mod.ts";
import { answers, permutations } from "./example.ts";

Deno.test("plain ART-1 gives the labels of Fausett's example", () => {
  const inputs = [[1, 1, 0, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 0, 1, 1]];
  assert.deepEqual(new Art1({ vigilance: 0.4, tie: "keep" }).learnAll(inputs), [0, 1, 0, 1]);
  assert.deepEqual(new Art1({ vigilance: 0.7, tie: "keep" }).learnAll(inputs), [0, 1, 0, 2]);
});

Deno.test("the plain networks give the labels of an independent implementation", () => {
  for (const { network, encoder, labels } of answers) {
    const plain = new (network === "art1" ? Art1 : ImprovedArt1)({ vigilance: 0.5, tie: "keep" });
    assert.deepEqual(plain.learnAll(permutations.map((order) => encode(order, { encoder }))), labels);
  }
});

Deno.test("in plain Improved ART-1, whichever of prototype and input has more ones becomes the prototype", () => {
  const network = new ImprovedArt1({ vigilance: 0.5, tie: "keep" });
  for (const input of [[1, 1, 0, 0], [1, 1, 1, 0], [0, 1, 1, 0]]) network.learn(input);
  assert.deepEqual(network.prototypes, [[1, 1, 1, 0]]);
});
