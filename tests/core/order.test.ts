import assert from "node:assert/strict";
import * as fc from "fast-check";
import { footruleDistance, hammingDistance, kendallDistance } from "../../lib/core/distances.ts";
import { inverted, shifted, swapped } from "../../lib/core/moves.ts";
import { checkOrder, orderError, positionsOf, sameOrder, toOrder } from "../../lib/core/order.ts";
import { orderPairs } from "./arbitraries.ts";

Deno.test("positions are the inverse permutation", () => {
  assert.deepEqual(positionsOf([2, 0, 1]), [1, 2, 0]);
  assert.deepEqual(positionsOf([]), []);
  assert.ok(sameOrder([1, 0], Uint8Array.of(1, 0)) && !sameOrder([1, 0], [0, 1]));
});

Deno.test("what is not a permutation is told why", () => {
  const cases: [unknown, RegExp][] = [
    [[0, 1, 1], /object 1 is repeated/],
    [[1, 2, 3], /3 is not one of the objects 0 to 2 \(the library counts from 0\)/],
    [[0, 0.5], /0\.5 is not one/],
    [[0, "1"], /"1" is not one/],
    [[0, NaN], /NaN is not one/],
    [new Array(2), /undefined is not one/],
    ["01", /it is "01", not a list/],
    [null, /it is null, not a list/],
    [new DataView(new ArrayBuffer(2)), /not a list/],
  ];
  for (const [value, message] of cases) assert.throws(() => checkOrder(value, "It"), { name: "InputError", message });
  assert.equal(orderError([0, 1], 3), "it has 2 objects, not 3");
  for (const order of [[], [0], Int32Array.of(1, 0)]) assert.equal(orderError(order), undefined);
});

Deno.test("a check is not misled by the checks before it", () => {
  for (let round = 0; round < 600; round++) {
    assert.equal(orderError([2, 1, 0]), undefined);
    assert.equal(orderError([0, 2, 2]), "object 2 is repeated");
    assert.equal(orderError([...Array(round).keys()]), undefined);
  }
});

Deno.test("toOrder makes a plain copy", () => {
  const order = [1, 0];
  assert.notEqual(toOrder(order, "It"), order);
  assert.deepEqual(toOrder(Uint16Array.of(1, 0), "It"), order);
});

Deno.test("moves work in both directions and leave their input alone", () => {
  const order = Object.freeze([0, 1, 2, 3, 4]);
  assert.deepEqual(swapped(order, 3, 1), [0, 3, 2, 1, 4]);
  assert.deepEqual(shifted(order, 1, 3), [0, 2, 3, 1, 4]);
  assert.deepEqual(shifted(order, 4, 0), [4, 0, 1, 2, 3]);
  assert.deepEqual(inverted(order, 1, 4), [0, 4, 3, 2, 1]);
  assert.deepEqual(inverted(order, 4, 1), [0, 4, 3, 2, 1]);
  for (const move of [swapped, shifted, inverted]) assert.deepEqual(move(order, 2, 2), order);
});

Deno.test("the distances equal their definitions", async () => {
  const property = fc.property(orderPairs(20), ([a, b]) => {
    const discordant = a.flatMap((x, index) => a.slice(index + 1).filter((y) => b.indexOf(y) < b.indexOf(x)));
    assert.equal(kendallDistance(a, b), discordant.length);
    assert.equal(footruleDistance(a, b), a.reduce((sum, x) => sum + Math.abs(a.indexOf(x) - b.indexOf(x)), 0));
    assert.equal(hammingDistance(a, b), a.filter((x) => a.indexOf(x) !== b.indexOf(x)).length);
  });
  await fc.assert(property, { seed: 1 });
});

Deno.test("a distance needs two permutations of one length", () => {
  for (const distance of [kendallDistance, footruleDistance, hammingDistance]) {
    assert.throws(() => distance([0, 1], [0, 1, 2]), /second order is not a permutation: it has 3 objects, not 2/);
    assert.throws(() => distance([1, 1], [0, 1]), /first order is not a permutation/);
  }
});
