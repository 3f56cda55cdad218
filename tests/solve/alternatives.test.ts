import assert from "node:assert/strict";
import {
  gantt,
  generateShop,
  jobShop,
  kendallDistance,
  Random,
  readProblem,
  solve,
  travellingSalesman,
} from "../../lib/mod.ts";
import { permart } from "../cli/permart.ts";
import { printed } from "../notebook/display/printed.ts";
import { inFolder } from "../files/folder.ts";

const share = (a, b) => kendallDistance(a, b) / (a.length * (a.length - 1) / 2);
const edges = (tour) => tour.map((city, at) => [city, tour.at(at - 1)].sort().join());
const edgeShare = (a, b) => edges(a).filter((edge) => !edges(b).includes(edge)).length / a.length;
const ordersOf = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) => ordersOf(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

Deno.test("on a small problem the alternatives are those that brute force picks, and then there are no more", async () => {
  using warnings = printed();
  const cost = (order) => order.reduce((sum, object, at) => sum + Math.sqrt(2 + at) * Math.log(2 + object), 0);
  const expected = [];
  for (const order of ordersOf([0, 1, 2, 3, 4]).sort((a, b) => cost(a) - cost(b))) {
    if (expected.every((other) => share(order, other) >= 0.5)) expected.push(order);
  }
  const { alternatives } = await solve({ size: 5, cost }, { alternatives: 20, apart: 0.5, evaluations: 100_000 });
  assert.deepEqual(alternatives.map(({ order }) => order), expected);
  assert.match(warnings.text(), new RegExp(`Only ${expected.length} solutions of the 20 .* no other order is`));
});

Deno.test("on each kind of problem they keep their distance, the budget and their seed", async () => {
  const random = new Random(1);
  const routes = Array.from(
    { length: 5 },
    () => random.permutation(4).map((machine) => ({ machine, time: random.between(1, 9) })),
  );
  const cases = [
    [await readProblem("ta011"), share],
    [jobShop({ routes }), share],
    [generateShop({ jobs: 9, stages: 3 }), share],
    [travellingSalesman({ coordinates: Array.from({ length: 15 }, () => [random.next(), random.next()]) }), edgeShare],
  ];
  for (const [problem, distanceOf] of cases) {
    const options = { alternatives: 3, apart: 0.2, evaluations: 40_000 };
    const { alternatives, objective, evaluations } = await solve(problem, options);
    assert.deepEqual([alternatives.length, alternatives[0].objective], [3, objective]);
    assert.ok(evaluations <= 40_000);
    alternatives.slice(1).forEach(({ order, distance, objective }, before) => {
      assert.equal(
        distance,
        Math.min(...alternatives.slice(0, before + 1).map((other) => distanceOf(order, other.order))),
      );
      assert.ok(distance >= 0.2 && objective >= alternatives[before].objective);
    });
    assert.equal(JSON.stringify((await solve(problem, options)).alternatives), JSON.stringify(alternatives));
    if (alternatives[0].schedule) {
      assert.equal(gantt(alternatives).data.length, 3 * alternatives[0].schedule.operations.length);
    }
  }
});

Deno.test("the command prints and writes them", () =>
  inFolder({}, async (out) => {
    const call = await permart([
      "solve",
      "ta001",
      "--alternatives",
      "3",
      "--set",
      "apart=0.3",
      "--evaluations",
      "20000",
      "--json",
      "--out",
      out,
    ]);
    const { alternatives } = JSON.parse(call.out);
    assert.deepEqual(alternatives.map(({ distance, schedule }) => [distance >= 0.3, schedule.length]), [[false, 100], [
      true,
      100,
    ], [true, 100]]);
    assert.equal(Deno.readTextFileSync(`${out}/alternatives.csv`).trim().split("\n").length, 4);
    assert.match(Deno.readTextFileSync(`${out}/alternatives.svg`), /Schedule 3/);
  }));
