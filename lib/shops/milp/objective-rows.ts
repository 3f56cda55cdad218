// The part of the model that an objective other than the makespan adds.
import type { ObjectiveFunction } from "../model/objectives.ts";
import { row, type Term } from "./lp-text.ts";
import type { Task } from "./network.ts";

/** The variable that such a model minimises. */
export const VALUE: string = "value";

/** An objective in the network's times, and the highest value that the model allows. */
export interface ModelObjective extends Pick<ObjectiveFunction, "combine"> {
  from: ArrayLike<number>;
  weights: ArrayLike<number>;
  /** What the jobs without operations contribute. */
  constant: number;
  maxValue: number;
}

/** The last operation of each job that counts. */
function lastTasks(tasks: readonly Task[], { from }: ModelObjective): Task[] {
  return tasks.filter(({ job }, at) => tasks[at + 1]?.job !== job && from[job] < Infinity);
}

/** By job, the latest end that `maxValue` leaves it, if all other jobs end as early as they can. */
export function latestEnds(
  tasks: readonly Task[],
  objective: ModelObjective,
  horizon: number,
): (job: number) => number {
  const { combine, from, weights, constant, maxValue } = objective;
  const least = new Map(
    lastTasks(tasks, objective).map(({ job, head }) => [job, weights[job] * Math.max(0, head - from[job])]),
  );
  const spare = [...least.values()].reduce((rest, own) => rest - own, maxValue - constant);
  return (job) => {
    if (combine === "count" || !least.has(job) || weights[job] === 0) return horizon;
    return Math.min(horizon, from[job] + (combine === "max" ? maxValue : (spare + least.get(job)!) / weights[job]));
  };
}

/** The rows that tie `VALUE` to the jobs' ends, and the binary variables that they add. Times are divided by `unit`. */
export function objectiveRows(
  tasks: readonly Task[],
  objective: ModelObjective,
  { end, latest, unit }: { end: (task: Task) => string; latest: (job: number) => number; unit: number },
): { rows: string[]; bound: string; binaries: string[] } {
  const { combine, from, weights, constant, maxValue } = objective;
  const scale = combine === "count" ? 1 : unit;
  const own = ({ job }: Task): string => `${combine === "sum" ? "t" : "u"}_${job + 1}`;
  const lasts = lastTasks(tasks, objective);
  const rows = lasts.map((task) => {
    const bigM = Math.max(0, latest(task.job) - from[task.job]) / unit;
    const excess: Term = combine === "max" ? [1, VALUE] : [combine === "sum" ? 1 : bigM, own(task)];
    return row(`due_${task.job + 1}`, [excess, [-1, end(task)]], ">=", -from[task.job] / unit);
  });
  if (combine !== "max") {
    rows.push(
      row("total", [[1, VALUE], ...lasts.map((task): Term => [-weights[task.job], own(task)])], ">=", constant / scale),
    );
  }
  const lowest = combine !== "max" ? 0 : constant > -Infinity ? constant / scale : "-inf";
  return {
    rows,
    bound: `${lowest} <= ${VALUE} <= ${maxValue / scale}`,
    binaries: combine === "count" ? lasts.map(own) : [],
  };
}

/** What an objective's jobs without operations contribute to its value. */
export function constantOf(objective: ObjectiveFunction, tasks: readonly Task[]): number {
  const busy = new Set(tasks.map(({ job }) => job));
  const idle = Object.assign(Object.create(objective), {
    from: objective.from.map((from, job) => busy.has(job) ? Infinity : from),
  });
  return objective.value.call(idle, objective.releases);
}
