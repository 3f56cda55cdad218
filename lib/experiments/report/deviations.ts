import { max, min } from "simple-statistics";
import type { ZodType } from "zod";
import { groupBy } from "../../core/group-by.ts";
import { InputError, show } from "../../core/input-error.ts";
import { oneOf } from "../../core/options.ts";
import type { Outline, ProblemOutline } from "../plan/outline.ts";
import type { Results } from "../results.ts";
import { hasFronts } from "../score-fronts.ts";

/** How objectives on different problems are made comparable. */
export interface DeviationOptions {
  /**
   * `"rpd"`, the relative percentage deviation, is how much worse a value is than the reference, in per cent of that. `"rdi"`,
   * the relative deviation index, is the same in per cent of the span from the best value to the worst run. Default: `"rpd"`,
   * unless a reference is 0.
   */
  deviation?: "rpd" | "rdi";
}

/** The schemas of `DeviationOptions`. */
export const DEVIATION_OPTIONS: { deviation: ZodType<DeviationOptions["deviation"]> } = {
  deviation: oneOf(["rpd", "rdi"]).optional(),
};

/** The deviations on one problem. */
export interface Yardstick {
  /** The best known objective, or else the best of the runs. */
  reference: number;
  rpd(objective: number): number;
  rdi(objective: number): number;
}

/** The yardstick of each problem that has a run, by name. */
export function yardsticksOf({ outline, runs }: Results): Map<string, Yardstick> {
  const byProblem = groupBy(runs, ({ problem }) => problem);
  return new Map(
    outline.problems.filter(({ name }) => byProblem.has(name)).map(({ name, maximise, bestKnown }) => {
      const sign = maximise ? -1 : 1;
      const costs = byProblem.get(name)!.map(({ objective }) => sign * objective);
      const reference = bestKnown === undefined ? min(costs) : sign * bestKnown;
      const [best, worst] = [Math.min(reference, min(costs)), max(costs)];
      return [name, {
        reference: sign * reference + 0,
        rpd: (objective) => 100 * (sign * objective - reference) / Math.abs(reference) + 0,
        rdi: (objective) =>
          worst > best
            ? 100 * (sign * objective - best) / (worst - best) + 0
            : 100 * Math.sign(sign * objective - best) + 0,
      }];
    }),
  );
}

/** One kind of deviation, for all problems of an experiment. */
export interface Deviation {
  /** Its name in a sentence, and on an axis. */
  words: string;
  label: string;
  /** It is NaN on a problem that has no run. */
  of(problem: string, objective: number): number;
}

/** The deviation that was asked for, or the one that suits the results. */
export function deviationFor(results: Results, { deviation: wanted }: DeviationOptions = {}): Deviation {
  const yardsticks = yardsticksOf(results);
  const [zero] = [...yardsticks].find(([, { reference }]) => reference === 0) ?? [];
  if (wanted === "rpd" && zero !== undefined) {
    throw new InputError(
      `The reference of ${show(zero)} is 0, so no percentage of it exists. Use the deviation "rdi".`,
    );
  }
  const kind = wanted ?? (zero === undefined ? "rpd" : "rdi");
  return {
    words: (kind === "rpd" ? "relative percentage deviation" : "relative deviation index") +
      (hasFronts(results.outline) ? " of the hypervolume" : ""),
    label: kind === "rpd" ? "Deviation (%)" : "Deviation index",
    of: (problem, objective) => yardsticks.get(problem)?.[kind](objective) ?? NaN,
  };
}

/** The problems by group. In a folder from before there were groups, each problem is its own. */
export function groupsOf({ problems }: Outline): Map<string, ProblemOutline[]> {
  return groupBy(problems, ({ name, group }) => group ?? name);
}

/** The groups, followed by all problems together if that is another set. */
export function groupsAndAll(outline: Outline): [string, ProblemOutline[]][] {
  const groups = [...groupsOf(outline)];
  return groups.length > 1 ? [...groups, [unusedName("All", groups.map(([name]) => name)), outline.problems]] : groups;
}

/** The name, with primes added until it is none of the `taken`. */
export function unusedName(name: string, taken: readonly string[]): string {
  return taken.includes(name) ? unusedName(`${name}'`, taken) : name;
}
