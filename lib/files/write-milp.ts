import * as z from "zod";
import { InputError } from "../core/input-error.ts";
import { checkPath, parseOptions } from "../core/options.ts";
import { writeFileAtomic } from "./system/write-file.ts";
import { givenSolution } from "../core/solution.ts";
import { costAsGiven } from "../search/rescore.ts";
import { type MilpProblem, noMilp } from "../shops/milp/milp-problem.ts";
import type { ShopData } from "../shops/model/shop.ts";
import { asProblem } from "../shops/as-problem.ts";

/** Which schedules a MILP allows. */
export interface MilpOptions {
  /** The highest value of the objective. That of a good schedule makes the model tighter. Default: the given order's. */
  limit?: number;
  /** Another name for `limit`. */
  makespan?: number;
}

/**
 * Saves a shop's mixed-integer linear program as an LP file, for another solver.
 *
 * ```ts
 * import { readProblem, writeMilp } from "@permart/kit";
 *
 * const shop = await readProblem("data/small-shop");
 * await writeMilp(shop, `${await Deno.makeTempDir()}/small-shop.lp`, { makespan: 1785 });
 * ```
 */
export async function writeMilp(problem: MilpProblem | ShopData, path: string, options?: MilpOptions): Promise<void> {
  checkPath(path, "writeMilp");
  await writeFileAtomic(path, await milpText(await asProblem(problem), options));
}

/** The text that `writeMilp` saves. */
export async function milpText(problem: MilpProblem, options?: MilpOptions): Promise<string> {
  const chosen = parseOptions("writeMilp", { limit: z.number().optional(), makespan: z.number().optional() }, options);
  if (!problem?.lpFile) throw noMilp(problem);
  const { limit = chosen.makespan ?? costAsGiven(problem, givenSolution(problem)) } = chosen;
  if (limit < problem.bound!) {
    throw new InputError(
      `No schedule has a ${problem.objectiveName} of ${limit}: the lower bound is ${problem.bound}.`,
    );
  }
  return await problem.lpFile(limit);
}
