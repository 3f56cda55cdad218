import * as z from "zod";
import { InputError } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import { fraction, parseOptions, wholeNumber } from "../../core/options.ts";
import { identity } from "../../core/order.ts";
import { Random } from "../../core/random.ts";
import { checkedShop } from "../model/check-shop.ts";
import type { JobData, Shop } from "../model/shop.ts";
import { range } from "./generate-shop.ts";

/** The size and kind of a random flexible job shop. A range is a minimum and a maximum, both whole numbers from 1. */
export interface GenerateJobShopOptions {
  /** The number of jobs. At least 1; default 10. */
  jobs?: number;
  /** The number of machines. At least 1; default 6. */
  machines?: number;
  /** The number of operations per job: a number or a range. Default: the number of machines. */
  operations?: number | readonly [number, number];
  /** The number of machines that can do an operation: a number or a range. Default 1 to 3. With 1 it is a job shop. */
  flexibility?: number | readonly [number, number];
  /** The processing times, drawn for each machine anew: a number or a range. Default 1 to 20. */
  times?: number | readonly [number, number];
  /** The setup times, which depend on the machine and on both jobs: a number or a range. Default: none. */
  setups?: number | readonly [number, number];
  /** The probability that an operation's setup is attached. 0 to 1; default 0.5. */
  attached?: number;
  /** The jobs' releases are drawn from 0 to this whole number. Default 0. */
  latestRelease?: number;
  /**
   * Gives each job a due date: its release plus this multiple of its work, which is the sum of its operations' mean
   * times (Eilon and Chowdhury 1976). About 1.3 is tight. At least 0; default: no due dates.
   */
  dueFactor?: number;
  /** The jobs' weights: a number or a range. Default: none. */
  weights?: number | readonly [number, number];
  /** Any whole number from 0; default 1. */
  seed?: number;
}

/**
 * A random flexible job shop in the manner of Brandimarte (1993). Each operation's machines are drawn anew, so a job may
 * return to a machine. A seed gives the same routes and times with and without setups, releases, due dates and weights.
 *
 * ```ts
 * import { flexibleJobShop, generateFlexibleJobShop } from "@permart/kit";
 *
 * const shop = generateFlexibleJobShop({ jobs: 20, machines: 10, dueFactor: 1.3, weights: [1, 4] });
 * flexibleJobShop(shop, { objective: "weighted-tardiness" });
 * ```
 */
export function generateFlexibleJobShop(options?: GenerateJobShopOptions): Shop {
  const { jobs, machines, flexibility, times, setups, attached, latestRelease, dueFactor, weights, seed, ...given } =
    parseOptions("generateFlexibleJobShop", {
      jobs: wholeNumber(1, LIMITS.job).default(10),
      machines: wholeNumber(1, LIMITS.machine).default(6),
      operations: range().optional(),
      flexibility: range().default([1, 3]),
      times: range().default([1, 20]),
      setups: range().optional(),
      attached: fraction().default(0.5),
      latestRelease: wholeNumber(0).default(0),
      dueFactor: z.number().min(0).optional(),
      weights: range().optional(),
      seed: wholeNumber(0).default(1),
    }, options);
  const { operations = [machines, machines] } = given;
  const widths = [Math.min(flexibility[0], machines), Math.min(flexibility[1], machines)] as const;
  const choices = jobs * operations[1] * widths[1];
  if (choices > LIMITS.operation || (setups && choices * jobs > LIMITS["stored setup time"])) {
    throw new InputError("generateFlexibleJobShop: the shop would have too many times. Make it smaller.");
  }
  const [random, ofSetups, ofReleases, ofWeights] = ["times", "setups", "releases", "weights"]
    .map((stream) => new Random(`${seed}/job shop/${stream}`));
  const lists = new Map<number, { firstSetup: number; setupAfter: number[] }>();

  /** All of a job's operations on one machine have the same setups. */
  function setupsOf(job: number, machine: number): object | undefined {
    const key = job * machines + machine;
    if (setups && !lists.has(key)) {
      const setupAfter = identity(jobs).map((previous) => previous === job ? 0 : ofSetups.between(...setups));
      lists.set(key, { firstSetup: ofSetups.between(...setups), setupAfter });
    }
    return lists.get(key);
  }

  function drawJob(job: number): JobData {
    const route = identity(random.between(...operations)).map(() => ({
      attached: setups && ofSetups.chance(attached),
      choices: random.sample(identity(machines), random.between(...widths))
        .map((machine) => ({ machine, unitTime: random.between(...times), ...setupsOf(job, machine) })),
    }));
    const work = route.flatMap(({ choices }) => choices.map(({ unitTime }) => unitTime / choices.length))
      .reduce((sum, time) => sum + time);
    const release = latestRelease > 0 ? ofReleases.between(0, latestRelease) : undefined;
    const due = dueFactor === undefined ? undefined : (release ?? 0) + Math.round(dueFactor * work);
    return { operations: route, release, due, weight: weights && ofWeights.between(...weights) };
  }

  return checkedShop({ machines: identity(machines).map(() => ({})), jobs: identity(jobs).map(drawJob) }).shop;
}
