import assert from "node:assert/strict";
import * as fc from "fast-check";
import loadHighs from "highs";
import { flexibleFlowShop, generateShop, Random, solve } from "../../../lib/mod.ts";
import { branchAndCut } from "../../../lib/shops/milp/branch-and-cut.ts";
import { milpText } from "../../../lib/files/write-milp.ts";
import { ObjectiveFunction } from "../../../lib/shops/model/objectives.ts";
import { TimeScale } from "../../../lib/shops/model/time-scale.ts";
import { toSchedule } from "../../../lib/shops/model/to-schedule.ts";
import { modelOf } from "../model-of.ts";
import { NAMES, withTerms } from "../terms.ts";
import { oddShops } from "../odd-shops.ts";
import { bruteForce } from "./brute-force.ts";

const isClose = (value, other, size) => Math.abs(value - other) <= 1e-12 * size;
const paperShop = (seed, jobs) =>
  withTerms(generateShop({ jobs, stages: 2, machines: [1, 2], seed }), new Random(seed), 1200);

/** Starts from the given order, so that the solver has to find the optimum as well as prove it. */
async function assertSolves(shop, objective) {
  const [problem, timeScale, optimum] = [
    flexibleFlowShop(shop, { objective }),
    new TimeScale(shop),
    bruteForce(shop, objective),
  ];
  const scorer = new ObjectiveFunction(shop, timeScale, objective);
  let schedule = problem.schedule([...shop.jobs.keys()]);
  const size = 1 + 10 * schedule.makespan;
  assert.ok(problem.bound <= optimum + 1e-12 * size, `the shop's own bound ${problem.bound} exceeds ${optimum}`);
  let bound = problem.bound;
  if (bound >= problem.scheduleCost(schedule)) return;
  await branchAndCut({ shop, objective, value: scorer.valueIn(schedule) }, (report) => {
    bound = scorer.cost(report.bound);
    assert.ok(bound <= optimum + 1e-12 * size, `${objective}: the bound ${bound} exceeds the optimum ${optimum}`);
    if (report.assignments) schedule = toSchedule(modelOf(shop).timetable.follow(report.assignments));
  });
  assert.deepEqual(problem.check(schedule), []);
  assert.ok(
    isClose(problem.scheduleCost(schedule), optimum, size) && isClose(bound, optimum, size),
    `${objective}: ${bound}, ${optimum}`,
  );
}

Deno.test("under each objective the MILP finds and proves the optimum, also on edge-case shops", async () => {
  const odd = Array.from(fc.sample(oddShops.filter(({ shop }) => shop.jobs.length <= 3 && shop.machines.length <= 5), {
    seed: 1,
    numRuns: 70,
  }));
  for (const [at, { shop }] of odd.entries()) await assertSolves(withTerms(shop, new Random(at), 8), NAMES[at % 7]);
  for (const [seed, objective] of NAMES.entries()) await assertSolves(paperShop(seed, 4), objective);
});

Deno.test("under each objective the LP file has the optimum, and so do milp and auto", async () => {
  const highs = await loadHighs();
  for (const [seed, objective] of NAMES.entries()) {
    const shop = paperShop(seed + 10, 4);
    const [problem, optimum] = [flexibleFlowShop(shop, { objective }), bruteForce(shop, objective)];
    assert.ok(
      Math.abs(highs.solve(await milpText(problem), { mip_rel_gap: 0 }).ObjectiveValue - optimum) < 0.01,
      objective,
    );
    const proved = await solve(problem, { algorithm: "milp" });
    assert.deepEqual([proved.objective, proved.optimal], [optimum, true]);
    assert.equal((await solve(problem, { evaluations: 200_000 })).objective, optimum, objective);
  }
});
