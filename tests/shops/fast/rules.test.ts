import assert from "node:assert/strict";
import {
  generateShop,
  jobShop,
  permutationFlowShop,
  Random,
  readProblem,
  readShop,
  shopProblem,
  solve,
  taillardTimes,
} from "../../../lib/mod.ts";
import { BlockingBeam } from "../../../lib/shops/fast/blocking/beam.ts";
import { FlowTables } from "../../../lib/shops/fast/flow-shop/tables.ts";
import { assertFastPaths } from "../../search/fast-paths.ts";
import { modelOf } from "../model-of.ts";
import { NAMES, scored } from "../terms.ts";
import { endsOf, tinyShop } from "../tiny-shops.ts";

const RULES = ["blocking", "no-wait"];

/** One machine per stage, which every job visits. With `setups` it has all that can happen before a job arrives. */
function line(seed, { jobs, machines, setups = seed % 2 === 0, unit = 1, shortest = 1 }) {
  const random = new Random(seed), time = (longest) => setups ? unit * random.below(longest) : 0;
  const list = (length, make) => Array.from({ length }, (_, index) => make(index));
  return {
    stages: list(machines, (stage) => `S${stage}`),
    machines: list(machines, (stage) => ({ name: "M", stage, release: time(30) })),
    jobs: list(jobs, () => ({
      batchSize: 1,
      operations: list(machines, (machine) => ({
        ...{ stage: machine, attached: false },
        choices: [{
          ...{ machine, unitTime: unit * random.between(shortest, 20) },
          ...{ firstSetup: time(9), setupAfter: list(jobs, () => time(9)) },
        }],
      })),
    })),
  };
}

/** By the brute force's own timing. The order may lack jobs. */
function makespanOf(shop, order, rule) {
  const list = order.flatMap((job) =>
    shop.jobs[job].operations.map((operation) => ({ job, operation, choice: operation.choices[0] }))
  );
  return Math.max(...endsOf(shop, list, rule, 10_000).filter((end) => end >= 0));
}

Deno.test("under each rule, a line's makespans, insertions and walk are those of the brute force", () => {
  for (let seed = 1; seed <= 20; seed++) {
    const shop = line(seed, { jobs: 1 + seed % 5, machines: Math.ceil(seed / 2), shortest: 0 });
    for (const rule of RULES) {
      const problem = permutationFlowShop(shop, { rule }), order = new Random(seed).permutation(problem.size);
      assert.equal(problem.cost(order), makespanOf(shop, order, rule));
      assertFastPaths(problem, { partialCost: (partial) => makespanOf(shop, partial, rule) });
    }
  }
});

Deno.test("under every rule and objective, an order costs what its schedule does", () => {
  for (let seed = 0; seed < 280; seed++) {
    const random = new Random(seed), objective = NAMES[seed % 7];
    const tiny = tinyShop(seed, { flexible: seed % 3 > 0, breaks: random.chance(0.7), jobs: 5, steps: 4 });
    const { jobs, ...plain } = line(seed, { jobs: 5, machines: 3 });
    const shop = seed % 5 > 0
      ? tiny
      : { ...plain, jobs: jobs.map(({ operations }, job) => ({ ...tiny.jobs[job], operations })) };
    for (const rule of [undefined, ...RULES, RULES]) {
      const [problem, order] = [shopProblem(shop, { rule, objective }), random.permutation(5)];
      assert.equal(problem.cost(order), scored(problem.schedule(order), objective), `${seed} ${rule}`);
    }
  }
});

Deno.test("the blocking beam is exact on three jobs, in both directions", () => {
  for (let seed = 1; seed <= 12; seed++) {
    // A backward beam does not know the first setups.
    const setups = seed % 2 === 0, isBackward = seed % 4 === 1, random = new Random(seed);
    const { shop } = shopProblem(line(seed, { jobs: 3, machines: seed, setups }));
    const beam = new BlockingBeam(new FlowTables(modelOf(shop)), { isBackward, random });
    const orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
    // Twice, since a pass leaves the columns in another order. Only the last machine counts, so twins lose nothing.
    for (const _ of [1, 2]) {
      const pass = beam.pass(6, { prices: [0, 0, 0], weight: (machine) => Number(machine === seed - 1) });
      let step = pass.next();
      while (!step.done) step = pass.next();
      assert.equal(
        makespanOf(shop, isBackward ? step.value.toReversed() : step.value, "blocking"),
        Math.min(...orders.map((order) => makespanOf(shop, order, "blocking"))),
      );
    }
  }
});

Deno.test("auto finds a line's optimum under each rule, with any times and guide, and proves nothing false", async () => {
  for (const [seed, unit] of [[1, 1], [2, 0.1], [3, 1 / 3], [4, 1e9]]) {
    for (const rule of RULES) {
      const problem = shopProblem(line(seed, { jobs: 9, machines: 3, unit }), { rule });
      const whole = shopProblem(line(seed, { jobs: 9, machines: 3 }), { rule });
      const optimum = unit * (await solve(whole, { algorithm: "exhaustive" })).objective;
      const result = await solve(problem, { evaluations: 300_000, guide: seed % 2 ? "none" : "art" });
      assert.ok(Math.abs(result.objective / optimum - 1) < 1e-9 && result.bound <= result.objective, `${seed} ${rule}`);
      assert.deepEqual([problem.check(result.schedule), result.warnings], [[], undefined]);
    }
  }
});

Deno.test("Taillard's shops have the best-known value of their rule, and auto reaches it on the first", async () => {
  const [plain, { shop }] = [await readProblem("ta001"), await readShop("ta001")];
  for (const [rule, bestKnown] of [["blocking", 1374], ["no-wait", 1486]]) {
    const problem = await readProblem("ta001", { rule });
    assert.deepEqual([problem.bestKnown, shopProblem(shop, { rule }).bestKnown], [bestKnown, bestKnown]);
    assert.equal((await solve(plain, { rule, evaluations: 20_000_000, target: bestKnown })).objective, bestKnown);
    const machines = shop.machines.map((machine) => ({ ...machine, breaks: [{ start: 5, end: 9 }] }));
    const others = [
      problem.withObjective("flow-time"),
      problem.withRule({ name: "mine", delay: () => 0, check: () => [] }),
      shopProblem({ ...shop, machines }, { rule }),
      permutationFlowShop({ times: taillardTimes() }, { rule }),
    ];
    assert.deepEqual(others.map(({ bestKnown }) => bestKnown), Array(4).fill(undefined));
  }
});

Deno.test("the best order is called optimal only where the rule keeps jobs from overtaking", async () => {
  const isProved = async (shop, rule) =>
    (await solve(shop, { rule, algorithm: "exhaustive", objective: "flow-time" })).optimal;
  const shop = line(2, { jobs: 4, machines: 3 });
  const skipping = { ...shop, jobs: shop.jobs.with(0, { operations: shop.jobs[0].operations.toSpliced(1, 1) }) };
  assert.equal(await isProved(shop, undefined), false);
  for (const rule of RULES) {
    assert.deepEqual([await isProved(shop, rule), await isProved(skipping, rule)], [true, false]);
  }
});

Deno.test("a budget that is too small for a beam still improves on the given order", async () => {
  const result = await solve(await readProblem("ta061", { rule: "blocking" }), { evaluations: 3000 });
  assert.ok(result.objective < result.givenObjective);
});

Deno.test("the beam gives valid schedules under every rule and objective, with any times", async () => {
  for (let seed = 0; seed < 21; seed++) {
    const [rule, objective] = [[undefined, ...RULES][seed % 3], NAMES[seed % 7]];
    const tiny = tinyShop(seed, { flexible: seed % 2 === 0, breaks: true, jobs: 10, steps: 3 });
    const jobs = tiny.jobs.with(0, { ...tiny.jobs[0], operations: [] });
    const machines = tiny.machines.map((machine) => ({ ...machine, release: seed % 4 === 1 ? 1 / 3 : 0 }));
    const problem = shopProblem({ ...tiny, jobs, machines }, { rule, objective });
    const result = await solve(problem, { evaluations: 1000 });
    assert.deepEqual([problem.check(result.schedule), result.warnings], [[], undefined]);
    assert.ok(result.bound <= result.objective && result.objective <= result.givenObjective, `${seed}`);
  }
});

Deno.test("on a flexible flow shop under a rule, the beam is far ahead of annealing in about the same time", async () => {
  const shop = generateShop({ jobs: 60, stages: 3, machines: [2, 3], seed: 5 });
  for (const rule of RULES) {
    const annealed = await solve(shop, { rule, algorithm: "annealing", evaluations: 3000 });
    const { objective, evaluations } = await solve(shop, { rule, evaluations: 1e6, target: 0.9 * annealed.objective });
    assert.ok(objective <= 0.9 * annealed.objective && evaluations < 150_000);
  }
});

Deno.test("under a rule, a job shop's search starts from a dispatched schedule", async () => {
  const shop = tinyShop(1, { routes: "job", breaks: true, jobs: 20, steps: 8 }), problem = jobShop(shop);
  const [own, dispatched] = [await solve(problem, { evaluations: 200 }), await solve(problem, { algorithm: "edd" })];
  assert.ok(own.objective <= dispatched.objective);
  assert.ok(dispatched.objective < (await solve(problem, { algorithm: "annealing", evaluations: 200 })).objective);
});
