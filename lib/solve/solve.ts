import { displayAs } from "../display/display.ts";
import { showProgress } from "../display/progress.ts";
import { printWarnings } from "../display/warnings.ts";
import { drive, type Setup } from "../search/driver.ts";
import type { Problem } from "../search/interfaces.ts";
import { interruptible } from "./interrupt.ts";
import type { SolveOptions } from "./options.ts";
import { prepare } from "./prepare.ts";
import type { Result } from "./result.ts";
import { canRunInParallel, runInParallel } from "./parallel.ts";
import { resultText } from "./summary.ts";
import { toResult } from "./to-result.ts";

/**
 * Searches for the order with the lowest cost. The result is never worse than the given order 0, 1, 2, ….
 *
 * ```ts
 * import { readProblem, solve } from "@permart/kit";
 *
 * const shop = await readProblem("data/small-shop");
 * const result = await solve(shop, { algorithm: "ga", guide: "art", evaluations: 20_000 });
 * result.objective; // the makespan
 *
 * await solve({ size: 6, cost: (order) => order.indexOf(0) * order[0] }, { algorithm: "exhaustive" });
 * ```
 */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Result> {
  const result = await solveQuietly(problem, options);
  printWarnings(result.warnings);
  return result;
}

/** `solve` for a caller that reports the result's warnings itself. */
export async function solveQuietly(problem: Problem, options: SolveOptions): Promise<Result> {
  const prepared = prepare(problem, options);
  const bar = prepared.setup.onProgress ? undefined : showProgress("Search");
  const outcome = await interruptible(prepared.setup.signal, (signal) => {
    const setup: Setup = {
      ...prepared.setup,
      signal,
      onProgress: prepared.setup.onProgress ?? ((share) => bar?.update(share)),
    };
    return canRunInParallel(prepared, options)
      ? runInParallel(prepared, setup, options)
      : drive(prepared.problem, setup);
  }).finally(() => bar?.close());
  const result = toResult(prepared, outcome);
  return displayAs(result, () => resultText(prepared.problem, result));
}

/** Throws the error that `solve` would throw for these arguments before it starts. */
export function checkSolveOptions(problem: Problem, options: SolveOptions): void {
  prepare(problem, options);
}
