import { copyFile, mkdir, mkdtemp, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import { InputError, show } from "../../core/input-error.ts";
import { fileError, whereLooked } from "../../files/system/file-error.ts";
import { digest } from "../plan/digest.ts";
import type { Fingerprint } from "../run/fingerprint.ts";
import { isFailure, type Outcome, type RunName } from "../run/run.ts";
import type { StoredOutline } from "./stored-outline.ts";
import { readChecksummed, type Unusable, writeChecksummed } from "./checksummed-file.ts";

const OUTLINE_FILE = "permart-experiment.json";

/** The digests that a run was made with. Each record has its own copy, so it does not depend on the outline. */
export interface Provenance {
  kit: string;
  seed: number;
  problem: string;
  solver: string;
  measures: string;
}

/** How a record's settings differ from the outline's. */
export interface Change {
  of: keyof Provenance;
  text: string;
}

/** What a run's file holds. */
export interface RunRecord {
  basis: Provenance;
  outcome: Outcome;
  /** What the user's code did at the time. */
  fingerprint?: Fingerprint;
  /** The problem's `givenCost` at the time. Older records have none, and start their trace with it. */
  givenCost?: number | null;
}

/** A run's record, or why there is none. */
export type Stored = (RunRecord & { changed?: Change }) | Unusable;

/** Each problem, or each solver, by name and with its folder. */
type Entries<Entry> = Map<string, Entry & { folder: string }>;

function entriesOf<Entry extends { name: string }>(list: readonly Entry[]): Entries<Entry> {
  return new Map(list.map((entry) => [entry.name, { ...entry, folder: fileName(entry.name) }]));
}

function readOutline(path: string): StoredOutline | "absent" | "damaged" {
  const outline = readChecksummed<StoredOutline>(path);
  if (outline !== "unknown format") return outline;
  throw new InputError(
    `${path} is stored in a format that this version of permart cannot read. ` +
      "Use the version that wrote it, or another folder.",
  );
}

/**
 * An experiment's folder: an outline, and a file for each run. A run's file has a fixed name and is replaced whole, so
 * any number of processes can write at once, even the same runs, without locks.
 */
export class Store {
  #problems: Entries<StoredOutline["problems"][number]>;
  #solvers: Entries<StoredOutline["solvers"][number]>;

  /** A view of `folder` as the results of this outline. It touches no file. */
  constructor(readonly folder: string, readonly outline: StoredOutline) {
    this.#problems = entriesOf(outline.problems);
    this.#solvers = entriesOf(outline.solvers);
  }

  /** The store of the plan that was last run into `folder`. */
  static open(folder: string): Store {
    const path = join(folder, OUTLINE_FILE);
    const outline = readOutline(path);
    if (outline === "absent") {
      throw new InputError(`${folder} holds no experiment: it has no ${OUTLINE_FILE}.${whereLooked(folder)}`);
    }
    if (outline === "damaged") throw new InputError(`${path} is damaged. Run the experiment again to restore it.`);
    return new Store(folder, outline);
  }

  /** The outline that the folder has now, which need not be this store's. */
  outlineOnDisk(): StoredOutline | undefined {
    const outline = readOutline(join(this.folder, OUTLINE_FILE));
    return typeof outline === "string" ? undefined : outline;
  }

  /** Whether the folder already contains an identical outline. */
  hasOutline(): boolean {
    return JSON.stringify(this.outlineOnDisk()) === JSON.stringify(this.outline);
  }

  /** Makes this the plan that the folder reports. */
  async writeOutline(): Promise<void> {
    await writeChecksummed(join(this.folder, OUTLINE_FILE), this.outline);
  }

  /** What is stored for a run. */
  read(name: RunName): Stored {
    const record = readChecksummed<RunRecord>(this.path(name));
    if (typeof record === "string") return record;
    const { outcome, basis } = record;
    if (outcome?.problem !== name.problem || outcome.solver !== name.solver || outcome.trial !== name.trial) {
      return "damaged";
    }
    return { ...record, changed: this.#describeChange(basis, name) };
  }

  /** Stores a run or its failure. A failure never replaces the result that another process got. */
  async write(outcome: Outcome, fingerprint?: Fingerprint): Promise<void> {
    const stored = isFailure(outcome) && this.read(outcome);
    if (stored === "unknown format" || (typeof stored === "object" && !isFailure(stored.outcome))) return;
    const { givenCost } = this.#problems.get(outcome.problem)!;
    await writeChecksummed(this.path(outcome), { basis: this.#provenance(outcome), outcome, fingerprint, givenCost });
  }

  /** Gives a stored run this fingerprint, and keeps the rest of its record. */
  async addFingerprint(name: RunName, fingerprint: Fingerprint): Promise<void> {
    const record = readChecksummed<RunRecord>(this.path(name));
    if (typeof record !== "string") await writeChecksummed(this.path(name), { ...record, fingerprint });
  }

  #provenance({ problem, solver }: RunName): Provenance {
    const { kit, seed, measuresDigest: measures } = this.outline;
    return {
      kit,
      seed,
      problem: this.#problems.get(problem)!.digest,
      solver: this.#solvers.get(solver)!.digest,
      measures,
    };
  }

  #describeChange(then: Provenance, name: RunName): Change | undefined {
    const now = this.#provenance(name);
    if (this.outline.accepted?.[then.kit]?.[name.problem] === then.problem) {
      [now.kit, now.problem] = [then.kit, then.problem];
    }
    const texts = {
      kit: `another version of permart (${then.kit}; this is ${now.kit})`,
      seed: `seed ${then.seed}, not ${now.seed}`,
      problem: `other data or code for problem ${show(name.problem)}`,
      solver: `another budget, or other options or code, for solver ${show(name.solver)}`,
      measures: "other measures",
    };
    const of = (Object.keys(texts) as (keyof Provenance)[]).find((part) => then[part] !== now[part]);
    return of && { of, text: texts[of] };
  }

  /** Moves these runs' records into a new folder under set-aside/, which can be reported like any other. Returns that. */
  async setAside(names: readonly RunName[]): Promise<string> {
    try {
      const parent = join(this.folder, "set-aside");
      await mkdir(parent, { recursive: true });
      const moment = new Date().toISOString().slice(0, 19).replaceAll(":", "-");
      const aside = new Store(await mkdtemp(join(parent, `${moment}-`)), this.outline);
      if (this.outlineOnDisk()) await copyFile(join(this.folder, OUTLINE_FILE), join(aside.folder, OUTLINE_FILE));
      for (const name of names) {
        await mkdir(dirname(aside.path(name)), { recursive: true });
        await rename(this.path(name), aside.path(name));
      }
      return aside.folder;
    } catch (error) {
      throw fileError(error, `Cannot set runs aside in ${this.folder}`);
    }
  }

  /** The file of a run. */
  path({ problem, solver, trial }: RunName): string {
    const folders = [this.#problems.get(problem)!.folder, this.#solvers.get(solver)!.folder];
    return join(this.folder, "runs", ...folders, `${trial}.json`);
  }
}

/** A name reduced to characters that every file system accepts. */
export function slug(name: string): string {
  return name.toLowerCase().match(/[a-z0-9]+/g)?.join("-").slice(0, 40) ?? "name";
}

/** A slug with a hash, which keeps apart names that differ only in case or punctuation. */
export function fileName(name: string): string {
  return `${slug(name)}-${digest(name).slice(0, 8)}`;
}
