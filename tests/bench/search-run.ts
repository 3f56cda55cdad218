// One measurement in a process of its own, so that its peak memory is its own: search-run.ts PROBLEM WORK [EVALUATIONS]
import process from "node:process";
import { median } from "simple-statistics";
import { Random } from "../../lib/core/random.ts";
import { generateShop } from "../../lib/shops/generators/generate-shop.ts";
import { flexibleFlowShop } from "../../lib/shops/kinds/flexible-flow-shop.ts";
import { solve } from "../../lib/solve/solve.ts";

const [number, work, evaluations] = [Number(Deno.args[0]), Deno.args[1], Number(Deno.args[2])];
const problem = flexibleFlowShop(generateShop({ problem: number }));

/** Evaluations per second of processor time. Like C's clock(), it counts all threads, including the garbage collector. */
async function rateOf(run: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await run();
  const { user, system } = process.cpuUsage(before);
  return evaluations / ((user + system) / 1e6);
}

if (work === "decode") {
  const random = new Random(1);
  const orders = Array.from({ length: 1024 }, () => random.permutation(problem.size));
  const decodeAll = (): void => {
    for (let done = 0; done < evaluations; done++) problem.cost(orders[done % orders.length]);
  };
  decodeAll();
  // As for C, the median of three counts.
  const rates = [await rateOf(decodeAll), await rateOf(decodeAll), await rateOf(decodeAll)];
  console.log(JSON.stringify({ rate: median(rates) }));
} else {
  const options = { algorithm: "ga", guide: work, evaluations };
  await solve(problem, { ...options, evaluations: 100_000, seed: 0 });
  const rates: number[] = [];
  for (const seed of evaluations > 100_000 ? [1] : [1, 2, 3]) {
    rates.push(await rateOf(() => solve(problem, { ...options, seed })));
  }
  const megabytes = process.resourceUsage().maxRSS / 1000;

  const seen = new Set<string>();
  let decodes = 0;
  const cost = (
    order: readonly number[],
  ): number => (decodes++, seen.add(String.fromCharCode(...order)), problem.cost(order));
  await solve({ size: problem.size, cost }, options);
  console.log(JSON.stringify({ rate: median(rates), megabytes, decodes, distinct: seen.size }));
}
