import { InputError } from "../../../core/input-error.ts";
import { parseOptions, wholeNumber } from "../../../core/options.ts";
import { counted } from "../../../core/wording.ts";
import { LIMITS } from "../../../io/limits.ts";

const MODULUS = 2_147_483_647;
const MULTIPLIER = 16_807;
const LONGEST_TIME = 99;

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
 * Processing times from 1 to 99, a row a job, drawn by the generator of Taillard (1993).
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
      row.push(1 + Math.floor(state / MODULUS * LONGEST_TIME));
    }
  }
  return times;
}
