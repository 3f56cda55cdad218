import assert from "node:assert/strict";
import { figure, Plot, readExperiment, runExperiment } from "../../lib/mod.ts";
import { inFolder } from "../files/folder.ts";

const [A, B, C, D] = [[0, 1, 2, 3], [1, 0, 2, 3], [2, 0, 1, 3], [3, 0, 1, 2]];
const walking = (orders) => ({
  algorithm: function* ({ evaluate }) {
    for (const order of orders) yield evaluate([order]);
  },
});

Deno.test("the graph and its measures equal a hand count", async () => {
  const experiment = await runExperiment({
    problems: { p: { size: 4, cost: (order) => 10 - order[0] } },
    solvers: { one: walking([A, B, B, D]), two: walking([A, C, B]) },
    trials: 2,
    trajectories: true,
  });
  const { nodes, edges, table } = experiment.trajectoryNetwork({ clusterer: () => (orders) => orders.map(String) });
  assert.deepEqual(
    nodes.map((
      { objective, visits, solvers, starts, ends, best },
    ) => [objective, visits, solvers.length, starts, ends, best]),
    [
      [7, 2, 1, 0, 2, true],
      [8, 2, 1, 0, 0, false],
      [9, 4, 2, 0, 2, false],
      [10, 4, 2, 4, 0, false],
    ],
  );
  assert.deepEqual(edges.map(({ from, to, count }) => [from, to, count]), [[3, 2, 2], [2, 0, 2], [3, 1, 2], [1, 2, 2]]);
  assert.deepEqual(table.rows.map(Object.values), [["one", 3, 2, 2, 1, 0, 1], ["two", 3, 2, 2, 0, 1, 0], [
    "All",
    4,
    4,
    2,
    1,
    1,
    0.5,
  ]]);
});

Deno.test("trajectories are bounded, change no result, are stored, and give the same picture each time", () =>
  inFolder({}, async (out) => {
    const plan = {
      problems: ["ta011"],
      solvers: { ga: { algorithm: "ga", population: 4 }, neh: { algorithm: "neh" } },
      trials: 3,
      evaluations: 8000,
    };
    const [plain, traced] = [await runExperiment(plan), await runExperiment({ ...plan, trajectories: true }, { out })];
    assert.deepEqual(traced.runs.map((run) => run.order), plain.runs.map((run) => run.order));
    for (const { trajectory, objective } of traced.runs) {
      assert.ok(trajectory.length <= 100);
      assert.equal(Math.min(...trajectory.map((step) => step.objective)), objective);
    }
    const [first, second] = [traced, readExperiment(out)].map((experiment) =>
      experiment.trajectoryNetwork({ maxNodes: 12 })
    );
    assert.ok(first.nodes.length > 1 && first.nodes.length <= 12);
    assert.equal(await first.figure.svg(), await second.figure.svg());
    assert.throws(() => plain.trajectoryNetwork(), /Add trajectories: true/);
  }));

Deno.test("a solver is credited only with the best nodes in which its own runs reached the best objective", async () => {
  const experiment = await runExperiment({
    problems: { p: { size: 4, cost: (order) => 10 - order[0] } },
    solvers: { reaches: walking([A, D]), near: walking([A, C]) },
    trials: 2,
    trajectories: true,
  });
  // C, of cost 8, shares its cluster with the best order D, of cost 7.
  const { table } = experiment.trajectoryNetwork({ clusterer: () => (orders) => orders.map((order) => order[0] >> 1) });
  assert.deepEqual(
    table.rows.slice(0, 2).map((row) => [row["best nodes"], row["other ends"], row["strength of the best"]]),
    [[1, 0, 1], [0, 1, 0]],
  );
});

Deno.test("runs that end near each other are seen to meet, and unrelated ones are said not to", async () => {
  const network = async (cost) =>
    (await runExperiment({
      problems: { p: { size: 30, cost } },
      solvers: { ga: { algorithm: "ga", population: 10 } },
      trials: 6,
      evaluations: 6000,
      trajectories: true,
    })).trajectoryNetwork();
  const funnel = await network((order) => order.reduce((sum, object, at) => sum + Math.abs(object - at), 0));
  assert.match(funnel.meetings, /different trials meet/);
  assert.equal(Math.max(...funnel.nodes.map(({ ends }) => ends)), 6);
  assert.ok(funnel.nodes.filter(({ starts }) => starts > 0).length > 3);
  const noise = await network((order) => order.reduce((hash, object) => (hash * 31 + object) % 100_003, 0));
  assert.match(noise.meetings, /never meet|hardly meet/);
});

Deno.test("a solver has one colour in the kit's charts, in a selection and in a chart of one's own", async () => {
  const solvers = { z: { algorithm: "ga" }, y: { algorithm: "tabu" }, x: { algorithm: "annealing" } };
  const experiment = await runExperiment({
    problems: ["ta001"],
    solvers,
    evaluations: 300,
    trials: 2,
    trajectories: true,
  });
  const part = experiment.select({ solvers: ["y"] });
  const own = figure({ marks: [Plot.dot(experiment.runs, { x: "objective", y: "trial", fill: "solver" })] });
  for (const chart of [part.convergencePlot(), part.targetPlot(), part.trajectoryNetwork().figure]) {
    const svg = await chart.svg();
    assert.deepEqual([svg.includes("#0072b2"), svg.includes("#e69f00")], [false, true]);
  }
  const fills = [...(await own.svg()).matchAll(/<circle[^>]* fill="(#\w+)"/g)].map(([, fill]) => fill);
  assert.deepEqual(fills.slice(0, 3), ["#0072b2", "#e69f00", "#000000"]);
});
