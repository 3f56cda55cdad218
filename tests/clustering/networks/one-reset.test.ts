import assert from "node:assert/strict";
import { Art1 } from "../../../lib/clustering/networks/art1.ts";
import { ImprovedArt1 } from "../../../lib/clustering/networks/improved-art1.ts";
import { ArtNetwork, cluster, encode, Random, solve, vigilanceSweep } from "../../../lib/mod.ts";
import { oneResetAnswers, origins, permutations } from "./example.ts";

const vectors = (text) => text.split(" ").map((word) => [...word].map(Number));
const binary = (options) => new ArtNetwork({ encoder: "none", reset: "once", ...options });

for (const { network, encoder, labels, criteria } of oneResetAnswers) {
  Deno.test(`${network} with ${encoder} and one reset gives an independent implementation's labels and criteria`, () => {
    const options = { network, encoder, reset: "once" };
    const { labels: found, quality } = cluster(permutations, { ...options, origins });
    assert.deepEqual(found, labels);
    const { clusters, misclassified, homogeneity, averageDistance } = quality;
    assert.deepEqual([clusters, misclassified, homogeneity, Number(averageDistance.toFixed(4))], criteria);
    assert.equal(vigilanceSweep(permutations, { ...options, vigilances: [0.5] }).data[0].clusters, criteria[0]);
    const plain = new (network === "art1" ? Art1 : ImprovedArt1)({
      vigilance: 0.5,
      tie: "keep",
      reset: "once",
      neurons: 30,
    });
    assert.deepEqual(plain.learnAll(permutations.map((order) => encode(order, { encoder }))), labels);

    const first = new ArtNetwork(options);
    first.learnAll(permutations.slice(0, 100));
    assert.deepEqual(ArtNetwork.fromJSON(JSON.stringify(first)).learnAll(permutations.slice(100)), labels.slice(100));
  });
}

Deno.test("with one reset, the vigilance test accepts equality", () => {
  assert.deepEqual(binary({ network: "art1" }).learnAll(vectors("11000000 10100000")), [0, 0]);
  assert.deepEqual(binary({ network: "art1", reset: "always" }).learnAll(vectors("11000000 10100000")), [0, 1]);
});

Deno.test("when the winner fails, the input overwrites the runner-up, even though that fails too", () => {
  // The last input's outputs are 1/2 and 1/3, and 3/13 for the unused neuron. Both overlaps are a third of its ones.
  const network = binary({ network: "art1" });
  const inputs = vectors("100000000000 011000000000 110100000000");
  assert.deepEqual(network.learnAll(inputs.slice(0, 2)), [0, 1]);
  assert.equal(network.predict(inputs[2]), undefined);
  assert.equal(network.learn(inputs[2]), 1);
  assert.deepEqual([network.prototype(0), network.prototype(1)], [inputs[0], inputs[2]]);
});

Deno.test("an unused neuron wins if its output is higher, even over a prototype that would pass", () => {
  // The outputs are 2/5 for the prototype, and 3/6 for the unused neuron.
  assert.deepEqual(binary({ network: "art1" }).learnAll(vectors("11110 11001")), [0, 1]);
});

Deno.test("one reset has 30 neurons unless told otherwise", async () => {
  const units = Array.from({ length: 40 }, (_, one) => Array.from({ length: 40 }, (_, bit) => Number(bit === one)));
  assert.deepEqual(
    [{}, { neurons: 35 }, { neurons: 1 }].map((options) => new Set(binary(options).learnAll(units)).size),
    [30, 35, 1],
  );
  const order = new Random(1).permutation(20);
  assert.equal(cluster([order], { reset: "once" }).settings.neurons, 30);
  const { settings } = await solve({ size: 20, cost: (order) => order[0] }, {
    algorithm: "ga",
    guide: "art",
    reset: "once",
    evaluations: 10,
  });
  assert.deepEqual([settings.reset, settings.neurons], ["once", 30]);
});

Deno.test("a network with the default search is saved as release 0.1.0 saved it", () => {
  assert.deepEqual(Object.keys(new ArtNetwork().toJSON().settings), [
    "network",
    "encoder",
    "halfWidth",
    "vigilance",
    "tie",
  ]);
});
