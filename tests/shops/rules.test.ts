import assert from "node:assert/strict";
import { jobShop, openShop, permutationFlowShop, Random, shopProblem } from "../../lib/mod.ts";
import { endsOf, tinyShop } from "./tiny-shops.ts";

const times = [[1, 5], [1, 1], [4, 1]];
const spans = ({ operations }) =>
  operations.map(({ start, end, leave }) => [start, end, leave].filter((time) => time >= 0));

Deno.test("blocking and no-wait time a small shop as by hand, and refuse the schedule without them", () => {
  const [free, blocking, noWait] = [undefined, "blocking", "no-wait"].map((rule) =>
    permutationFlowShop({ times }, { rule })
  );
  assert.deepEqual(spans(blocking.schedule([0, 1, 2])), [[0, 1, 1], [1, 6, 6], [1, 2, 6], [6, 7, 7], [6, 10, 10], [
    10,
    11,
    11,
  ]]);
  assert.deepEqual(spans(noWait.schedule([0, 1, 2])), [[0, 1], [1, 6], [5, 6], [6, 7], [6, 10], [10, 11]]);
  assert.match(blocking.check(free.schedule([0, 1, 2])).join(), /job "2" keeps that machine until 6/);
  assert.match(noWait.check(free.schedule([0, 1, 2])).join(), /ends at 2 and waits until 6/);
  assert.match(blocking.description, /^permutation flow shop with blocking \(/);
});

Deno.test("breaks that overlap are one, and an operation with its setup goes after it", () => {
  const shopWith = (breaks) => ({
    machines: [{ breaks }],
    jobs: [{ operations: [{ choices: [{ machine: 0, unitTime: 0.2, firstSetup: 0.1 }] }] }],
  });
  assert.equal(shopProblem(shopWith([{ start: 0.3, end: 9 }])).cost([0]), 0.3);
  const problem = shopProblem(shopWith([{ start: 2, end: 4 }, { start: 0.25, end: 3 }]));
  assert.deepEqual([problem.cost([0]), problem.shop.machines[0].breaks], [4.3, [{ start: 0.25, end: 4 }]]);
  assert.match(problem.check(shopProblem(shopWith([])).schedule([0])).join(), /overlaps the break from 0.25 to 4/);
  assert.throws(() => shopProblem(shopWith([{ start: 2, end: 1 }])), /ends at 1, before its start at 2/);
});

Deno.test("a decoder may place operations in any order: the rules give the earliest times, or say that there are none", () => {
  const random = new Random(1), outcomes = new Set();
  for (let seed = 0; seed < 300; seed++) {
    const [shop, rule] = [
      tinyShop(seed, { flexible: true, breaks: seed % 3 > 0, steps: 3 }),
      ["blocking", "no-wait"][seed & 1],
    ];
    const steps = shop.jobs.map(() => 0);
    const list = random.shuffle(shop.jobs.flatMap(({ operations }, job) => operations.map(() => job))).map((job) => {
      const operation = shop.jobs[job].operations[steps[job]++];
      return { job, operation, choice: operation.choices[random.below(operation.choices.length)] };
    });
    const decode = (_, timetable) => list.forEach(({ job, choice: { machine } }) => timetable.place(job, { machine }));
    const [problem, ends] = [shopProblem(shop, { rule, decode }), endsOf(shop, list, rule)];
    outcomes.add(ends === undefined);
    if (!ends) assert.throws(() => problem.cost([0, 1, 2]), /no times allow/, String(seed));
    else {
      const schedule = problem.schedule([0, 1, 2]);
      assert.deepEqual(shop.jobs.map(({ name }) => schedule.operations.findLast(({ job }) => job === name)?.end), ends);
      assert.deepEqual(problem.check(schedule), []);
    }
  }
  assert.equal(outcomes.size, 2);
});

Deno.test("a job shop and an open shop refuse the rules of flow shops, and a faulty rule is named", () => {
  assert.throws(() => openShop({ times }, { rule: "no-wait" }), /only for flow shops/);
  assert.throws(() => jobShop({ routes: [[{ machine: 0, time: 1 }]] }, { rule: "blocking" }), /only for flow shops/);
  assert.throws(() => permutationFlowShop({ times }, { rule: "nowait" }), /must be blocking, no-wait, or a rule/);
  const costUnder = (delay) =>
    permutationFlowShop({ times }, { rule: { name: "mine", delay, check: () => [] } }).cost([0, 1, 2]);
  assert.throws(() => costUnder(() => 1), /"mine" delays an operation without end/);
  assert.throws(() => costUnder(() => {}), /"mine" gave the delay undefined/);
});

Deno.test("an order of operations that no times allow under a user's rule is refused", () => {
  const rule = {
    name: "mine",
    looksAhead: true,
    delay: ({ end, next }) => next ? next.arrival - end : 0,
    check: () => [],
  };
  const route = [{ machine: 0, time: 2 }, { machine: 1, time: 2 }];
  const problem = jobShop({ routes: [route, route] }, { rule });
  assert.equal(problem.cost([0, 1, 2, 3]), 6);
  // The second job would overtake the first, which cannot wait.
  assert.throws(() => problem.cost([0, 2, 3, 1]), /no times allow under "mine"/);
  assert.throws(() => problem.schedule([0, 2, 3, 1]), /no times allow under "mine"/);
});
