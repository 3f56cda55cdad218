import assert from "node:assert/strict";
import * as fc from "fast-check";
import { encode } from "../../../lib/clustering/encoders/encode.ts";
import { kendallDistance } from "../../../lib/core/distances.ts";
import { orderOf, orderPairs } from "../../core/arbitraries.ts";

const count = (bits: number[]) => bits.filter(Boolean).length;
const shared = (a: number[], b: number[]) => count(a.map((bit, index) => bit & b[index]));
const bitsOf = (text: string) => [...text.replaceAll(" ", "")].map(Number);

Deno.test("method 1 has a row an object, cut off at the edges", () => {
  assert.deepEqual(encode([2, 0, 3, 1], { halfWidth: 1 }), bitsOf("1110 0011 1100 0111"));
  assert.deepEqual(encode([2, 0, 3, 1], { halfWidth: 0 }), bitsOf("0100 0001 1000 0010"));
  assert.deepEqual(encode([1, 0], { halfWidth: 9 }), bitsOf("11 11"));
});

Deno.test("method 2 writes positions from 1, highest bit first", () => {
  assert.deepEqual(encode([2, 0, 1], { encoder: "base2" }), bitsOf("10 11 01"));
  assert.deepEqual(encode([2, 0, 3, 1], { encoder: "base2" }), bitsOf("010 100 001 011"));
});

Deno.test("any 40 objects have 268 ones of 1600 under method 1, and 102 of 240 under method 2", async () => {
  const property = fc.property(orderOf(40), (order) => {
    const [matrix, base2] = [encode(order), encode(order, { encoder: "base2" })];
    assert.deepEqual([count(matrix), matrix.length, count(base2), base2.length], [268, 1600, 102, 240]);
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
});

Deno.test("adjacency sees a tour's links, whatever its start and direction", async () => {
  const adjacency = (order: number[]) => encode(order, { encoder: "adjacency" });
  // The pairs are 01, 02, 12, 03, 13, 23.
  assert.deepEqual(adjacency([0, 2, 1, 3]), bitsOf("011110"));
  assert.deepEqual([[], [0], [1, 0]].map(adjacency), [[], [], [1]]);
  const property = fc.property(orderOf(9), fc.nat(8), (tour, start) => {
    assert.deepEqual(adjacency([...tour.slice(start), ...tour.slice(0, start)].reverse()), adjacency(tour));
    assert.equal(count(adjacency(tour)), 9);
  });
  await fc.assert(property, { seed: 1 });
});

Deno.test("precedence vectors differ by Kendall's distance", async () => {
  const property = fc.property(orderPairs(12), ([a, b]) => {
    const [first, second] = [a, b].map((order) => encode(order, { encoder: "precedence" }));
    assert.equal(count(first) - shared(first, second), kendallDistance(a, b));
    assert.equal(first.length, 2 * count(first));
  });
  await fc.assert(property, { seed: 1 });
});

Deno.test("your own encoder is used and checked", () => {
  const using = (ones: unknown, length = 3) => () =>
    encode([1, 0], { encoder: { length: () => length, ones: () => ones as number[] } });
  assert.deepEqual(using([2, 0])(), [1, 0, 1]);
  assert.throws(using([3]), /indices from 0 to 2, but one is 3/);
  assert.throws(using([1, 1]), /1 is repeated/);
  assert.throws(using(undefined), /must be a list of indices, not undefined/);
  assert.throws(using([], 1.5), /length must be a whole number/);
});

Deno.test("wrong arguments are named", () => {
  assert.throws(() => encode([0, 0]), /encode: the order is not a permutation: object 0 is repeated/);
  assert.throws(() => encode([0], { halfWidth: -1 }), /halfWidth must be a whole number of at least 0, not -1/);
  assert.throws(() => encode([0], { encoder: "gray" as never }), /encoder must be one of matrix, base2, .*not "gray"/);
});

Deno.test("a tour of three objects has all three links", () => {
  assert.deepEqual(encode([2, 0, 1], { encoder: "adjacency" }), bitsOf("111"));
});

Deno.test("precedence sets a pair's first bit when the lower object comes earlier", () => {
  // The pairs are 01, 02, 12.
  assert.deepEqual(encode([2, 0, 1], { encoder: "precedence" }), bitsOf("10 01 01"));
});
