import assert from "node:assert/strict";
import { solve } from "../../lib/mod.ts";

const problem = { size: 8, cost: (order) => 1 + order.reduce((sum, object, at) => sum + Math.abs(7 - object - at), 0) };
const always = { guide: "art", flags: 0, clusterer: () => (orders) => orders.map(() => 0) };

Deno.test("the algorithm sees a penalty once, while observers and the result keep the true cost", async () => {
  const [seen, observed] = [[], []];
  function* algorithm({ evaluate }) {
    let population = evaluate([[7, 6, 5, 4, 3, 2, 1, 0]]);
    while (true) seen.push((population = yield population)[0].cost);
  }
  const observer = ({ costs }) => observed.push(costs[0]);
  const result = await solve(problem, {
    ...always,
    algorithm,
    respond: () => ({ penalty: 10 }),
    generations: 4,
    observer,
  });
  assert.deepEqual([seen, observed, result.objective], [[11, 11, 11], [1, 1, 1, 1], 1]);
});

Deno.test("a response's order takes the member's place, and is checked", async () => {
  const options = { ...always, algorithm: "ga", population: 4, generations: 2 };
  assert.equal((await solve(problem, { ...options, respond: () => [7, 6, 5, 4, 3, 2, 1, 0] })).objective, 1);
  await assert.rejects(solve(problem, { ...options, respond: () => [1, 1] }), /replacement/);
  await assert.rejects(solve(problem, { ...options, respond: () => ({ penalty: -1 }) }), /at least 0/);
});

Deno.test("niching asks a clusterer afresh in each generation, with the best order first", async () => {
  const calls = [];
  const clusterer =
    ({ progress }) => (orders) => (calls.push([progress, orders.map(problem.cost)]), orders.map((order) => order[0]));
  await solve(problem, { algorithm: "niching", clusterer, population: 6, generations: 5 });
  assert.ok(calls.length >= 4 && calls.at(-1)[0] > calls[0][0]);
  for (const [, costs] of calls) assert.equal(costs[0], Math.min(...costs));
});
