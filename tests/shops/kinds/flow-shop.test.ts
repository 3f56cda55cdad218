import assert from "node:assert/strict";
import {
  type FlowShop,
  InputError,
  type Order,
  permutationFlowShop,
  Random,
  readProblem,
  solve,
} from "../../../lib/mod.ts";
import { identity } from "../../../lib/core/order.ts";
import { assertFastPaths } from "../../search/fast-paths.ts";
import { makespanOf, randomFlowShop } from "../fast/flow-shop/shops.ts";

Deno.test("a flow shop's makespan, worked by hand", () => {
  const times = [[3, 2], [1, 4]];
  assert.deepEqual([[0, 1], [1, 0]].map(permutationFlowShop({ times }).cost), [9, 7]);
  // Job 2 leaves machine 1 at 3 + 5 + 1 = 9. Machine 2 is set up by 5 + 3 = 8, before the job arrives.
  const setups = [[[0, 5], [0, 0]], [[0, 3], [6, 0]]];
  assert.deepEqual([[0, 1], [1, 0]].map(permutationFlowShop({ times, setups }).cost), [13, 13]);
});

const SCALES = { whole: 1, decimal: 10, thirds: 3, huge: 1e-9 };

for (const [kind, divisor] of Object.entries(SCALES)) {
  Deno.test(`costs, insertions and shifts equal full evaluation, with ${kind} times`, () => {
    for (const [jobs, machines] of [[1, 1], [2, 3], [7, 1], [6, 4], [9, 5], [8, 11]]) {
      for (const longestSetup of [0, 60]) {
        const shop = randomFlowShop({ jobs, machines, longestSetup, divisor });
        const problem = permutationFlowShop(shop);
        const partialCost = (order: Order) => makespanOf(shop, order);
        const tolerance = kind === "whole" ? 0 : 1e-10 / divisor;
        const order = new Random(jobs).permutation(jobs);
        assert.ok(Math.abs(problem.cost(order) - partialCost(order)) <= tolerance);
        assert.equal(problem.schedule!(order).makespan, problem.cost(order));
        assertFastPaths(problem, { partialCost, tolerance });
      }
    }
  });
}

Deno.test("neh gives the makespans that Benavides and Ritt (2018) publish", async () => {
  const published = { ta001: 1286, ta021: 2410, ta051: 4082, ta081: 6541, ta111: 26670 };
  for (const [name, makespan] of Object.entries(published)) {
    assert.equal((await solve(await readProblem(name), { algorithm: "neh" })).objective, makespan, name);
  }
});

Deno.test("a flow shop keeps its own copy of the times", () => {
  const times = [[3, 2], [1, 4]];
  const problem = permutationFlowShop({ times });
  times[0][0] = 100;
  assert.equal(problem.cost(identity(2)), 9);
});

Deno.test("an invalid flow shop is refused with its cause", () => {
  const cases: [unknown, RegExp][] = [
    [[[1, 2]], /takes an object such as \{ times: rows \}/],
    [{ times: [[]] }, /one time per machine/],
    [{ times: [[1, 2], [3]] }, /times\[1\].*2 numbers/],
    [{ times: [[1, -2]] }, /times\[0\]\[1\] is -2/],
    [{ times: [[1, NaN]] }, /times\[0\]\[1\] is NaN/],
    [{ times: [[1, 2]], setups: [[[0]]] }, /1 entries for 2 machines/],
    [{ times: [[1]], setup: [] }, /Did you mean "setups"/],
  ];
  for (const [data, message] of cases) {
    assert.throws(
      () => permutationFlowShop(data as FlowShop),
      (e) => e instanceof InputError && message.test(e.message),
    );
  }
});
