import process from "node:process";
import * as z from "zod";
import { InputError } from "../core/input-error.ts";
import { needsAwait } from "../core/needs-await.ts";
import { callback, checkPath, parseOptions, wholeNumber } from "../core/options.ts";
import { showProgress } from "../notebook/display/progress.ts";
import { printWarnings } from "../notebook/display/warnings.ts";
import { interruptible } from "../notebook/display/stop-button.ts";
import { availableWorkers } from "../solve/worker-thread.ts";
import { type LoadedPlan, loadPlan } from "./plan/load-plan.ts";
import { execute } from "./run/execute.ts";
import { parseShard, runsOf, type Shard, WHOLE_PLAN } from "./plan/outline.ts";
import type { Plan } from "./plan/plan.ts";
import { type Preview, preview } from "./preview.ts";
import { Experiment } from "./report/experiment.ts";
import { describeMissing, describeWarnings } from "./report/missing-runs.ts";
import { readersWarnings } from "./report/notes.ts";
import { collectResults } from "./results.ts";
import { type Outcome, runKey } from "./run/run.ts";
import { resume } from "./store/resume.ts";
import { storedResults } from "./store/stored-results.ts";
import { Store } from "./store/store.ts";

/** Where and how an experiment runs. None of this changes a run's result. */
export interface ExperimentOptions {
  /** A folder in which each run is stored as it ends. Stored runs are not repeated. Default: nothing is stored. */
  out?: string;
  /** The maximum number of runs in parallel; at least 1. Default: the machine's cores. */
  workers?: number;
  /** Makes only this part of the runs, such as `"3/8"`. It needs `out`. Default: all. */
  shard?: string;
  /** The solvers whose stored runs are set aside and made again. It needs `out`. Default: none. */
  redo?: readonly string[];
  /** Whether to go on in a folder whose runs another version of the kit has made. Default false. */
  acceptUpdate?: boolean;
  /** Ends the experiment early, as a notebook's stop button does. The finished runs are returned, except after the study's `study()`. */
  signal?: AbortSignal;
  /** Whether to leave the runs' warnings unprinted. They are in the experiment's `warnings`. Default false. */
  quiet?: boolean;
  /** Called after each run with the share that is done, from 0 to 1. Default: a progress bar in a notebook. */
  onProgress?: (share: number) => void;
}

/**
 * Runs every solver on every problem, trial by trial. A run that fails is listed in `failures`, and the others go on.
 *
 * ```ts
 * import { runExperiment } from "@permart/kit";
 *
 * const experiment = await runExperiment({
 *   problems: ["ta001", "ta002"],
 *   solvers: { pure: { algorithm: "ga" }, guided: { algorithm: "ga", guide: "art" } },
 *   trials: 5,
 *   evaluations: 2000,
 * });
 * experiment.compare("guided", "pure").pooled.gain; // in per cent, with its interval
 * ```
 */
export function runExperiment(plan: Plan, options: ExperimentOptions = {}): Promise<Experiment> {
  return needsAwait("runExperiment", runPlan(plan, options));
}

async function runPlan(plan: Plan, options: ExperimentOptions): Promise<Experiment> {
  const { loaded, out, workers, signal, onProgress, quiet, ...place } = await checkCall("runExperiment", plan, options);

  const results = await interruptible(signal, async (signal) => {
    if (out) {
      return await resume(loaded, { ...place, folder: out, workers, signal }, async (left) => {
        if (left.unchecked) {
          throw new InputError(`The experiment was stopped before the runs in ${out} were checked. Run it again.`);
        }
        await withProgress(left.makePending, { runs: left.pending.length, onProgress });
        return storedResults(left.store);
      });
    }
    const runs = [...runsOf(loaded.outline)];
    const outcomes = new Map<string, Outcome>();
    await withProgress((count) => {
      const keep = (outcome: Outcome): void => (outcomes.set(runKey(outcome), outcome), count());
      return execute(loaded, { runs, workers, signal, keep });
    }, { runs: runs.length, onProgress });
    return collectResults(loaded.outline, (name) => outcomes.get(runKey(name)) ?? { ...name, reason: "not run" });
  });
  const unreadable = results.missing.filter(({ file }) => file !== undefined);
  printWarnings([
    ...describeMissing({ missing: unreadable, failures: [] }),
    ...quiet ? [] : describeWarnings(results.runs),
  ]);
  return new Experiment(results);
}

/** Does the work under a progress bar. It is to call `count` after each of the `runs`. */
async function withProgress(
  work: (count: () => void) => Promise<void>,
  { runs, onProgress }: { runs: number; onProgress?: (share: number) => void },
): Promise<void> {
  const bar = onProgress ? { update: (share: number) => onProgress(share), close() {} } : showProgress("Experiment");
  let done = 0;
  await work(() => bar.update(++done / runs, `${done} of ${runs} runs`)).finally(() => bar.close());
}

/**
 * Says how many runs `runExperiment` would make with the same arguments, and roughly how long they would take. It writes nothing.
 *
 * ```ts
 * import { previewExperiment } from "@permart/kit";
 *
 * const seconds = { factor: 0.03, per: ["jobs", "machines"] };
 * (await previewExperiment({ problems: ["ta001..ta010"], solvers: { auto: {} }, trials: 5, seconds })).missing; // 50
 * ```
 */
export async function previewExperiment(plan: Plan, options: ExperimentOptions = {}): Promise<Preview> {
  const { loaded, out, ...place } = await checkCall("previewExperiment", plan, options);
  return await preview(loaded, { ...place, folder: out });
}

async function checkCall(
  owner: string,
  plan: Plan,
  options: ExperimentOptions,
): Promise<Omit<ExperimentOptions, "shard"> & { loaded: LoadedPlan; workers: number; shard: Shard }> {
  const { shard, ...given } = parseOptions(owner, {
    out: z.string().min(1).optional(),
    workers: wholeNumber(1, 1024).default(availableWorkers()),
    shard: z.string().optional(),
    redo: z.array(z.string()).optional(),
    acceptUpdate: z.boolean().optional(),
    quiet: z.boolean().optional(),
    signal: z.instanceof(AbortSignal, { error: "an AbortSignal" }).optional(),
    onProgress: callback<(share: number) => void>().optional(),
  }, options);
  if (given.out === undefined && (shard ?? given.redo) !== undefined) {
    throw new InputError(`${owner}: ${shard === undefined ? "redo" : "a shard"} needs the option out.`);
  }
  const part = shard === undefined ? WHOLE_PLAN : parseShard(shard);
  const loaded = await loadPlan(plan, { folder: process.cwd(), title: "The plan" });
  printWarnings(readersWarnings(loaded.outline));
  return { ...given, shard: part, loaded };
}

/** The experiment that is stored in a folder, finished or not. It needs neither the plan nor the problems' files. */
export function readExperiment(folder: string): Experiment {
  checkPath(folder, "readExperiment");
  return new Experiment(storedResults(Store.open(folder)));
}
