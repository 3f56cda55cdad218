import assert from "node:assert/strict";
import * as fc from "fast-check";
import { IntervalPrototypes } from "../../../lib/clustering/networks/fast/interval-prototypes.ts";
import { FastNetwork } from "../../../lib/clustering/networks/fast/fast-network.ts";
import { PackedPrototypes } from "../../../lib/clustering/networks/fast/packed-prototypes.ts";
import type { NetworkSettings } from "../../../lib/clustering/networks/settings.ts";
import { SparsePrototypes } from "../../../lib/clustering/networks/fast/sparse-prototypes.ts";
import { Art1 } from "../../../lib/clustering/networks/art1.ts";
import { ImprovedArt1 } from "../../../lib/clustering/networks/improved-art1.ts";
import { encode, resolveEncoder } from "../../../lib/clustering/encoders/encode.ts";
import type { Encoder } from "../../../lib/clustering/encoders/encoder.ts";
import { swapped } from "../../../lib/core/moves.ts";
import { identity, type Order } from "../../../lib/core/order.ts";
import { perturbedSeeds } from "../../../lib/clustering/perturbed-seeds.ts";
import { Random } from "../../../lib/core/random.ts";

const rules = fc.record({
  network: fc.constantFrom("art1" as const, "improved" as const),
  vigilance: fc.nat(20).map((step) => step / 20),
  tie: fc.constantFrom("keep" as const, "replace" as const),
  reset: fc.constantFrom("always" as const, "always" as const, "once" as const),
  neurons: fc.option(fc.integer({ min: 1, max: 9 }), { nil: undefined, freq: 2 }),
});

function batches(objects: fc.Arbitrary<number>) {
  return fc.record({
    objects,
    seeds: fc.integer({ min: 1, max: 6 }),
    perSeed: fc.integer({ min: 1, max: 10 }),
    degree: fc.nat(12),
    perturbation: fc.constantFrom("near-swaps" as const, "shifts" as const, "swaps" as const),
    seed: fc.nat(),
  }).map((options) => perturbedSeeds(options).permutations);
}

/** Runs a fast network, whose store must be of the class `store`, beside the plain network on the encoded vectors. */
function assertSameAsPlain(store: unknown, inputs: Order[], settings: NetworkSettings) {
  const fast = new FastNetwork(inputs[0].length, settings);
  assert.equal(fast.prototypes.constructor, store);
  const { encoder, halfWidth } = settings;
  const vectors = encoder === "none" ? inputs : inputs.map((order) => encode(order, { encoder, halfWidth }));
  const plain = new (settings.network === "art1" ? Art1 : ImprovedArt1)(settings);
  assert.deepEqual(fast.learnAll(inputs), plain.learnAll(vectors));
  assert.deepEqual(inputs.map((input) => fast.predict(input)), vectors.map((bits) => plain.predict(bits)));
  plain.prototypes.forEach((bits, label) => {
    assert.deepEqual(fast.prototypes.ones(label), [...bits.keys()].filter((index) => bits[index]));
  });
}

/** For inputs that are too large for the plain network, the packed store stands in for it. */
function assertSameAsPacked(store: unknown, orders: Order[], settings: NetworkSettings) {
  const size = orders[0].length;
  const encoder = resolveEncoder(settings.encoder as Encoder, settings.halfWidth);
  const fast = new FastNetwork(size, settings);
  assert.equal(fast.prototypes.constructor, store);
  const prototypes = new PackedPrototypes(encoder.length(size), (order) => encoder.ones(order as Order));
  const packed = Object.assign(new FastNetwork(size, settings), { prototypes });
  assert.deepEqual(fast.learnAll(orders), packed.learnAll(orders));
  assert.deepEqual(orders.map((order) => fast.predict(order)), orders.map((order) => packed.predict(order)));
  for (let label = 0; label < prototypes.count; label++) {
    assert.equal(fast.prototypes.ones(label).join(), prototypes.ones(label).join());
  }
  return prototypes.count;
}

Deno.test("packed prototypes equal the plain networks, on vectors of different norms and on encoded orders", async () => {
  const vector = fc.uniqueArray(fc.nat(39), { minLength: 1, maxLength: 30, size: "max" })
    .map((ones) => identity(40).map((bit) => Number(ones.includes(bit))));
  const vectors = fc.property(fc.array(vector, { minLength: 1, maxLength: 40, size: "max" }), rules, (inputs, rule) => {
    assertSameAsPlain(PackedPrototypes, inputs, { ...rule, encoder: "none", halfWidth: 0 });
  });
  await fc.assert(vectors, { seed: 1 });
  const encoders = fc.constantFrom("base2" as const, "precedence" as const);
  const orders = fc.property(batches(fc.integer({ min: 2, max: 12 })), rules, encoders, (inputs, rule, encoder) => {
    assertSameAsPlain(PackedPrototypes, inputs, { ...rule, encoder, halfWidth: 0 });
  });
  await fc.assert(orders, { seed: 1, numRuns: 50 });
});

Deno.test("packed prototypes equal the plain networks on a drifting order, where the anchor rules out most", () => {
  const random = new Random(1), orders: Order[] = [];
  for (let step = 0; step < 400; step++) {
    const at = random.below(11);
    orders.push(step % 100 < 10 ? random.permutation(12) : swapped(orders.at(-1 - random.below(3))!, at, at + 1));
  }
  for (const [network, tie] of [["art1", "keep"], ["improved", "keep"], ["improved", "replace"]] as const) {
    assertSameAsPlain(PackedPrototypes, orders, { network, encoder: "precedence", halfWidth: 0, vigilance: 0.9, tie });
  }
});

Deno.test("interval prototypes equal the plain networks", async () => {
  const property = fc.property(
    batches(fc.integer({ min: 1, max: 18 })),
    rules,
    fc.nat(5),
    (orders, rule, halfWidth) => {
      assertSameAsPlain(IntervalPrototypes, orders, { ...rule, encoder: "matrix", halfWidth });
    },
  );
  await fc.assert(property, { seed: 1 });
});

Deno.test("interval prototypes equal packed ones for up to 140 objects", async () => {
  const objects = fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 140 }));
  const halfWidths = fc.constantFrom(0, 1, 2, 3, 3, 3, 5, 9, 20);
  const property = fc.property(batches(objects), rules, halfWidths, (orders, rule, halfWidth) => {
    assertSameAsPacked(IntervalPrototypes, orders, { ...rule, encoder: "matrix", halfWidth });
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

Deno.test("interval prototypes equal packed ones past the first blocks of the index, and for long orders", () => {
  for (const network of ["art1", "improved"] as const) {
    const settings = { network, encoder: "matrix", halfWidth: 1, vigilance: 0.6, tie: "replace" } as const;
    const many = perturbedSeeds({ objects: 17, seeds: 1100, perSeed: 2, degree: 2 }).permutations;
    assert.ok(assertSameAsPacked(IntervalPrototypes, many, settings) > 1024);
    for (const objects of [255, 256, 257, 600]) {
      const long = perturbedSeeds({ objects, seeds: 2, perSeed: 10, degree: 3, perturbation: "shifts" }).permutations;
      assertSameAsPacked(IntervalPrototypes, long, settings);
    }
    const wide = perturbedSeeds({ objects: 250, seeds: 4, perSeed: 2 }).permutations;
    for (const halfWidth of [100, 1e12]) assertSameAsPacked(IntervalPrototypes, wide, { ...settings, halfWidth });
  }
});

Deno.test("interval prototypes equal packed ones on a drifting order, where the anchor rules out most", () => {
  const random = new Random(1);
  const orders: Order[] = Array.from({ length: 1100 }, () => random.permutation(32));
  for (let step = 0; step < 1500; step++) {
    const from = step % 300 === 0
      ? orders[random.below(1100)]
      : orders.at(-1 - random.below(Math.min(step % 300, 30)))!;
    orders.push(swapped(from, random.below(32), random.below(32)));
  }
  for (const [network, tie] of [["art1", "keep"], ["improved", "keep"], ["improved", "replace"]] as const) {
    assertSameAsPacked(IntervalPrototypes, orders, { network, encoder: "matrix", halfWidth: 1, vigilance: 0.6, tie });
  }
});

Deno.test("sparse prototypes equal the plain networks, also when inputs differ in norm", async () => {
  const leading: Encoder = { length: (size) => 40 * size, ones: (order) => order.slice(0, 1 + order[0] % 20) };
  const encoders = fc.constantFrom<NetworkSettings["encoder"]>("adjacency", leading);
  const property = fc.property(batches(fc.integer({ min: 66, max: 90 })), rules, encoders, (orders, rule, encoder) => {
    assertSameAsPlain(SparsePrototypes, orders.slice(0, 12), { ...rule, encoder, halfWidth: 0 });
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

Deno.test("a batch with thousands of clusters gets the labels of one input at a time", () => {
  const random = new Random(1);
  const orders = Array.from({ length: 7000 }, () => random.permutation(24));
  // Some rows return to an old cluster, and some to one that their own batch has made.
  for (let row = 5000; row < 7000; row += 9) orders[row] = swapped(orders[row - (row % 2 ? 4900 : 3)], 0, 23);
  for (const network of ["art1", "improved"]) {
    const settings = { network, encoder: "matrix", halfWidth: 1, vigilance: 0.5, tie: "keep", reset: "always" };
    const single = new FastNetwork(24, settings);
    assert.deepEqual(new FastNetwork(24, settings).learnAll(orders), orders.map((order) => single.learn(order)));
    assert.ok(single.clusters > 6000 && single.clusters < 6900);
  }
});
