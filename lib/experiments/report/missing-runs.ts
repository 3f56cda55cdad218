import { groupBy } from "../../core/group-by.ts";
import type { Results } from "../results.ts";
import type { Run, RunName } from "../run/run.ts";

/** Describes the runs without a result, in one line per problem, solver and cause. */
export function describeMissing({ missing, failures }: Pick<Results, "missing" | "failures">): string[] {
  return linesOf([
    ...failures.map((run) => ({ run, text: `failed: ${run.error}` })),
    ...missing.filter(({ reason }) => reason !== "failed")
      .map((run) => ({ run, text: run.file ? `${run.reason} (${run.file})` : run.reason })),
  ]);
}

/** Describes what the runs warn of, in one line per problem, solver and warning. */
export function describeWarnings(runs: readonly (RunName & Pick<Run, "warnings">)[]): string[] {
  return linesOf(runs.flatMap((run) => run.warnings?.map((text) => ({ run, text })) ?? []));
}

function linesOf(remarks: { run: RunName; text: string }[]): string[] {
  const groups = groupBy(remarks, ({ run, text }) => JSON.stringify([run.problem, run.solver, text]));
  return Array.from(groups.values(), (group) => {
    const [{ run: { solver, problem }, text }] = group;
    const trials = spans(group.map(({ run }) => run.trial));
    return `${solver} on ${problem}, ${group.length === 1 ? "trial" : "trials"} ${trials}: ${text}`;
  });
}

/** Writes 1, 2, 3, 7 as "1-3, 7". */
function spans(trials: number[]): string {
  const found: [number, number][] = [];
  for (const trial of trials.sort((a, b) => a - b)) {
    const last = found.at(-1);
    if (last?.[1] === trial - 1) last[1] = trial;
    else found.push([trial, trial]);
  }
  return found.map(([first, last]) => first === last ? first : `${first}-${last}`).join(", ");
}
