import type { Choice, Shop } from "../../shop.ts";

/** A job that can use a machine. */
export interface MachineUser {
  /** An index into the shop's jobs. */
  job: number;
  /** What it takes there. */
  choice: Choice;
}

/** For each machine, the jobs that can use it, in their given order. Any two of them can follow each other there. */
export function machineUsers(shop: Shop): MachineUser[][] {
  const users = shop.machines.map((): MachineUser[] => []);
  shop.jobs.forEach(({ operations }, job) => {
    for (const { choices } of operations) for (const choice of choices) users[choice.machine].push({ job, choice });
  });
  return users;
}
