import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import * as fc from "fast-check";
import { flexibleFlowShop, generateShop, readProblem, type Result, type Shop, solve } from "../../../../lib/mod.ts";
import { identity } from "../../../../lib/core/order.ts";
import { checkSchedule } from "../../../../lib/shops/model/check-schedule.ts";
import { resultText } from "../../../../lib/solve/summary.ts";
import { bruteForce } from "../../milp/brute-force.ts";
import { oddShops } from "../../odd-shops.ts";
import { fakeClock } from "../../../search/fake-clock.ts";

const smallShop = await readProblem(fileURLToPath(new URL("../../../../data/small-shop", import.meta.url)));

function assertValid(shop: Shop, { objective, order, decodable, schedule, trace }: Result) {
  const problem = flexibleFlowShop(shop);
  assert.deepEqual(checkSchedule(shop, schedule!), []);
  assert.equal(schedule!.makespan, objective);
  assert.equal(problem.cost(order) === objective, decodable);
  assert.ok(objective <= problem.cost(identity(problem.size)));
  assert.ok(objective <= trace.at(-1)!.objective);
}

function retimed(shop: Shop, change: (time: number) => number, changeSetup = change): Shop {
  return {
    stages: shop.stages,
    machines: shop.machines.map((machine) => ({ ...machine, release: change(machine.release) })),
    jobs: shop.jobs.map((job) => ({
      ...job,
      operations: job.operations.map((operation) => ({
        ...operation,
        choices: operation.choices.map(({ machine, unitTime, firstSetup, setupAfter }) => ({
          machine,
          unitTime: change(unitTime),
          firstSetup: changeSetup(firstSetup),
          setupAfter: Array.from(setupAfter, changeSetup),
        })),
      })),
    })),
  };
}

Deno.test("auto reaches the small shop's optimum, and says that its order alone does not", async () => {
  const result = await solve(smallShop, { evaluations: 100_000_000, target: 1675 });
  assert.equal(result.objective, 1675);
  assert.equal(result.decodable, false);
  assert.equal(result.optimal, false);
  assert.deepEqual(smallShop.check!(result.schedule!), []);
  const firstStarts = result.order.map((job) =>
    Math.min(...result.schedule!.operations.filter((o) => o.job === result.schedule!.jobs[job]).map((o) => o.start))
  );
  assert.deepEqual(firstStarts, firstStarts.toSorted((a, b) => a - b));
  assert.match(resultText(smallShop, result), new RegExp(`As an order these give ${smallShop.cost(result.order)};`));
});

Deno.test("auto agrees with brute force over all schedules of tiny shops, with and without setups", async () => {
  for (let seed = 0; seed < 24; seed++) {
    const drawn = generateShop({ jobs: 3 + seed % 2, stages: 3, machines: [1, 2], seed });
    const shop = seed % 3 === 0 ? retimed(drawn, (time) => time, () => 0) : drawn;
    const target = bruteForce(shop);
    const { objective } = await solve(flexibleFlowShop(shop), { evaluations: 2_000_000, target });
    assert.equal(objective, target, `seed ${seed}`);
  }
});

Deno.test("any budget on any edge-case shop gives a valid result", async () => {
  await fc.assert(
    fc.asyncProperty(oddShops, fc.constantFrom(1, 2, 30, 1000, 20_000), async ({ shop }, evaluations) => {
      const result = await solve(flexibleFlowShop(shop), { evaluations });
      assertValid(shop, result);
      assert.ok(result.evaluations <= evaluations);
    }),
    { seed: 1, numRuns: 150 },
  );
});

Deno.test("a seed repeats a run, and another seed does not", async () => {
  const problem = flexibleFlowShop(generateShop({ jobs: 15, stages: 4 }));
  const run = async (seed: number) => (await solve(problem, { evaluations: 50_000, seed })).schedule;
  assert.deepEqual(await run(1), await run(1));
  assert.notDeepEqual(await run(1), await run(2));
});

Deno.test("a unit of time that keeps times decimal changes no decision", async () => {
  const shop = retimed(generateShop({ jobs: 15, stages: 4 }), (time) => 2 * time);
  const run = async (change: (time: number) => number) => {
    const { schedule } = await solve(flexibleFlowShop(retimed(shop, change)), { evaluations: 100_000 });
    return schedule!.operations.map(({ job, stage, machine }) => [job, stage, machine]);
  };
  const expected = await run((time) => time);
  for (const factor of [86_400, 0.1, 0.001]) {
    assert.deepEqual(await run((time) => factor > 1 ? time * factor : time / (1 / factor)), expected, `× ${factor}`);
  }
});

Deno.test("minutes written as days, which have no exact decimal form, are searched as well", async () => {
  const shop = generateShop({ jobs: 15, stages: 4 });
  const inDays = retimed(shop, (time) => time / 1440);
  const days = await solve(flexibleFlowShop(inDays), { evaluations: 500_000 });
  const minutes = await solve(flexibleFlowShop(shop), { evaluations: 500_000 });
  assertValid(inDays, days);
  assert.ok(Math.abs(days.objective * 1440 / minutes.objective - 1) < 0.05);
});

Deno.test("a shop too large for the kernel is searched by orders", async () => {
  const machines = identity(4000).map((index) => ({ name: String(index), stage: 0, release: 0 }));
  const setupAfter = new Uint8Array(3000);
  const jobs = identity(3000).map((job) => {
    const choices = [0, 1].map((machine) => ({
      machine,
      unitTime: 1 + (job + machine) % 7,
      firstSetup: 0,
      setupAfter,
    }));
    return { name: String(job), batchSize: 1, operations: [{ stage: 0, attached: true, choices }] };
  });
  assert.ok((await solve(flexibleFlowShop({ stages: ["1"], machines, jobs }), { evaluations: 20 })).decodable);
});

Deno.test("a huge time that forbids a setup does not spoil the search", async () => {
  const shop = retimed(generateShop({ jobs: 20, stages: 4 }), (time) => time, (time) => time > 360 ? 1e9 : time);
  const problem = flexibleFlowShop(shop);
  const byOrders = await solve(problem, { algorithm: "ga", evaluations: 100_000 });
  assert.ok((await solve(problem, { evaluations: 500_000 })).objective < byOrders.objective);
});

Deno.test("auto stops at the lower bound", async () => {
  // Times of 1 to 12 add up to 78, which three machines can share equally.
  const machines = ["a", "b", "c"].map((name) => ({ name, stage: 0, release: 0 }));
  const setupAfter = new Array(12).fill(0);
  const jobs = identity(12).map((job) => {
    const choices = machines.map((_, machine) => ({ machine, unitTime: job + 1, firstSetup: 0, setupAfter }));
    return { name: String(job), batchSize: 1, operations: [{ stage: 0, attached: true, choices }] };
  });
  const result = await solve(flexibleFlowShop({ stages: ["1"], machines, jobs }), { evaluations: 10_000_000 });
  assert.deepEqual([result.objective, result.optimal, result.stopped], [26, true, "optimal"]);
});

Deno.test("an interrupt keeps the best so far", async () => {
  const shop = generateShop({ jobs: 15, stages: 4 });
  const controller = new AbortController();
  let seen = Infinity;
  const result = await solve(flexibleFlowShop(shop), {
    evaluations: 1e9,
    signal: controller.signal,
    observer: ({ evaluations, best }) => {
      seen = best;
      if (evaluations > 100_000) controller.abort();
    },
  });
  assert.equal(result.stopped, "interrupted");
  assert.ok(result.objective <= seen && seen < result.trace[0].objective);
  assertValid(shop, result);
});

Deno.test("a thousand jobs: the time limit ends the set-up, and a few sweeps already help", async () => {
  const shop = generateShop({ jobs: 1000, stages: 2, machines: 2 });
  const problem = flexibleFlowShop(shop);
  using _clock = fakeClock({ secondsPerReading: 1 });
  const cut = await solve(problem, { seconds: 1, workers: 1 });
  assert.deepEqual([cut.stopped, cut.evaluations], ["seconds", 1]);
  const result = await solve(problem, { evaluations: 30_000, generations: 60 });
  assertValid(shop, result);
  assert.equal(result.decodable, false);
});

Deno.test("a guide's replacements are used, and its warehouse keeps the schedules", async () => {
  const shop = generateShop({ jobs: 15, stages: 4 });
  const problem = flexibleFlowShop(shop);
  const guide = () => ({ review: () => new Map([[0, identity(15)]]) });
  const reset = await solve(problem, { evaluations: 300_000, guide });
  assertValid(shop, reset);
  const { objective, warehouse } = await solve(problem, { evaluations: 300_000, guide: "art" });
  assert.ok(objective < reset.objective);
  assert.ok(warehouse!.length > 0);
  for (const kept of warehouse!) assert.equal(kept.schedule?.makespan ?? problem.cost(kept.order), kept.objective);
});
