import { scheduleOf } from "../../core/schedule.ts";
import { machineKey, type Schedule } from "../../core/schedule.ts";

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
  /** The rest. */
  idle: number;
};

/** Each machine's busy, setup and idle time in a schedule, or in a result's, in its order of machines. */
export function machineUse(source: Schedule | { schedule?: Schedule }): MachineUse[] {
  const { machines, operations, makespan } = scheduleOf(source, "machineUse");
  const uses = new Map(machines.map((machine) => [machineKey(machine), { jobs: 0, busy: 0, setup: 0 }]));
  for (const operation of operations) {
    const use = uses.get(machineKey(operation))!;
    use.jobs++;
    use.busy += operation.end - operation.start;
    use.setup += operation.start - operation.setupStart;
  }
  // Differences of decimal times end in noise, some 15 digits below the makespan's first.
  const decimals = Math.min(100, Math.max(0, 12 - Math.ceil(Math.log10(makespan || 1))));
  const tidy = (time: number): number => Math.max(0, Number(time.toFixed(decimals)));
  return machines.map(({ stage, machine, release }) => {
    const { jobs, busy, setup } = uses.get(machineKey({ stage, machine }))!;
    const idle = makespan - release - busy - setup;
    return { stage, machine, jobs, release, busy: tidy(busy), setup: tidy(setup), idle: tidy(idle) };
  });
}
