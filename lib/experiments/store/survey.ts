import { InputError, show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import { listed } from "../../core/wording.ts";
import type { LoadedPlan } from "../plan/load-plan.ts";
import { runsOf, type Shard } from "../plan/outline.ts";
import type { Missing } from "../results.ts";
import type { Fingerprint } from "../run/fingerprint.ts";
import { isFailure, type Run, type RunName } from "../run/run.ts";
import { acceptedBefore, acceptUpdate } from "./kit-update.ts";
import type { StoredOutline } from "./stored-outline.ts";
import { Store, type Stored } from "./store.ts";

/** Which part of a plan is run, into which folder, and what may have changed there. */
export interface Place {
  folder: string;
  shard: Shard;
  /** The solvers whose stored runs are set aside. The name of a grid stands for all of its solvers. */
  redo?: readonly string[];
  /** Whether runs that another version of the kit has made still count. */
  acceptUpdate?: boolean;
  signal?: AbortSignal;
}

/** What a folder has of a shard's runs. */
export interface Survey {
  store: Store;
  /** The runs that are not stored, failed before, have a damaged record, or are to be made again. */
  pending: RunName[];
  /** Those of them whose records are to be set aside. */
  redone: RunName[];
  /** The runs whose records have an unknown format, and are left as they are. */
  unreadable: Missing[];
  stored: number;
  damaged: number;
}

/** Looks through a folder without changing it, and shows `see` each stored run. It throws if one has other settings. */
export function survey(
  plan: LoadedPlan,
  outline: StoredOutline,
  place: Place,
  see: (run: Run, fingerprint?: Fingerprint) => void,
): Survey {
  const redo = solversNamed(plan, place.redo ?? []);
  const kept = (): RunName[] => [...runsOf(plan.outline)].filter(({ solver }) => !redo.has(solver));
  const plain = new Store(place.folder, outline);
  const accepted = place.acceptUpdate ? acceptUpdate(plan, plain, kept()) : acceptedBefore(plain);
  const store = Object.keys(accepted).length > 0 ? new Store(place.folder, { ...outline, accepted }) : plain;
  // A changed plan is checked against the runs of all shards. With an unchanged plan, a shard reads only its own.
  if (place.shard.count > 1 && !store.hasOutline()) { for (const name of kept()) finishedRun(store, name); }

  const found: Survey = { store, pending: [], redone: [], unreadable: [], stored: 0, damaged: 0 };
  for (const name of runsOf(plan.outline, place.shard)) {
    const stored = redo.has(name.solver) ? store.read(name) : finishedRun(store, name);
    if (stored === "damaged") found.damaged++;
    if (stored === "unknown format") found.unreadable.push({ ...name, reason: stored, file: store.path(name) });
    else if (typeof stored === "string") found.pending.push(name);
    else if (redo.has(name.solver)) {
      found.pending.push(name);
      found.redone.push(name);
    } else {
      found.stored++;
      see(stored.outcome as Run, stored.fingerprint);
    }
  }
  return found;
}

/** The solvers that `redo` names. */
export function solversNamed({ solvers }: LoadedPlan, wanted: readonly string[]): Set<string> {
  const names = [...solvers.keys()];
  return new Set(wanted.flatMap((name) => {
    const inGrid = (solver: string): boolean =>
      solver.startsWith(`${name} `) && /^\S+=/.test(solver.slice(name.length + 1));
    const matching = solvers.has(name) ? [name] : names.filter(inGrid);
    if (matching.length > 0) return matching;
    throw new InputError(
      `redo: the plan has no solver ${show(name)}.${didYouMean(name, names)} It has ${listed(names)}.`,
    );
  }));
}

function finishedRun(store: Store, name: RunName): Stored {
  const stored = store.read(name);
  if (typeof stored === "string") return stored;
  if (isFailure(stored.outcome)) return "absent";
  if (!stored.changed) return stored;
  const { of, text } = stored.changed;
  const accept = "To keep these runs and go on, add --accept-update (or the option acceptUpdate). ";
  throw changedSettingsError(store.folder, text, of === "kit" ? accept : of === "solver" ? redoAdvice(name) : "");
}

/** How to repeat the solver of a run. */
export function redoAdvice({ solver }: RunName): string {
  return `To set its runs aside and make them again, add --redo ${show(solver)} (or the option redo). `;
}

/** The error for a folder whose runs were made in another way. */
export function changedSettingsError(folder: string, change: string, advice: string): InputError {
  return new InputError(
    `${folder} holds runs that were made with ${change}. ${advice}` +
      "To keep old and new apart, write to another folder, delete this one, or undo the change.",
  );
}
