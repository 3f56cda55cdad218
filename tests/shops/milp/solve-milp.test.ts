import assert from "node:assert/strict";
import { flexibleFlowShop, generateShop, readProblem, solve, writeMilp } from "../../../lib/mod.ts";
import { permart } from "../../cli/permart.ts";
import { refusal } from "../../files/damage.ts";
import { inFolder } from "../../files/folder.ts";
import { bruteForce } from "./brute-force.ts";
import { fakeClock } from "../../search/fake-clock.ts";

const TINY = generateShop({ jobs: 4, stages: 3, machines: [2, 2], seed: 1 });

Deno.test("milp proves the optimum where the simple bound cannot, and gives the same result twice", async () => {
  const problem = flexibleFlowShop(TINY);
  const optimum = bruteForce(TINY);
  assert.ok(problem.bound! < optimum);
  const [result, again] = [await solve(problem, { algorithm: "milp" }), await solve(problem, { algorithm: "milp" })];
  assert.deepEqual([result.objective, result.bound, result.optimal], [optimum, optimum, true]);
  assert.deepEqual(problem.check!(result.schedule!), []);
  assert.deepEqual([again.evaluations, again.schedule], [result.evaluations, result.schedule]);
});

Deno.test("a limit or an interrupt ends milp with a schedule, a bound and no proof", async () => {
  const shop = await readProblem("data/small-shop");
  // Without a warm start, the second generation is the first report of the running solver.
  const problem = { ...shop, algorithms: { ...shop.algorithms, *auto() {} } };
  using clock = fakeClock();
  const stop = new AbortController();
  for (
    const [stopped, options] of Object.entries({
      seconds: { seconds: 2, observer: () => clock.advance(1) },
      generations: { generations: 2 },
      interrupted: { signal: stop.signal, observer: ({ generation }) => generation === 2 && stop.abort() },
    })
  ) {
    const result = await solve(problem, { algorithm: "milp", ...options });
    assert.deepEqual([result.stopped, result.optimal], [stopped, false]);
    assert.ok(problem.bound! <= result.bound! && result.bound! < result.objective && result.objective <= 2215);
    assert.deepEqual(problem.check!(result.schedule!), []);
  }
});

Deno.test("a model that is too large, or cannot exist, is refused with advice", async () => {
  const sized = (jobs: number) => flexibleFlowShop(generateShop({ jobs, stages: 2, machines: [2, 2] }));
  await assert.rejects(solve(sized(120), { algorithm: "milp" }), refusal(/too large.*"auto".*generate milp/));
  await assert.rejects(writeMilp(sized(600), "unused.lp"), refusal(/too large.*500,000.*lower bound\.$/));
  await assert.rejects(writeMilp(await readProblem("ta001"), "unused.lp"), refusal(/Only .* flexible flow shop/));
  await assert.rejects(writeMilp(sized(3), "unused.lp", { makespan: 1 }), refusal(/the lower bound is/));
});

Deno.test("a shop has an lpFile, and writeMilp saves that of a user's own problem", async () => {
  const shop = await readProblem("data/small-shop");
  assert.match(await shop.lpFile!(1785), /0 <= cmax <= 1785\n/);
  assert.match(await flexibleFlowShop(TINY).lpFile!(5000), /0 <= cmax <= 5000\n/);
  await inFolder({}, async (folder) => {
    await writeMilp({ size: 2, cost: () => 7, lpFile: (max) => Promise.resolve(`up to ${max}`) }, `${folder}/own.lp`);
    assert.equal(Deno.readTextFileSync(`${folder}/own.lp`), "up to 7");
  });
});

Deno.test("the command line reports the proof and writes the LP file", async () => {
  // By Johnson's rule B, C, A is best, and ends at 28.
  await inFolder({ "shop.csv": "job,Cut,Paint\nA,13,2\nB,1,14\nC,12,6\n" }, async (folder) => {
    const solved = await permart(["solve", `${folder}/shop.csv`, "--algorithm", "milp", "--out", `${folder}/out`]);
    assert.match(solved.out, /Makespan +28, proved optimal/);
    const generated = await permart(["generate", "milp", `${folder}/shop.csv`, "--makespan", "28"]);
    assert.match(generated.out, /job 2: "B"[^]*0 <= cmax <= 28\n[^]*End\n$/);
    assert.equal(Deno.readTextFileSync(`${folder}/out/model.lp`), generated.out);
  });
});
