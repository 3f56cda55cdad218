import { needsAwait } from "../core/needs-await.ts";
import { withoutNoise } from "../core/rounding.ts";
import { displayAs } from "../notebook/display/display.ts";
import { displayAsRows } from "../notebook/display/rows.ts";
import { printWarnings } from "../notebook/display/warnings.ts";
import { asProblem } from "../shops/as-problem.ts";
import type { ShopData } from "../shops/model/shop.ts";
import { BEST_SO_FAR } from "../search/driver.ts";
import type { Problem } from "../search/interfaces.ts";
import { withBestSoFar } from "./failure.ts";
import type { SolveOptions } from "./options.ts";
import { prepare } from "./prepare.ts";
import type { Result } from "./result.ts";
import { runSearch } from "./run-search.ts";
import { resultText } from "./summary.ts";
import { objectiveOf, toResult } from "./to-result.ts";

/**
 * Searches for the order with the lowest cost. The result is the best that the algorithm found, and `auto`'s is never worse
 * than the given order 0, 1, 2, …. A shop can stand for its problem. If your own code throws, the error gains the members `order` and `best`: the order that was being
 * scored, and the best `{ order, objective }` so far.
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
export function solve(problem: Problem | ShopData, options: SolveOptions = {}): Promise<Result> {
  return needsAwait("solve", solveAndWarn(problem, options));
}

async function solveAndWarn(problem: Problem | ShopData, options: SolveOptions): Promise<Result> {
  const given = await asProblem(problem);
  const result = await solveQuietly(given, options);
  // The problem's own warnings showed when it was made or read.
  printWarnings(result.warnings?.filter((warning) => !given.warnings?.includes(warning)));
  return result;
}

/** `solve` for a caller that reports the result's warnings itself. One that reports no bound need not wait for the tighter one. */
export async function solveQuietly(
  problem: Problem | ShopData,
  options: SolveOptions,
  { tighten = true }: { tighten?: boolean } = {},
): Promise<Result> {
  const prepared = prepare(await asProblem(problem), options);
  const outcome = await runSearch(
    prepared,
    options,
    (cost) => `best ${withoutNoise(objectiveOf(prepared.problem, cost))}`,
  );
  const tighter = tighten && outcome.best.cost > outcome.bound ? prepared.problem.tighterBound?.() : undefined;
  let result: Result;
  try {
    result = toResult(prepared, { ...outcome, bound: Math.max(outcome.bound, tighter ?? -Infinity) });
  } catch (error) {
    BEST_SO_FAR.set(Object(error), outcome.best);
    throw withBestSoFar(error, prepared);
  }
  for (const rows of [result.trace, result.warehouse, result.alternatives]) if (rows) displayAsRows(rows);
  return displayAs(result, () => resultText(prepared.problem, result));
}

/** Throws the error that `solve` would throw for these arguments before it starts. */
export function checkSolveOptions(problem: Problem, options: SolveOptions): void {
  prepare(problem, options);
}
