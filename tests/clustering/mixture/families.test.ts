import assert from "node:assert/strict";
import { FAMILIES } from "../../../lib/clustering/mixture/model.ts";
import { observer } from "../../../lib/clustering/mixture/observations.ts";
import { hammingDistance, kendallDistance, mallowsRankings, plackettLuceRankings } from "../../../lib/mod.ts";

const ordersOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((first) => ordersOf(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const ALL = ordersOf([0, 1, 2, 3, 4]);
const [centre, worths] = [[3, 0, 4, 1, 2], [0.3, 0.05, 0.02, 0.5, 0.13]];

/** Each family's parameters, and an order's weight by the family's definition. */
const CASES = {
  "mallows": [{ centre, concentration: 0.8 }, (order) => Math.exp(-0.8 * kendallDistance(order, centre))],
  "hamming": [{ centre, concentration: 1.3 }, (order) => Math.exp(-1.3 * hammingDistance(order, centre))],
  "plackett-luce": [
    { worths },
    (order) =>
      order.reduce(
        (product, object, at) => product * worths[object] / sum(order.slice(at).map((other) => worths[other])),
        1,
      ),
  ],
};

function agrees(order, ranking) {
  const left = order.slice();
  return ranking.map((place) => [place].flat()).every((tie) =>
    left.splice(0, tie.length).every((object) => tie.includes(object))
  );
}

for (const [name, [parameters, weightOf]] of Object.entries(CASES)) {
  Deno.test(`${name}: a ranking's probability is that of all orders which agree with it`, () => {
    const logProbability = FAMILIES[name].logProbability(parameters);
    for (
      const ranking of [[4, 1, 0, 2, 3], centre, [3], [2, 0], [[0, 3], 4], [1, [0, 2, 4], 3], [[1, 2], [0, 4]], [[
        0,
        1,
        2,
        3,
        4,
      ]]]
    ) {
      const expected = sum(ALL.filter((order) => agrees(order, ranking)).map(weightOf)) / sum(ALL.map(weightOf));
      assert.ok(Math.abs(logProbability(observer(5)(ranking)) - Math.log(expected)) < 1e-3, JSON.stringify(ranking));
    }
  });

  Deno.test(`${name}: fitting a distribution's own frequencies gives it back`, () => {
    const observations = ALL.map((order) => observer(5)(order));
    const probabilities = ALL.map((order) => weightOf(order) / sum(ALL.map(weightOf)));
    let fitted;
    for (let step = 0; step < 40; step++) {
      fitted = FAMILIES[name].update(observations, Float64Array.from(probabilities, (one) => 1e6 * one), fitted);
    }
    probabilities.forEach((expected, at) =>
      assert.ok(Math.abs(fitted.logProbabilities[at] - Math.log(expected)) < 1e-3)
    );
  });
}

Deno.test("the generators draw each order as often as their models say", () => {
  const options = { centres: [[2, 0, 1]], concentration: Math.LN2, rows: 20_000 };
  const shares = ({ permutations }) =>
    ["2,0,1", "0,2,1", "1,0,2"].map((order) => permutations.filter((row) => String(row) === order).length / 20_000);
  // Mallows: the weights 1, 1/2 and 1/8, of 21/8 in all. Plackett-Luce: the worths 4, 2 and 1.
  const expected = [8 / 21, 4 / 21, 1 / 21, 4 / 7 * 2 / 3, 2 / 7 * 4 / 5, 1 / 7 * 2 / 6];
  const found = [...shares(mallowsRankings(options)), ...shares(plackettLuceRankings(options))];
  found.forEach((share, at) => assert.ok(Math.abs(share - expected[at]) < 0.012));
});
