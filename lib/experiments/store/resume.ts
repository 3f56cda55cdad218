import { isPortable, type LoadedPlan } from "../plan/load-plan.ts";
import { digest } from "../plan/digest.ts";
import { runsOf } from "../plan/outline.ts";
import { execute } from "../run/execute.ts";
import type { Outcome } from "../run/run.ts";
import { otherPlanError, whileClaimed } from "./claim.ts";
import { Fingerprints } from "./fingerprints.ts";
import { outlineToStore } from "./stored-outline.ts";
import { type Place, solversNamed, type Survey, survey } from "./survey.ts";

/** A store that is ready for the rest of a shard's runs. */
export interface Resumption extends Survey {
  /** The folder into which old runs were moved, if any were. */
  setAside?: string;
  /** Whether a stop has come before the stored runs were checked or set aside, so that they may be out of date. */
  unchecked: boolean;
  /** Makes and stores the pending runs, and shows `see` each outcome. It throws if another plan takes the folder over. */
  makePending(see: (outcome: Outcome) => void): Promise<void>;
}

const CHECK_MILLISECONDS = 1000;

/**
 * Hands `work` what is left to do in a folder. If its runs were made with other settings, or another plan is running
 * there, it throws and changes nothing.
 */
export async function resume<Value>(
  plan: LoadedPlan,
  place: Place & { workers: number },
  work: (resumption: Resumption) => Promise<Value>,
): Promise<Value> {
  const { folder, signal, workers } = place;
  const outline = await outlineToStore(plan);
  return await whileClaimed(folder, digest(outline), async () => {
    const fingerprints = new Fingerprints(plan, { ...place, kit: outline.kit });
    const found = survey(plan, outline, place, (run, fingerprint) => fingerprints.see(run, fingerprint));
    const { store, redone, pending } = found;
    const redo = solversNamed(plan, place.redo ?? []);
    if (place.shard.count > 1) {
      // A cell's functions are checked on every problem. A module has a digest, so only this shard's problems are.
      const inCells = [...runsOf(plan.outline)].filter((name) => !isPortable(plan, name));
      fingerprints.seeOtherShards(store, [...pending, ...inCells].filter(({ solver }) => !redo.has(solver)));
    }
    await fingerprints.check();
    await fingerprints.adopt(store);
    const unchecked = Boolean(signal?.aborted) && (fingerprints.any || redone.length > 0);
    const setAside = redone.length > 0 && !signal?.aborted ? await store.setAside(redone) : undefined;
    if (!store.hasOutline() && !signal?.aborted) await store.writeOutline();

    let checked = performance.now();
    // A process that was suspended, or held up by one long step, may have lost its claim.
    async function keep(outcome: Outcome): Promise<void> {
      if (performance.now() - checked > CHECK_MILLISECONDS) {
        if (!store.hasOutline()) throw otherPlanError(folder);
        checked = performance.now();
      }
      await store.write(outcome, await fingerprints.of(outcome));
    }
    const makePending = (see: (outcome: Outcome) => void): Promise<void> =>
      execute(plan, {
        runs: pending,
        workers,
        signal,
        after: (run, again) => fingerprints.take(run, again),
        keep: (outcome) => keep(outcome).then(() => see(outcome)),
      });
    return await work({ ...found, setAside, unchecked, makePending });
  });
}
