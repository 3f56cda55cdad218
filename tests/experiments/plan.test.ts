import assert from "node:assert/strict";
import { loadPlan } from "../../lib/experiments/plan/load-plan.ts";
import { previewExperiment, runExperiment, solve } from "../../lib/mod.ts";
import { permart } from "../cli/permart.ts";
import { inFolder } from "../files/folder.ts";

const SHOP = "3 2\n0 1 1 2\n0 3 1 1\n0 2 1 2\n";
const LIBRARY = ["a", "b"].map((name) => `instance ${name}\n+++++\nA shop\n${SHOP}+++++\n`).join("");
const MODULE =
  "export default ({ first, scale_by = 1 }) => function* ({ evaluate }) { yield evaluate([[first, ...[0, 1, 2].filter((job) => job !== first)]]); };" +
  "export function* plain() {}";
const FILES = { "s2.txt": SHOP, "s10.txt": SHOP, "lib.dat": LIBRARY, "mine.js": MODULE };
const outlineOf = async (plan, folder) =>
  (await loadPlan({ solvers: { neh: { algorithm: "neh" } }, ...plan }, { folder, title: "Plan" })).outline;

Deno.test("ranges, patterns and all instances of a file become problems in groups", () =>
  inFolder(FILES, async (folder) => {
    const named = async (problems) =>
      (await outlineOf({ problems }, folder)).problems.map(({ name, group }) => `${name}: ${group}`);
    assert.deepEqual(await named(["ta010..ta011", "s*.txt", { path: "lib.dat", instance: "all", group: "old" }]), [
      "ta010: 20 × 5",
      "ta011: 20 × 10",
      "s2.txt: 3 × 2",
      "s10.txt: 3 × 2",
      "lib.dat#a: old",
      "lib.dat#b: old",
    ]);
    assert.deepEqual(await named({ few: "ta001..ta002", some: ["ta031"], one: "ta003" }), [
      "ta001: few",
      "ta002: few",
      "ta031: some",
      "one: 20 × 5",
    ]);
    await assert.rejects(named(["ta003..ta001"]), /is not a range/);
    await assert.rejects(named(["x*.txt"]), /no file matches/);
    await assert.rejects(named(["ta119..ta121"]), /ta001 to ta120/);
  }));

Deno.test("a budget grows with the problem, and an algorithm can read it", async () => {
  const evaluations = { factor: 1.5, per: ["jobs", "machines"] };
  const solvers = { ga: { algorithm: "ga" }, own: { algorithm: "ga", evaluations: { factor: 7, per: ["size"] } } };
  const { runs } = await runExperiment({ problems: ["ta001", "ta011"], solvers, trials: 1, evaluations });
  assert.deepEqual(runs.map((run) => run.evaluations), [150, 140, 300, 140]);
  await assert.rejects(
    runExperiment({ problems: [{ size: 3, cost: () => 0 }], solvers, evaluations }),
    /has no "jobs". It has "size"/,
  );
  let limits;
  await solve({ size: 3, cost: () => 0 }, {
    seconds: 60,
    algorithm: function* (search) {
      limits = search.limits;
      yield search.evaluate([[0, 1, 2]]);
    },
  });
  assert.deepEqual(limits, { seconds: 60 });
});

Deno.test("a grid varies a module's arguments, and labels show them", () =>
  inFolder(FILES, async (folder) => {
    const module = `${folder}/mine.js`;
    const problems = { p: { size: 3, cost: (order) => 10 - order[0] } };
    const { runs } = await runExperiment({
      problems,
      trials: 1,
      solvers: { m: { algorithm: { module }, grid: { "algorithm.first": [1, 2] } } },
    });
    assert.deepEqual(runs.map(({ solver, objective }) => [solver, objective]), [["m first=1", 9], ["m first=2", 8]]);
    const grid = { algorithm: [{ module: "mine.js", arguments: { first: 1 } }], guide: { off: "none" } };
    assert.equal(
      (await outlineOf({ problems, solvers: { m: { grid } } }, folder)).solvers[0].name,
      "m algorithm=mine.js(first=1) guide=off",
    );
    await assert.rejects(
      outlineOf({ problems, solvers: { m: { algorithm: { module, export: "plain", arguments: {} } } } }, folder),
      /must be a function that takes them/,
    );
  }));

Deno.test("best-known values come from a table, and what cannot be right is refused", async () => {
  const bestKnown = (text) =>
    inFolder(
      { ...FILES, "best.csv": text },
      async (folder) =>
        (await outlineOf({ problems: ["s2.txt", "ta001"], bestKnown: "best.csv" }, folder)).problems.map((problem) =>
          problem.bestKnown
        ),
    );
  assert.deepEqual(await bestKnown("jobs;Instance;UB\r\n3;S2;8\r\n20;ta001;1280\r\n"), [8, 1280]);
  assert.deepEqual(await bestKnown("name,cost\ns2.txt,7\nta001,-\n"), [7, 1278]);
  assert.deepEqual(await bestKnown("name,IG,Remarks\ns2,7,new\nta001,1280,\n"), [7, 1280]);
  await assert.rejects(bestKnown("name,a,b\ns2,7,8\n"), /set "column"/);
  await assert.rejects(bestKnown("name,best\ns2,7\ns2,8\n"), /line 2 too/);
  await assert.rejects(bestKnown("name,best\nta001,0.4\n"), /impossible.*not deviations/);
  await assert.rejects(bestKnown("name,best\nta002,1359\n"), /no row has a value/);
  await assert.rejects(bestKnown("s2,7\nta001,1278\n"), /needs a header/);
});

Deno.test("a preview counts the missing runs, adds up their time limits, and writes nothing", () =>
  inFolder({}, async (folder) => {
    const [out, solvers] = [`${folder}/out`, { neh: { algorithm: "neh" } }];
    const plan = {
      problems: ["ta001", "ta011"],
      solvers,
      trials: 3,
      seconds: { factor: 0.5, per: ["jobs", "machines"] },
    };
    const { stored, missing, seconds } = await previewExperiment(plan, { out, workers: 2 });
    assert.deepEqual([stored, missing, seconds, [...Deno.readDirSync(folder)]], [0, 6, 225, []]);
    await runExperiment({ ...plan, trials: 1 }, { out });
    assert.deepEqual({ ...await previewExperiment(plan, { out, workers: 1 }) }, {
      stored: 2,
      missing: 4,
      seconds: 300,
      solvers: [{ solver: "neh", missing: 4, seconds: 300 }],
    });
  }));

Deno.test("a tuner's run prints only the cost, and irace's winner enters a plan", () =>
  inFolder({
    ...FILES,
    "plan.json": JSON.stringify({
      problems: [{ path: "ta001", objective: "flow-time" }],
      solvers: { m: { algorithm: { module: "mine.js" } } },
    }),
    "irace.log":
      "# Best configurations as commandlines (first number is the configuration ID):\n12  --set algorithm.first=2 --set algorithm.scale_by=1e-04\n3 --set algorithm.first=0\n",
  }, async (folder) => {
    // In the order 3, 1, 2 the jobs end at 4, 6 and 7, and in the given order at 3, 5 and 8.
    const call = await permart([
      "experiment",
      "try",
      "plan.json",
      "m",
      "lib.dat#b",
      "--seed",
      "5",
      "--set",
      "algorithm.first=2",
    ], folder);
    assert.deepEqual([call.code, call.out], [0, "17\n"]);
    const solvers = { m: { algorithm: { module: "mine.js" }, tuned: "irace.log" } };
    assert.deepEqual(
      (await outlineOf({ problems: ["s2.txt"], solvers }, folder)).solvers[0].settings.algorithm.arguments,
      { first: 2, scale_by: 0.0001 },
    );
    await assert.rejects(
      outlineOf({ problems: ["s2.txt"], solvers: { m: { tuned: "s2.txt" } } }, folder),
      /names no best configuration/,
    );
  }));
