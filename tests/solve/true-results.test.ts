import assert from "node:assert/strict";
import { inspect } from "node:util";
import * as fc from "fast-check";
import * as art from "../../lib/mod.ts";
import { bruteForce } from "../shops/milp/brute-force.ts";

// The given order takes 6. By due date the jobs go 2, 1, and take 9.
const line = art.permutationFlowShop({ times: [[1, 4], [4, 1]], jobs: [{ due: 9 }, { due: 5 }] });

Deno.test("a named algorithm returns what it found, even if the given order is better", async () => {
  const result = await art.solve(line, { algorithm: "edd" });
  assert.deepEqual([result.order, result.objective, result.givenObjective], [[1, 0], 9, 6]);
  assert.deepEqual(result.trace.map(({ objective }) => objective), [9]);
  assert.match(inspect(result), /Given order +6; the result is 50.00% worse/);

  // The given order alone costs 0, which is the bound.
  const needle = { size: 12, bound: 0, cost: (order) => order.every((object, at) => object === at) ? 0 : 1 };
  for (const algorithm of ["ga", "tuned-ga", "niching", "annealing", "tabu", "ants", "swarm"]) {
    const { objective, stopped } = await art.solve(needle, { algorithm, evaluations: 300 });
    assert.deepEqual([algorithm, objective, stopped], [algorithm, 1, "evaluations"]);
  }
  assert.equal((await art.solve(needle, { evaluations: 300 })).objective, 0);
  assert.equal((await art.solve({ ...needle, size: 5 }, { algorithm: "exhaustive" })).objective, 0);
});

Deno.test("an alternative that another search found does not become a named algorithm's result", async () => {
  const { objective, alternatives } = await art.solve(line, { algorithm: "edd", alternatives: 2 });
  assert.deepEqual([objective, ...alternatives.map(({ objective }) => objective)], [9, 9, 6]);
});

Deno.test("in an open shop a time of 0 is no visit", async () => {
  const shop = art.openShop({ times: [[10, 0], [0, 1]], jobs: [{}, { release: 2 }] });
  for (const algorithm of ["auto", "exhaustive"]) {
    const { objective, optimal, schedule } = await art.solve(shop, { algorithm, objective: "flow-time" });
    assert.deepEqual([objective, optimal, schedule.operations.length, shop.check(schedule)], [11, true, 2, []]);
  }
  // Where the objects without a time stand changes nothing.
  const times = fc.array(fc.array(fc.constantFrom(0, 0, 2, 3, 7), { minLength: 3, maxLength: 3 }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(times, fc.nat(), async (times, seed) => {
      const problem = art.openShop({ times });
      const order = new art.Random(seed).permutation(problem.size);
      const [jobFree, machineFree] = [times.map(() => 0), [0, 0, 0]];
      for (const [job, machine] of order.map((object) => [Math.floor(object / 3), object % 3])) {
        if (times[job][machine] === 0) continue;
        jobFree[job] = machineFree[machine] = Math.max(jobFree[job], machineFree[machine]) + times[job][machine];
      }
      assert.equal(problem.cost(order), Math.max(...jobFree));
      assert.equal(problem.withObjective("flow-time").cost(order), jobFree.reduce((a, b) => a + b));
      for (const algorithm of ["auto", "tabu"]) {
        const { schedule, objective, warnings } = await art.solve(problem, { algorithm, evaluations: 2000 });
        assert.deepEqual([problem.check(schedule), schedule.makespan, warnings], [[], objective, undefined]);
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});

/** The order's schedule if everything took one and a half times as long. */
function slower(order) {
  const schedule = line.schedule(order);
  const operations = schedule.operations.map((one) => (
    { ...one, setupStart: 1.5 * one.setupStart, start: 1.5 * one.start, end: 1.5 * one.end }
  ));
  return { ...schedule, operations, makespan: 1.5 * schedule.makespan };
}

Deno.test("a result's objective is that of its schedule", async () => {
  const mine = { ...line, schedule: slower };
  const result = await art.solve(mine, { evaluations: 100 });
  assert.deepEqual([result.objective, result.schedule.makespan, result.objectiveName], [9, 9, "makespan"]);
  // The jobs end at 7.5 and 9.
  assert.equal((await art.solve(mine, { evaluations: 100, objective: "flow-time" })).objective, 16.5);
  assert.equal((await art.solve({ ...line, scheduleCost: (s) => -s.makespan }, { evaluations: 100 })).objective, -9);
  const { runs } = await art.runExperiment({ problems: { mine }, solvers: { auto: {} }, trials: 1, evaluations: 100 });
  assert.equal(runs[0].objective, 9);

  const contradictory = { size: 2, cost: line.cost, schedule: slower, objectiveName: "makespan" };
  await assert.rejects(art.solve(contradictory), /costs 6, but its schedule costs 9/);
});

Deno.test("a function of the schedule is minimised over whole schedules", async () => {
  const small = await art.readProblem("data/small-shop");
  const found = await art.solve(small, { objective: (s) => s.makespan, evaluations: 30_000_000, target: 1675 });
  assert.deepEqual([found.objective, found.schedule.makespan, small.check(found.schedule)], [1675, 1675, []]);

  const flowTime = (schedule) => art.jobTimes(schedule).reduce((sum, { completion }) => sum + completion, 0);
  let beyondOrders = 0;
  for (let seed = 1; seed <= 20; seed++) {
    const shop = art.generateShop({ jobs: 3 + seed % 2, stages: 3, machines: [2, 2], seed });
    const [name, objective] = seed % 3 ? ["makespan", (s) => s.makespan] : ["flow-time", flowTime];
    const optimum = bruteForce(shop, name);
    const result = await art.solve(shop, { objective, evaluations: 60_000, target: optimum });
    assert.equal(result.objective, optimum);
    beyondOrders += !result.decodable;
  }
  assert.ok(beyondOrders > 3);
});

Deno.test("an objective unlike any of the kit's reaches schedules that no order gives", async () => {
  // The decoder always takes the fast machine, on which an hour costs ten times as much.
  const operation = (unitTime, machine) => ({ machine, unitTime, firstSetup: 0, setupAfter: [0, 0] });
  const shop = {
    stages: ["Cut"],
    machines: ["Fast", "Slow"].map((name) => ({ name, stage: 0, release: 0 })),
    jobs: ["A", "B"].map((name) => (
      { name, batchSize: 1, operations: [{ stage: 0, attached: false, choices: [1, 3].map(operation) }] }
    )),
  };
  const energy = ({ operations }) =>
    operations.reduce((sum, { machine, start, end }) => sum + (end - start) * (machine === "Fast" ? 10 : 1), 0);
  assert.equal((await art.solve(shop, { objective: energy, algorithm: "exhaustive" })).objective, 20);
  assert.equal((await art.solve(shop, { objective: energy, evaluations: 2000 })).objective, 6);
});

Deno.test("a value is maximised only through maximising", async () => {
  for (const profit of [(order) => 10 * order[0] + order[1], (order) => 10 * order[0] + order[1] - 100]) {
    for (const flag of ["maximise", "maximize"]) {
      await assert.rejects(art.solve({ size: 4, [flag]: true, cost: profit }), /Write maximising\(\{ size, value \}\)/);
    }
    const { objective, order, optimal } = await art.solve(art.maximising({ size: 4, value: profit }));
    assert.deepEqual([objective, order.slice(0, 2), optimal], [profit([3, 2]), [3, 2], true]);
  }
  await assert.rejects(art.solve({ ...line, maximise: true }), /always minimised/);
  await assert.rejects(art.solve({ size: 4, value: () => 1 }), /pass maximising/);
  assert.throws(() => art.maximising({ size: 4, cost: () => 1 }), /function value and no cost/);
});

Deno.test("a cost that changes between calls is named as the cause", async () => {
  const random = new art.Random(1);
  let calls = 0;
  const costs = [() => random.next(), () => 1 + 1e-9 * random.next(), (order) => order[0] + (++calls > 20 ? calls : 0)];
  for (const cost of costs) {
    for (const algorithm of ["auto", "exhaustive", "ga"]) {
      calls = 0;
      await assert.rejects(art.solve({ size: 5, cost }, { algorithm, evaluations: 500 }), /cost changes between calls/);
    }
  }
  await assert.rejects(art.solve(line, { objective: () => random.next() }), /cost changes between calls/);
});

Deno.test("a proof says what it holds for", async () => {
  const times = [[3, 2], [1, 4]];
  const summary = async (problem) => inspect(await art.solve(problem, { algorithm: "exhaustive" }));
  assert.match(await summary(art.permutationFlowShop({ times })), /7, proved optimal as a permutation flow shop\n/);
  assert.match(await summary(art.openShop({ times })), /6, proved optimal as an open shop\n/);
  assert.match(await summary(art.linearOrdering({ weights: times })), /optimal as a linear ordering problem\n/);
  assert.match(await summary({ ...line, cost: (order) => order[0] }), /optimal among the schedules that an order/);
});

Deno.test("a result carries its problem's warnings, under any objective", async () => {
  const problem = { ...line, warnings: ["A column was ignored."] };
  for (const objective of [undefined, "tardiness"]) {
    assert.deepEqual((await art.solve(problem, { objective, evaluations: 50 })).warnings, problem.warnings);
  }
});
