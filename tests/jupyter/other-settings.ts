// Runs the real notebooks with changed settings. This takes minutes, so `.ci/jupyter` runs it, and `deno task test` does not.
import assert from "node:assert/strict";
import { openNotebook } from "../notebooks/open-notebook.ts";

const ONE_COPY = { seeds: 1, perSeed: 1, degree: 1, seed: 1 };
const ONE_SHOP = { shopSeeds: [701], trials: 1 };
const SEARCH = { problems: [1], trials: 1 };

/** For each notebook, settings with its counts at their smallest values. */
const SMALLEST = {
  "01": [{ halfWidth: 0, swapAt: 1, permutation: [2, 1] }],
  "02": [{ runs: 1 }, { runs: 1, sizes: [2], seedCounts: [1], data: { ...ONE_COPY, perturbation: "near-swaps" } }],
  "03": [{ cut: 1, search: { population: 2, tournamentSize: 1, generations: 1 } }],
  "04": [{ tracedJobs: 1, trials: 1, evaluations: 2 }],
  "05": [SEARCH, { ...SEARCH, evaluations: 200 }],
  "06": [{ runs: 1 }, {
    runs: 1,
    data: ONE_COPY,
    sizes: [2],
    seedCounts: [1],
    readings: { "near swaps": {} },
    vigilances: [0.5],
    halfWidths: [0],
    tuning: { runs: 1, seed: 1 },
  }],
  "07": [{ ...SEARCH, thresholds: { share: [0.6], flags: [1] }, vigilances: [], elites: [] }, {
    ...SEARCH,
    evaluations: 200,
  }],
  "08": [
    { ...SEARCH, pilot: { trials: 1, patiences: [1] }, tuning: { shopSeed: 1, candidates: 1, trials: 1 } },
    { ...SEARCH, evaluations: 200 },
  ],
  "09": [{
    schedules: { problems: [1], shopSeeds: [1], seconds: 0.1, smallShopSeconds: 0.1 },
    instances: { "Shops of 20 jobs": { tuning: 1, test: 1, retest: 1 } },
  }],
  "10": [{ algorithms: ["ga"], instances: 1 }, { algorithms: ["ga"], instances: 1, evaluations: 2 }],
  "12": [{ machines: [2], trials: 1, evaluations: 50 }],
  "14": [{ runs: 2, minInside: 1, data: ONE_COPY, candidates: { "no change": {}, "degree 2": { degree: 2 } } }],
  "15": [{ trials: 1 }, { trials: 1, evaluations: 2 }],
  "17": [{ problems: [1], evaluations: 2, tuning: ONE_SHOP, test: ONE_SHOP }],
  "18": [{ problems: ["ta001"], trials: 1, grid: { "algorithm.start": [0.01] } }],
  "19": [{ sublots: [1], times: [[3]], setups: [], known: [], fixedOrder: [0], evaluations: 2 }],
  "20": [{ shops: 1 }, { shop: { jobs: 1, machines: 1 }, shops: 1, evaluations: 200 }],
  "21": [{ allowance: 0, evaluations: 2, comparison: { trials: 1, evaluations: 2 } }],
};

for (const [number, variants] of Object.entries(SMALLEST)) {
  for (const [index, changes] of variants.entries()) {
    Deno.test(`notebook ${number} runs with the smallest counts (${index + 1})`, async () => {
      await using notebook = await openNotebook(number);
      for (const source of notebook.sources(changes)) {
        assert.doesNotMatch(await notebook.run(source), /NaN|undefined|Infinity/, source);
      }
    });
  }
}

Deno.test("a count that is too small for a notebook's method is refused by its name", async () => {
  const cases = [
    ["02", { runs: 0 }, /runs must be a whole number of at least 1/],
    ["14", { runs: 1 }, /needs at least 2 runs/],
    ...["05", "07", "08", "20"].map((number) => [number, { evaluations: 199 }, /evaluations must be at least 200/]),
  ];
  for (const [number, changes, expected] of cases) {
    await using notebook = await openNotebook(number);
    await assert.rejects(notebook.run(notebook.sources(changes).join("\n")), expected);
  }
});

/** For each notebook, changes that only its long calculations should show. */
const CHANGED = {
  "02": { runs: 100, sizes: [20], network: { halfWidth: 2, vigilance: 0.6 } },
  "04": { trials: 100 },
  "05": { trials: 100, guide: { guide: "art", share: 0.1, flags: 1 } },
  "06": { runs: 100, sizes: [20] },
  "07": { trials: 100 },
  "08": { trials: 100, rule: { share: 0.6, flags: 5 } },
  "09": { schedules: { problems: [2], shopSeeds: [1], seconds: 9, smallShopSeconds: 9 } },
  "10": { instances: 100, algorithms: ["ga"], evaluations: 99 },
  "12": { trials: 100 },
  "14": { runs: 100, minInside: 1 },
  "15": { trials: 100 },
  "17": { problems: [2] },
  "18": { trials: 100, grid: { "algorithm.start": [0.5, 0.6] } },
  "20": { shops: 100, shop: { jobs: 7, machines: 3 } },
};

// While the clock stands still after a press, the kit stops every calculation as it starts.
const STOP_EVERYTHING = `const pressedAt = performance.now();
performance.now = () => pressedAt;
Deno.kill(Deno.pid, "SIGINT");
while (await art.solve({ size: 2, cost: () => 0 }, { evaluations: 2 }).then(() => true, () => false));`;

for (const [number, changes] of Object.entries(CHANGED)) {
  Deno.test(`in notebook ${number}, the cells after a stopped one do not give old results new labels`, async () => {
    await using notebook = await openNotebook(number);
    const before = [];
    for (const source of notebook.sources()) before.push(await notebook.run(source));
    await notebook.run(STOP_EVERYTHING);
    let stops = 0;
    for (const [index, source] of notebook.sources(changes).entries()) {
      const shown = await notebook.run(source).catch((error) => {
        assert.match(error.message, /stop button was pressed/, source);
        stops++;
      });
      if (shown === undefined || source.includes("previewExperiment")) continue; // a preview is of the new plan
      assert.ok(shown === before[index], `This cell shows something else now:\n${source}`);
    }
    assert.ok(stops > 0);
  });
}
