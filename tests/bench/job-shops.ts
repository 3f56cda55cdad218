// `auto` on generated flexible job shops, on one thread. quality.ts has the public sets.
//
//   deno task bench:job-shops [tardiness] [large] [tiny] [--seed 1]
//
// The exit status is 1 if a target is missed.
import process from "node:process";
import { parseArgs } from "node:util";
import { sum } from "simple-statistics";
import { lookUp } from "../../lib/core/names.ts";
import * as kit from "../../lib/mod.ts";
import { NAMES, valueOf } from "../shops/terms.ts";
import { tinyShop } from "../shops/tiny-shops.ts";
import { checkedObjective, runBenchmark } from "./quality.ts";

/** Of 200 to 400 operations, from a few late jobs to nearly all. */
const TARDY_SHOPS: kit.GenerateJobShopOptions[] = [
  { jobs: 20, machines: 10, dueFactor: 1.3 },
  { jobs: 20, machines: 15, dueFactor: 1.1 },
  { jobs: 30, machines: 10, dueFactor: 1.5, latestRelease: 100 },
  { jobs: 40, machines: 10, dueFactor: 1.3 },
  { jobs: 25, machines: 10, dueFactor: 1.5, setups: [1, 10] },
  { jobs: 40, machines: 8, dueFactor: 2, setups: [1, 5], latestRelease: 200, flexibility: [2, 5] },
];
const MIN_TARDINESS_GAIN = 15;
/** Of 5,000 operations. */
const LARGE_SHOPS: [kit.ObjectiveName, kit.GenerateJobShopOptions][] = [
  ["makespan", { jobs: 250, machines: 20 }],
  ["makespan", { jobs: 100, machines: 50, setups: [1, 10] }],
  ["weighted-tardiness", { jobs: 250, machines: 20, dueFactor: 2, latestRelease: 1000, weights: [1, 4] }],
];
const MAX_MEGABYTES = 1000;
/** Of up to 12 operations, with setups, releases and batch sizes. */
const TINY_SHOPS = [
  { make: kit.flexibleJobShop, shape: { routes: "job", flexible: true, jobs: 4, steps: 3 } },
  { make: kit.flexibleJobShop, shape: { routes: "job", flexible: true, jobs: 6, steps: 2 } },
  { make: kit.jobShop, shape: { routes: "job", jobs: 4, steps: 3 } },
  { make: kit.openShop, shape: { routes: "open", jobs: 4, steps: 3 } },
];
const TINY_SEEDS = 3;

async function objectiveOf(problem: kit.Problem, options: kit.SolveOptions): Promise<number> {
  return checkedObjective(problem, await kit.solve(problem, { ...options, workers: 1 }));
}

async function tardiness(seed: number): Promise<boolean> {
  const [own, rivals]: number[][] = [[], []];
  for (const options of TARDY_SHOPS) {
    const shop = kit.generateFlexibleJobShop({ ...options, weights: [1, 4], seed });
    const under = (machineChoice: "searched" | "earliest-end", algorithm: string): Promise<number> =>
      objectiveOf(kit.flexibleJobShop(shop, { objective: "weighted-tardiness", machineChoice }), {
        algorithm,
        seconds: 5,
        seed,
      });
    const annealed = [await under("searched", "annealing"), await under("earliest-end", "annealing")];
    own.push(await under("searched", "auto"));
    rivals.push(Math.min(...annealed));
    console.log(`  ${JSON.stringify(options)}: auto ${own.at(-1)}, annealing ${annealed.join(" and ")}`);
  }
  const gain = 100 * (1 - sum(own) / sum(rivals));
  console.log(`tardiness: ${gain.toFixed(1)}% below annealing on its better encoding (target ${MIN_TARDINESS_GAIN}%)`);
  return gain >= MIN_TARDINESS_GAIN;
}

async function large(seed: number): Promise<boolean> {
  let isAhead = true;
  for (const [objective, options] of LARGE_SHOPS) {
    const shop = kit.generateFlexibleJobShop({ ...options, seed });
    const under = (machineChoice: "searched" | "earliest-end", algorithm: string): Promise<number> =>
      objectiveOf(kit.flexibleJobShop(shop, { objective, machineChoice }), { algorithm, seconds: 10, seed });
    const [own, ...bred] = [
      await under("searched", "auto"),
      await under("searched", "tuned-ga"),
      await under("earliest-end", "tuned-ga"),
    ];
    isAhead &&= own < Math.min(...bred);
    const { bound } = kit.flexibleJobShop(shop, { objective });
    console.log(
      `  ${objective}, ${JSON.stringify(options)}: auto ${own}, tuned-ga ${bred.join(" and ")}, bound ${bound}`,
    );
  }
  const megabytes = process.resourceUsage().maxRSS / 1000;
  console.log(`large: auto is ${isAhead ? "" : "not "}always ahead; at most ${megabytes.toFixed(0)} MB in all`);
  return isAhead && megabytes < MAX_MEGABYTES;
}

async function tiny(first: number): Promise<boolean> {
  const seconds: number[] = [];
  let missed = 0;
  for (let seed = first; seed < first + TINY_SEEDS; seed++) {
    for (const { make, shape } of TINY_SHOPS) {
      const shop = tinyShop(seed, shape);
      for (const objective of NAMES as kit.ObjectiveName[]) {
        const [problem, optimum] = [make(shop, { objective }), bruteForce(shop, objective)];
        const result = await kit.solve(problem, { seconds: 1, target: optimum, seed, workers: 1 });
        seconds.push(result.seconds);
        if (checkedObjective(problem, result) === optimum) continue;
        missed++;
        console.log(`  seed ${seed}, ${JSON.stringify(shape)}, ${objective}: ${result.objective}, not ${optimum}`);
      }
    }
  }
  console.log(
    `tiny: ${seconds.length - missed} of ${seconds.length} optima, the slowest in ${Math.max(...seconds).toFixed(2)} s`,
  );
  return missed === 0;
}

/** Lists the operations of every schedule by their starts, and gives up where the jobs alone already cost too much. */
function bruteForce({ jobs, machines, anyRoute }: kit.Shop, objective: string): number {
  const left = jobs.map(({ operations }) => [...operations]), ready = jobs.map(({ release = 0 }) => release);
  const [free, previous] = [machines.map(({ release }) => release), machines.map(() => -1)];
  const seen = new Set<string>();
  let best = Infinity;
  function extend(now: number): void {
    const ends = jobs.map(({ batchSize, operations }, job) =>
      operations.length === 0 ? undefined : left[job].reduce(
        (end, { choices }) => Math.max(end, now) + batchSize * Math.min(...choices.map(({ unitTime }) => unitTime)),
        ready[job],
      )
    );
    const least = valueOf(jobs, ends, objective);
    if (least >= best) return;
    if (left.every(({ length }) => length === 0)) return void (best = least);
    const state = `${now} ${ready} ${free} ${previous} ${
      left.map((route) => route.map(({ choices }) => choices[0].machine).join(""))
    }`;
    if (seen.has(state)) return;
    seen.add(state);
    left.forEach((route, job) => {
      for (const operation of anyRoute ? route : route.slice(0, 1)) {
        for (const { machine, unitTime, firstSetup, setupAfter } of operation.choices) {
          const setup = previous[machine] < 0 ? firstSetup : setupAfter[previous[machine]];
          const start = Math.max(free[machine] + setup, ready[job] + (operation.attached ? setup : 0));
          if (start < now) continue;
          const before = [ready[job], free[machine], previous[machine]];
          ready[job] = free[machine] = start + jobs[job].batchSize * unitTime;
          [left[job], previous[machine]] = [route.filter((other) => other !== operation), job];
          extend(start);
          left[job] = route;
          [ready[job], free[machine], previous[machine]] = before;
        }
      }
    });
  }
  extend(0);
  return best;
}

const PARTS: Record<string, (seed: number) => Promise<boolean>> = { tardiness, large, tiny };

await runBenchmark(async () => {
  const { values, positionals } = parseArgs({ options: { seed: { type: "string" } }, allowPositionals: true });
  const parts = (positionals.length > 0 ? positionals : Object.keys(PARTS)).map((name) => lookUp(PARTS, name, "part"));
  let isMet = true;
  for (const part of parts) isMet = await part(Number(values.seed ?? 1)) && isMet;
  return isMet;
});
