import { show } from "../../core/input-error.ts";
import { isPortable, type LoadedPlan } from "../plan/load-plan.ts";
import { execute } from "../run/execute.ts";
import {
  asProbe,
  type Effort,
  type Fingerprint,
  type Probe,
  probeFor,
  runsUsersCode,
  untimedDigest,
} from "../run/fingerprint.ts";
import { isFailure, type Outcome, type Run, type RunName } from "../run/run.ts";
import type { Trial } from "../run/run-trial.ts";
import type { Store } from "./store.ts";
import { changedSettingsError, type Place, redoAdvice } from "./survey.ts";

/** A probe of one solver on one problem. */
type Job = RunName & Probe;

function pairOf({ problem, solver }: RunName): string {
  return JSON.stringify([problem, solver]);
}

/** Checks that the user's code still does what it did for a folder's runs, and takes the fingerprints of new runs. */
export class Fingerprints {
  readonly #stored = new Map<string, Job & Fingerprint>();
  /** The stored runs that have no fingerprint by this version of the kit. */
  readonly #unmarked: Effort[] = [];
  readonly #seen = new Set<string>();
  readonly #current = new Map<string, Promise<Fingerprint>>();

  constructor(
    private readonly plan: LoadedPlan,
    private readonly place: Place & { kit: string; workers: number },
  ) {}

  /** Takes note of a stored run that is to be kept. */
  see({ problem, solver, trial, evaluations, seconds, stopped }: Run, fingerprint?: Fingerprint): void {
    const name = { problem, solver, trial };
    if (!runsUsersCode(this.plan, name)) return;
    this.#seen.add(pairOf(name));
    if (fingerprint?.kit !== this.place.kit) this.#unmarked.push({ ...name, evaluations, seconds, stopped });
    else this.#stored.set(JSON.stringify([pairOf(name), fingerprint]), { problem, solver, ...fingerprint });
  }

  /** For each solver and problem of these runs, takes note of another shard's run, unless one is noted already. */
  seeOtherShards(store: Store, runs: readonly RunName[]): void {
    for (const name of runs) {
      if (this.#seen.has(pairOf(name)) || !runsUsersCode(this.plan, name)) continue;
      this.#seen.add(pairOf(name));
      for (let trial = 1; trial <= this.plan.outline.trials; trial++) {
        const stored = store.read({ ...name, trial });
        if (typeof stored === "string" || isFailure(stored.outcome)) continue;
        this.see(stored.outcome, stored.fingerprint);
        break;
      }
    }
  }

  /** Whether any stored run has been noted. */
  get any(): boolean {
    return this.#stored.size + this.#unmarked.length > 0;
  }

  /** Repeats the stored probes, and throws if one goes differently. */
  async check(): Promise<void> {
    const jobs = [...this.#stored.values()];
    const digests = await this.#digests(jobs);
    for (const [at, job] of jobs.entries()) {
      if (this.place.signal?.aborted) return;
      const { problem: _problem, solver: _solver, ...fingerprint } = job;
      if (job.digest === undefined || job.digest !== digests[at]) await this.#refuseUnlessErratic(job, digests[at]);
      this.#current.set(pairOf(job), Promise.resolve(fingerprint));
    }
  }

  /** Code that does not even repeat itself cannot be checked. A module's digest, or the user, must then vouch for it. */
  async #refuseUnlessErratic(job: Job & Fingerprint, digest: string | undefined): Promise<void> {
    const [again] = await this.#digests([job]);
    const isErratic = again !== digest || (digest ?? job.digest) === undefined;
    const { folder, signal, acceptUpdate } = this.place;
    if (signal?.aborted || (isErratic && (acceptUpdate || isPortable(this.plan, job)))) return;
    const [solver, problem] = [show(job.solver), show(job.problem)];
    if (!isErratic) {
      const change = `other functions: solver ${solver} no longer repeats its run on ${problem}`;
      throw changedSettingsError(folder, change, redoAdvice(job));
    }
    throw changedSettingsError(
      folder,
      `functions that may have changed: solver ${solver} cannot repeat a seeded run on ${problem}`,
      "Use search.random and search.progress() in place of Math.random and the clock, or move the code into a module. " +
        `If nothing has changed, add the option acceptUpdate. ${redoAdvice(job)}`,
    );
  }

  /** Gives the runs from another version of the kit, which the user has accepted, a fingerprint against later edits. */
  async adopt(store: Store): Promise<void> {
    const unknown = this.#unmarked.filter((run) => !this.#current.has(pairOf(run)));
    const runs = [...new Map(unknown.map((run) => [pairOf(run), run])).values()];
    const probes = runs.map((run) => probeFor(this.plan, run));
    const digests = await this.#digests(runs.map(({ problem, solver }, at) => ({ problem, solver, ...probes[at] })));
    if (this.place.signal?.aborted) return;
    runs.forEach((run, at) =>
      this.#current.set(pairOf(run), Promise.resolve({ ...probes[at], kit: this.place.kit, digest: digests[at] }))
    );
    for (const run of this.#unmarked) await store.addFingerprint(run, (await this.of(run))!);
  }

  /** Takes the fingerprint that a new run needs, unless it is known. `make` runs a probe where the run itself was made. */
  async take(run: Run, make: (adjust: (trial: Trial) => Trial) => Promise<Outcome>): Promise<void> {
    if (!runsUsersCode(this.plan, run)) return;
    // A run waits for its probe, so that both are dropped if the experiment is stopped meanwhile.
    if (this.#current.has(pairOf(run))) return void await this.of(run);
    const probe = probeFor(this.plan, run);
    const outcome = probe.evaluations === undefined ? Promise.resolve(run) : make((trial) => asProbe(trial, probe));
    const fingerprint = outcome.then((made) => ({ ...probe, kit: this.place.kit, digest: digestOf(made) }));
    this.#current.set(pairOf(run), fingerprint);
    await fingerprint;
  }

  /** The fingerprint to store with a run, if it needs one. */
  async of(run: RunName): Promise<Fingerprint | undefined> {
    return await this.#current.get(pairOf(run));
  }

  async #digests(jobs: readonly Job[]): Promise<(string | undefined)[]> {
    const digests: (string | undefined)[] = [];
    // Shards may have probed one solver differently, so each job runs under its index as the number of its trial.
    await execute(this.plan, {
      runs: jobs.map(({ problem, solver }, trial) => ({ problem, solver, trial })),
      workers: this.place.workers,
      signal: this.place.signal,
      adjust: (trial) => asProbe(trial, jobs[trial.name.trial]),
      keep: (outcome, name) => void (digests[name.trial] = digestOf(outcome)),
    });
    return digests;
  }
}

function digestOf(outcome: Outcome): string | undefined {
  return isFailure(outcome) ? undefined : untimedDigest(outcome);
}
