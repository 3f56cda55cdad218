import assert from "node:assert/strict";
import * as fc from "fast-check";
import { IntervalPrototypes } from "../../../lib/clustering/networks/fast/interval-prototypes.ts";
import { FastNetwork } from "../../../lib/clustering/networks/fast/fast-network.ts";
import { PackedPrototypes } from "../../../lib/clustering/networks/fast/packed-prototypes.ts";
import type { NetworkSettings } from "../../../lib/clustering/networks/settings.ts";
import { SparsePrototypes } from "../../../lib/clustering/networks/fast/sparse-prototypes.ts";
import { resolveEncoder } from "../../../lib/clustering/encoders/encode.ts";
import type { Encoder } from "../../../lib/clustering/encoders/encoder.ts";
import { swapped } from "../../../lib/core/moves.ts";
import { identity, type Order } from "../../../lib/core/order.ts";
import { perturbedSeeds } from "../../../lib/clustering/perturbed-seeds.ts";
import { Random } from "../../../lib/core/random.ts";

const rules = fc.record({
  network: fc.constantFrom("art1" as const, "improved" as const),
  vigilance: fc.nat(20).map((step) => step / 20),
  tie: fc.constantFrom("keep" as const, "replace" as const),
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

/** Runs the layer's own prototypes, which must be of the class `fast`, beside the plain packed ones. */
function assertSameAsPacked(fast: unknown, orders: Order[], settings: NetworkSettings) {
  const size = orders[0].length;
  const encoder = resolveEncoder(settings.encoder as Encoder, settings.halfWidth);
  const layer = new FastNetwork(size, settings);
  assert.equal(layer.prototypes.constructor, fast);
  const prototypes = new PackedPrototypes(encoder.length(size), (order) => encoder.ones(order as Order));
  const plain = Object.assign(new FastNetwork(size, settings), { prototypes });
  assert.deepEqual(layer.learnAll(orders), plain.learnAll(orders));
  assert.deepEqual(orders.map((order) => layer.predict(order)), orders.map((order) => plain.predict(order)));
  for (let label = 0; label < prototypes.count; label++) {
    assert.equal(layer.prototypes.ones(label).join(), prototypes.ones(label).join());
  }
  return prototypes.count;
}

Deno.test("packed prototypes give the labels of the textbook's search with resets", () => {
  const vector = fc.uniqueArray(fc.nat(39), { minLength: 1, maxLength: 30, size: "max" });
  const property = fc.property(fc.array(vector, { maxLength: 40, size: "max" }), fc.nat(10), (inputs, tenths) => {
    const templates: number[][] = [];
    const expected = inputs.map((ones) => {
      const kept = templates.map((template) => template.filter((bit) => ones.includes(bit)));
      const net = (label: number) => 2 * kept[label].length / (1 + templates[label].length);
      const label = identity(templates.length).sort((a, b) => net(b) - net(a))
        .find((label) => 10 * kept[label].length > tenths * ones.length) ?? templates.length;
      templates[label] = kept[label] ?? ones;
      return label;
    });
    const settings = { network: "art1", encoder: "none", halfWidth: 0, vigilance: tenths / 10, tie: "keep" } as const;
    const vectors = inputs.map((ones) => identity(40).map((bit) => Number(ones.includes(bit))));
    assert.deepEqual(new FastNetwork(40, settings).learnAll(vectors), expected);
  });
  fc.assert(property, { seed: 1 });
});

Deno.test("interval prototypes equal packed ones", () => {
  const objects = fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 140 }));
  const halfWidths = fc.constantFrom(0, 1, 2, 3, 3, 3, 5, 9, 20);
  const property = fc.property(batches(objects), rules, halfWidths, (orders, rule, halfWidth) => {
    assertSameAsPacked(IntervalPrototypes, orders, { ...rule, encoder: "matrix", halfWidth });
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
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

Deno.test("sparse prototypes equal packed ones, also when inputs differ in weight", () => {
  const leading: Encoder = { length: (size) => 40 * size, ones: (order) => order.slice(0, 1 + order[0] % 20) };
  const encoders = fc.constantFrom<NetworkSettings["encoder"]>("adjacency", leading);
  const property = fc.property(batches(fc.integer({ min: 66, max: 90 })), rules, encoders, (orders, rule, encoder) => {
    assertSameAsPacked(SparsePrototypes, orders, { ...rule, encoder, halfWidth: 0 });
  });
  fc.assert(property, { seed: 1 });
});
