import assert from "node:assert/strict";
import { generateShop, permutationFlowShop, retime, shopProblem, solve, travellingSalesman } from "../../lib/mod.ts";
import { ALGORITHMS } from "../../lib/solve/catalogue.ts";
import { everyShop } from "../shops/given-schedules.ts";
import { NAMES, scored } from "../shops/terms.ts";

const shop = generateShop({ jobs: 12, stages: 4, seed: 3 });
const plan = await solve(shop, { evaluations: 400_000 });

Deno.test("every algorithm returns nothing worse than a schedule to start from, in every shop and under every rule", async () => {
  let round = 0;
  for (const { shop, make, rule, sameOrder, what } of everyShop({ steps: 2 })) {
    const objective = NAMES[round++ % NAMES.length], problem = make(shop, { rule, objective });
    // For a user's decoder, this comes from a search beyond the decoder's orders.
    const { schedule } = await solve(sameOrder ? problem : shop, { rule, objective, evaluations: 1500 });
    for (const [algorithm, { onlyOrders }] of Object.entries(ALGORITHMS)) {
      if (onlyOrders && problem.choices) continue;
      const result = await solve(problem, { algorithm, starts: [schedule], evaluations: 60 });
      assert.ok(result.objective <= scored(schedule, objective), `${what} ${algorithm}`);
      assert.equal(scored(result.schedule, objective), result.objective, `${what} ${algorithm}`);
      assert.deepEqual(problem.check(result.schedule), [], `${what} ${algorithm}`);
    }
  }
});

Deno.test("a schedule or a result is kept however soon the search ends, also with workers and alternatives", async () => {
  assert.equal(plan.decodable, false);
  const ways = [
    { evaluations: 1 },
    { seconds: 1e-9 },
    { signal: AbortSignal.abort(), seconds: 5, workers: 2 },
    { seconds: 0.5, workers: 2 },
    { algorithm: "ga", guide: "art", evaluations: 500 },
    { alternatives: 2, evaluations: 500 },
  ];
  for (const [index, way] of ways.entries()) {
    const result = await solve(shop, { ...way, starts: [[...plan.order].reverse(), index % 2 ? plan : plan.schedule] });
    assert.ok(result.objective <= plan.objective, JSON.stringify(way));
  }
  const { warnings } = await solve(shop, { algorithm: "ga", evaluations: 1, starts: [plan] });
  assert.match(warnings[0], /only the best of your starts/);

  const tour = travellingSalesman({ coordinates: Array.from({ length: 12 }, (_, at) => [at * 7 % 12, at * at % 11]) });
  const best = await solve(tour, { evaluations: 2000 });
  assert.equal((await solve(tour, { algorithm: "ga", evaluations: 1, starts: [best] })).objective, best.objective);
  await assert.rejects(solve(tour, { starts: [plan.schedule] }), /starts\[0\] is a schedule, which only a shop's/);
});

Deno.test("the searches on whole schedules go on from a start's sequences", async () => {
  const later = plan.schedule.operations.map((done) => (
    { ...done, setupStart: done.setupStart + 5000, start: done.start + 5000, end: done.end + 5000 }
  ));
  const starts = [{ ...plan.schedule, operations: later }];
  // The delay is taken out at once, and no order comes near what is left.
  assert.equal((await solve(shop, { starts, evaluations: 3 })).objective, plan.objective);
  assert.ok((await solve(shop, { starts: [plan.order], evaluations: 300 })).objective > plan.objective);

  const breaks = [{ start: 1e6, end: 1e6 + 1 }];
  const general = { ...shop, machines: shop.machines.map((machine) => ({ ...machine, breaks })) };
  assert.ok((await solve(general, { starts, evaluations: 300 })).objective <= plan.objective);
});

Deno.test("an algorithm on orders gets the nearest order at that order's own cost", async () => {
  const line = permutationFlowShop({ times: [[1, 4], [0, 2], [0, 3], [5, 1]] });
  for (
    const [problem, schedule, order] of [[line, line.schedule([3, 2, 1, 0]), [3, 2, 1, 0]], [
      shopProblem(shop),
      plan.schedule,
    ]]
  ) {
    let start;
    await solve(problem, {
      starts: [schedule],
      *algorithm({ starts }) {
        yield [start = starts[0]];
      },
    });
    assert.equal(start.cost, problem.cost(start.order));
    assert.equal(start.whole.cost, schedule.makespan);
    if (order) assert.deepEqual(start.order, order);
  }
});

Deno.test("a schedule that beats all of a decoder's orders is not called optimal", async () => {
  const small = generateShop({ jobs: 4, stages: 3 });
  const wasteful = shopProblem(small, {
    decode({ order }, timetable) {
      for (const job of order) for (const _ of small.jobs[job].operations) timetable.place(job, { notBefore: 9000 });
    },
  });
  const schedule = shopProblem(small).schedule([0, 1, 2, 3]);
  const { objective, optimal, decodable } = await solve(wasteful, { starts: [schedule] });
  assert.deepEqual([objective, optimal, decodable], [schedule.makespan, false, false]);
});

Deno.test("an infeasible or foreign schedule is refused with the cause", async () => {
  const refused = (problem, options, message) =>
    assert.rejects(solve(problem, options), { name: "InputError", message });
  await refused(
    shop,
    { rule: "no-wait", starts: [plan] },
    /starts\[0\]: The schedule is not feasible.*no-wait forbids/s,
  );
  await refused(generateShop({ jobs: 11, stages: 4, seed: 3 }), { starts: [plan] }, /does not fit the shop/);
  const larger = { ...shop, jobs: shop.jobs.map((job) => ({ ...job, batchSize: job.batchSize + 1 })) };
  await refused(larger, { starts: [plan] }, /takes [\d.]+, not [\d.]+/);
  const mended = retime(plan, larger);
  assert.ok((await solve(larger, { starts: [mended], evaluations: 1 })).objective <= mended.makespan);
});

Deno.test("a result that no search improves keeps its order", async () => {
  const { order, ...first } = await solve(shop, { algorithm: "ga", evaluations: 2000 });
  const again = await solve(shop, { algorithm: "ga", evaluations: 3, starts: [{ order, ...first }] });
  assert.deepEqual([again.order, again.decodable], [order, true]);
});
