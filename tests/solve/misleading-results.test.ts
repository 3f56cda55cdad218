import assert from "node:assert/strict";
import { inspect } from "node:util";
import * as art from "../../lib/mod.ts";
import { fakeClock } from "../search/fake-clock.ts";

// In the given order the jobs end at 9, 10 and 11; in reverse order at 2, 4 and 11.
const shop = art.permutationFlowShop({ times: [[7, 2], [1, 1], [1, 1]] });
const flowTime = (schedule) =>
  schedule.jobs.map((job) => schedule.operations.findLast((one) => one.job === job).end).reduce((a, b) => a + b);
const lastIsLow = { size: 6, cost: (order) => order[5] + 1 };

/** An algorithm that offers one solution and ends. */
const offering = (found) =>
  function* (search) {
    search.offer(found);
    yield [];
  };

Deno.test("a schedule that is offered under another cost than the makespan reports that cost", async () => {
  const order = [2, 1, 0];
  const problem = { size: 3, cost: (order) => flowTime(shop.schedule(order)), schedule: shop.schedule };
  for (const cost of [16, 11]) {
    const result = await art.solve(problem, { algorithm: offering({ order, cost, schedule: shop.schedule(order) }) });
    // The jobs end at 2, 3 and 11.
    assert.deepEqual([result.objective, result.schedule.makespan], [16, 11]);
  }
});

Deno.test("only a makespan is labelled as one", async () => {
  const label = async (problem) => inspect(await art.solve(problem, { algorithm: "exhaustive" }));
  assert.match(await label(shop), /^Makespan +11\b/m);
  for (const problem of [{ size: 3, schedule: shop.schedule }, shop]) {
    assert.match(await label({ ...problem, cost: (order) => order[0] + 7 }), /^Objective +7\b.*\nAlso +makespan 11\b/m);
  }
  assert.match(await label({ ...lastIsLow, objectiveName: "flow-time" }), /^Flow time +1\b/m);
});

Deno.test("a search that has scored nothing of its own says so", async () => {
  using clock = fakeClock();
  async function* late(search) {
    await Promise.resolve(clock.advance(0.11));
    yield search.evaluate([[5, 4, 3, 2, 1, 0]]);
  }
  const result = await art.solve(lastIsLow, { algorithm: late, seconds: 0.1 });
  assert.match(result.warnings[0], /before it had scored a solution of its own.*only the given order.*more seconds/);
  assert.match(inspect(result), /^Warning +The search ended/m);
  assert.equal((await art.solve(lastIsLow, { algorithm: late, seconds: 0.2 })).warnings, undefined);
});

Deno.test("insertions that are empty or not numbers are refused", async () => {
  for (const insertions of [() => [], (partial) => Array(partial.length + 1).fill(NaN), () => undefined]) {
    for (const algorithm of ["neh", "iterated-greedy"]) {
      await assert.rejects(art.solve({ ...lastIsLow, insertions }, { algorithm }), /InputError: .*insertions must/);
    }
  }
});

Deno.test("an offer at a false cost is scored again, and proves nothing", async () => {
  const algorithm = offering({ order: [0, 1, 2, 3, 4, 5], cost: 1 });
  const result = await art.solve({ ...lastIsLow, bound: 1 }, { algorithm });
  assert.deepEqual([result.objective, result.stopped, result.optimal], [6, "finished", false]);
  assert.deepEqual(result.trace.map(({ objective }) => objective), [6]);
  assert.match(result.warnings[0], /offered at a cost of 1, but costs 6/);
});

Deno.test("a bound that a solution goes below is an error", async () => {
  function* algorithm(search) {
    search.prove(100);
    yield [];
  }
  await assert.rejects(art.solve(lastIsLow, { algorithm }), /search.prove is 100, but a solution costs 6/);
});

Deno.test("a member of a shop's data that the kit does not read is named", () => {
  const data = art.generateShop({ jobs: 2, stages: 2 });
  const noted = { ...data, jobs: data.jobs.map((job) => ({ ...job, colour: "red" })) };
  assert.deepEqual(art.flexibleFlowShop(data).warnings, []);
  assert.match(art.flexibleFlowShop(noted).warnings.join(), /^The member "colour" of a job is ignored/);
  assert.match(art.jobShop({ routes: [[{ machine: 0, time: 1, setup: 2 }]] }).warnings.join(), /"setup"/);
});

Deno.test("the half-width in effect is shown, and a guide with one cluster warns", async () => {
  const orders = [[0, 1, 2, 3], [3, 2, 1, 0]];
  assert.match(inspect(art.cluster(orders, { network: "improved" })), /half-width 1/);
  assert.match(inspect(new art.ArtNetwork()), /half-width 3/);
  const small = await art.readProblem("data/small-shop");
  const options = { algorithm: "ga", guide: "art", evaluations: 1000 };
  const result = await art.solve(small, options);
  assert.match(inspect(result), /half-width 3/);
  assert.match(result.warnings.join(), /one cluster, so the guide acts only as a timer/);
  assert.equal((await art.solve(small, { ...options, halfWidth: 1 })).warnings, undefined);
});

Deno.test("an observer leaves the warehouse of a guide that has no clusters", async () => {
  const kept = new Map([[4, [{ order: [5, 4, 3, 2, 1, 0], cost: 1 }]]]);
  const guide = () => ({ review: () => new Map(), kept: () => kept });
  const { warehouse } = await art.solve(lastIsLow, { algorithm: "ga", guide, evaluations: 300, observer() {} });
  assert.deepEqual(warehouse, [{ cluster: 4, order: [5, 4, 3, 2, 1, 0], objective: 1 }]);
});

Deno.test("a problem's encoder may be an object", async () => {
  const encoder = { length: (size) => size, ones: (order) => [order[0]] };
  const seen = [];
  const observer = ({ orders, clusters }) => seen.push(...orders.map((order, at) => `${order[0]}:${clusters[at]}`));
  await art.solve({ ...lastIsLow, encoder }, { algorithm: "ga", guide: "art", generations: 1, observer });
  assert.equal(new Set(seen).size, 6);
});

Deno.test("a copy of a problem with other algorithms does not reach a worker as the original", async () => {
  function* auto() {
    while (true) yield [];
  }
  const result = await art.solve({ ...await art.readProblem("ta001"), algorithms: { auto } }, { seconds: 0.5 });
  assert.equal(result.evaluations, 1);
});
