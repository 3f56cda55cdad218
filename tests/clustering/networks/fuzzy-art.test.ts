import assert from "node:assert/strict";
import { FuzzyArt } from "../../../lib/clustering/networks/fuzzy-art.ts";
import { ArtNetwork, cluster, Random } from "../../../lib/mod.ts";

Deno.test("Fuzzy ART gives the labels of the example that artlib publishes in its tests", () => {
  const network = new FuzzyArt({ vigilance: 0.9, choice: 0.05, learningRate: 1 });
  assert.deepEqual(network.learnAll([[0, 0], [0, 0.08], [0, 1], [1, 1], [1, 0]]), [0, 0, 1, 2, 3]);
});

Deno.test("a box grows by the learning rate, and the choice parameter decides between boxes", () => {
  const slow = new FuzzyArt({ vigilance: 0, choice: 0.001, learningRate: 0.5 });
  slow.learnAll([[0.25], [0.75]]);
  assert.deepEqual([...slow.prototypes[0]], [0.25, 0.5]);
  // The point 0.5 lies in the box from 0 to 0.5, and is 0.125 from the point 0.625: 0.5 / (α + 0.5) against 0.875 / (α + 1).
  const winners = [0.001, 1].map((choice) => {
    const network = new FuzzyArt({ vigilance: 0.5, choice, learningRate: 1 });
    network.learnAll([[0], [0.5], [0.625]]);
    return network.predict([0.5]);
  });
  assert.deepEqual(winners, [0, 1]);
});

/** The network in the geometry of Carpenter, Grossberg and Rosen's section 7: boxes, searched with resets. */
function byBoxes(points, vigilance, choice) {
  const boxes = [];
  const size = ({ low, high }) => high.reduce((sum, top, axis) => sum + top - low[axis], 0);
  return points.map((point) => {
    const grown = boxes.map(({ low, high }) => ({
      low: low.map((value, axis) => Math.min(value, point[axis])),
      high: high.map((value, axis) => Math.max(value, point[axis])),
    }));
    const output = (box) => (point.length - size(grown[box])) / (choice + point.length - size(boxes[box]));
    const box = [...boxes.keys()].sort((a, b) => output(b) - output(a))
      .find((box) => size(grown[box]) <= point.length * (1 - vigilance)) ?? boxes.length;
    boxes[box] = grown[box] ?? { low: point, high: point };
    return box;
  });
}

Deno.test("on permutations it equals a search on boxes, and a saved network goes on alike", () => {
  const random = new Random(1);
  const orders = Array.from({ length: 300 }, () => random.permutation(9));
  const points = orders.map((order) => order.map((_, object) => order.indexOf(object) / 8));
  for (const vigilance of [0.43, 0.61, 0.8]) {
    const options = { network: "fuzzy", vigilance, choice: 0.125 };
    const expected = byBoxes(points, vigilance, 0.125);
    assert.deepEqual(cluster(orders, options).labels, expected);
    const network = new ArtNetwork(options);
    network.learnAll(orders.slice(0, 100));
    assert.deepEqual(ArtNetwork.fromJSON(JSON.stringify(network)).learnAll(orders.slice(100)), expected.slice(100));
  }
});

Deno.test("of two equally near prototypes the older wins, whatever the rounding", () => {
  const random = new Random(1);
  const footrule = (a, b) => a.reduce((sum, object, at) => sum + Math.abs(at - b.indexOf(object)), 0);
  for (let ties = 0; ties < 200;) {
    const [first, second, input] = [0, 1, 2].map(() => random.permutation(11));
    if (footrule(first, input) !== footrule(second, input) || footrule(first, second) <= footrule(first, input)) {
      continue;
    }
    ties++;
    // The match is 1 minus the footrule distance over 110, so the input passes for both, and they fail for each other.
    const network = new ArtNetwork({ network: "fuzzy", vigilance: 1 - (footrule(first, input) + 1) / 110 });
    assert.deepEqual(network.learnAll([first, second, input]), [0, 1, 0]);
  }
});
