// The objectives of all shops. Each is defined here once, as a function of the jobs' completion times.
import { InputError } from "../../core/input-error.ts";
import { lookUp } from "../../core/names.ts";
import { type Schedule, timesOfJobs } from "../../core/schedule.ts";
import { routeOf, type Shop } from "./shop.ts";
import type { TimeScale } from "./time-scale.ts";

/**
 * What a shop's search minimises, where C is a job's completion time: the greatest C; the sum of C − release; the sum of
 * max(0, C − due); either sum with each job's weight; the greatest C − due; or the number of jobs with C > due.
 */
export type ObjectiveName =
  | "makespan"
  | "flow-time"
  | "weighted-flow-time"
  | "tardiness"
  | "weighted-tardiness"
  | "max-lateness"
  | "late-jobs";

/** One of the kit's objectives, or your own function of a schedule, which is slower. */
export type Objective = ObjectiveName | ((schedule: Schedule) => number);

/** Every objective measures each job's completion from some time, and combines those differences. */
interface Definition {
  from: "start" | "release" | "due";
  /** The greatest difference, the sum of the positive ones, or their number. */
  combine: "max" | "sum" | "count";
  weighted?: boolean;
}

/** The definitions, by name. */
export const OBJECTIVES: Readonly<Record<ObjectiveName, Definition>> = {
  "makespan": { from: "start", combine: "max" },
  "flow-time": { from: "release", combine: "sum" },
  "weighted-flow-time": { from: "release", combine: "sum", weighted: true },
  "tardiness": { from: "due", combine: "sum" },
  "weighted-tardiness": { from: "due", combine: "sum", weighted: true },
  "max-lateness": { from: "due", combine: "max" },
  "late-jobs": { from: "due", combine: "count" },
};

/** What a tardiness objective says when it has nothing to measure from. */
export const NO_DUE_DATES: string = 'Give the jobs a "due" member, a column "due", or a file jobs.csv.';

/** An objective for one shop. Its times and its values are in ticks, except that a count is a count. */
export class ObjectiveFunction {
  readonly name: ObjectiveName;
  readonly combine: Definition["combine"];
  /** By job: the time from which its completion is measured. It is Infinity for a job that does not count. */
  readonly from: Float64Array;
  readonly weights: Float64Array;
  readonly releases: Float64Array;
  /** Whether a job has to wait for its release. */
  readonly hasReleases: boolean;
  readonly #timeScale: TimeScale;

  constructor({ jobs }: Shop, timeScale: TimeScale, name: ObjectiveName = "makespan") {
    const { from, combine, weighted } = lookUp(OBJECTIVES, name, "objective");
    if (from === "due" && jobs.every(({ due }) => due === undefined)) {
      throw new InputError(`The objective ${name} needs due dates, and no job has one. ${NO_DUE_DATES}`);
    }
    this.name = name;
    this.combine = combine;
    this.releases = Float64Array.from(jobs, ({ release = 0 }) => timeScale.ticks(release));
    this.hasReleases = this.releases.some((release) => release > 0);
    this.from = from === "release"
      ? this.releases
      : Float64Array.from(jobs, (job) =>
        from === "due" ? timeScale.ticks(job.due ?? Infinity) : routeOf(job).length > 0 ? 0 : Infinity);
    this.weights = Float64Array.from(jobs, ({ weight = 1 }) => weighted ? weight : 1);
    this.#timeScale = timeScale;
  }

  /** The value for these completion times, by job. A job without operations may have any time up to its release. */
  value(ends: ArrayLike<number>): number {
    const { from, weights, releases, combine } = this;
    const isMaximum = combine === "max", isCount = combine === "count", jobs = from.length;
    let value = isMaximum && this.name !== "makespan" ? -Infinity : 0;
    for (let job = 0; job < jobs; job++) {
      const end = ends[job], release = releases[job], over = (end > release ? end : release) - from[job];
      if (isMaximum) value = over > value ? over : value;
      else if (over > 0) value += isCount ? 1 : weights[job] * over;
    }
    return value;
  }

  /** A value in the shop's own unit of time. */
  cost(value: number): number {
    return this.combine === "count" ? value : this.#timeScale.time(value);
  }

  /** The value of a schedule of this shop. */
  valueIn(schedule: Schedule): number {
    return this.value(timesOfJobs(schedule).map(({ completion }) => this.#timeScale.fractionalTicks(completion)));
  }
}

/** A schedule's cost under each objective that says something about its shop. */
export function allObjectives(shop: Shop, timeScale: TimeScale, schedule: Schedule): Record<string, number> {
  const hasDues = shop.jobs.some(({ due }) => due !== undefined);
  const hasWeights = shop.jobs.some(({ weight = 1 }) => weight !== 1);
  const ends = timesOfJobs(schedule).map(({ completion }) => timeScale.fractionalTicks(completion));
  const objectives = Object.entries(OBJECTIVES)
    .filter(([, { from, weighted }]) => (hasDues || from !== "due") && (hasWeights || !weighted))
    .map(([name]) => new ObjectiveFunction(shop, timeScale, name as ObjectiveName));
  return Object.fromEntries(objectives.map((objective) => [objective.name, objective.cost(objective.value(ends))]));
}
