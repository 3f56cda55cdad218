// Whether `auto` keeps up with the general algorithms under rules and breaks, on generated shops and one thread.
//
//   deno task bench:rules [--only REGEX] [--seconds 1] [--seeds 1,2]
//
// Each figure is the mean excess over the best run on that shop, in per cent. The exit status is 1 if `auto` is behind on some shop.
import { parseArgs } from "node:util";
import { mean, min } from "simple-statistics";
import * as kit from "../../lib/mod.ts";
import { checkedObjective, runBenchmark } from "./quality.ts";
import { shops } from "./shops-under-rules.ts";

const RIVALS = ["annealing", "iterated-greedy", "tabu", "tuned-ga"];
/** Two runs of one algorithm often differ by this much, in per cent. */
const NOISE = 0.5;

async function main(): Promise<boolean> {
  const text = { type: "string" } as const;
  const { values } = parseArgs({ options: { only: text, seconds: text, seeds: text } });
  const [seconds, seeds] = [Number(values.seconds ?? 1), (values.seeds ?? "1,2").split(",").map(Number)];
  const algorithms = ["auto", ...RIVALS];
  let keepsUp = true;
  console.log("".padEnd(38) + algorithms.map((name) => name.padStart(16)).join(""));
  for (const name of Object.keys(shops(1)).filter((name) => new RegExp(values.only ?? "").test(name))) {
    const excesses = algorithms.map((): number[] => []);
    for (const seed of seeds) {
      const [problem, found] = [shops(seed)[name](), [] as number[]];
      for (const algorithm of algorithms) {
        const isRefused = algorithm === "iterated-greedy" && problem.choices;
        found.push(
          isRefused
            ? Infinity
            : checkedObjective(problem, await kit.solve(problem, { algorithm, seconds, seed, workers: 1 })),
        );
      }
      found.forEach((objective, at) => excesses[at].push(100 * (objective / min(found) - 1)));
    }
    const means = excesses.map((own) => own.includes(Infinity) ? Infinity : mean(own));
    const isBehind = means[0] > min(means) + NOISE;
    keepsUp &&= !isBehind;
    const figures = means.map((excess) => (excess < Infinity ? excess.toFixed(2) : "").padStart(16));
    console.log(name.padEnd(38) + figures.join("") + (isBehind ? "  BEHIND" : ""));
  }
  return keepsUp;
}

await runBenchmark(main);
