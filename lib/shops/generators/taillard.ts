import { InputError, show } from "../../core/input-error.ts";
import { parseOptions, wholeNumber } from "../../core/options.ts";
import { counted } from "../../core/wording.ts";
import { displayAsRows } from "../../notebook/display/rows.ts";
import { LIMITS } from "../../core/limits.ts";
import { TAILLARD_GROUPS } from "./taillard-groups.ts";

const MODULUS = 2_147_483_647;
const MULTIPLIER = 16_807;
const MAX_TIME = 99;

/** The size and seed of a random flow shop. */
export interface TaillardOptions {
  /** From 1 to 10,000; default 20. */
  jobs?: number;
  /** From 1 to 1,000; default 5. */
  machines?: number;
  /** From 1 to 2,147,483,646; default 1. */
  seed?: number;
}

/**
 * Processing times from 1 to 99, one row per job, drawn by the generator of Taillard (1993).
 *
 * ```ts
 * import { taillardTimes } from "@permart/kit";
 *
 * taillardTimes({ jobs: 20, machines: 5, seed: 873654221 })[0]; // 54, 79, 16, 66, 58: the first job of ta001
 * ```
 */
export function taillardTimes(options?: TaillardOptions): number[][] {
  const { jobs, machines, seed } = parseOptions("taillardTimes", {
    jobs: wholeNumber(1, LIMITS.job).default(20),
    machines: wholeNumber(1, LIMITS.stage).default(5),
    seed: wholeNumber(1, MODULUS - 1).default(1),
  }, options);
  if (jobs * machines > LIMITS.operation) {
    throw new InputError(`taillardTimes: jobs × machines is past the limit of ${counted(LIMITS.operation, "time")}.`);
  }
  const times = Array.from({ length: jobs }, (): number[] => []);
  let state = seed;
  for (let machine = 0; machine < machines; machine++) {
    for (const row of times) {
      state = state * MULTIPLIER % MODULUS;
      row.push(1 + Math.floor(state / MODULUS * MAX_TIME));
    }
  }
  return displayAsRows(times);
}

/** One of Taillard's 120 flow shops. `taillardTimes` makes its times from its size and seed. */
export interface TaillardInstance {
  /** From "ta001" to "ta120". */
  name: string;
  settings: { jobs: number; machines: number; seed: number };
  /** The least published makespan. */
  bestKnown: number;
  /** The same under each rule. */
  bestKnownUnder: Record<"blocking" | "no-wait", number>;
}

/** All of them, in order. */
export const TAILLARD_INSTANCES: readonly TaillardInstance[] = TAILLARD_GROUPS.flatMap((group, groupIndex) =>
  group.seeds.map((seed, index) => ({
    name: `ta${String(10 * groupIndex + index + 1).padStart(3, "0")}`,
    settings: { jobs: group.jobs, machines: group.machines, seed },
    bestKnown: group.bestKnown[index],
    bestKnownUnder: { "blocking": group.blocking[index], "no-wait": group.noWait[index] },
  }))
);

/** The instance with this name. All three digits are needed, since ta01 is the usual name of a job shop. */
export function taillardInstance(name: string): TaillardInstance {
  const instance = TAILLARD_INSTANCES.find((instance) => instance.name === name.toLowerCase());
  if (instance) return instance;
  throw new InputError(`There is no file ${show(name)}, and Taillard's flow shops are named ta001 to ta120.`);
}

/** The instance that has exactly these times, one row per job, if there is one. */
export function recogniseTaillard(times: readonly (readonly number[])[]): TaillardInstance | undefined {
  return TAILLARD_INSTANCES.find(({ settings }) =>
    settings.jobs === times.length && settings.machines === times[0].length &&
    taillardTimes(settings).every((row, job) => row.every((time, machine) => time === times[job][machine]))
  );
}
