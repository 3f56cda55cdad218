import { mean, sum } from "simple-statistics";
import { groupBy } from "../core/group-by.ts";
import { counted } from "../core/wording.ts";
import { displayAs } from "../notebook/display/display.ts";
import { table } from "../notebook/display/table.ts";
import { type LoadedPlan, optionsOf } from "./plan/load-plan.ts";
import { runsOf } from "./plan/outline.ts";
import { execute } from "./run/execute.ts";
import { isFailure, type Outcome, type RunName } from "./run/run.ts";
import { outlineToStore } from "./store/stored-outline.ts";
import { type Place, survey } from "./store/survey.ts";

/** What an experiment has left to do. */
export interface Preview {
  /** The number of runs that are stored. */
  stored: number;
  /** The number of runs that would be made. */
  missing: number;
  /** Roughly how long they would take on the workers, without those whose duration is unknown. */
  seconds: number;
  /** Each solver's missing runs, and their duration on one core. That is unknown for a program without a time limit. */
  solvers: { solver: string; missing: number; seconds?: number }[];
}

/** The seconds that all probes may take together, and that one may take. */
const PROBING = { all: 4, min: 0.05, max: 0.5 };

/**
 * Counts the missing runs, and estimates their duration without writing anything. A run with a time limit is taken to use it.
 * Any other takes as long as the solver's stored runs in the same group, or as a short probe suggests.
 */
export async function preview(
  plan: LoadedPlan,
  { workers, folder, ...place }: Omit<Place, "folder"> & { folder?: string; workers: number },
): Promise<Preview> {
  const keyOf = ({ problem, solver }: RunName): string =>
    JSON.stringify([plan.problems.get(problem)!.outline.group, solver]);
  const durations = new Map<string, number[]>();
  const note = (run: RunName, seconds: number): unknown =>
    durations.get(keyOf(run))?.push(seconds) ?? durations.set(keyOf(run), [seconds]);
  const { pending, stored } = folder === undefined
    ? { pending: [...runsOf(plan.outline, place.shard)], stored: 0 }
    : survey(plan, await outlineToStore(plan), { ...place, folder }, (run) => note(run, run.seconds));

  const untimed = pending.filter((name) => {
    const { seconds, command } = optionsOf(plan, name);
    return seconds === undefined && !command && !durations.has(keyOf(name));
  });
  const runs = Array.from(groupBy(untimed, keyOf).values(), ([first]) => first);
  const seconds = Math.max(PROBING.min, Math.min(PROBING.max, PROBING.all * workers / runs.length));
  function keep(probe: Outcome): void {
    if (isFailure(probe)) return;
    const { evaluations = Infinity, generations = Infinity } = optionsOf(plan, probe) as Record<string, number>;
    const share = Math.max(probe.evaluations / evaluations, probe.generations / generations);
    note(probe, probe.seconds / (probe.stopped === "seconds" ? share : 1));
  }
  await execute(plan, {
    runs,
    workers,
    keep,
    signal: place.signal,
    adjust: (trial) => ({ ...trial, options: { ...trial.options, seconds }, isProbe: true }),
  });

  const typical = new Map(Array.from(durations, ([key, all]) => [key, mean(all)]));
  const secondsOf = (name: RunName): number =>
    optionsOf(plan, name).seconds as number ?? typical.get(keyOf(name)) ?? NaN;
  const solvers = Array.from(groupBy(pending, ({ solver }) => solver), ([solver, own]) => {
    const total = sum(own.map(secondsOf));
    return { solver, missing: own.length, seconds: Number.isFinite(total) ? total : undefined };
  });
  const used = Math.max(1, Math.min(workers, pending.length));
  const result = {
    stored,
    missing: pending.length,
    seconds: sum(solvers.map(({ seconds = 0 }) => seconds)) / used,
    solvers,
  };
  return displayAs(result, () => previewText(result, used));
}

/** A preview in a sentence and a table. */
export function previewText({ stored, missing, seconds, solvers }: Preview, workers: number): string {
  const count = `${missing.toLocaleString("en")} of ${counted(stored + missing, "run")} ${
    missing === 1 ? "is" : "are"
  } missing.`;
  if (missing === 0) return count;
  const rest = solvers.some(({ seconds }) => seconds === undefined) ? ", apart from those of unknown duration" : "";
  const rows = solvers.map(({ solver, missing, seconds }) => ({
    solver,
    missing,
    "on one core": seconds === undefined ? "unknown" : duration(seconds),
  }));
  return `${count} They will take about ${duration(seconds)} on ${
    counted(Math.min(workers, missing), "worker")
  }${rest}.\n\n${table(rows).text()}`;
}

function duration(seconds: number): string {
  const [unit, length] =
    ([["days", 86_400], ["hours", 3600], ["minutes", 60]] as const).find(([, length]) => seconds >= 2 * length) ??
      ["s", 1];
  const amount = seconds / length;
  return `${amount >= 10 ? Math.round(amount) : Number(amount.toPrecision(2))} ${unit}`;
}
