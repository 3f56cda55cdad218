import assert from "node:assert/strict";
import * as art from "../../lib/mod.ts";
import { printed } from "../notebook/display/printed.ts";
import { flowSchedule } from "../plots/examples.ts";

/** Text may be taken for a path to write to. */
const FOLDER = Deno.makeTempDirSync();
const SCRATCH = `${FOLDER}/x`;
globalThis.addEventListener("unload", () => Deno.removeSync(FOLDER, { recursive: true }));
const JUNK = [undefined, null, 5n, SCRATCH, true, [], [null], {}, () => 1];

const orders = [[0, 1, 2], [2, 1, 0]];
const shop = art.generateShop({ jobs: 2, stages: 1, machines: [1, 1] });
const own = { size: 3, cost: (order) => order[0], names: ["a", "b", "c"], encoder: "matrix", bound: -1 };
const schedule = flowSchedule(["a"], [["cut", "A"]]);
const rows = [{ problem: "p", solver: "s", trial: 1, evaluations: 1, objective: 2 }];
const ranking = {
  solvers: [{ solver: "a", meanRank: 1 }, { solver: "b", meanRank: 2 }],
  pairs: [{ better: "a", worse: "b", adjustedP: 0.5 }],
};
const plan = {
  problems: [own],
  solvers: { one: { algorithm: "ga", population: 4, grid: { elites: [1] }, perProblem: {} } },
  trials: 1,
  evaluations: 5,
  measures: ["diversity"],
};

/** A right call of each function that takes nested data. */
const CALLS = {
  cluster: [orders, { encoder: "matrix" }],
  assignGroups: [art.cluster(orders).model, orders],
  clusterQuality: [orders, [0, 1], { origins: [0, 1] }],
  vigilanceSweep: [orders, { vigilances: [0.5] }],
  kMeans: [orders, { clusters: 2 }],
  flexibleFlowShop: [shop, { name: "shop" }],
  writeShop: [shop, SCRATCH],
  traceDecoding: [shop, [0, 1]],
  permutationFlowShop: [{ times: [[1, 2], [3, 4]] }],
  jobShop: [{ routes: [[{ machine: 0, time: 1 }]] }],
  openShop: [{ times: [[1, 2], [3, 4]] }],
  travellingSalesman: [{ coordinates: [[0, 0], [0, 1], [1, 1]] }],
  quadraticAssignment: [{ flows: [[0, 1], [1, 0]], distances: [[0, 1], [1, 0]] }],
  linearOrdering: [{ weights: [[0, 1], [2, 0]] }],
  machineUse: [schedule],
  hypervolume: [[[1, 2]], [3, 3]],
  epsilonIndicator: [[[1, 2]], [{ objectives: [2, 1] }]],
  frontPlot: [{ objectiveNames: ["a", "b"], front: [{ objectives: [1, 2], order: [0] }], ends: [0, 0], knee: 0 }],
  retime: [art.flexibleFlowShop(shop).schedule([0, 1]), shop],
  solve: [own, { algorithm: "ga", guide: "art", evaluations: 5, starts: [[0, 1, 2]] }],
  runExperiment: [plan, { workers: 1 }],
  friedmanTest: [[[1, 2], [2, 3]]],
  signedRankTest: [[1, 2], [2, 4]],
  criticalDifferencePlot: [ranking],
  gantt: [schedule],
  boxPlot: [rows],
  convergencePlot: [rows],
  linePlot: [rows, { x: "trial", y: "objective" }],
  clusterPlot: [orders, [0, 1], { names: ["a", "b", "c"] }],
  clusterSharePlot: [[{ generation: 1, clusters: [0, 1] }]],
  table: [rows, { columns: ["trial"] }],
};

/** Copies of `value`, each with one part replaced by junk. Only the first item of a long list is varied. */
function* spoiled(value, path) {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return;
  for (const key of Object.keys(value).slice(0, Array.isArray(value) && path !== "" ? 1 : undefined)) {
    const withPart = (part) => Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: part });
    for (const junk of JUNK) yield [withPart(junk), `${path}.${key} = ${Deno.inspect(junk)}`];
    for (const [part, where] of spoiled(value[key], `${path}.${key}`)) yield [withPart(part), where];
  }
}

/** The calls that end in another error than an `InputError`. */
async function rawErrors(calls) {
  const found = [];
  using _quiet = printed();
  for (const [name, args, what] of calls) {
    try {
      await (/^[A-Z]/.test(name) ? new art[name](...args) : art[name](...args));
    } catch (error) {
      if (error.name !== "InputError") found.push(`${name}${what}: ${error.message}`);
    }
  }
  return found;
}

Deno.test("no public function throws a raw error when its arguments are junk", async () => {
  const calls = Object.keys(art).filter((name) => typeof art[name] === "function").flatMap((name) =>
    JUNK.flatMap((a) => JUNK.map((b) => [name, [a, b], Deno.inspect([a, b])]))
  );
  assert.deepEqual(await rawErrors(calls), []);
});

Deno.test("a promise in the place of any argument is named as a missing await", async () => {
  const unnamed = [];
  const more = {
    barPlot: CALLS.linePlot,
    heatmapPlot: [rows, { x: "trial", y: "solver", value: "objective" }],
    figure: [{ marks: [] }],
    readProblem: ["ta001"],
    holm: [[0.1]],
    partialRankings: [orders, { objects: 3 }],
    encode: [[0, 1]],
    writeMilp: [shop, SCRATCH],
  };
  const pending = Object.keys(art).filter((name) => /^[a-z]/.test(name) && !(name in CALLS || name in more)).map((
    name,
  ) => [name, [Promise.resolve()]]);
  for (const [name, args] of Object.entries({ ...CALLS, ...more })) {
    pending.push(...args.map((value, at) => [name, args.with(at, Promise.resolve(value))]));
  }
  pending.push(["runExperiment", [{ ...plan, problems: [Promise.resolve(own)] }]], ["table", [[Promise.resolve({})]]]);
  for (const [name, args] of pending) {
    const message = await Promise.try(art[name], ...args).then(() => "no error", (error) => error.message);
    if (!message.includes('"await"')) {
      unnamed.push(`${name}, argument ${args.findIndex((one) => one instanceof Promise)}: ${message}`);
    }
  }
  assert.deepEqual(unnamed, []);
});

Deno.test("no public function throws a raw error when one part of its data is junk", async () => {
  for (const [name, args] of Object.entries(CALLS)) await art[name](...args);
  const calls = Object.entries(CALLS).flatMap(([name, args]) => Array.from(spoiled(args, ""), (one) => [name, ...one]));
  assert.deepEqual(await rawErrors(calls), []);
});

Deno.test("a result that is used without await names the missing await", async () => {
  const plan = { problems: ["ta001"], solvers: { neh: { algorithm: "neh" } }, trials: 1, evaluations: 500 };
  const calls = {
    readPermutations: [art.readPermutations("data/example-rankings.csv"), "permutations"],
    readProblem: [art.readProblem("ta001"), "cost"],
    readShop: [art.readShop("ta001"), "shop"],
    solve: [art.solve({ size: 2, cost: () => 0 }), "order"],
    runExperiment: [art.runExperiment(plan, { workers: 1 }), "convergencePlot"],
  };
  for (const [name, [promise, member]] of Object.entries(calls)) {
    assert.throws(() => promise[member], new RegExp(`${name} returns a promise.*"${member}". Is an "await" missing`));
    assert.throws(() => art.cluster(promise), /await/);
    assert.ok(promise instanceof Promise && (await promise)[member]);
  }
});
