import assert from "node:assert/strict";
import * as fc from "fast-check";
import loadHighs, { type Highs } from "highs";
import { flexibleFlowShop, generateShop, type Shop } from "../../../lib/mod.ts";
import { TimeScale } from "../../../lib/shops/model/time-scale.ts";
import { toSchedule } from "../../../lib/shops/model/to-schedule.ts";
import { modelOf } from "../model-of.ts";
import { branchAndCut } from "../../../lib/shops/milp/branch-and-cut.ts";
import { followArcs } from "../../../lib/shops/milp/follow-arcs.ts";
import { networkOf } from "../../../lib/shops/milp/network.ts";
import { milpText } from "../../../lib/files/write-milp.ts";
import { oddShops } from "../odd-shops.ts";
import { bruteForce } from "./brute-force.ts";

const tinyShops = oddShops.filter(({ shop }) => shop.jobs.length <= 4 && shop.machines.length <= 8);

/** Brute force adds decimals as they are, so it is off by rounding. */
function atMost(value: number, limit: number) {
  return value <= limit * (1 + 1e-14);
}

/** Starts from a poor schedule, so that the solver has to find the optimum as well as prove it. */
async function assertSolves(shop: Shop, order: number[]) {
  const [problem, timeScale, optimum] = [flexibleFlowShop(shop), new TimeScale(shop), bruteForce(shop)];
  let [makespan, bound] = [problem.cost(order), 0];
  if (makespan === 0) return;
  await branchAndCut({ shop, value: timeScale.ticks(makespan) }, (report) => {
    bound = timeScale.time(report.bound);
    assert.ok(atMost(bound, optimum), `the bound ${bound} exceeds the optimum ${optimum}`);
    if (!report.assignments) return;
    const schedule = toSchedule(modelOf(shop).timetable.follow(report.assignments));
    assert.deepEqual(problem.check!(schedule), []);
    makespan = schedule.makespan;
  });
  assert.ok(atMost(makespan, optimum) && atMost(optimum, makespan), `${makespan} is not the optimum ${optimum}`);
  assert.equal(bound, makespan);
}

Deno.test("on edge-case shops the MILP finds and proves the optimum of all schedules", async () => {
  await fc.assert(fc.asyncProperty(tinyShops, ({ shop, order }) => assertSolves(shop, order)), {
    seed: 1,
    numRuns: 60,
    endOnFailure: true,
  });
});

Deno.test("the MILP finds and proves the optimum of shops like the paper's", async () => {
  for (let seed = 1; seed <= 4; seed++) {
    await assertSolves(generateShop({ jobs: 4, stages: 3, machines: [1, 2], seed }), [0, 1, 2, 3]);
  }
});

Deno.test("a shop's own lower bound never exceeds the optimum", async () => {
  await fc.assert(fc.property(tinyShops, ({ shop }) => atMost(flexibleFlowShop(shop).bound!, bruteForce(shop))), {
    seed: 2,
    numRuns: 1000,
  });
});

/** Three jobs that take no time on one machine, whose first setup is 5. */
const INSTANT: Shop = {
  stages: ["Cut\nEnd"],
  machines: [{ name: "Säge", stage: 0, release: 0 }],
  jobs: ["a", "b", "c".repeat(999)].map((name) => ({
    name,
    batchSize: 1,
    operations: [
      { stage: 0, attached: true, choices: [{ machine: 0, unitTime: 0, firstSetup: 5, setupAfter: [0, 0, 0] }] },
    ],
  })),
};

Deno.test("the LP file's optimum is the makespan in the shop's own unit, and names cannot break it", async () => {
  const highs = await (loadHighs as unknown as () => Promise<Highs>)();
  const modest = tinyShops.filter(({ shop }) => new TimeScale(shop).horizon < 1000);
  for (const shop of [INSTANT, ...(await fc.sample(modest, { seed: 3, numRuns: 30 })).map(({ shop }) => shop)]) {
    const text = await milpText(flexibleFlowShop(shop));
    assert.ok(text.split("\n").every((line) => /^[ -~]{0,255}$/.test(line)));
    const { Status, ObjectiveValue } = highs.solve(text, { output_flag: false, mip_rel_gap: 0 });
    assert.equal(Status, "Optimal");
    assert.ok(Math.abs(ObjectiveValue - bruteForce(shop)) < 1e-4, text);
  }
});

Deno.test("arcs that form a cycle give a cut and no schedule", () => {
  const arcs = networkOf(INSTANT, new TimeScale(INSTANT)).flatMap(({ arcs }) => arcs);
  const chosen = ["x_1_0_1", "x_1_2_3", "x_1_3_2"].map((wanted) => arcs.find(({ name }) => name === wanted)!);
  assert.deepEqual(followArcs(chosen, modelOf(INSTANT).timetable), { cut: chosen.slice(1) });
});
