// Whether `auto` is safe to stop: a run that is stopped after a tenth of its time, against a run that was given a quarter
// of that tenth. One thread, summed over several generated problems of each kind.
//
//   deno task bench:stopping [--only REGEX] [--seconds 10] [--seed 1]
//
// The exit status is 1 if the stopped run is more than 1% worse on some kind.
import { parseArgs } from "node:util";
import * as kit from "../../lib/mod.ts";
import { KINDS } from "./kinds.ts";
import { runBenchmark } from "./quality.ts";

/** The tardiness of a short run varies by a third from seed to seed. */
const INSTANCES = { usual: 5, tardiness: 40 };
const MAX_LOSS = 1;

const flowShop = (seed: number, options: kit.ShopOptions): kit.Problem =>
  kit.permutationFlowShop({ times: kit.taillardTimes({ jobs: 100, machines: 10, seed }) }, options);
const paperShop = (seed: number, options: kit.ShopOptions): kit.Problem =>
  kit.flexibleFlowShop(kit.generateShop({ problem: 2, seed, tardiness: 0.5 }), options);
const jobShop = (seed: number, options: kit.ShopOptions): kit.Problem =>
  kit.flexibleJobShop(kit.generateFlexibleJobShop({ jobs: 20, seed }), options);

const PROBLEMS: typeof KINDS = {
  ...KINDS,
  "flexible flow shop, tardiness": (_, seed) => paperShop(seed, { objective: "tardiness" }),
  "flexible flow shop, own objective": (_, seed) => paperShop(seed, { objective: ({ makespan }) => makespan }),
  "flexible flow shop, blocking": (_, seed) => paperShop(seed, { rule: "blocking" }),
  "flexible flow shop, no-wait": (_, seed) => paperShop(seed, { rule: "no-wait" }),
  "flow shop, flow time": (_, seed) => flowShop(seed, { objective: "flow-time" }),
  "flow shop, blocking": (_, seed) => flowShop(seed, { rule: "blocking" }),
  "flow shop, no-wait": (_, seed) => flowShop(seed, { rule: "no-wait" }),
  "flexible job shop": (_, seed) => jobShop(seed, {}),
  "flexible job shop, flow time": (_, seed) => jobShop(seed, { objective: "flow-time" }),
  ...Object.fromEntries(["flexible flow shop", "job shop", "tour"].map((kind) => [
    `${kind}, cost only`,
    (random: kit.Random, seed: number) => {
      const { size, cost } = KINDS[kind](random, seed);
      return { size, cost };
    },
  ])),
};

async function main(): Promise<boolean> {
  const text = { type: "string" } as const;
  const { values } = parseArgs({ options: { only: text, seconds: text, seed: text } });
  const [seconds, first] = [Number(values.seconds ?? 10), Number(values.seed ?? 1)];
  let isSafe = true;
  for (const [name, make] of Object.entries(PROBLEMS).filter(([name]) => new RegExp(values.only ?? "").test(name))) {
    let [excess, total] = [0, 0];
    const instances = name.includes("tardiness") ? INSTANCES.tardiness : INSTANCES.usual;
    for (let seed = first; seed < first + instances; seed++) {
      const problem = make(new kit.Random(seed), 7919 * seed);
      const stopped = await kit.solve(problem, {
        seconds,
        seed,
        workers: 1,
        signal: AbortSignal.timeout(100 * seconds),
      });
      const short = await kit.solve(problem, { seconds: seconds / 40, seed, workers: 1 });
      excess += (problem.maximise ? -1 : 1) * (stopped.objective - short.objective);
      total += Math.abs(short.objective);
    }
    const loss = 100 * excess / (total || 1);
    const isWorse = loss > MAX_LOSS;
    isSafe &&= !isWorse;
    console.log(`${name.padEnd(36)}the stopped run is ${loss.toFixed(2)}% worse${isWorse ? "  LOSES" : ""}`);
  }
  return isSafe;
}

await runBenchmark(main);
