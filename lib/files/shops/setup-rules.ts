import type { Choice, Shop } from "../../shops/model/shop.ts";

/** In place of an index: any machine, any previous job or any job. */
export const WILDCARD: number = -1;
/** In place of a previous job: the machine's first setup. */
export const FIRST: number = -2;
/** In place of a rule: there is none. */
export const NONE: number = -1;

/** Which setups a row of setups.csv applies to, apart from the previous job. */
export interface Target {
  /** An index into the shop's stages. */
  stage: number;
  /** An index into the shop's machines, or `WILDCARD`. */
  machine: number;
  /** An index into the shop's jobs, or `WILDCARD`. */
  job: number;
  /** An index into that job's operations, or `WILDCARD`. */
  step: number;
}

/** The rules that have the same target. */
export interface Group {
  /** How many of the target's machine, job and step are `WILDCARD`. */
  wildcards: number;
  /** The rule for the first setup, or `NONE`. */
  first: number;
  /** The rule for any previous job, or `NONE`. */
  any: number;
  /** The last of the rules that name a previous job, or `NONE`. */
  last: number;
}

/** The rows of setups.csv. A rule is an index into columns of numbers, so millions of them take little memory. */
export class SetupRules {
  /** Each rule's previous job, `WILDCARD` or `FIRST`. */
  readonly previous: Int32Array;
  readonly time: Float64Array;
  /** Each rule's line in the file. */
  readonly line: Int32Array;
  /** Chains a group's rules of one kind (first, any or named) from the last back to `NONE`. */
  readonly #earlier: Int32Array;
  readonly #groups: Map<number, Group> = new Map();
  #count: number = 0;

  constructor(capacity: number) {
    this.previous = new Int32Array(capacity);
    this.time = new Float64Array(capacity);
    this.line = new Int32Array(capacity);
    this.#earlier = new Int32Array(capacity);
  }

  add(target: Target, { previous, time, line }: { previous: number; time: number; line: number }): void {
    const key = keyOf(target);
    let group = this.#groups.get(key);
    if (!group) {
      const wildcards = [target.machine, target.job, target.step].filter((index) => index === WILDCARD).length;
      this.#groups.set(key, group = { wildcards, first: NONE, any: NONE, last: NONE });
    }
    const rule = this.#count++;
    const slot = previous === FIRST ? "first" : previous === WILDCARD ? "any" : "last";
    this.previous[rule] = previous;
    this.time[rule] = time;
    this.line[rule] = line;
    this.#earlier[rule] = group[slot];
    group[slot] = rule;
  }

  /** The pairs of rules that have the same target and previous job, the earlier rule first. */
  *repeats(): Generator<[number, number], void> {
    const seen = new Map<number, number>();
    for (const { first, any, last } of this.#groups.values()) {
      seen.clear();
      for (const head of [first, any, last]) {
        for (let rule = head; rule !== NONE; rule = this.#earlier[rule]) {
          const later = seen.get(this.previous[rule]);
          if (later !== undefined) yield [rule, later];
          seen.set(this.previous[rule], rule);
        }
      }
    }
  }

  /** Visits a group's rules that name a previous job. */
  forEachNamed(group: Group, visit: (rule: number) => void): void {
    for (let rule = group.last; rule !== NONE; rule = this.#earlier[rule]) visit(rule);
  }

  /** The groups whose rules apply to one job on one machine. */
  covering({ stage, machine, job, step }: Target): Group[] {
    return [[job, step], [job, WILDCARD], [WILDCARD, WILDCARD]]
      .flatMap(([job, step]) =>
        [machine, WILDCARD].map((machine) => this.#groups.get(keyOf({ stage, machine, job, step })))
      )
      .filter((group) => group !== undefined);
  }
}

/** Without a step it is a small integer, which a `Map` finds fastest. The limits keep it unique. */
function keyOf({ stage, machine, job, step }: Target): number {
  return ((machine === WILDCARD ? 2 * stage + 3 : 2 * machine) << 15) + job + 1 + (step + 1) * (1 << 30);
}

/** An operation that can use a machine. */
export interface MachineUser {
  /** An index into the shop's jobs. */
  job: number;
  /** An index into its operations. */
  step: number;
  choice: Choice;
}

/** For each machine, the operations that can use it, in their given order. Any two of them can follow each other there. */
export function machineUsers(shop: Shop): MachineUser[][] {
  const users = shop.machines.map((): MachineUser[] => []);
  shop.jobs.forEach(({ operations }, job) => {
    operations.forEach(({ choices }, step) =>
      choices.forEach((choice) => users[choice.machine].push({ job, step, choice }))
    );
  });
  return users;
}

/** The jobs that come to a machine more than once, and so can follow themselves there. */
export function returningJobs(users: readonly MachineUser[]): Set<number> {
  return new Set(users.filter(({ job }, at) => job === users[at - 1]?.job).map(({ job }) => job));
}
