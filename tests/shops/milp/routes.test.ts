import assert from "node:assert/strict";
import loadHighs from "highs";
import { flexibleJobShop, Random, solve } from "../../../lib/mod.ts";
import { milpText } from "../../../lib/files/write-milp.ts";
import { branchAndCut } from "../../../lib/shops/milp/branch-and-cut.ts";
import { toSchedule } from "../../../lib/shops/model/to-schedule.ts";
import { modelOf } from "../model-of.ts";
import { NAMES } from "../terms.ts";
import { allEnds, optimumOf, tinyShop } from "../tiny-shops.ts";

/** Jobs return to machines. With two seeds of three most times are 0, so that cycles would cost nothing. */
function shopWithRoutes(seed) {
  const [shop, random] = [tinyShop(seed, { routes: "job", flexible: seed % 3 > 0 }), new Random(seed)];
  for (const choice of shop.jobs.flatMap(({ operations }) => operations).flatMap(({ choices }) => choices)) {
    if (seed % 3 === 2) continue;
    choice.unitTime *= Number(random.chance(0.2));
    choice.setupAfter = choice.setupAfter.map(() => random.chance(0.4) ? 9 : 0);
  }
  return shop;
}

Deno.test("where jobs have their own routes, the MILP and its LP file have the optimum of every objective", async () => {
  const highs = await loadHighs();
  for (let seed = 0; seed < 7; seed++) {
    const [shop, objective] = [shopWithRoutes(seed), NAMES[seed % 7]];
    const [problem, optimum] = [flexibleJobShop(shop, { objective }), optimumOf(shop, allEnds(shop), objective)];
    const solved = highs.solve(await milpText(problem), { mip_rel_gap: 0, output_flag: false });
    assert.ok(
      Math.abs(solved.ObjectiveValue - optimum) < 0.01,
      `seed ${seed}: ${solved.ObjectiveValue}, not ${optimum}`,
    );
    let [schedule, bound] = [undefined, -Infinity];
    await branchAndCut({ shop: problem.shop, objective, value: optimum + 20 }, (report) => {
      bound = report.bound + 0;
      if (report.assignments) schedule = toSchedule(modelOf(problem.shop).timetable.follow(report.assignments));
    });
    assert.deepEqual(
      [problem.scheduleCost(schedule), bound, problem.check(schedule)],
      [optimum, optimum, []],
      `${seed}`,
    );
  }
});

Deno.test("milp proves a flexible job shop's optimum under both encodings", async () => {
  const shop = shopWithRoutes(2), optimum = optimumOf(shop, allEnds(shop), "flow-time");
  for (const machineChoice of ["searched", "earliest-end"]) {
    const problem = flexibleJobShop(shop, { machineChoice, objective: "flow-time" });
    const { objective, optimal, evaluations } = await solve(problem, { algorithm: "milp", evaluations: 20_000 });
    assert.deepEqual([objective, optimal, problem.bound < optimum], [optimum, true, true], `${evaluations}`);
  }
});
