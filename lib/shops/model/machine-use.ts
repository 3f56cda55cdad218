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
  /** Under blocking: the time that it holds a finished job, outside its breaks. */
  blocked?: number;
  /** In a shop with breaks: the time that its own take. */
  breaks?: number;
  /** The time that remains. */
  idle: number;
};

type Span = { start: number; end: number };

/** How each machine spends its time in a schedule, or in the schedule of a result. */
export function machineUse(source: Schedule | { schedule?: Schedule }): MachineUse[] {
  const { machines, operations, makespan } = scheduleOf(source, "machineUse");
  const byMachine = groupBy(operations, machineKey);
  const tidy = (time: number): number => Math.max(0, withoutNoise(time, makespan));
  const hasBlocking = operations.some(({ leave }) => leave !== undefined);
  const hasBreaks = machines.some(({ breaks }) => breaks);
  return displayAsRows(machines.map(({ stage, machine, release, breaks = [] }) => {
    const done = byMachine.get(machineKey({ stage, machine })) ?? [];
    const busy = done.reduce((sum, { start, end }) => sum + (end - start), 0);
    const setup = done.reduce((sum, { setupStart, start }) => sum + (start - setupStart), 0);
    const blocked = done.reduce((sum, { end, leave = end }) => sum + (leave - end) - within(breaks, end, leave), 0);
    const stopped = within(breaks, release, makespan);
    return {
      ...{ stage, machine, jobs: done.length, release, busy: tidy(busy), setup: tidy(setup) },
      ...hasBlocking && { blocked: tidy(blocked) },
      ...hasBreaks && { breaks: tidy(stopped) },
      idle: tidy(makespan - release - busy - setup - blocked - stopped),
    };
  }));
}

/** How much of the spans lies between two times. */
function within(spans: readonly Span[], from: number, to: number): number {
  return spans.reduce((sum, { start, end }) => sum + Math.max(0, Math.min(end, to) - Math.max(start, from)), 0);
}
