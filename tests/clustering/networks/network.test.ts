import assert from "node:assert/strict";
import { FastNetwork, minOverlap } from "../../../lib/clustering/networks/fast/fast-network.ts";
import { ArtNetwork } from "../../../lib/clustering/networks/art-network.ts";
import type { NetworkOptions } from "../../../lib/clustering/networks/settings.ts";
import { answers, permutations } from "./example.ts";

const vectors = (text: string) => text.split(" ").map((word) => [...word].map(Number));
const binary = (options: NetworkOptions) => new ArtNetwork({ encoder: "none", ...options });

Deno.test("Fausett's example", () => {
  const inputs = vectors("1100 0001 1000 0011");
  assert.deepEqual(binary({ network: "art1", vigilance: 0.4 }).learnAll(inputs), [0, 1, 0, 1]);
  assert.deepEqual(binary({ network: "art1", vigilance: 0.7 }).learnAll(inputs), [0, 1, 0, 2]);
});

for (const { network, encoder, labels } of answers) {
  Deno.test(`${network} with ${encoder} gives the example's labels, as a batch and one by one`, () => {
    assert.deepEqual(new ArtNetwork({ network, encoder }).learnAll(permutations), labels);
    const stepwise = new ArtNetwork({ network, encoder });
    assert.deepEqual(permutations.map((order) => stepwise.learn(Uint8Array.from(order))), labels);
  });
}

Deno.test("the vigilance test is strict, also where 0.57 × 100 is not 57", () => {
  const firstOnes = (ones: number) => Array.from({ length: 100 }, (_, bit) => Number(bit < ones));
  const labelAfter = (ones: number) =>
    binary({ network: "art1", vigilance: 0.57 }).learnAll([firstOnes(ones), firstOnes(100)])[1];
  assert.deepEqual([labelAfter(57), labelAfter(58)], [1, 0]);
  for (let percent = 0; percent <= 100; percent++) assert.equal(minOverlap(100, percent / 100), percent + 1);
  assert.deepEqual(new ArtNetwork({ vigilance: 1 }).learnAll([[0, 1], [0, 1]]), [0, 1]);
  assert.deepEqual(binary({ vigilance: 0 }).learnAll(vectors("10 01")), [0, 1]);
});

Deno.test("the winner has the highest choice value, not the highest overlap, and a tie goes to the oldest", () => {
  const network = binary({ network: "art1", vigilance: 0.3 });
  network.learnAll(vectors("1111111000 0000000110"));
  assert.equal(network.predict(vectors("1110000110")[0]), 1); // 3/8 against 2/3
  assert.deepEqual(binary({ network: "art1", vigilance: 0.3 }).learnAll(vectors("1100 0011 0110")), [0, 1, 0]);
});

Deno.test("ART-1 keeps what is shared; Improved ART-1 keeps the vector with more ones", () => {
  const prototypeAfter = (options: NetworkOptions, inputs: string) => {
    const network = binary(options);
    for (const input of vectors(inputs)) assert.equal(network.learn(input), 0);
    return network.prototype(0).join("");
  };
  assert.equal(prototypeAfter({ network: "art1" }, "11100 01110"), "01100");
  assert.equal(prototypeAfter({}, "11100 01110"), "11100");
  assert.equal(prototypeAfter({ tie: "replace" }, "11100 01110"), "01110");
  assert.equal(prototypeAfter({}, "11100 11110"), "11110");
  assert.equal(prototypeAfter({ tie: "replace" }, "11110 01110"), "11110");
});

Deno.test("Improved ART-1 takes a batch with the most ones first, stably, and labels it in input order", () => {
  const inputs = vectors("10000000 00000011 00001100 11100000");
  assert.deepEqual(binary({}).learnAll(inputs), [0, 1, 2, 0]);
  assert.deepEqual(binary({ network: "art1" }).learnAll(inputs), [0, 1, 2, 3]);
  assert.deepEqual(binary({}).learnAll(vectors("0001 1110")), [1, 0]);
});

Deno.test("with all neurons taken, an input that fits none gets the last label and changes nothing", () => {
  const network = binary({ network: "art1", neurons: 2 });
  assert.deepEqual(network.learnAll(vectors("100 010 001 100")), [0, 1, 1, 0]);
  assert.deepEqual([network.clusters, network.prototype(1)], [2, [0, 1, 0]]);
});

Deno.test("a prediction learns nothing", () => {
  const network = new ArtNetwork({ network: "art1" });
  assert.equal(network.predict(permutations[0]), undefined);
  network.learn(permutations[0]);
  const before = JSON.stringify(network);
  assert.deepEqual([network.predict(permutations[2]), network.predict(permutations[1])], [0, undefined]);
  assert.equal(JSON.stringify(network), before);
});

Deno.test("a fast network's revision moves when a prototype does", () => {
  const layer = new FastNetwork(20, {
    network: "improved",
    encoder: "matrix",
    halfWidth: 3,
    vigilance: 0.5,
    tie: "keep",
  });
  const steps = [0, 2, 1].map((row) => [layer.learn(permutations[row]), layer.revision]);
  assert.deepEqual(steps, [[0, 1], [0, 1], [1, 2]]);
});

Deno.test("permutations of no, one and two objects are clustered by every encoder", () => {
  for (const encoder of ["matrix", "base2", "adjacency", "precedence"] as const) {
    for (const order of [[], [0], [1, 0]]) {
      assert.deepEqual(new ArtNetwork({ encoder }).learnAll([order, order]), [0, 0]);
    }
  }
});

Deno.test("wrong arguments are named, and a bad batch teaches nothing", () => {
  assert.throws(() => new ArtNetwork({ vigilance: 1.5 }), /vigilance must be a number from 0 to 1, not 1\.5/);
  assert.throws(() => new ArtNetwork({ vigilence: 1 } as never), /Did you mean "vigilance"/);
  assert.throws(() => binary({}).learn([0, 2]), /2 is neither 0 nor 1/);
  assert.throws(() => binary({}).learn([0, 0]), /it has no ones/);
  assert.throws(() => binary({}).learnAll([[1, 0], [1]]), /index 1 .* it has 1 bits, not 2/);
  const network = new ArtNetwork();
  assert.throws(() => network.learnAll([[0, 1, 2], [0, 1, 1]]), /index 1 is not a permutation: object 1 is repeated/);
  assert.throws(() => network.learnAll([0, 1] as never), /index 0 is not a permutation: it is 0, not a list/);
  assert.equal(network.clusters, 0);
  network.learn([0, 1]);
  assert.throws(() => network.predict([0, 1, 2]), /it has 3 objects, not 2/);
  assert.throws(() => network.prototype(1), /There is no cluster 1: the network has 1/);
});

Deno.test("the winner has the highest overlap / (1 + norm), for short vectors and for long sparse ones", () => {
  // The input 2 shares 1 of 1 ones with the second prototype, and 3 of 6 with the first: 1/2 beats 3/7.
  const ones = [[1, 2, 3, 4, 5, 6], [0], [0, 1, 2, 3]];
  for (const length of [7, 1000]) {
    const encoder = { length: () => length, ones: (order) => ones[order[0]] };
    const network = new ArtNetwork({ encoder, vigilance: 0.1 });
    assert.deepEqual([network.learn([0, 1, 2]), network.learn([1, 2, 0]), network.predict([2, 0, 1])], [0, 1, 1]);
  }
});
