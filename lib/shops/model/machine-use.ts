import { groupBy } from "../../core/group-by.ts";
import { withoutNoise } from "../../core/rounding.ts";
import { machineKey, type Schedule, scheduleOf } from "../../core/schedule.ts";
import { displayAsRows } from "../../notebook/display/rows.ts";

/** How a machine spends the time from its release to the makespan. */
export type MachineUse = {
  /** The stage's name. */
  stage: string;
  /** The machine's name. */
  machine: string;
  /** The number of operations that it does. */
  jobs: number;
  /** When it becomes available. */
  release: number;
  /** The time that it spends processing. */
  busy: number;
  /** The time that it spends on setups. */
  setup: number;
  /** The time that remains. */
  idle: number;
};

/** Each machine's busy, setup and idle time in a schedule, or in the schedule of a result. */
export function machineUse(source: Schedule | { schedule?: Schedule }): MachineUse[] {
  const { machines, operations, makespan } = scheduleOf(source, "machineUse");
  const byMachine = groupBy(operations, machineKey);
  const tidy = (time: number): number => Math.max(0, withoutNoise(time, makespan));
  return displayAsRows(machines.map(({ stage, machine, release }) => {
    const done = byMachine.get(machineKey({ stage, machine })) ?? [];
    const busy = done.reduce((sum, { start, end }) => sum + (end - start), 0);
    const setup = done.reduce((sum, { setupStart, start }) => sum + (start - setupStart), 0);
    const idle = makespan - release - busy - setup;
    return { stage, machine, jobs: done.length, release, busy: tidy(busy), setup: tidy(setup), idle: tidy(idle) };
  }));
}
