import { oneOf, parseOptions } from "../../core/options.ts";
import type { Results } from "../results.ts";
import { compare, type Comparison } from "./compare.ts";
import { rank, type Ranking } from "./rank.ts";

/** The tests of a full report, as far as the finished runs allow them. */
export interface Analysis {
  /** Every other solver against the baseline. */
  comparisons: Comparison[];
  /** All solvers together. */
  ranking?: Ranking;
}

/** Tests all solvers against one, by default the first, and ranks them. */
export function analyse(results: Results, given?: string): Analysis {
  const solvers = results.outline.solvers.map(({ name }) => name);
  const { baseline } = parseOptions("The report", { baseline: oneOf(solvers).default(solvers[0]) }, {
    baseline: given,
  });
  return {
    comparisons: solvers.flatMap((solver) => solver === baseline ? [] : compare(results, { solver, baseline }) ?? []),
    ranking: rank(results),
  };
}
