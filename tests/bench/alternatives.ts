// How much worse five alternatives are than what a plain `auto` finds in the same time, on one thread.
//
//   deno task bench:alternatives [--only REGEX]
//
// It takes about five minutes on Taillard's 50 × 10 and 50 × 20 shops. For comparison it also picks five solutions from
// the clusters of a network that watches `auto`. The exit status is 1 if the target is missed.
import { parseArgs } from "node:util";
import { max, mean } from "simple-statistics";
import { kendallDistance, readProblem, type Result, solve } from "../../lib/mod.ts";
import { pairCount } from "../../lib/core/order.ts";
import { runBenchmark } from "./quality.ts";

const [COUNT, APART, MAX_EXCESS] = [5, 0.1, 1];
const BUDGET = { seconds: 5, workers: 1 };

async function main(): Promise<boolean> {
  const { only = "" } = parseArgs({ options: { only: { type: "string" } } }).values;
  const names = Array.from({ length: 20 }, (_, index) => `ta0${41 + index}`).filter((name) =>
    new RegExp(only).test(name)
  );
  const excesses: number[] = [];
  const byClusters: number[] = [];
  for (const name of names) {
    const problem = await readProblem(name);
    const plain = await solve(problem, BUDGET);
    const excessOf = (found: { objective: number }[]): number =>
      found.length < COUNT ? Infinity : 100 * (found[COUNT - 1].objective / plain.objective - 1);
    excesses.push(excessOf((await solve(problem, { ...BUDGET, alternatives: COUNT, apart: APART })).alternatives!));
    byClusters.push(excessOf(fromWarehouse(await solve(problem, { ...BUDGET, guide: "watch" }))));
    console.log(
      `  ${name}  fifth alternative ${excesses.at(-1)!.toFixed(2)}%, from clusters ${byClusters.at(-1)!.toFixed(2)}%`,
    );
  }
  const within = (found: number[]): number => found.filter((excess) => excess <= MAX_EXCESS).length;
  console.log(
    `Within ${MAX_EXCESS}% on ${within(excesses)} of ${names.length} shops (from clusters: ${within(byClusters)}); ` +
      `mean ${mean(excesses).toFixed(2)}%, worst ${max(excesses).toFixed(2)}%`,
  );
  return within(excesses) === names.length;
}

/** The best solutions of the warehouse that keep their distance. */
function fromWarehouse({ warehouse }: Result): { objective: number }[] {
  const picked: NonNullable<typeof warehouse> = [];
  for (const kept of warehouse!) {
    const minPairs = APART * pairCount(kept.order.length);
    if (picked.every(({ order }) => kendallDistance(order, kept.order) >= minPairs)) picked.push(kept);
  }
  return picked;
}

await runBenchmark(main);
