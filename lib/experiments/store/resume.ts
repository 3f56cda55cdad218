import { InputError, show } from "../../core/input-error.ts";
import type { Design } from "../plan/design.ts";
import { optionsOn } from "../plan/solvers.ts";
import { digest } from "../plan/digest.ts";
import { execute, isPortable } from "../run/execute.ts";
import { runsOf, type Shard } from "../plan/outline.ts";
import { isFailure, type Outcome, type Run, type RunName } from "../run/run.ts";
import type { Missing } from "../results.ts";
import type { Unusable } from "./checksummed-file.ts";
import { otherPlanError, whileClaimed } from "./claim.ts";
import { manifestOf } from "./manifest.ts";
import { Store } from "./store.ts";

/** A store that is ready for the rest of a shard's runs, with the numbers of stored and damaged records. */
export interface Resumption {
  store: Store;
  /** The runs that are not stored, failed before, or have a damaged record. */
  pending: RunName[];
  /** The runs whose records have an unknown format, and are left as they are. */
  unreadable: Missing[];
  stored: number;
  damaged: number;
  /** Stores an outcome. It throws if another plan has taken the folder over. */
  keep(outcome: Outcome): Promise<void>;
}

/** Which part of a plan is run, and into which folder. */
export interface Place {
  folder: string;
  shard: Shard;
  signal?: AbortSignal;
}

/**
 * Hands `work` what is left to do in a folder. If its runs were made with other settings, or another plan is running
 * there, it throws and changes nothing.
 */
export async function resume<Value>(
  design: Design,
  place: Place,
  work: (resumption: Resumption) => Promise<Value>,
): Promise<Value> {
  const store = new Store(place.folder, await manifestOf(design));
  let checked = performance.now();
  // A process that was suspended, or held up by one long step, may have lost its claim.
  async function keep(outcome: Outcome): Promise<void> {
    if (performance.now() - checked > CHECK_MILLISECONDS) {
      if (!store.hasManifest()) throw otherPlanError(store.folder);
      checked = performance.now();
    }
    await store.write(outcome);
  }
  const start = async (): Promise<Value> => await work({ ...await survey(design, store, place), store, keep });
  return await whileClaimed(store.folder, digest(store.manifest), start);
}

const CHECK_MILLISECONDS = 1000;

type Survey = Omit<Resumption, "store" | "keep">;

async function survey(design: Design, store: Store, { folder, shard, signal }: Place): Promise<Survey> {
  const samePlan = store.hasManifest();
  // A changed plan is checked against the runs of all shards. With an unchanged plan, a shard reads only its own.
  if (!samePlan) { for (const name of runsOf(design.outline)) finishedRun(store, name); }

  const resumption: Survey = { pending: [], unreadable: [], stored: 0, damaged: 0 };
  const toReplay = new Map<string, Run>();
  for (const name of runsOf(design.outline, shard)) {
    const run = finishedRun(store, name);
    if (run === "damaged") resumption.damaged++;
    if (run === "unknown format") resumption.unreadable.push({ ...name, reason: run, file: store.path(name) });
    else if (typeof run === "string") resumption.pending.push(name);
    else {
      resumption.stored++;
      if (needsReplay(design, name)) toReplay.set(JSON.stringify([name.problem, name.solver]), run);
    }
  }
  for (const run of toReplay.values()) await replay(design, { run, folder, signal });
  if (!samePlan && !signal?.aborted) await store.writeManifest();
  return resumption;
}

function finishedRun(store: Store, name: RunName): Run | Unusable {
  const stored = store.read(name);
  if (typeof stored === "string") return stored;
  if (isFailure(stored.outcome)) return "absent";
  if (stored.changed) throw changedSettingsError(store.folder, stored.changed);
  return stored.outcome;
}

/** A cell's function may use variables that no digest covers, so one run is repeated, unless it has a time limit. */
function needsReplay(design: Design, name: RunName): boolean {
  return !isPortable(design, name) && optionsOn(name.problem, design.solvers.get(name.solver)!).seconds === undefined;
}

async function replay(
  design: Design,
  { run, folder, signal }: { run: Run; folder: string; signal?: AbortSignal },
): Promise<void> {
  const { problem, solver, trial } = run;
  const keep = (again: Outcome): void => {
    if (!isFailure(again) && untimedDigest(again) === untimedDigest(run)) return;
    const change = `other functions: solver ${show(solver)} no longer repeats its run on ${show(problem)}`;
    throw changedSettingsError(folder, change);
  };
  await execute(design, { runs: [{ problem, solver, trial }], workers: 1, signal, keep });
}

function untimedDigest(run: Run): string {
  return digest({ ...run, seconds: 0, trace: run.trace.map((step) => ({ ...step, seconds: 0 })) });
}

function changedSettingsError(folder: string, change: string): InputError {
  return new InputError(
    `${folder} holds runs that were made with ${change}. ` +
      "To keep old and new apart, write to another folder, delete this one, or undo the change.",
  );
}
