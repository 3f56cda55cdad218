import assert from "node:assert/strict";
import { readExperiment, readProblem, runExperiment, solveFront } from "../../lib/mod.ts";
import { inFolder } from "../files/folder.ts";

const objectives = ["makespan", "flow-time"];
const close = (actual, expected) => assert.ok(Math.abs(actual - expected) < 1e-9, `${actual} is not ${expected}`);

/** The costs depend on the first object. Each solver tries fixed orders, so its front is known. */
const line = { size: 4, costs: (order) => [[30, 300], [10, 300], [20, 200], [30, 100]][order[0]] };
const trying = (...firsts) => ({
  algorithm: function* ({ evaluate }) {
    yield evaluate(firsts.map((first) => [0, 1, 2, 3].with(0, first).with(first, 0)));
  },
});

Deno.test("fronts are compared by their hypervolumes on a common scale", async () => {
  const solvers = { ends: trying(1, 3), middle: trying(2), all: trying(1, 2, 3) };
  const experiment = await runExperiment({ problems: { line }, solvers, trials: 6 });
  assert.deepEqual(experiment.outline.problems[0].scale, { best: [10, 100], worst: [30, 300] });
  // Scaled, the points are (0, 1), (0.5, 0.5) and (1, 0), and the reference point is (1.1, 1.1).
  const expected = [[0.11 + 0.1, 1.5], [0.36, 2], [0.36 + 2 * 0.05, 1]];
  expected.forEach(([volume, epsilon], at) => {
    const run = experiment.runs[at], row = experiment.frontsTable().rows[at];
    for (const value of [run.objective, run.trace.at(-1).objective, row.hypervolume]) close(value, volume);
    for (const value of [run.epsilon, row.epsilon]) close(value, epsilon);
  });
  assert.deepEqual(experiment.rank().solvers.map(({ solver }) => solver), ["all", "middle", "ends"]);
  assert.equal(experiment.compare("all", "ends").pooled.wins, 6);
  assert.equal(experiment.compare("middle", "ends", { value: (run) => run.epsilon }).pooled.losses, 6);
  close(experiment.deviationTable().rows[0].middle, 100 * 0.1 / 0.46);
  assert.match(experiment.method(), /exact hypervolume.*reference point was 1\.1/);
  const part = experiment.select({ solvers: ["ends"] });
  close(part.runs[0].objective, 0.21);
  assert.deepEqual(part.attainmentPlot().data.map(({ x, y }) => [x, y]), [[10, 300], [30, 100]]);
});

Deno.test("an experiment on fronts is stored, resumed and reported", () =>
  inFolder({}, async (folder) => {
    const plan = { problems: ["ta011"], objectives, solvers: { nsga2: { algorithm: "nsga2" } }, evaluations: 500 };
    await runExperiment({ ...plan, trials: 1 }, { out: folder, workers: 1 });
    const { runs } = await runExperiment({ ...plan, trials: 2 }, { out: folder, workers: 1 });
    const stored = readExperiment(folder);
    assert.deepEqual(stored.runs.map(({ objective }) => objective), runs.map(({ objective }) => objective));
    const { seed, front } = stored.runs[1];
    const again = await solveFront(await readProblem("ta011"), {
      objectives,
      algorithm: "nsga2",
      evaluations: 500,
      seed,
    });
    assert.deepEqual(front, again.front.map(({ schedule: _, ...point }) => point));
    assert.match(await stored.convergencePlot().svg(), /Hypervolume/);
    await assert.rejects(
      runExperiment({ ...plan, objectives: objectives.toReversed() }, { out: folder }),
      /holds runs that were made with/,
    );
  }));

Deno.test("a plan for fronts refuses what is for one objective", async () => {
  const plan = { problems: ["ta001"], objectives, solvers: { auto: {} } };
  const cases = [
    [{ trajectories: true }, /cannot have trajectories/],
    [{ objectives: ["makespan"] }, /two or more objectives/],
    [{ solvers: { tabu: { algorithm: "tabu" } } }, /takes only one objective/],
    [{ solvers: { one: { objectives } } }, /Set them on the plan/],
    [{ solvers: { one: { command: [Deno.execPath()] } } }, /cannot give a front/],
    [{ problems: [{ path: "ta001", objective: objectives }] }, /belongs to the whole plan/],
    [{ problems: [{ path: "ta001", objective: "flow-time" }] }, /objective of its own/],
    [{ problems: [line, "ta001"], objectives: undefined }, /"ta001".*two or more objectives/],
  ];
  for (const [change, message] of cases) await assert.rejects(runExperiment({ ...plan, ...change }), message);
});
