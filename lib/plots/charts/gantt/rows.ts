import { InputError, show } from "../../../core/input-error.ts";
import { groupBy } from "../../../core/group-by.ts";
import {
  type JobTime,
  machineKey,
  type Schedule,
  type ScheduledMachine,
  type ScheduledOperation,
} from "../../../core/schedule.ts";
import { titleOf } from "../panels.ts";
import { shorten, textWidth } from "../../drawing/text.ts";

const MAX_LABEL_WIDTH = 230;

/** An operation, with its machine's row its job's place in the schedule's list, and the job's due date if it is missed. */
export type Bar = ScheduledOperation & { row: number; jobIndex: number; due?: number };

/** Finds each operation's row and job. */
export function barsOf({ jobs, machines, operations }: Schedule, times: readonly JobTime[]): Bar[] {
  const rows = new Map(machines.map((machine, row) => [machineKey(machine), row]));
  const jobIndices = new Map(jobs.map((job, index) => [job, index]));
  return operations.map((operation, index) => {
    const { job, stage, machine, setupStart, start, end } = operation;
    const [row, jobIndex] = [rows.get(machineKey(operation)), jobIndices.get(job)];
    const error = (text: string): InputError => new InputError(`gantt: operation ${index + 1} ${text}.`);
    if (row === undefined) throw error(`is on ${show([stage, machine])}, which is not among the schedule's machines`);
    if (jobIndex === undefined) throw error(`is of ${show(job)}, which is not among the schedule's jobs`);
    if (!(setupStart <= start && start <= end && Number.isFinite(end - setupStart))) {
      throw error(`must have setupStart, start and end in that order, not ${show([setupStart, start, end])}`);
    }
    const { due, lateness = 0 } = times[jobIndex];
    return { ...operation, row, jobIndex, due: lateness > 0 ? due : undefined };
  });
}

/** Each machine's label: its stage and its name, or just one of them where the other would add nothing. */
export function machineLabels(machines: readonly ScheduledMachine[]): string[] {
  const stages = groupBy(machines, ({ stage }) => stage);
  const fitted = (name: string, other: string): string =>
    shorten(name, MAX_LABEL_WIDTH - Math.min(textWidth(other), MAX_LABEL_WIDTH / 2));
  const alone = ({ stage, machine }: ScheduledMachine): boolean =>
    !stage || !machine || (stage === machine && stages.get(stage)!.length === 1);
  if (machines.every(alone)) return machines.map(({ stage, machine }) => fitted(stage || machine, ""));
  return machines.map((own) => {
    const [stage, machine] = [titleOf(own.stage, "stage"), titleOf(own.machine, "machine")];
    return alone(own) ? fitted(stage || machine, "") : `${fitted(stage, machine)} · ${fitted(machine, stage)}`;
  });
}
