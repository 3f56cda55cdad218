import assert from "node:assert/strict";
import { Experiment } from "../../lib/experiments/report/experiment.ts";
import { bootstrapInterval, contrast, Random, signedRankTest } from "../../lib/mod.ts";
import { inFolder } from "../files/folder.ts";

/** Every run starts at 300, and has its result after 30 of its 100 evaluations. */
function experimentOf(problems, objectives, trials = 4) {
  const solvers = Object.keys(objectives);
  const runs = problems.flatMap(({ name: problem }, at) =>
    Array.from(
      { length: trials },
      (_, trial) =>
        solvers.filter((solver) => objectives[solver][at] !== undefined).map((solver) => {
          const objective = objectives[solver][at];
          const trace = [{ evaluations: 1, seconds: 0, objective: 300 }, { evaluations: 30, seconds: 1, objective }];
          return {
            problem,
            solver,
            trial: trial + 1,
            objective,
            evaluations: 100,
            seconds: 2,
            trace,
            order: [0],
            measures: {},
          };
        }),
    ).flat()
  );
  const outline = {
    problems,
    solvers: solvers.map((name) => ({ name, settings: { evaluations: 100 } })),
    trials,
    seed: 1,
    measures: [],
  };
  return new Experiment({ outline, runs, failures: [], missing: [] });
}

const PROBLEMS = [
  { name: "a", group: "20 × 5", bestKnown: 100, quoted: { Old: 100 } },
  { name: "b", group: "20 × 5", bestKnown: 200, quoted: { Old: 200 } },
  { name: "c", group: "large", bestKnown: 100 },
];
const experiment = experimentOf(PROBLEMS, { base: [104, 204, 106], good: [101, 202, 107], bad: [110, 220, undefined] });

Deno.test("the deviation table has means by group, the best in bold, and marks only for significant differences", () => {
  // Eight pairs with one sign have p = 2/256, and four have p = 2/16. Over all, the four losses have the ranks 3
  // to 6 out of 12, which leaves a rank sum of 18 where the 5% level allows 13.
  const table = experiment.deviationTable();
  assert.deepEqual(table.csv().trim().split(/\r?\n/), [
    "Group,Problems,base,base mark,good,good mark,bad,bad mark,Old (quoted)",
    "20 × 5,2,3,,1,bold *,10,†,0",
    "large,1,6,bold,7,,,,",
    "All,3,4,,3,bold,,,",
  ]);
  assert.match(table.markdown(), /\*\*1\*\*\\\*/);
  assert.match(table.latex(), /20 \$\\times\$ 5 .*\\textbf\{1\}.*10\\rlap\{\\textsuperscript\{\\dag\{\}\}\}/);
});

Deno.test("with a reference of 0, the index takes the place of the percentage", () => {
  const late = experimentOf([{ name: "a" }, { name: "b" }], { x: [0, 10], y: [5, 20], z: [20, 15] });
  assert.deepEqual(late.deviationTable().rows.at(-1), { Group: "All", Problems: 2, x: 0, y: 62.5, z: 75 });
  assert.deepEqual(late.summary().rows.map(({ rdi }) => rdi), [0, 25, 100, 0, 100, 50]);
  assert.throws(() => late.deviationTable({ deviation: "rpd" }), /reference of "a" is 0/);
});

Deno.test("a maximised problem's deviation is positive for a lower objective", () => {
  assert.equal(experimentOf([{ name: "a", maximise: true, bestKnown: 50 }], { x: [49] }).deviationTable().rows[0].x, 2);
});

Deno.test("the budget table and the targets follow the traces, with no mean for a solver that lacks a problem", () => {
  assert.deepEqual(experiment.budgetTable({ fractions: [0.29, 0.3] }).rows, [
    { solver: "base", "29%": 150, "30%": 4 },
    { solver: "good", "29%": 150, "30%": 3 },
    { solver: "bad", "29%": undefined, "30%": undefined },
  ]);
  const reached = experiment.targetPlot({ targets: [2] }).data.filter(({ solver }) => solver === "good");
  for (const { used, reached: share } of reached) assert.equal(share, used < 30 ? 0 : 200 / 3);
  assert.deepEqual(experiment.meansPlot().data.filter(({ group }) => group === "All").map(({ estimate }) => estimate), [
    4,
    3,
  ]);
});

Deno.test("with many problems, a report's figures go by group", () =>
  inFolder({}, async (folder) => {
    const problems = Array.from({ length: 14 }, (_, at) => ({ name: `p${at}`, group: `g${at % 2}`, bestKnown: 100 }));
    const many = experimentOf(problems, { x: problems.map((_, at) => 100 + at), y: problems.map(() => 105) }, 1);
    await many.save(folder);
    const figures = [...Deno.readDirSync(folder)].map(({ name }) => name).filter((name) => name.endsWith(".svg"))
      .sort();
    assert.deepEqual(figures, ["box.svg", "convergence.svg", "critical-difference.svg", "means.svg", "targets.svg"]);
    assert.equal(
      many.convergencePlot().data.findLast(({ group, solver }) => group === "g1" && solver === "x").deviation,
      7,
    );
    assert.match(
      Deno.readTextFileSync(`${folder}/method.txt`),
      /2 solvers on 14 problems in 2 groups, with 1 trial each.*100 evaluations/,
    );
  }));

Deno.test("the quick interval of the effect size equals the plain bootstrap's", () => {
  const random = new Random(1);
  for (const length of [1, 5, 40]) {
    const gains = Array.from({ length }, () => random.between(-3, 5));
    const plain = bootstrapInterval(gains, {
      statistic: (sample) => signedRankTest(sample).effectSize,
      resamples: 2000,
    });
    assert.deepEqual(contrast(gains).effectSize, plain);
  }
});
