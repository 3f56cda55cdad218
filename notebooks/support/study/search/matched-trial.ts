import { mean } from "simple-statistics";
import { type Problem, type Run, runExperiment, type Solver } from "../../../../lib/mod.ts";

/** The number of flags that the guide waits for by default. */
export const DEFAULT_FLAGS: number = 100;

/** The runs of one algorithm on one instance, all with the same seed and budget. */
export type MatchedTrial = Record<"unguided" | "standard" | "scaled" | "timer" | "blind", Run>;

/** A problem, with the settings that the scaled guide has on it. */
export interface Instance {
  /** A name that no other instance has. The runs' seed is derived from it. */
  name: string;
  problem: Problem;
  /** At most `DEFAULT_FLAGS`. */
  flags: number;
  vigilance: number;
}

/**
 * Runs a search on each instance in five ways: without a guide, with the paper's guide at the default flags (standard),
 * with it at the instance's flags (scaled), and with two controls. The controls intervene as often as the scaled guide
 * did on that instance, at even intervals. Returns one trial per instance, in the same order.
 */
export async function matchedTrials(instances: readonly Instance[], search: Solver): Promise<MatchedTrial[]> {
  const run = (some: readonly Instance[], guidance: (instance: Instance) => Solver): Promise<Map<string, Run>> =>
    runOnEach(some, search, guidance);
  const unguided = await run(instances, () => ({}));
  const scaled = await run(instances, ({ vigilance, flags }) => ({ guide: "art", vigilance, flags }));

  // Where the scaled guide never intervened, neither would the controls or the standard guide, which waits longer.
  const active = instances.filter(({ name }) => scaled.get(name)!.interventions > 0);
  const periodOn = ({ name }: Instance): number => matchingPeriod(scaled.get(name)!);
  const timer = await run(active, (instance) => ({ guide: "restart", period: periodOn(instance) }));
  const blind = await run(active, (instance) => ({ guide: "blind", flags: periodOn(instance) - 1 }));
  const standard = await run(
    active.filter(({ flags }) => flags !== DEFAULT_FLAGS),
    ({ vigilance }) => ({ guide: "art", vigilance, flags: DEFAULT_FLAGS }),
  );

  return instances.map(({ name }) => ({
    unguided: unguided.get(name)!,
    scaled: scaled.get(name)!,
    standard: standard.get(name) ?? scaled.get(name)!,
    timer: timer.get(name) ?? unguided.get(name)!,
    blind: blind.get(name) ?? unguided.get(name)!,
  }));
}

/** The generations between restarts that give as many of them as this run had interventions. */
export function matchingPeriod({ generations, interventions }: Run): number {
  return Math.max(1, Math.round(generations / (interventions + 0.5)));
}

/** One run per instance, by the instance's name. An instance gets the same seed in every call. */
async function runOnEach(
  instances: readonly Instance[],
  search: Solver,
  optionsFor: (instance: Instance) => Solver,
): Promise<Map<string, Run>> {
  if (instances.length === 0) return new Map();
  const perProblem = Object.fromEntries(instances.map((instance) => [instance.name, optionsFor(instance)]));
  const { runs, missing, failures } = await runExperiment({
    problems: Object.fromEntries(instances.map(({ name, problem }) => [name, problem])),
    solvers: { search: { ...search, perProblem } },
    trials: 1,
  });
  if (missing.length > 0) throw new Error(failures[0]?.error ?? "The experiment was stopped before its last run.");
  return new Map(runs.map((run) => [run.problem, run]));
}

/** For each trial, how much better one kind of run is than another, as a percentage of the rival's mean objective. */
export function gainsOf(
  trials: readonly MatchedTrial[],
  [solver, rival]: readonly (keyof MatchedTrial)[],
  { maximise }: Pick<Problem, "maximise">,
): number[] {
  const scale = (maximise ? -1 : 1) * mean(trials.map((trial) => Math.abs(trial[rival].objective)));
  // Rounding makes equal tours tie, even if their edges were added up in a different order.
  return trials.map((trial) => 100 * Number((trial[rival].objective - trial[solver].objective).toFixed(6)) / scale + 0);
}
