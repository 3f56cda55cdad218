import assert from "node:assert/strict";
import { solve } from "../../lib/mod.ts";
import { fakeClock } from "./fake-clock.ts";
import { scripted } from "./scripted.ts";

const lastIsLow = { size: 3, cost: (order) => order[2] };
const [best, middle, worst] = [[2, 1, 0], [0, 2, 1], [1, 0, 2]];

Deno.test("the observer sees a generation before the guide's replacements, and the algorithm gets them scored", async () => {
  const guide = () => ({ review: () => new Map([[1, best]]), clusters: () => [7, 8] });
  const { observed, returned } = await scripted(lastIsLow, [[middle, worst], [worst, worst]], { guide });
  assert.deepEqual(observed, [
    { generation: 1, evaluations: 3, orders: [middle, worst], costs: [1, 2], clusters: [7, 8], best: 1 },
    { generation: 2, evaluations: 6, orders: [worst, worst], costs: [2, 2], clusters: [7, 8], best: 0 },
  ]);
  assert.deepEqual(returned[0], [{ order: middle, cost: 1 }, { order: best, cost: 0 }]);
});

Deno.test("the list that an algorithm yields is not changed, so that it can tell what was replaced", async () => {
  let costs;
  function* own(search) {
    const population = search.evaluate([worst]);
    const reviewed = yield population;
    costs = [population[0].cost, reviewed[0].cost];
  }
  const guide = () => ({ review: () => new Map([[0, best]]) });
  await solve({ ...lastIsLow, algorithms: { own } }, { algorithm: "own", guide });
  assert.deepEqual(costs, [2, 0]);
});

Deno.test("the guide has a random stream of its own, which depends on the seed", async () => {
  const draws = [];
  function* algorithm(search) {
    draws.push(search.random.next());
    yield [];
  }
  const guide = (_, random) => (draws.push(random.next()), { review: () => new Map() });
  for (const seed of [1, 2]) await solve(lastIsLow, { algorithm, guide, seed });
  assert.equal(new Set(draws).size, 4);
});

Deno.test("onProgress gets the share that is done and the best objective so far", async () => {
  using clock = fakeClock();
  const reports = [];
  await scripted(lastIsLow, [[middle], [worst], [best]], {
    evaluations: 8,
    observer: () => clock.advance(1),
    onProgress: (...report) => reports.push(report),
  });
  assert.deepEqual(reports, [[2 / 8, 1], [3 / 8, 1], [4 / 8, 0]]);
});

Deno.test("a copy of its parent is counted but not scored again, unless the parent's cost is that of a schedule", async () => {
  let scored;
  function* algorithm(search) {
    // The parents' costs are false, which shows whether they are used.
    const parents = [{ order: best, cost: 7 }, { order: worst, cost: 8 }, { order: middle, cost: 9, schedule: {} }];
    yield scored = search.evaluate([best, middle, middle], parents);
  }
  const { evaluations } = await solve(lastIsLow, { algorithm });
  assert.deepEqual([scored.map(({ cost }) => cost), evaluations], [[7, 1, 1], 4]);
});

Deno.test("the highest bound that an algorithm proves is the one reported", async () => {
  function* algorithm(search) {
    for (const bound of [-5, -1, -3]) search.prove(bound), yield [];
  }
  assert.equal((await solve(lastIsLow, { algorithm })).bound, -1);
});
