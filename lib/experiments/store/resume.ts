import { show } from "../../core/input-error.ts";
import { type Design, optionsOf } from "../plan/design.ts";
import { digest } from "../plan/digest.ts";
import { execute, isPortable } from "../run/execute.ts";
import { isFailure, type Outcome, type Run, type RunName } from "../run/run.ts";
import { otherPlanError, whileClaimed } from "./claim.ts";
import { manifestOf } from "./manifest.ts";
import { changedSettingsError, type Place, redoAdvice, type Survey, survey } from "./survey.ts";

/** A store that is ready for the rest of a shard's runs. */
export interface Resumption extends Survey {
  /** The folder into which old runs were moved, if any were. */
  setAside?: string;
  /** Stores an outcome. It throws if another plan has taken the folder over. */
  keep(outcome: Outcome): Promise<void>;
}

const CHECK_MILLISECONDS = 1000;

/**
 * Hands `work` what is left to do in a folder. If its runs were made with other settings, or another plan is running
 * there, it throws and changes nothing.
 */
export async function resume<Value>(
  design: Design,
  place: Place,
  work: (resumption: Resumption) => Promise<Value>,
): Promise<Value> {
  const { folder, signal } = place;
  const manifest = await manifestOf(design);
  return await whileClaimed(folder, digest(manifest), async () => {
    const toReplay = new Map<string, Run>();
    const found = survey(design, manifest, place, (run) => {
      if (needsReplay(design, run)) toReplay.set(JSON.stringify([run.problem, run.solver]), run);
    });
    for (const run of toReplay.values()) await replay(design, { run, folder, signal });
    const { store, redone } = found;
    const setAside = redone.length > 0 && !signal?.aborted ? await store.setAside(redone) : undefined;
    if (!store.hasManifest() && !signal?.aborted) await store.writeManifest();

    let checked = performance.now();
    // A process that was suspended, or held up by one long step, may have lost its claim.
    async function keep(outcome: Outcome): Promise<void> {
      if (performance.now() - checked > CHECK_MILLISECONDS) {
        if (!store.hasManifest()) throw otherPlanError(folder);
        checked = performance.now();
      }
      await store.write(outcome);
    }
    return await work({ ...found, setAside, keep });
  });
}

/** A cell's function may use variables that no digest covers, so one run is repeated, unless it has a time limit. */
function needsReplay(design: Design, name: RunName): boolean {
  return !isPortable(design, name) && optionsOf(design, name).seconds === undefined;
}

async function replay(
  design: Design,
  { run, folder, signal }: { run: Run; folder: string; signal?: AbortSignal },
): Promise<void> {
  const { problem, solver, trial } = run;
  const keep = (again: Outcome): void => {
    if (!isFailure(again) && untimedDigest(again) === untimedDigest(run)) return;
    const change = `other functions: solver ${show(solver)} no longer repeats its run on ${show(problem)}`;
    throw changedSettingsError(folder, change, redoAdvice(run));
  };
  await execute(design, { runs: [{ problem, solver, trial }], workers: 1, signal, keep });
}

function untimedDigest(run: Run): string {
  return digest({ ...run, seconds: 0, madeBy: undefined, trace: run.trace.map((step) => ({ ...step, seconds: 0 })) });
}
