// What the user's code does. No digest of source text covers a closure's variables, a package, or a file that the code reads.
import { isPortable, type LoadedPlan, optionsOf } from "../plan/load-plan.ts";
import { digest } from "../plan/digest.ts";
import { namesModule } from "../plan/user-module.ts";
import type { Run, RunName } from "./run.ts";
import type { Trial } from "./run-trial.ts";

/** A seeded run of one solver on one problem that does not depend on the clock, and can thus be repeated. */
export interface Probe {
  trial: number;
  /** Its budget. If this is absent, the probe is the plan's own run. */
  evaluations?: number;
}

/** A probe and how it went. It is stored with each run that it vouches for. */
export interface Fingerprint extends Probe {
  /** The version of the kit that took it. Another may search differently. */
  kit: string;
  /** Absent if the probe failed. */
  digest?: string;
}

const MAX_SECONDS = 2;
const MIN_EVALUATIONS = 500;
/** The share of a run that a module's probe takes. It can be small, because the module's files have a digest too. */
const MODULE_SHARE = 0.1;
/** A probe keeps a time limit, which an algorithm may read, but one so generous that it has no effect. */
const TIME_LIMIT = { factor: 4, seconds: 10 };

/** Whether a run calls a function of the user's. An outside program cannot be made to repeat a run, and does not count. */
export function runsUsersCode(plan: LoadedPlan, name: RunName): boolean {
  const options = plan.solvers.get(name.solver)!;
  const parts = [
    plan.problems.get(name.problem)!.message,
    ...Object.values(options),
    ...Object.values(plan.measures),
  ];
  return !options.command && (!isPortable(plan, name) || parts.some(namesModule));
}

/** What is needed of a run to choose its probe. */
export type Effort = RunName & Pick<Run, "evaluations" | "seconds" | "stopped">;

/** The probe that suits a run. A cell's variables have no other guard, so its probe is as much of the run as can be repeated. */
export function probeFor(plan: LoadedPlan, run: Effort): Probe {
  const { trial, evaluations, seconds, stopped } = run;
  const limits = optionsOf(plan, run) as { seconds?: number; evaluations?: number };
  const inModules = isPortable(plan, run);
  if (!inModules && limits.seconds === undefined) return { trial };
  const share = Math.min(inModules ? MODULE_SHARE : 1, MAX_SECONDS / seconds);
  const wanted = Math.max(MIN_EVALUATIONS, Math.ceil(share * evaluations));
  return {
    trial,
    evaluations: Math.min(wanted, stopped === "seconds" ? evaluations : limits.evaluations ?? Infinity) || 1,
  };
}

/** A run, turned into its probe. The trajectory shows a change that leaves the best solutions as they were. */
export function asProbe(run: Trial, { trial, evaluations }: Probe): Trial {
  const name = { ...run.name, trial };
  if (evaluations === undefined) return { ...run, name };
  const limit = run.options.seconds as number | undefined;
  const seconds = limit && TIME_LIMIT.factor * limit + TIME_LIMIT.seconds;
  return { ...run, name, options: { ...run.options, evaluations, seconds }, trajectories: true, isProbe: true };
}

/** A digest of all that a run has done, apart from its timings. */
export function untimedDigest(run: Run): string {
  return digest({ ...run, seconds: 0, madeBy: undefined, trace: run.trace.map((step) => ({ ...step, seconds: 0 })) });
}
