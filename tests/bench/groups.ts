// Whether `cluster` finds the true groups, beside other methods on the same data, and how long it takes.
//
//   deno task bench:groups [--part recovery,none,real,speed] [--only REGEX] [--datasets 5] [--seed 81] [--rankings FOLDER]
//
// The folder has political-goals.csv, car-configurator.csv, apa1980.csv and plackett-luce-fits.csv; without it the real data
// are left out. The data sets have the seeds from --seed up. The method's settings were chosen on seeds from 101 up, so use
// those for tuning. The exit status is 1 if a target is missed.
import { join } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { max, mean } from "simple-statistics";
import { findGroups } from "../../lib/clustering/mixture/find-groups.ts";
import { discordanceWith } from "../../lib/clustering/mixture/mallows.ts";
import { assign } from "../../lib/clustering/mixture/model.ts";
import { cosine, observer } from "../../lib/clustering/mixture/observations.ts";
import { labelRows } from "../../lib/clustering/labelling.ts";
import { adjustedRandIndex, cluster, kMeans, mallowsRankings, Random, readPermutations, table } from "../../lib/mod.ts";
import { runBenchmark } from "./quality.ts";
import { GROUPED, PERTURBED, UNGROUPED } from "./ranking-data.ts";

const { part, only, datasets, rankings, seed } = parseArgs({
  options: {
    part: { type: "string", default: "recovery,none,real,speed" },
    only: { type: "string", default: "" },
    datasets: { type: "string", default: "5" },
    rankings: { type: "string" },
    seed: { type: "string", default: "81" },
  },
}).values;
const SEEDS = Array.from({ length: Number(datasets) }, (_, index) => Number(seed) + index);
const VIGILANCES = Array.from({ length: 19 }, (_, step) => (step + 1) / 20);
const selected = (kinds) => Object.entries(kinds).filter(([name]) => new RegExp(only).test(name));

function timed(work) {
  const started = performance.now();
  return { value: work(), seconds: (performance.now() - started) / 1000 };
}

/** Each row goes to the true centre with which it has the fewest pairs in opposite order. */
function nearestCentre({ permutations, centres }) {
  const [observe, distances] = [observer(centres[0].length), centres.map(discordanceWith)];
  return permutations.map((row) => {
    const observation = observe(row), own = distances.map((distance) => distance(observation));
    return own.indexOf(Math.min(...own));
  });
}

/** In place of the network's proposals: as many random rows, each with the rows that are nearest to it. */
function proposeAtRandom(observations, count, random) {
  const centres = random.sample(observations, count);
  const weights = centres.map(() => new Float64Array(observations.length));
  observations.forEach(({ point, count }, row) => {
    const matches = centres.map((centre) => cosine(centre.point, point));
    weights[matches.indexOf(Math.max(...matches))][row] = count;
  });
  return weights;
}

const networkClusters = (rows) => cluster(rows, { network: "improved" }).clusters.length;
const fromRandomStart = (rows, seed = 1) =>
  findGroups(rows, { random: new Random(seed), propose: proposeAtRandom }).model;

function compare(data) {
  const { permutations: rows, origins, centres } = data;
  const index = (labels) => adjustedRandIndex(labels, origins);
  const own = timed(() => cluster(rows));
  const random = timed(() => assign(fromRandomStart(rows), rows));
  const { labels, settings } = cluster(rows, { network: "improved" });
  return {
    "cluster": index(own.value.labels),
    "Nearest centre": index(nearestCentre(data)),
    "Network": index(labels),
    "Best vigilance": max(VIGILANCES.map((vigilance) => index(labelRows(rows, { ...settings, vigilance })))),
    "k-means": index(kMeans(rows, { clusters: centres.length })),
    "Random start": index(random.value.labels),
    "Right number": Number(own.value.clusters.length === centres.length),
    "Seconds": own.seconds,
    "Seconds, random start": random.seconds,
  };
}

const means = (rows) => Object.fromEntries(Object.keys(rows[0]).map((key) => [key, mean(rows.map((row) => row[key]))]));

function recovery() {
  const [grouped, perturbed] = [GROUPED, PERTURBED].map((kinds) => {
    const names = selected(kinds).map(([name]) => name);
    if (names.length === 0) return [];
    const rows = names.map((name) => means(SEEDS.map((seed) => compare(kinds[name](seed)))));
    const shown = [...rows, means(rows)].map((row, at) => ({
      "Data (objects, groups, rows)": names[at] ?? "Mean",
      ...row,
    }));
    console.log(
      table(shown, { title: `Adjusted Rand index, means of ${SEEDS.length} data sets`, digits: 3 }).markdown(),
    );
    return rows;
  });
  const lags = grouped.map((row) => row["Nearest centre"] - row.cluster);
  return (lags.length === 0 || mean(lags) <= 0.02) && lags.every((lag) => lag <= 0.1) &&
    perturbed.every((row) => row["Right number"] === 1 && row.cluster >= row["Nearest centre"] - 0.001);
}

function none() {
  const rows = selected(UNGROUPED).map(([name, make]) => {
    const sets = SEEDS.map((seed) => make(seed).permutations);
    const results = sets.map((rows) => cluster(rows));
    const count = (finding) => results.filter((result) => result.finding === finding).length;
    return {
      "Data": name,
      "No agreement": count("no agreement"),
      "One group": count("one group"),
      "More": count("groups"),
      "Share of the largest": mean(results.map(({ clusters }) => clusters[0].share)),
      "Network's clusters": mean(sets.map(networkClusters)),
    };
  });
  console.log(table(rows).markdown());
  return rows.length === 0 || mean(rows.map((row) => row.More)) <= 0.05 * SEEDS.length;
}

async function real() {
  if (!rankings) return true;
  const fits = Deno.readTextFileSync(join(rankings, "plackett-luce-fits.csv")).trim().split("\n").map((line) =>
    line.split(",")
  );
  const rows = [];
  for (
    const [name, [least, most]] of Object.entries({
      "political-goals": [3, 3],
      "car-configurator": [1, 2],
      "apa1980": [4, 6],
    })
  ) {
    const data = await readPermutations(join(rankings, `${name}.csv`));
    for (const seed of SEEDS) {
      const { value: { clusters: { length }, scores, model }, seconds } = timed(() => cluster(data, { seed }));
      const reached = (size) =>
        scores.find(({ family, components }) => family === "plackett-luce" && components === size);
      const shortfall = max(
        fits.filter(([of]) => of === name).map(([, size, best]) => best - reached(Number(size)).logLikelihood),
      );
      const met = length >= least && length <= most && shortfall <= 1;
      rows.push({
        name,
        seed,
        family: model.family,
        groups: length,
        "random start": fromRandomStart(data.permutations, seed).groups.length,
        network: networkClusters(data),
        "log-likelihood short by": shortfall,
        seconds,
        met,
      });
    }
  }
  console.log(table(rows).markdown());
  return rows.every(({ met }) => met);
}

function speed() {
  const rows = [[1000, 20, 0.3, 1], [100_000, 20, 0.3, 10], [2000, 500, 0.02, 20]].map(
    ([rows, objects, concentration, target]) => {
      const { permutations, origins } = mallowsRankings({ rows, objects, concentration, groups: [1, 2, 3, 4, 5] });
      const { value: { quality }, seconds } = timed(() => cluster(permutations, { origins }));
      return {
        rows,
        objects,
        index: quality.adjustedRand,
        seconds,
        target,
        "peak MB": process.resourceUsage().maxRSS >> 10,
      };
    },
  );
  console.log(table(rows).markdown());
  return rows.every((row) => row.seconds <= row.target && row["peak MB"] < 1000);
}

await runBenchmark(async () => {
  const met = [];
  for (const name of part.split(",")) met.push(await { recovery, none, real, speed }[name]());
  return met.every(Boolean);
});
