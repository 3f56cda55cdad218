import assert from "node:assert/strict";
import * as art from "../../../lib/mod.ts";

const problem = await art.readProblem("data/example-shop");
const result = await art.solve(problem, { algorithm: "ga", guide: "art", halfWidth: 1, evaluations: 3000 });
const shop = art.generateShop();
const data = art.perturbedSeeds();
const clustering = art.cluster(data.permutations, { network: "art1", origins: data.origins });
const solvers = { ga: { algorithm: "ga" }, tabu: { algorithm: "tabu" } };
const experiment = await art.runExperiment({ problems: { shop }, solvers, evaluations: 300 });
const loaded = await art.readShop("data/example-shop");

const VALUES = {
  ...{ problem, result, shop, data, clustering, experiment, loaded },
  "a shop's jobs": shop.jobs,
  "a shop from a file": loaded.shop,
  "a shop's problem": art.flexibleFlowShop(shop),
  "a flow shop": await art.readProblem("ta051"),
  "a job shop": await art.readProblem("tests/data/awkward/route-columns-a.csv"),
  "an open shop": art.openShop({ times: art.taillardTimes() }),
  "a tour": await art.readProblem("tests/data/awkward/coordinates-a.csv"),
  "a schedule": result.schedule,
  "its operations": result.schedule.operations,
  "a trace": result.trace,
  "a warehouse": result.warehouse,
  "machine use": art.machineUse(result),
  "a decoding": art.traceDecoding(shop, [...shop.jobs.keys()]),
  "times": art.taillardTimes({ jobs: 100, machines: 20 }),
  "rankings": await art.readPermutations("data/example-rankings.csv"),
  "permutations": data.permutations,
  "clusters": clustering.clusters,
  "a quality": clustering.quality,
  "a network": new art.ArtNetwork(),
  "runs": experiment.runs,
  "a comparison": experiment.compare("ga", "tabu"),
  "a ranking": experiment.rank(),
  "a figure": art.gantt(result),
  "a plot": art.Plot.plot({ marks: [art.Plot.dotX([1, 2])] }),
  "prose": art.markdown`**Done**`,
};

Deno.test("every kind of value shows briefly in a notebook, with a plain-text form, and under console.log", async () => {
  for (const [name, value] of Object.entries(VALUES)) {
    const bundle = await value[Symbol.for("Jupyter.display")]?.();
    for (const text of [bundle?.["text/plain"], Deno.inspect(value)]) {
      assert.ok(text && text.split("\n").length <= 20, `${name}: ${text}`);
    }
  }
});

Deno.test("a value that shows as a summary is still plain data", () => {
  assert.deepEqual(structuredClone(result.schedule), result.schedule);
  assert.deepEqual(Object.keys(shop), ["stages", "machines", "jobs"]);
  assert.match(
    Deno.inspect(VALUES["a flow shop"]),
    /jobs: 50, machines: 20[^]*minimise the makespan[^]*Best known +3846/,
  );
});

Deno.test("a table has only the tags that Jupyter's sanitised export keeps", async () => {
  const bundle = await art.table(Array(70).fill({ a: 1 }), { title: "T" })[Symbol.for("Jupyter.display")]();
  assert.deepEqual([...new Set(bundle["text/html"].match(/(?<=<)\w+/g))].sort(), ["b", "div", "table", "td", "tr"]);
});

Deno.test("an unfinished experiment says so in its figures, and is not whole", async () => {
  const stop = new AbortController();
  const plan = { problems: { mine: { size: 5, cost: (order) => order[0] } }, solvers, evaluations: 50 };
  const partial = await art.runExperiment(plan, {
    signal: stop.signal,
    onProgress: (share) => share > 0.2 && stop.abort(),
  });
  for (const figure of [partial.convergencePlot(), partial.boxPlot(), partial.criticalDifferencePlot()]) {
    assert.match(await figure.svg(), /Partial results \(\d+ of 20 runs missing\)/);
  }
  assert.throws(() => partial.whole(), /The experiment is partial/);
  assert.equal(experiment.whole(), experiment);
});
