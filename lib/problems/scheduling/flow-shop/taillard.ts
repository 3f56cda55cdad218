import { InputError, show } from "../../../core/input-error.ts";
import { TAILLARD_GROUPS } from "./taillard-groups.ts";
import { taillardTimes } from "./taillard-times.ts";

/** One of Taillard's 120 flow shops. `taillardTimes` makes its times from its size and seed. */
export interface TaillardInstance {
  /** From "ta001" to "ta120". */
  name: string;
  /** What `taillardTimes` needs. */
  settings: { jobs: number; machines: number; seed: number };
  /** The least published makespan. */
  bestKnown: number;
}

/** All of them, in order. */
export const TAILLARD_INSTANCES: readonly TaillardInstance[] = TAILLARD_GROUPS.flatMap((
  { jobs, machines, seeds, bestKnown },
  group,
) =>
  seeds.map((seed, index) => ({
    name: `ta${String(10 * group + index + 1).padStart(3, "0")}`,
    settings: { jobs, machines, seed },
    bestKnown: bestKnown[index],
  }))
);

/** The instance with this name. All three digits are needed, since ta01 is the usual name of a job shop. */
export function taillardInstance(name: string): TaillardInstance {
  const instance = TAILLARD_INSTANCES.find((instance) => instance.name === name.toLowerCase());
  if (instance) return instance;
  throw new InputError(`There is no file ${show(name)}, and Taillard's flow shops are named ta001 to ta120.`);
}

/** The instance that has exactly these times, a row a job, if there is one. */
export function recogniseTaillard(times: readonly (readonly number[])[]): TaillardInstance | undefined {
  return TAILLARD_INSTANCES.find(({ settings }) =>
    settings.jobs === times.length && settings.machines === times[0].length &&
    taillardTimes(settings).every((row, job) => row.every((time, machine) => time === times[job][machine]))
  );
}
