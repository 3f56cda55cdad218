import { flexibleFlowShop, generateShop, type Problem } from "../../../../lib/mod.ts";

/** Random shops with the sizes of these problems in the paper's Table 7, by name. */
export function largeProblems(numbers: readonly number[], seed: number): Record<string, Problem> {
  return Object.fromEntries(
    numbers.map((problem) => [`Problem ${problem}`, flexibleFlowShop(generateShop({ problem, seed }))]),
  );
}
