import { InputError, show } from "../../../core/input-error.ts";
import { didYouMean } from "../../../core/names.ts";
import { machineKey, type Schedule } from "../../../core/schedule.ts";
import { machineLabels } from "./rows.ts";

/** The part of a schedule that a Gantt chart shows. */
export interface GanttSelection {
  /** The time window, as its start and end. Default: all. */
  time?: readonly [number, number];
  /** The machines, each by its name, its row's label or its stage's name. Default: all. */
  machines?: readonly string[];
  /** The jobs, by name. Default: all. */
  jobs?: readonly string[];
}

/** The schedule with only the chosen machines, and the operations of the chosen jobs in the time window. */
export function selected(
  schedule: Schedule,
  { time: [from, to] = [-Infinity, Infinity], ...chosen }: GanttSelection,
): Schedule {
  const labels = machineLabels(schedule.machines);
  const rows = chosen.machines?.flatMap((name) => {
    // Where a name could mean either, a machine comes before a stage.
    const namings = [
      labels,
      ...(["machine", "stage"] as const).map((part) => schedule.machines.map((one) => one[part])),
    ];
    const names = namings.find((names) => names.includes(name)) ?? refuse("machine", name, namings.flat());
    return [...names.keys()].filter((row) => names[row] === name);
  });
  for (const job of chosen.jobs ?? []) if (!schedule.jobs.includes(job)) refuse("job", job, schedule.jobs);
  const machines = schedule.machines.filter((_, row) => rows?.includes(row) ?? true);
  const hidden = new Set(schedule.machines.filter((one) => !machines.includes(one)).map(machineKey));
  const jobs = chosen.jobs && new Set(chosen.jobs);
  const operations = schedule.operations.filter((operation) =>
    !hidden.has(machineKey(operation)) && (jobs?.has(operation.job) ?? true) &&
    !((operation.leave ?? operation.end) < from || operation.setupStart > to)
  );
  return { ...schedule, machines, operations };
}

function refuse(kind: string, name: string, known: readonly string[]): never {
  throw new InputError(`gantt: the schedule has no ${kind} ${show(name)}.${didYouMean(name, known)}`);
}
