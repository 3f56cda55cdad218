import assert from "node:assert/strict";
import { jobShop, jobTimes, permutationFlowShop, readProblem, retime, shopProblem, solve } from "../../lib/mod.ts";
import { everyShop, randomList, sketchOf } from "./given-schedules.ts";
import { endsOf } from "./tiny-shops.ts";

Deno.test("retime gives the earliest times of any sequences, as brute force does, or says that there are none", () => {
  const counts = { timed: 0, refused: 0 };
  for (const { shop, make, rule, sameOrder, what, random } of everyShop()) {
    const problem = make(shop, { rule });
    for (let round = 0; round < 10; round++) {
      const list = randomList(shop, random, { sameOrder }), ends = endsOf(shop, list, rule);
      const sketch = sketchOf(shop, list);
      random.shuffle(sketch.operations);
      counts[ends ? "timed" : "refused"]++;
      if (!ends) {
        assert.throws(() => retime(sketch, problem), new RegExp(`No times fit .* under "${rule}"`), what);
        continue;
      }
      const schedule = retime(sketch, problem);
      assert.deepEqual(jobTimes(schedule).map(({ completion }, job) => ends[job] && completion), ends, what);
      assert.deepEqual(retime(schedule, shop), schedule, what);
    }
  }
  assert.ok(counts.timed > 150 && counts.refused > 10, JSON.stringify(counts));
});

Deno.test("retime keeps the sequences where other times would suggest others, and matches jobs by name", async () => {
  const jobs = [{ name: "A" }, { name: "B" }];
  const plan = await solve(permutationFlowShop({ times: [[1, 4], [3, 2]], jobs }));
  assert.equal(plan.objective, 7);
  // A now takes 5 and 1. With B first, the makespan would be 9.
  const other = permutationFlowShop({ times: [[3, 2], [5, 1]], jobs: jobs.toReversed() });
  assert.equal(retime(plan, other).makespan, 10);
  assert.equal(retime(plan, other.shop).makespan, 10);
});

Deno.test("retime refuses what it cannot time", () => {
  const visit = (machine) => ({ machine, time: 1 });
  const crossing = jobShop({ routes: [[visit(0), visit(1)], [visit(1), visit(0)]] });
  const at = (job, machine, start) => ({ job, machine, start });
  const circle = [at(2, 1, 0), at(1, 2, 0), at(1, 1, 1), at(2, 2, 1)];
  const sketch = (operations) => ({ makespan: 0, jobs: [], machines: [], operations });
  assert.throws(() => retime(sketch(circle), crossing), /wait for each other in a circle/);
  assert.throws(() => retime(sketch(circle.slice(1)), crossing), /Operation 2 of job "2" is on none/);
  assert.throws(() => retime(sketch([at(3, 1, 0)]), crossing), /operation 1 has the job 3, which is not in the shop/);
  assert.throws(() => retime(sketch([]), { size: 2, cost: () => 0 }), /Only a shop has schedules/);
  assert.throws(() => retime(sketch([]), readProblem("ta001")), /await/);

  const line = permutationFlowShop({ times: [[1, 1], [1, 1]] }), [first, second] = line.shop.machines;
  const overtaking = sketch([[1, first, 0], [2, first, 1], [2, second, 2], [1, second, 3]].map((
    [job, { name, stage }, start],
  ) => ({ job, stage: line.shop.stages[stage], machine: name, start })));
  assert.throws(() => retime(overtaking, line), /Job "2" .* overtakes job "1", but in a permutation flow shop/);
  assert.equal(retime(overtaking, shopProblem(line.shop)).makespan, 4);
});

Deno.test("retime keeps a schedule's rule unless it is given another", () => {
  // Job 2 is done on the first machine at 2, and blocks it until 6. Job 3 then needs 5 there.
  const { shop, schedule } = permutationFlowShop({ times: [[1, 5], [1, 1], [5, 1]] }, { rule: "blocking" });
  const blocked = JSON.parse(JSON.stringify(schedule([0, 1, 2])));
  assert.deepEqual([retime(blocked, shop).makespan, retime(blocked, shop, { rule: [] }).makespan], [12, 8]);

  const notBefore3 = { name: "late start", delay: ({ start }) => 3 - start, check: () => [] };
  const late = retime(blocked, shop, { rule: notBefore3 });
  assert.equal(late.makespan, 11);
  assert.throws(() => retime(late, shop), /under your rule "late start"/);
});
