import assert from "node:assert/strict";
import {
  type Guide,
  InputError,
  type Order,
  type Problem,
  readProblem,
  readShop,
  type Search,
  solve,
  type SolveOptions,
  type Steps,
} from "../../lib/mod.ts";

const firstIsLow = { size: 6, cost: (order: Order) => order[0] + order[1] / 10 };
const lastIsLow = { size: 6, cost: (order: Order) => order[5] };

function* randomSearch(search: Search): Steps {
  while (true) yield search.evaluate([search.random.permutation(search.problem.size)]);
}

Deno.test("a user's algorithm is counted, stopped and guided like the kit's", async () => {
  const guide: Guide = () => ({ review: () => new Map([[0, [5, 4, 3, 2, 1, 0]]]) });
  const result = await solve(lastIsLow, { algorithm: randomSearch, guide, evaluations: 7 });
  assert.deepEqual([result.algorithm, result.guide, result.objective], ["randomSearch", "custom", 0]);
  assert.deepEqual([result.evaluations, result.replacements], [7, 3]);
});

Deno.test("an algorithm that scores by itself keeps its best when it is stopped", async () => {
  const stop = new AbortController();
  let steps = 0;
  function* secretive(search: Search): Steps {
    try {
      while (true) {
        search.spend(4);
        if (++steps === 20) stop.abort();
        yield [];
      }
    } finally {
      search.offer({ order: [5, 4, 3, 2, 1, 0], cost: -99 });
    }
  }
  for (const limit of [{ evaluations: 50 }, { signal: stop.signal, evaluations: 1e15 }]) {
    steps = 0;
    const result = await solve(lastIsLow, { algorithm: secretive, ...limit });
    assert.equal(result.objective, 0, "the cost that it claimed is recomputed");
  }
});

Deno.test("operators and costs that work in place spoil nothing", async () => {
  const inPlace = { size: 6, cost: (order: Order) => (order as number[]).reverse()[0] };
  const result = await solve(inPlace, {
    algorithm: "ga",
    evaluations: 2000,
    selection: (population) => (population as never[]).reverse(),
    crossover: (mother, father) => [(father as number[]).sort(), mother],
    mutation: (order, random) => random.shuffle(order as number[]),
    observer: ({ orders, costs }) => assert.deepEqual(costs, orders.map(lastIsLow.cost)),
  });
  assert.equal(result.order[5], 0);
});

Deno.test("a class is a problem, and no search sees a best-known value", async () => {
  class Own {
    #weight = 2;
    size = 3;
    bestKnown = 0;
    cost(order: Order) {
      return this.#weight * order[2];
    }
  }
  function* prying(search: Search): Steps {
    assert.equal(search.problem.bestKnown, undefined);
    yield search.evaluate([[0, 2, 1]]);
  }
  const result = await solve(new Own(), { algorithm: prying });
  assert.deepEqual([result.objective, result.bestKnown, result.stopped], [2, 0, "finished"]);
});

Deno.test("a shop with another cost loses what holds only for the makespan", async () => {
  const shop = await readProblem("data/small-shop");
  const result = await solve({ ...shop, cost: (order) => order[7] }, { evaluations: 3000 });
  assert.deepEqual([result.objective, result.objectiveName, result.bound, result.order[7]], [
    0,
    undefined,
    undefined,
    0,
  ]);
  assert.deepEqual(result.schedule, shop.schedule(result.order));
});

for (
  const [problem, options, message] of [
    [firstIsLow, { starts: [[0, 1, 2, 3, 4, 4]] }, /starts\[0\] .* object 4 is repeated/],
    [firstIsLow, { guide: "art", vigilance: 1.5 }, /vigilance must be a number from 0 to 1, not 1.5/],
    [firstIsLow, { vigilance: 0.5 }, /guide none\): unknown option "vigilance"/],
    [firstIsLow, { populaton: 5 }, /unknown option "populaton". Did you mean "population"/],
    [firstIsLow, { algorithm: "exhaustiv" }, /Unknown algorithm "exhaustiv". Did you mean "exhaustive"/],
    [firstIsLow, { guide: "toString" }, /Unknown guide "toString"/],
    [firstIsLow, { algorithm: 3 }, /algorithm must be a name or a function, not 3/],
    [firstIsLow, { crossover: "pmx" }, /crossover must be one of single-point, .* not "pmx"/],
    [firstIsLow, { evaluations: 0 }, /evaluations must be .* not 0/],
    [firstIsLow, { elites: 100 }, /elites must be fewer than the population of 100/],
    [firstIsLow, { mutation: () => [0, 0, 0, 0, 0, 0] }, /mutation's result is not a permutation/],
    [firstIsLow, { mutation: () => {} }, /mutation's result is not a permutation: it is undefined/],
    [firstIsLow, { crossover: (mother: Order) => mother }, /crossover must return a list of two children/],
    [firstIsLow, { crossover: (mother: Order) => [mother, [1]] }, /crossover's child is not a permutation/],
    [firstIsLow, { selection: () => [] }, /selection must return 100 of the population's members/],
    [firstIsLow, { guide: () => ({ review: () => new Map([[0, [1]]]) }) }, /guide's replacement is not a permutation/],
    [firstIsLow, { guide: () => ({ review: () => new Map([[100, []]]) }) }, /replaces index 100/],
    [firstIsLow, { guide: () => ({ review: () => [] }) }, /must return a Map/],
    [firstIsLow, { algorithm: () => [] }, /must be a generator function/],
    [firstIsLow, {
      algorithm: function* (search: Search) {
        yield search.evaluate([[0]]);
      },
    }, /search.evaluate is not a permutation/],
    [{ size: 6, cost: (order: Order) => order[0] === 3 ? NaN : 1 }, {}, /cost of the order \[3, .* is NaN/],
    [{ size: 3, cost: () => Promise.resolve(1) }, {}, /is a promise, not a finite number/],
    [{ size: 2.5, cost: () => 1 }, {}, /size must be a whole number .* not 2.5/],
    [{ size: 13, cost: () => 1 }, { algorithm: "exhaustive" }, /at most 12 objects, not 13/],
    ["data/small-shop", {}, /Pass await readProblem/],
  ] as [Problem, SolveOptions, RegExp][]
) {
  Deno.test(`a wrong argument is named: ${message.source}`, async () => {
    await assert.rejects(solve(problem, { algorithm: "ga", evaluations: 1000, ...options }), (error: Error) => {
      assert.ok(error instanceof InputError, error.stack);
      assert.match(error.message, message);
      return true;
    });
  });
}

Deno.test("a problem's wrong members are named, and a wrong bound proves nothing", async () => {
  const faults: [object, RegExp][] = [
    [{ maximize: true }, /Write maximising/],
    [{ maximise: "no" }, /maximise must be true or false/],
    [{ names: ["a"] }, /names must be a list of 6 names/],
    [{ bound: NaN }, /bound must be a number, not NaN/],
    [{ bestKnown: "3" }, /bestKnown must be a number/],
    [{ algorithms: { mine: 3 } }, /algorithms.mine must be a function/],
    [{ bound: 3 }, /bound is 3, but a solution costs 0.1/],
  ];
  for (const [members, message] of faults) {
    await assert.rejects(solve({ ...firstIsLow, ...members }, { evaluations: 10 }), { name: "InputError", message });
  }
  assert.ok((await solve({ size: 2, cost: () => 0.3, bound: 0.1 + 0.2 })).optimal);
});

Deno.test("a cost that throws is reported with its order and the best so far", async () => {
  const mine = new RangeError("no room");
  const cost = (order: Order) =>
    order[0] === 2
      ? (() => {
        throw mine;
      })()
      : 5 - order[0];
  const error = await solve({ size: 3, cost }, { starts: [[1, 0, 2], [2, 1, 0]] }).catch((error) => error);
  assert.equal(error, mine);
  assert.deepEqual([error.order, error.best.order, error.best.objective], [[2, 1, 0], [1, 0, 2], 4]);
  for (const text of [error.message, error.stack]) {
    assert.match(text, /no room\n.*order \[2, 1, 0\].*\[1, 0, 2\] with 4/);
  }
});

Deno.test("a shop stands for its problem", async () => {
  const loaded = await readShop("data/small-shop");
  for (const shop of [loaded, loaded.shop]) {
    assert.equal((await solve(shop, { algorithm: "exhaustive" })).objective, 1785);
  }
});

Deno.test("a path that is not found names the folder in which it was looked for", async () => {
  await assert.rejects(readProblem("nowhere.csv"), {
    message: new RegExp(`looked for in ${RegExp.escape(Deno.cwd())}`),
  });
});
