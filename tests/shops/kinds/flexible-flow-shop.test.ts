import assert from "node:assert/strict";
import * as fc from "fast-check";
import {
  flexibleFlowShop,
  generateShop,
  maximising,
  Random,
  readShop,
  type Shop,
  solve,
  traceDecoding,
} from "../../../lib/mod.ts";
import { TimeScale } from "../../../lib/shops/model/time-scale.ts";
import { FlatTimetable } from "../../../lib/shops/model/flat-timetable.ts";
import { compiledDecoder } from "../../../lib/shops/fast/compiled-decoder/compiled-decoder.ts";
import { oddShops } from "../odd-shops.ts";

const { shop: small } = await readShop("data/small-shop");
const fromOne = (order: number[]) => order.map((job) => job - 1);

Deno.test("the small shop's orders give the known makespans", () => {
  const problem = flexibleFlowShop(small);
  for (
    const [order, makespan] of [
      [[1, 8, 5, 3, 2, 6, 4, 7], 1835],
      [[1, 8, 5, 3, 2, 6, 7, 4], 1835],
      [[1, 2, 3, 4, 5, 6, 7, 8], 2215],
      [[7, 8, 3, 5, 6, 2, 1, 4], 1785],
    ] as [number[], number][]
  ) {
    assert.equal(problem.cost(fromOne(order)), makespan);
    assert.equal(problem.schedule!(fromOne(order)).makespan, makespan);
  }
});

Deno.test("the best of the small shop's 40,320 orders gives 1785, unproved, and the worst 3340", async () => {
  const problem = flexibleFlowShop(small);
  const best = await solve(problem, { algorithm: "exhaustive" });
  assert.deepEqual([best.objective, best.evaluations, best.optimal], [1785, 40_320, false]);
  const worst = await solve(maximising({ size: 8, value: problem.cost }), {
    algorithm: "exhaustive",
  });
  assert.deepEqual([worst.objective, worst.optimal], [3340, true]);
});

Deno.test("the trace has every candidate of the paper's Table 6", () => {
  const steps = traceDecoding(small, fromOne([1, 8, 5, 3, 2, 6, 4, 7]));
  const ends = (job: string) => steps.filter((step) => step.job === job).map(({ end, outcome }) => end ?? outcome);
  assert.deepEqual(ends("1"), [240, "not eligible", 420, 430, "stage skipped", 540, 550]);
  assert.deepEqual(ends("8"), [495, 315, 845, 420, 690, 650, 990, 845]);
  const chosen = steps.filter(({ outcome }) => outcome === "chosen").slice(0, 7);
  assert.deepEqual(chosen.map(({ end }) => end), [240, 420, 540, 315, 420, 650, 845]);
  assert.deepEqual(steps.filter(({ job }) => job === "8").map((step) => step.case), [2, 1, 4, 3, 3, 3, 4, 3]);
});

function twoMachines(
  first: { release: number; unitTime: number },
  second: { release: number; unitTime: number },
): Shop {
  return {
    stages: ["s"],
    machines: [first, second].map(({ release }, index) => ({ name: "ab"[index], stage: 0, release })),
    jobs: [{
      name: "j",
      batchSize: 1,
      operations: [{
        stage: 0,
        attached: true,
        choices: [first, second].map(({ unitTime }, machine) => ({
          machine,
          unitTime,
          firstSetup: 0,
          setupAfter: [0],
        })),
      }],
    }],
  };
}

Deno.test("0.1 + 0.2 ties with 0.3, and the tie goes to the machine listed first", () => {
  const problem = flexibleFlowShop(twoMachines({ release: 0.1, unitTime: 0.2 }, { release: 0, unitTime: 0.3 }));
  assert.equal(problem.cost([0]), 0.3);
  assert.deepEqual(problem.schedule!([0]).operations, [
    { job: "j", stage: "s", machine: "a", setupStart: 0.1, start: 0.1, end: 0.3 },
  ]);
});

Deno.test("every decoded schedule passes the checker, has the problem's cost and respects the bound", async () => {
  await fc.assert(
    fc.property(oddShops, ({ shop, order }) => {
      const problem = flexibleFlowShop(shop);
      const schedule = problem.schedule!(order);
      assert.deepEqual(problem.check!(schedule), []);
      // The fast decoder takes over after a few calls.
      for (let call = 0; call < 12; call++) assert.equal(problem.cost(order), schedule.makespan);
      assert.ok(problem.bound! <= schedule.makespan);
    }),
    { seed: 1, numRuns: 600 },
  );
});

Deno.test("the kernel gives the plain decoder's makespans on shops of the paper's sizes", () => {
  const random = new Random(1);
  for (const problem of [1, 2, 5, 6]) {
    const shop = generateShop({ problem });
    const timeScale = new TimeScale(shop);
    const [fast, timetable] = [compiledDecoder(shop, timeScale)!, new FlatTimetable(shop, timeScale)];
    for (let trial = 0; trial < 20; trial++) {
      const order = random.permutation(shop.jobs.length);
      assert.equal(fast(order), timetable.clear().addJobs(order).makespan());
    }
  }
});

Deno.test("the kernel declines times that it cannot hold exactly", () => {
  for (const [unitTime, fits] of [[0.1, true], [1e6, true], [1e9, false], [1 / 3, false]] as const) {
    const shop = twoMachines({ release: 0, unitTime }, { release: 0, unitTime });
    assert.equal(compiledDecoder(shop, new TimeScale(shop)) !== undefined, fits, String(unitTime));
  }
});

Deno.test("a wrong shop or order gets an error that names the cause", () => {
  const shop = twoMachines({ release: 0, unitTime: 1 }, { release: 0, unitTime: 1 });
  const [job] = shop.jobs;
  const withChoices = (choices: unknown[]) =>
    ({ ...shop, jobs: [{ ...job, operations: [{ ...job.operations[0], choices }] }] }) as Shop;
  const [choice] = job.operations[0].choices;
  assert.throws(() => flexibleFlowShop(withChoices([])), /Job "j" at stage "s" has no eligible machine/);
  assert.throws(() => flexibleFlowShop(withChoices([{ ...choice, unitTime: NaN }])), /unit time .* not NaN/);
  assert.throws(() => flexibleFlowShop(withChoices([{ ...choice, setupAfter: [-1] }])), /a setup .* not -1/);
  assert.throws(() => flexibleFlowShop(withChoices([{ ...choice, machine: 5 }])), /has the machine 5/);
  assert.throws(() => flexibleFlowShop({ ...shop, jobs: [job, job] }), /More than one job is named "j"/);
  const problem = flexibleFlowShop(small);
  for (const score of [problem.cost, problem.schedule!]) {
    assert.throws(() => score([0, 0, 1, 2, 3, 4, 5, 6]), /object 0 is repeated/);
    assert.throws(() => score([1, 2, 3, 4, 5, 6, 7, 8]), /counts from 0/);
    assert.throws(() => score([0, 1]), /2 objects, not 8/);
  }
});

Deno.test("the kernel is exact for setups of 8, 16 and 32 bits, and for ones that ignore the job before", () => {
  const random = new Random(2);
  for (const longest of [0, 255, 256, 65_535, 65_536]) {
    for (const dependent of [true, false]) {
      const shop = structuredClone(generateShop({ jobs: 6, stages: 3, machines: [1, 9], seed: longest }));
      for (const choice of shop.jobs.flatMap((job) => job.operations.flatMap(({ choices }) => choices))) {
        const firstSetup = random.chance(0.5) ? longest : random.between(0, longest);
        const setupAfter = shop.jobs.map(() => dependent ? random.between(0, longest) : firstSetup);
        Object.assign(choice, { firstSetup, setupAfter });
      }
      const timeScale = new TimeScale(shop);
      const [fast, timetable] = [compiledDecoder(shop, timeScale)!, new FlatTimetable(shop, timeScale)];
      for (let trial = 0; trial < 20; trial++) {
        const order = random.permutation(6);
        assert.equal(fast(order), timetable.clear().addJobs(order).makespan());
      }
    }
  }
});

Deno.test("a makespan is exact on both sides of the kernel's limit on times", () => {
  for (let unitTime = 2 ** 24; unitTime <= 2 ** 33; unitTime *= 2) {
    const problem = flexibleFlowShop(twoMachines({ release: 2, unitTime }, { release: 1, unitTime }));
    // The fast decoder takes over after a few calls.
    for (let call = 0; call < 12; call++) assert.equal(problem.cost([0]), unitTime + 1);
  }
});

Deno.test("the kernel declines more jobs than 16 bits can number", () => {
  const setupAfter = Array(2 ** 16 + 1).fill(0);
  const operations = [{ stage: 0, attached: true, choices: [{ machine: 0, unitTime: 1, firstSetup: 0, setupAfter }] }];
  const shop = {
    stages: ["s"],
    machines: [{ name: "a", stage: 0, release: 0 }],
    jobs: setupAfter.map((_, job) => ({ name: `${job}`, batchSize: 1, operations })),
  };
  assert.equal(compiledDecoder(shop, new TimeScale(shop)), undefined);
});

Deno.test("a schedule that no order expresses lists the jobs by first start, and a job without work last", async () => {
  const shop = generateShop({ jobs: 15, stages: 4 });
  const problem = flexibleFlowShop({ ...shop, jobs: shop.jobs.with(0, { ...shop.jobs[0], batchSize: 0 }) });
  const { order, schedule, decodable } = await solve(problem, { evaluations: 100_000 });
  const firstStart = (index) =>
    Math.min(...schedule.operations.filter(({ job }) => job === shop.jobs[index].name).map(({ start }) => start));
  const starts = order.map(firstStart);
  assert.deepEqual([decodable, order.at(-1), starts], [false, 0, starts.toSorted((a, b) => a - b)]);
});

Deno.test("the fast decoder agrees with the plain one on orders that begin alike", () => {
  const random = new Random(1);
  for (const jobs of [3, 4, 8, 21, 90]) {
    const shop = generateShop({ jobs, stages: 3, seed: jobs });
    const problem = flexibleFlowShop(shop);
    const timeScale = new TimeScale(shop);
    const fast = compiledDecoder(shop, timeScale)!;
    const orders = [random.permutation(jobs)];
    for (let step = 0; step < 400; step++) {
      const [parent, cut] = [orders[random.below(orders.length)], random.below(jobs + 1)];
      const order = [...parent.slice(0, cut), ...random.shuffle(parent.slice(cut))];
      orders.push(order);
      assert.equal(fast(order), timeScale.ticks(problem.schedule!(order).makespan));
    }
  }
});
