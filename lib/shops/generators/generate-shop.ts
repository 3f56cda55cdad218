import * as z from "zod";
import { InputError } from "../../core/input-error.ts";
import { fraction, parseOptions, wholeNumber } from "../../core/options.ts";
import { identity } from "../../core/order.ts";
import { Random } from "../../core/random.ts";
import { shownShop } from "../model/displays.ts";
import type { Choice, Job, Machine, Shop } from "../model/shop.ts";
import { TimeScale } from "../model/time-scale.ts";
import { FlatTimetable } from "../model/flat-timetable.ts";

/** The size and kind of a random shop. A range is a minimum and a maximum. */
export interface GenerateShopOptions {
  /** One of the paper's six large problems (Table 7), which supplies the next four defaults. 1 to 6; default 1. */
  problem?: number;
  /** The number of jobs. At least 1. */
  jobs?: number;
  /** The number of stages. At least 1. */
  stages?: number;
  /** The number of machines per stage: a number or a range, from 1. */
  machines?: number | readonly [number, number];
  /** The number of parts per job: a number or a range, from 1. */
  batchSize?: number | readonly [number, number];
  /** The probability that a job skips a stage; it visits at least one. 0 to 1; default 0.15. */
  skipped?: number;
  /** The probability that a machine can do a job; at least one can. 0 to 1; default 0.85. */
  eligible?: number;
  /** The probability that an operation's setup is attached. 0 to 1; default 0.5. */
  attached?: number;
  /**
   * The tardiness factor T, which gives the jobs due dates: they are drawn evenly from P(1 − T − R/2) to P(1 − T + R/2),
   * and are at least 0. P is the makespan of the given order. 0 to 1; default 0.4 with `dueRange`, and otherwise no due dates.
   */
  tardiness?: number;
  /** The due-date range R. 0 to 2; default 0.6 with `tardiness`. */
  dueRange?: number;
  /** The jobs' weights: a whole number or a range, from 1. Default: none. */
  weights?: number | readonly [number, number];
  /** Any whole number from 0; default 1. */
  seed?: number;
}

type Range = readonly [number, number];

/** The paper's Table 7. It prints 6 jobs for problem 2. That would not be a large problem, so we read it as 60. */
const PAPER_SIZES: readonly { jobs: number; stages: number; machines: Range; batchSize: Range }[] = [
  { jobs: 20, stages: 10, machines: [2, 4], batchSize: [30, 60] },
  { jobs: 60, stages: 10, machines: [2, 5], batchSize: [20, 50] },
  { jobs: 60, stages: 20, machines: [3, 4], batchSize: [20, 50] },
  { jobs: 90, stages: 6, machines: [3, 4], batchSize: [20, 50] },
  { jobs: 90, stages: 1, machines: [4, 6], batchSize: [20, 50] },
  { jobs: 90, stages: 8, machines: [4, 8], batchSize: [20, 50] },
];

const MAX_SETUPS = 60_000_000;

/**
 * A random shop. The paper did not publish its large problems, so only their sizes come from it. The times follow its
 * small shop: unit times of 3 to 6.5, first setups of 40 to 120, other setups of 40 to 400, and releases of 0 to 240.
 *
 * ```ts
 * import { generateShop } from "@permart/kit";
 *
 * generateShop({ problem: 4, seed: 7 }); // 90 jobs and 6 stages
 * generateShop({ jobs: 12, stages: 3, machines: [1, 2] });
 * ```
 */
export function generateShop(options?: GenerateShopOptions): Shop {
  const { problem, skipped, eligible, attached, seed, tardiness, dueRange, weights, ...given } = parseOptions(
    "generateShop",
    {
      problem: wholeNumber(1, PAPER_SIZES.length).default(1),
      jobs: wholeNumber(1).optional(),
      stages: wholeNumber(1, 1000).optional(),
      machines: range().optional(),
      batchSize: range().optional(),
      skipped: fraction().default(0.15),
      eligible: fraction().default(0.85),
      attached: fraction().default(0.5),
      tardiness: fraction().optional(),
      dueRange: z.number().min(0).max(2).optional(),
      weights: range().optional(),
      seed: wholeNumber(0).default(1),
    },
    options,
  );
  const paper = PAPER_SIZES[problem - 1];
  const { jobs = paper.jobs, stages = paper.stages, machines: widths = paper.machines, batchSize = paper.batchSize } =
    given;
  if (Math.max(jobs, 100) * jobs * stages * widths[1] > MAX_SETUPS) {
    throw new InputError(`generateShop: the shop would have more than ${MAX_SETUPS} setup times. Make it smaller.`);
  }
  const random = new Random(`${seed}/shop/${problem}`);
  const inSteps = (min: number, max: number, step: number): number => step * random.between(min / step, max / step);
  const someOf = (items: number[], probability: number): number[] => {
    const drawn = items.filter(() => random.chance(probability));
    return drawn.length > 0 ? drawn : [items[random.below(items.length)]];
  };

  const machines: Machine[] = [];
  const machinesOf = identity(stages).map((stage) =>
    identity(random.between(...widths))
      .map((number) => machines.push({ name: String(number + 1), stage, release: inSteps(0, 240, 40) }) - 1)
  );
  const choice = (job: number, machine: number): Choice => ({
    machine,
    unitTime: inSteps(3, 6.5, 0.5),
    firstSetup: inSteps(40, 120, 20),
    setupAfter: new Uint16Array(jobs).map((_, previous) => previous === job ? 0 : inSteps(40, 400, 20)),
  });
  const shop: Shop = {
    stages: identity(stages).map((stage) => String(stage + 1)),
    machines,
    jobs: identity(jobs).map((job): Job => ({
      name: String(job + 1),
      batchSize: random.between(...batchSize),
      operations: someOf(identity(stages), 1 - skipped).map((stage) => ({
        stage,
        attached: random.chance(attached),
        choices: someOf(machinesOf[stage], eligible).map((machine) => choice(job, machine)),
      })),
    })),
  };
  // These are drawn last, so that a seed gives the same times with and without them.
  const dues = tardiness === undefined && dueRange === undefined ? undefined : dueWindow(shop, tardiness, dueRange);
  for (const job of shop.jobs) if (dues) job.due = Math.max(0, random.between(...dues));
  for (const job of shop.jobs) if (weights) job.weight = random.between(...weights);
  return shownShop(shop);
}

/** The earliest and the latest due date, after Potts and Van Wassenhove (1982). */
function dueWindow(shop: Shop, tardiness: number = 0.4, dueRange: number = 0.6): Range {
  const timeScale = new TimeScale(shop);
  const makespan = timeScale.time(
    new FlatTimetable(shop, timeScale).addJobs(identity(shop.jobs.length)).makespan(),
  );
  return [Math.round(makespan * (1 - tardiness - dueRange / 2)), Math.round(makespan * (1 - tardiness + dueRange / 2))];
}

/** The schema of a whole number from 1, or of a range of such numbers. */
export function range(): z.ZodType<Range> {
  const asRange = (value: unknown): unknown => typeof value === "number" ? [value, value] : value;
  const isRange = (value: unknown): boolean =>
    Array.isArray(value) && value.length === 2 && value.every(Number.isSafeInteger) && 1 <= value[0] &&
    value[0] <= value[1];
  return z.custom((value) => isRange(asRange(value)), { error: "a whole number from 1, or a range such as [2, 4]" })
    .transform((value) => asRange(value) as Range);
}
