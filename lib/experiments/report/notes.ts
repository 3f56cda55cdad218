import type { Outline } from "../plan/outline.ts";
import type { Results } from "../results.ts";
import { describeMakers } from "./method.ts";
import { describeMissing, describeWarnings } from "./missing-runs.ts";

/** What the readers of a plan's files ignored or assumed. A warning names its problem, unless it does so already. */
export function readersWarnings({ problems, warnings = [] }: Outline): string[] {
  const own = problems.flatMap(({ name, warnings = [] }) =>
    warnings.map((warning) => warning.startsWith(name) ? warning : `${name}: ${warning}`)
  );
  return [...own, ...warnings];
}

/** Every reason to doubt an experiment's results, in one line each. */
export function warningsOf(results: Results): string[] {
  return [...readersWarnings(results.outline), ...describeMakers(results), ...describeWarnings(results.runs)];
}

/** The paragraphs that list the missing runs and the warnings, as far as there are any. */
export function reportNotes(results: Results): string[] {
  return Object.entries({ "Missing runs": describeMissing(results), "Warnings": warningsOf(results) })
    .filter(([, lines]) => lines.length > 0)
    .map(([heading, lines]) => [heading, ...lines].join("\n  "));
}
