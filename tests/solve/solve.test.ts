import assert from "node:assert/strict";
import * as fc from "fast-check";
import {
  type Generation,
  maximising,
  type Order,
  readProblem,
  type Result,
  solve,
  type SolveOptions,
} from "../../lib/mod.ts";

const shop = await readProblem("data/small-shop");
/** The reversed order costs 0. */
const reversal = (size: number) => ({
  size,
  cost: (order: Order) => order.reduce((sum, object, position) => sum + Math.abs(size - 1 - position - object), 0),
});
const untimed = ({ seconds: _, trace, ...rest }: Result) => ({
  ...rest,
  trace: trace.map((step) => [step.evaluations, step.objective]),
});

const runs = fc.record({
  size: fc.integer({ min: 0, max: 12 }),
  options: fc.record({
    algorithm: fc.constant("ga"),
    guide: fc.constantFrom({ guide: "none" }, { guide: "art", flags: 1 }, { guide: "restart", period: 2 }),
    population: fc.integer({ min: 2, max: 30 }),
    elites: fc.nat(1),
    evaluations: fc.integer({ min: 1, max: 600 }),
    seed: fc.nat(),
  }).map(({ guide, ...rest }): SolveOptions => ({ ...rest, ...guide })),
});

Deno.test("a budget is met exactly, also when the search space is smaller than the population", async () => {
  await fc.assert(
    fc.asyncProperty(runs, async ({ size, options }) => {
      const { cost } = reversal(size);
      const seen: number[] = [];
      const result = await solve({ size, cost: (order) => (seen.push(cost(order)), cost(order)) }, options);
      assert.deepEqual([result.evaluations, result.stopped], [options.evaluations, "evaluations"]);
      assert.ok(seen.length <= options.evaluations! + 2, "only the first and the final check are beyond the budget");
      assert.equal(result.objective, Math.min(...seen.slice(2)));
      assert.equal(result.objective, cost(result.order));
    }),
    { seed: 1, numRuns: 100 },
  );
});

Deno.test("a seed repeats a run, and an observer cannot change it", async () => {
  const vandal = ({ orders, costs, clusters }: Generation) => {
    assert.deepEqual([costs.length, clusters.length], [orders.length, orders.length]);
    for (const list of [...orders, costs, clusters]) (list as number[]).fill(0);
  };
  await fc.assert(
    fc.asyncProperty(runs, async ({ size, options }) => {
      const alone = untimed(await solve(reversal(size), options));
      assert.deepEqual(untimed(await solve(reversal(size), { ...options, observer: vandal })), alone);
    }),
    { seed: 1, numRuns: 50 },
  );
  const [one, two] = await Promise.all(
    [1, 2].map((seed) => solve(reversal(30), { algorithm: "ga", evaluations: 300, seed })),
  );
  assert.notDeepEqual(one.order, two.order);
});

Deno.test("the given order is the answer of last resort, and the starts join the population", async () => {
  assert.equal((await solve(shop, { algorithm: "ga", evaluations: 1 })).objective, 2215);
  assert.equal((await solve(shop, { algorithm: "ga", signal: AbortSignal.abort() })).objective, 2215);
  const best = [6, 7, 2, 4, 5, 1, 0, 3];
  let first: Generation | undefined;
  const result = await solve(shop, {
    algorithm: "ga",
    generations: 1,
    starts: [Int32Array.from(best)],
    observer: (one) => first = one,
  });
  assert.deepEqual([result.objective, first!.orders[0], first!.orders.length], [1785, best, 100]);
});

Deno.test("with an elite, a generation's best never gets worse", async () => {
  const falls = async (elites: number) => {
    const bests: number[] = [];
    const observer = ({ costs }: Generation) => bests.push(Math.min(...costs));
    await solve(reversal(20), { algorithm: "ga", population: 6, mutationRate: 1, generations: 100, elites, observer });
    return bests.every((best, index) => index === 0 || best <= bests[index - 1]);
  };
  assert.deepEqual([await falls(1), await falls(0)], [true, false]);
});

Deno.test("a maximised problem is reported, aimed at and bounded the right way round", async () => {
  const problem = maximising({ size: 5, value: (order: Order) => order[0] });
  const result = await solve(problem, { algorithm: "exhaustive" });
  assert.deepEqual([result.objective, result.bound, result.trace.map(({ objective }) => objective)], [4, 4, [
    0,
    1,
    2,
    3,
    4,
  ]]);
  assert.equal((await solve(problem, { algorithm: "exhaustive", target: 2 })).objective, 2);
});

Deno.test("exhaustive search scores each order once", async () => {
  for (const [size, count] of [[0, 1], [1, 1], [2, 2], [5, 120]]) {
    const seen = new Set<string>();
    const result = await solve({ size, cost: (order) => seen.add(order.join()).size && 1 }, {
      algorithm: "exhaustive",
    });
    assert.deepEqual([seen.size, result.evaluations, result.optimal], [count, count, true]);
  }
});

Deno.test("a result is plain data that shows as a short summary", async () => {
  const result = await solve(shop, { algorithm: "ga", guide: "art", evaluations: 500, mutation: "swap" });
  assert.deepEqual(JSON.parse(JSON.stringify(result)), result);
  assert.deepEqual([result.settings.mutation, result.settings.vigilance, result.settings.evaluations], [
    "swap",
    0.5,
    500,
  ]);
  assert.match(
    Deno.inspect(result),
    new RegExp(`^Problem .*\nMakespan +${result.objective}\n(.*\n){4}Search .* 500 evaluations.*\nNetwork `),
  );
});

Deno.test("milp on a problem without one lists the algorithms that it has", async () => {
  await assert.rejects(
    solve({ size: 3, cost: () => 0 }, { algorithm: "milp" }),
    /Unknown algorithm "milp"\..* Choose from: auto, ga, /,
  );
});
