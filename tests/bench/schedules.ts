// The search on whole schedules against its targets, on one thread. All of it takes about 11 minutes.
//
//   deno task bench:schedules [--data DIR] [small | unseen | carlier-neron | naderi-2023]… [--seeds 1,2,3]
//
// The two public sets need DIR, as for bench:quality. --seeds replaces a target's default seeds, so that a long run
// can be split into pieces. The exit status is 1 if a target is missed.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { max, mean } from "simple-statistics";
import { InputError } from "../../lib/core/input-error.ts";
import { lookUp } from "../../lib/core/names.ts";
import { flexibleFlowShop, generateShop, readProblem, solve } from "../../lib/mod.ts";
import { checkedObjective, measureSet, runBenchmark } from "./quality.ts";

/** Prints its lines, and says whether it is met. */
type Target = (given: { data?: string; seeds?: number[] }) => Promise<boolean>;

const SMALL_OPTIMUM = 1675;
const SIZES = 6;
const MIN_GAIN = 15;

const TARGETS: Record<string, Target> = {
  "small": ({ seeds = upTo(10) }) => smallShop(seeds),
  "unseen": ({ seeds = upTo(20) }) => unseenShops(seeds),
  "carlier-neron": publicSet("carlier-neron"),
  "naderi-2023": publicSet("naderi-2023"),
};

async function main(): Promise<boolean> {
  const text = { type: "string" } as const;
  const { values, positionals } = parseArgs({ options: { data: text, seeds: text }, allowPositionals: true });
  const names = positionals.length > 0 ? positionals : Object.keys(TARGETS);
  const targets = names.map((name) => lookUp(TARGETS, name, "target"));
  if (!values.data && names.some((name) => name !== "small" && name !== "unseen")) {
    throw new InputError("Give --data DIR for the public sets, or name only the targets small and unseen.");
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

/** Runs both searches on one shop per seed. The seeds cycle through Table 7's sizes, and each size has equal weight. */
async function unseenShops(seeds: number[]): Promise<boolean> {
  const gainsBySize = new Map<number, number[]>();
  for (const seed of seeds) {
    const size = (seed + SIZES - 1) % SIZES + 1;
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
