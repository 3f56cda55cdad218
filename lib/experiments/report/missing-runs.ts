import type { Missing, Results } from "../results.ts";

/** Describes the runs without a result, in one line per problem, solver and cause. */
export function describeMissing({ missing, failures }: Pick<Results, "missing" | "failures">): string[] {
  const groups = new Map<string, { label: string; cause: string; trials: number[] }>();
  const add = ({ problem, solver, trial }: Omit<Missing, "reason">, cause: string): void => {
    const key = JSON.stringify([problem, solver, cause]);
    if (!groups.has(key)) groups.set(key, { label: `${solver} on ${problem}`, cause, trials: [] });
    groups.get(key)!.trials.push(trial);
  };
  for (const failure of failures) add(failure, `failed: ${failure.error}`);
  for (const run of missing) if (run.reason !== "failed") add(run, run.reason);
  return [...groups.values()].map(({ label, cause, trials }) =>
    `${label}, ${trials.length === 1 ? "trial" : "trials"} ${spans(trials)}: ${cause}`
  );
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
