import assert from "node:assert/strict";
import * as kit from "../../lib/mod.ts";
import { allOrders, plainFront, sorted } from "../search/fronts/plain-front.ts";
import { NAMES, scored, valueOf } from "../shops/terms.ts";
import { allEnds, tinyShop } from "../shops/tiny-shops.ts";

const { Random, readProblem, solve, solveFront } = kit;
const BOTH = ["makespan", "flow-time"];
const pointsOf = ({ front }) => sorted(front.map(({ objectives }) => objectives));

/** An assignment with one table of costs for each objective. */
function assignment(size, objectives, seed = 1) {
  const random = new Random(seed), row = () => Array.from({ length: size }, () => random.below(50));
  const tables = Array.from({ length: objectives }, () => Array.from({ length: size }, row));
  return { size, costs: (order) => tables.map((table) => order.reduce((sum, one, at) => sum + table[at][one], 0)) };
}

Deno.test("up to 8 objects the default gives the exact front", async () => {
  for (const [size, objectives] of [[0, 2], [1, 2], [2, 3], [6, 4], [7, 3], [8, 2]]) {
    const problem = assignment(size, objectives), result = await solveFront(problem, { workers: 1 });
    assert.deepEqual(pointsOf(result), plainFront([...allOrders(size)].map(problem.costs)));
    assert.ok(result.exact && !result.warnings);
    for (const { order, objectives } of result.front) assert.deepEqual(problem.costs(order), objectives);
  }
});

const KINDS = {
  "permutation flow shop": { make: kit.permutationFlowShop, sameOrder: true, shape: { steps: 3 } },
  "flexible flow shop": { make: kit.shopProblem, shape: { flexible: true } },
  "job shop": { make: kit.jobShop, shape: { routes: "job" } },
  "flexible job shop": { make: kit.flexibleJobShop, shape: { routes: "job", flexible: true } },
  "open shop": { make: kit.openShop, shape: { routes: "open" } },
};

for (const [kind, { make, sameOrder, shape }] of Object.entries(KINDS)) {
  Deno.test(`${kind}: auto finds the front of all schedules, under every rule`, async () => {
    let seed = 0;
    for (const rule of shape.routes ? [undefined] : [undefined, "blocking", "no-wait"]) {
      for (const breaks of [false, true]) {
        const shop = tinyShop(++seed, { ...shape, breaks }), names = ["makespan", NAMES[seed], "tardiness"];
        const [wanted, ends] = [[...new Set(names)], allEnds(shop, { rule, sameOrder })];
        const objectives = breaks ? wanted : wanted.with(1, (schedule) => scored(schedule, wanted[1]));
        const result = await solveFront(make(shop), { objectives, rule, evaluations: 4000 });
        const exact = plainFront(ends.map((one) => wanted.map((name) => valueOf(shop.jobs, one, name))));
        assert.deepEqual(pointsOf(result), exact, JSON.stringify({ seed, rule }));
        for (const { schedule, objectives } of result.front) {
          assert.deepEqual(make(shop, { rule }).check(schedule), []);
          assert.deepEqual(wanted.map((name) => scored(schedule, name)), objectives);
        }
      }
    }
  });
}

Deno.test("the flow shop's kernel finds the exact front for every sort of objective", async () => {
  const random = new Random(3), jobs = 9;
  const times = Array.from({ length: jobs }, () => Array.from({ length: 5 }, () => random.between(1, 30)));
  const { shop: plain } = kit.permutationFlowShop({ times });
  const terms = () => ({ release: random.below(30), due: 60 + random.below(120), weight: 1 + random.below(3) });
  const problem = kit.permutationFlowShop({ ...plain, jobs: plain.jobs.map((job) => ({ ...job, ...terms() })) });
  for (const objectives of [["makespan", "weighted-tardiness"], ["late-jobs", "max-lateness", "flow-time"]]) {
    const found = await solveFront(problem, { objectives, evaluations: 300_000 });
    assert.deepEqual(pointsOf(found), pointsOf(await solveFront(problem, { objectives, algorithm: "exhaustive" })));
  }
});

Deno.test("both algorithms keep to the budget, repeat with a seed, and take a guide", async () => {
  const problem = await readProblem("ta011");
  for (const algorithm of ["auto", "nsga2"]) {
    const run = (more) => solveFront(problem, { objectives: BOTH, algorithm, evaluations: 6000, ...more });
    const result = await run();
    assert.deepEqual([result.evaluations, result.stopped, result.exact], [6000, "evaluations", false]);
    assert.deepEqual((await run()).front, result.front);
    assert.notDeepEqual((await run({ seed: 2 })).front, result.front);
    const guide = ({ size }, random) => ({ review: () => new Map([[0, random.permutation(size)]]) });
    assert.ok((await run({ guide })).replacements > 0);
  }
  const guided = await solveFront(assignment(9, 2), {
    algorithm: "nsga2",
    guide: "art",
    population: 20,
    generations: 150,
  });
  assert.ok(guided.interventions > 0);
});

Deno.test("both algorithms search choices and numbers", async () => {
  // The front has the given order reversed and the choice 2, and the number moves along it.
  const costs = (order, { choices: [choice], numbers: [x] }) =>
    [x, 1 - x].map((share) => share + (2 - choice) + order.filter((one, at) => one !== 3 - at).length);
  for (const algorithm of ["auto", "nsga2"]) {
    const result = await solveFront({ size: 4, choices: [3], numbers: 1, costs }, {
      algorithm,
      evaluations: 3000,
      points: 20,
    });
    assert.deepEqual([result.front.length, result.thinned], [20, true]);
    for (const { order, choices } of result.front) assert.deepEqual([order, choices], [[3, 2, 1, 0], [2]]);
    assert.ok(result.front[0].numbers[0] < 0.05 && result.front[19].numbers[0] > 0.95);
    assert.match(Deno.inspect(result), /thinned from more[^]*Choices +Numbers/);
  }
});

Deno.test("a front's points are starts, and nothing of them is lost", async () => {
  const [problem, objectives] = [await readProblem("data/example-shop"), ["makespan", "tardiness"]];
  const first = await solveFront(problem, { objectives, evaluations: 20_000 });
  assert.ok(first.front.some(({ decodable }) => !decodable));
  for (const algorithm of ["auto", "nsga2"]) {
    const again = await solveFront(problem, { objectives, algorithm, starts: first.front, evaluations: 1 });
    assert.deepEqual(pointsOf(again), pointsOf(first));
    assert.match(again.warnings[0], /your starts/);
  }
  assert.match(await kit.gantt(first.front[first.knee]).svg(), /<svg/);
});

Deno.test("a stopped search, and one whose costs throw, keep the front so far", async () => {
  const [problem, stop] = [assignment(12, 2), new AbortController()];
  const stopped = await solveFront(problem, { seconds: 60, signal: stop.signal, onProgress: () => stop.abort() });
  assert.ok(stopped.stopped === "interrupted" && stopped.front.length > 1);
  let calls = 0;
  const costs = (order) => ++calls < 500 ? problem.costs(order) : assert.fail("out of licences");
  await assert.rejects(
    solveFront({ size: 12, costs }),
    ({ message, front }) => /licences/.test(message) && front.length > 1,
  );
});

Deno.test("workers' fronts are merged", async () => {
  const problem = await readProblem("ta011");
  const { front } = await solveFront(problem, { objectives: BOTH, rule: "blocking", seconds: 0.6, workers: 2 });
  assert.deepEqual(pointsOf({ front }), plainFront(pointsOf({ front })));
  for (const { schedule } of front) assert.deepEqual(problem.withRule("blocking").check(schedule), []);
});

Deno.test("mistakes are named", async () => {
  const shop = await readProblem("ta001");
  const own = (costs, more) => solveFront({ size: 5, costs, ...more });
  let calls = 0;
  const cases = [
    [() => solveFront(shop, { objectives: ["makespan", "makespan"] }), /"makespan" is listed twice/],
    [() => solveFront(shop, { objectives: ["makespan"] }), /two or more objectives/],
    [() => solveFront(shop, { objectives: ["makespan", "tardiness"] }), /due date/],
    [() => solveFront(shop, { objectives: BOTH, algorithm: "tabu" }), /takes only one objective/],
    [() => solveFront(shop, { objectives: BOTH, target: 5 }), /target/],
    [() => solveFront({ size: 3, cost: () => 1 }), /costs\(order\)/],
    [() => solve(shop, { objective: BOTH }), /use solveFront/],
    [() => solve(shop, { algorithm: "nsga2" }), /needs several objectives/],
    [() => solve(assignment(3, 2)), /use solveFront/],
    [() => own((order) => order[0] === 0 ? [1, 2] : [1, 2, 3]), /first solution had 2 costs/],
    [() => own((order) => [1, order[0] === 3 ? NaN : 2]), /NaN.*finite number/],
    [() => own(() => [1, 2], { maximise: true }), /negate each value/],
    [async () => kit.gantt(await solveFront(shop, { objectives: BOTH, evaluations: 9 })), /one of its points/],
    [() => own(() => 4), /two or more numbers/],
    [() => own(() => [calls++, -calls]), /change between calls/],
    [() => own(() => [1, 2], { objectiveNames: ["cost"] }), /must be 2 names/],
  ];
  for (const [call, message] of cases) await assert.rejects(call, { name: "InputError", message });
});

Deno.test("a job shop's points list each job's operations in the order of its route", async () => {
  const shop = kit.flexibleJobShop(kit.generateFlexibleJobShop({ jobs: 4, machines: 3, seed: 2 }));
  const options = { objectives: ["makespan", "flow-time"], algorithm: "nsga2", evaluations: 500 };
  for (const { order } of (await solveFront(shop, options)).front) {
    const names = order.map((object) => shop.names[object]);
    for (const steps of Map.groupBy(names, (name) => name.split(".")[0]).values()) {
      assert.deepEqual(steps, steps.toSorted());
    }
  }
});
