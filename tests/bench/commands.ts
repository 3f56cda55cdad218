// Whole commands, in wall-clock time. They need two cores that do nothing else.
import { join } from "node:path";
import { median } from "simple-statistics";
import { runExperiment } from "../../lib/experiments/run-experiment.ts";
import { generateShop } from "../../lib/shops/generators/generate-shop.ts";
import { flexibleFlowShop } from "../../lib/shops/kinds/flexible-flow-shop.ts";
import { type BenchRow, outputOf } from "./row.ts";

const ROOT = join(import.meta.dirname!, "../..");

async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

function runScript(script: string, ...args: string[]): Promise<string> {
  return outputOf(Deno.execPath(), ["run", "-A", join(ROOT, script), ...args]);
}

/** The study's experiment, and a short one in which starting the workers and compiling their code count for more. */
export async function benchWorkers(): Promise<BenchRow[]> {
  return [await speedUp([1, 2, 3, 4, 5, 6], { rounds: 3 }), await speedUp([2, 4], { rounds: 5 })];
}

/** Alternates between one worker and two, because a shared machine's speed drifts. */
async function speedUp(sizes: number[], { rounds }: { rounds: number }): Promise<BenchRow> {
  const plan = {
    problems: sizes.map((problem) => flexibleFlowShop(generateShop({ problem }), { name: `${problem}` })),
    solvers: { pure: { algorithm: "ga" }, guided: { algorithm: "ga", guide: "art" } },
    trials: 20,
  };
  const ratios: number[] = [];
  for (let round = 0; round < rounds; round++) {
    const one = await secondsOf(() => runExperiment(plan, { workers: 1 }));
    ratios.push(one / await secondsOf(() => runExperiment(plan, { workers: 2 })));
  }
  const ratio = median(ratios);
  return {
    work: `Two workers, ${sizes.length * 2 * plan.trials} runs`,
    measured: `the median of ${ratios.map((each) => each.toFixed(2)).join(", ")}`,
    ratio,
  };
}

/** The time from calling `permart evaluate` to its end. */
export async function benchStart(): Promise<BenchRow[]> {
  const times: number[] = [];
  for (let repeat = 0; repeat < 9; repeat++) {
    const args = ["evaluate", join(ROOT, "data/small-shop"), "--order", "1,8,5,3,2,6,4,7"];
    times.push(await secondsOf(() => runScript("lib/cli/main.ts", ...args)));
  }
  const seconds = median(times);
  return [{ work: "permart evaluate", measured: `${seconds.toFixed(2)} s` }];
}

/** The whole study, into an empty folder. */
export async function benchStudy(): Promise<BenchRow[]> {
  const folder = await Deno.makeTempDir();
  const seconds = await secondsOf(() => runScript("notebooks/support/runner/reproduce.ts", "--out", folder))
    .finally(() => Deno.remove(folder, { recursive: true }));
  return [{ work: "deno task reproduce", measured: `${seconds.toFixed(0)} s` }];
}
