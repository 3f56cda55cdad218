// The search on whole schedules against its targets, on one thread. All of it takes about 15 minutes.
//
//   deno task bench:schedules [--data DIR] [TARGET]… [--seeds 1,2,3]
//
// The two public sets need DIR, as for bench:quality. --seeds replaces a target's default seeds, so that a long run
// can be split into pieces. The exit status is 1 if a target is missed.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { max, mean, sum } from "simple-statistics";
import { InputError } from "../../lib/core/input-error.ts";
import { lookUp } from "../../lib/core/names.ts";
import { flexibleFlowShop, generateShop, type ObjectiveName, readProblem, solve } from "../../lib/mod.ts";
import { OBJECTIVES } from "../../lib/shops/model/objectives.ts";
import { checkedObjective, measureSet, runBenchmark } from "./quality.ts";

/** Prints its lines, and says whether it is met. */
type Target = (given: { data?: string; seeds?: number[] }) => Promise<boolean>;

const SMALL_OPTIMUM = 1675;
const SIZES = 6;
const MIN_GAIN = 15;
const PUBLIC_SETS = ["carlier-neron", "naderi-2023"];
const DUE_DATES = { tardiness: 0.6, dueRange: 0.6, weights: [1, 5] } as const;

const TARGETS: Record<string, Target> = {
  "small": ({ seeds = upTo(10) }) => smallShop(seeds),
  "unseen": ({ seeds = upTo(20) }) => unseenShops(seeds),
  "weighted-flow-time": ({ seeds = upTo(SIZES) }) => weightedFlowTime(seeds),
  "weighted-tardiness": ({ seeds = upTo(SIZES) }) => weightedTardiness(seeds),
  "tiny": ({ seeds = upTo(3) }) => tinyShops(seeds),
  ...Object.fromEntries(PUBLIC_SETS.map((name) => [name, publicSet(name)])),
};

async function main(): Promise<boolean> {
  const text = { type: "string" } as const;
  const { values, positionals } = parseArgs({ options: { data: text, seeds: text }, allowPositionals: true });
  const names = positionals.length > 0 ? positionals : Object.keys(TARGETS);
  const targets = names.map((name) => lookUp(TARGETS, name, "target"));
  if (!values.data && names.some((name) => PUBLIC_SETS.includes(name))) {
    throw new InputError("Give --data DIR for the public sets, or name only other targets.");
  }
  const verdicts: boolean[] = [];
  for (const target of targets) {
    verdicts.push(await target({ data: values.data, seeds: values.seeds?.split(",").map(Number) }));
  }
  return verdicts.every(Boolean);
}

async function smallShop(seeds: number[]): Promise<boolean> {
  const problem = await readProblem(fileURLToPath(new URL("../../data/small-shop", import.meta.url)));
  const times: number[] = [];
  for (const seed of seeds) {
    const result = await solve(problem, { seconds: 5, seed, workers: 1 });
    const { seconds } = result.trace.at(-1)!;
    if (checkedObjective(problem, result) === SMALL_OPTIMUM) times.push(seconds);
    console.log(`  seed ${String(seed).padStart(2)}  ${result.objective} after ${seconds.toFixed(2)} s`);
  }
  const met = times.length === seeds.length;
  const slowest = times.length > 0 ? `, the slowest after ${max(times).toFixed(2)} s` : "";
  console.log(`small: ${SMALL_OPTIMUM} in ${times.length} of ${seeds.length} runs of 5 s${slowest}: ${verdict(met)}\n`);
  return met;
}

/** Runs both searches on one shop per seed. Each size has equal weight. */
async function unseenShops(seeds: number[]): Promise<boolean> {
  const gainsBySize = new Map<number, number[]>();
  for (const seed of seeds) {
    const size = sizeFor(seed);
    const problem = flexibleFlowShop(generateShop({ problem: size, seed }));
    const common = { seconds: 10, seed, workers: 1 };
    const paper = checkedObjective(problem, await solve(problem, { ...common, algorithm: "ga", guide: "art" }));
    const whole = checkedObjective(problem, await solve(problem, common));
    const gain = 100 * (paper - whole) / paper;
    gainsBySize.set(size, [...gainsBySize.get(size) ?? [], gain]);
    console.log(
      `  seed ${String(seed).padStart(2)}  problem ${size}  ${gain.toFixed(2)}% shorter: ${whole} against ${paper}`,
    );
  }
  for (const [size, gains] of gainsBySize) console.log(`  problem ${size}: mean ${mean(gains).toFixed(2)}%`);
  const gain = mean([...gainsBySize.values()].map((gains) => mean(gains)));
  const met = gain >= MIN_GAIN;
  console.log(`unseen, ${seeds.length} shops: mean ${gain.toFixed(2)}% (target ${MIN_GAIN}%): ${verdict(met)}\n`);
  return met;
}

/** What `auto` and annealing on job orders find in 5 s on one shop per seed. */
async function againstAnnealing(objective: ObjectiveName, seeds: number[]): Promise<[number, number][]> {
  const pairs: [number, number][] = [];
  for (const seed of seeds) {
    const problem = flexibleFlowShop(generateShop({ problem: sizeFor(seed), seed, ...DUE_DATES }), { objective });
    const found = async (algorithm: string): Promise<number> =>
      checkedObjective(problem, await solve(problem, { algorithm, seconds: 5, seed, workers: 1 }));
    pairs.push([await found("auto"), await found("annealing")]);
    console.log(`  seed ${seed}  problem ${sizeFor(seed)}  ${pairs.at(-1)!.join(" against ")}`);
  }
  return pairs;
}

async function weightedFlowTime(seeds: number[]): Promise<boolean> {
  const gain = mean((await againstAnnealing("weighted-flow-time", seeds)).map(gainOf));
  console.log(`weighted-flow-time: ${gain.toFixed(2)}% below annealing (target 8%): ${verdict(gain >= 8)}\n`);
  return gain >= 8;
}

async function weightedTardiness(seeds: number[]): Promise<boolean> {
  const pairs = await againstAnnealing("weighted-tardiness", seeds);
  const gain = gainOf([sum(pairs.map(([ours]) => ours)), sum(pairs.map(([, rival]) => rival))]);
  const least = Math.min(...pairs.map(gainOf));
  const met = gain >= 25 && least >= -2;
  console.log(
    `weighted-tardiness: ${gain.toFixed(2)}% below annealing in sum (target 25%), ` +
      `and at least ${least.toFixed(2)}% on each shop (target −2%): ${verdict(met)}\n`,
  );
  return met;
}

function gainOf([ours, rival]: [number, number]): number {
  return ours === rival ? 0 : 100 * (rival - ours) / rival;
}

/** Every objective on shops of 4 to 6 jobs, against the optimum that the MILP proves. */
async function tinyShops(seeds: number[]): Promise<boolean> {
  let [runs, reached] = [0, 0];
  for (const seed of seeds) {
    const shop = generateShop({ jobs: 4 + seed % 3, stages: 2 + seed % 2, machines: [1, 2], seed, ...DUE_DATES });
    for (const objective of Object.keys(OBJECTIVES) as ObjectiveName[]) {
      const proof = await solve(shop, { objective, algorithm: "milp" });
      const found = await solve(shop, { objective, seconds: 1, seed, workers: 1, target: proof.objective });
      runs++;
      if (proof.optimal && found.objective === proof.objective) reached++;
      else console.log(`  seed ${seed}  ${objective}  ${found.objective} against ${proof.objective}`);
    }
  }
  console.log(`tiny: the proved optimum in ${reached} of ${runs} runs of 1 s: ${verdict(reached === runs)}\n`);
  return reached === runs;
}

/** The seeds cycle through Table 7's sizes. */
function sizeFor(seed: number): number {
  return (seed + SIZES - 1) % SIZES + 1;
}

function publicSet(name: string): Target {
  return async ({ data, seeds = [1] }) => await measureSet(name, { data: data!, seeds }) ?? false;
}

function upTo(last: number): number[] {
  return Array.from({ length: last }, (_, index) => index + 1);
}

function verdict(met: boolean): string {
  return met ? "met" : "MISSED";
}

if (import.meta.main) await runBenchmark(main);
