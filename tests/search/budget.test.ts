import assert from "node:assert/strict";
import { solve } from "../../lib/mod.ts";
import { fakeClock } from "./fake-clock.ts";
import { scripted } from "./scripted.ts";

const constant = { size: 4, cost: () => 1 };

/** A problem whose given order costs 100, and whose next orders cost one less each, down to `lowest`. */
function improving(lowest) {
  const costs = new Map();
  const cost = (order) => {
    if (!costs.has(order.join())) costs.set(order.join(), Math.max(lowest, 100 - costs.size));
    return costs.get(order.join());
  };
  return { size: 30, cost };
}

Deno.test("whatever the seed, a search stops on generations, a target, stagnation, a bound, time and a signal", async () => {
  using clock = fakeClock();
  for (let seed = 1; seed <= 60; seed++) {
    const ended = async (problem, options) => {
      const result = await solve(problem, { algorithm: "ga", population: 10, seed, ...options });
      return [result.stopped, result.evaluations, result.objective, result.optimal];
    };
    // The given order is one evaluation, and each generation is ten.
    assert.deepEqual(await ended(constant, { generations: 7 }), ["generations", 71, 1, false]);
    assert.deepEqual(await ended(improving(0), { target: 94 }), ["target", 7, 94, false]);
    assert.deepEqual(await ended(constant, { stagnation: 5 }), ["stagnation", 61, 1, false]);
    assert.deepEqual(await ended({ ...improving(96), bound: 96 }), ["optimal", 5, 96, true]);
    assert.deepEqual(await ended(constant, { seconds: 3, observer: () => clock.advance(1) }), [
      "seconds",
      31,
      1,
      false,
    ]);
    const stop = new AbortController();
    const observer = ({ generation }) => generation === 2 && stop.abort();
    assert.deepEqual(await ended(improving(96), { signal: stop.signal, observer }), ["interrupted", 21, 96, false]);
  }
});

const firstIsLow = { size: 4, cost: (order) => (order[0] + 3) % 4 };
/** The order that has this cost. The given order costs 3. */
const costing = (cost) => [1, 2, 3, 0].map((object) => (object + cost) % 4);
const oneEach = (costs) => costs.map((cost) => [costing(cost)]);

Deno.test("stagnation counts from the last improvement, and an equal cost is no improvement", async () => {
  const { result } = await scripted(firstIsLow, oneEach([2, 2, 1, 1, 2, 0]), { stagnation: 2 });
  assert.deepEqual([result.stopped, result.generations], ["stagnation", 5]);
  assert.deepEqual(result.trace.map(({ evaluations, objective }) => [evaluations, objective]), [[2, 2], [4, 1]]);
});

Deno.test("a goal that is reached in the last generation, or at the algorithm's end, is the reason given", async () => {
  assert.equal((await scripted(firstIsLow, oneEach([1]), { generations: 1, target: 1 })).result.stopped, "target");
  function* algorithm(search) {
    yield [];
    search.evaluate([costing(1)]);
  }
  assert.equal((await solve(firstIsLow, { algorithm, target: 1 })).stopped, "target");
});

Deno.test("progress is the largest share used of any limit, but beside a count, time matters only in its second half", async () => {
  using clock = fakeClock();
  /** Each generation takes one second and ten evaluations, the given order's included. */
  async function shares(limits) {
    const seen = [];
    function* algorithm(search) {
      for (let generation = 0; generation < 3; generation++) {
        search.spend(generation === 0 ? 8 : 9);
        const population = search.evaluate([[0, 1, 2, 3]]);
        clock.advance(1);
        yield population;
        seen.push(search.progress());
      }
    }
    await solve(constant, { algorithm, ...limits });
    return seen;
  }
  assert.deepEqual(await shares({ evaluations: 40 }), [0.25, 0.5, 0.75]);
  assert.deepEqual(await shares({ generations: 4, evaluations: 1000 }), [0.25, 0.5, 0.75]);
  assert.deepEqual(await shares({ seconds: 4 }), [0.25, 0.5, 0.75]);
  assert.deepEqual(await shares({ seconds: 4, evaluations: 1000 }), [0.01, 0.02, 0.5]);
});

Deno.test("spending more than the rest of the budget ends the search, and counts as the whole budget", async () => {
  function* algorithm(search) {
    while (true) search.spend(4), yield [];
  }
  assert.equal((await solve(constant, { algorithm, evaluations: 11 })).evaluations, 11);
});

Deno.test("the time limit also ends an algorithm that scores nothing", async () => {
  using clock = fakeClock();
  function* algorithm() {
    for (let step = 0; step < 10; step++) clock.advance(1), yield [];
  }
  const { stopped, seconds, generations } = await solve(constant, { algorithm, seconds: 3 });
  assert.deepEqual([stopped, seconds, generations], ["seconds", 3, 0]);
});
