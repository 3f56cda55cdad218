import type { JobTerms } from "../../core/schedule.ts";

/**
 * A shop of any kind, as plain data. Each job has a route of operations, and each operation has its eligible machines. Jobs,
 * stages and machines refer to each other by index.
 */
export interface Shop {
  /** The stages' names. A shop without stages, such as a job shop, has an empty list. */
  stages: readonly string[];
  /** All machines, stage by stage. */
  machines: readonly Machine[];
  /** The jobs, in their given order. */
  jobs: readonly Job[];
  /** Whether a job may do its operations in any order, as in an open shop. Default false. */
  anyRoute?: boolean;
}

/** A machine, which does one operation at a time. */
export interface Machine {
  /** Unique within its stage, or within a shop without stages. */
  name: string;
  /** An index into the shop's stages, or −1 if it has none. */
  stage: number;
  /** When it becomes available. */
  release: number;
  /** The times at which it does no setup and no processing. Default: none. */
  breaks?: readonly { start: number; end: number }[];
}

/** A batch of equal parts. */
export interface Job extends JobTerms {
  /** Unique within the shop. */
  name: string;
  /** The number of parts. A job of batch size 0 is skipped. */
  batchSize: number;
  /** Its route. In a flow shop it follows the stages' order, and may skip some. */
  operations: readonly Operation[];
}

/** One step of a job's route. */
export interface Operation {
  /** The stage of its machines: an index into the shop's stages, or −1 if it has none. */
  stage: number;
  /** An attached setup needs the job at the machine; a detached one can run before the job arrives. */
  attached: boolean;
  /** The eligible machines, in the shop's order of machines. */
  choices: readonly Choice[];
}

/** The times of an operation on one eligible machine. */
export interface Choice {
  /** An index into the shop's machines. */
  machine: number;
  /** The processing time of one part. */
  unitTime: number;
  /** The setup when this is the machine's first job. */
  firstSetup: number;
  /** The setup after each job, by that job's index. Choices may share one list, which keeps a large shop small. */
  setupAfter: ArrayLike<number>;
}

/**
 * A shop as you may write it: a `Shop` in which only the machines, the jobs' operations, and each choice's `machine` and
 * `unitTime` are needed. Names default to numbers from 1, a batch size to 1, and releases and setups to 0. A setup is
 * detached unless `attached` is true.
 */
export interface ShopData {
  /** The stages' names. Default: none. */
  stages?: readonly string[];
  /** All machines, stage by stage. */
  machines: readonly Partial<Machine>[];
  /** The jobs, in their given order. */
  jobs: readonly JobData[];
  /** Whether a job may do its operations in any order. Default false. */
  anyRoute?: boolean;
}

/** A job as you may write it. */
export interface JobData extends Partial<Omit<Job, "operations">> {
  /** Its route. */
  operations: readonly (Partial<Omit<Operation, "choices">> & {
    choices: readonly (Partial<Choice> & Pick<Choice, "machine" | "unitTime">)[];
  })[];
  /**
   * For a job that was added after the end of the lists `setupAfter`: the name of the job whose entries in them hold for it
   * too. Without one, a setup after this job takes 0.
   */
  setupsLike?: string;
}

/** The stage of a machine or an operation in a shop without stages. */
export const NO_STAGE: number = -1;

/** The operations that a schedule must contain for a job. An empty batch has none. */
export function routeOf({ batchSize, operations }: Job): readonly Operation[] {
  return batchSize > 0 ? operations : [];
}

/** For each machine, the job of each operation that it is eligible for. */
export function jobsByMachine({ machines, jobs }: Shop): number[][] {
  const lists = machines.map((): number[] => []);
  jobs.forEach((job, index) => {
    for (const { choices } of routeOf(job)) for (const { machine } of choices) lists[machine].push(index);
  });
  return lists;
}

/** Every choice of every operation that a schedule must contain. */
export function* choicesOf({ jobs }: Shop): Generator<Choice, void> {
  for (const job of jobs) for (const { choices } of routeOf(job)) yield* choices;
}

/** Whether the shop has stages, and every job passes them in their order. */
export function isFlowShop({ stages, machines, jobs, anyRoute }: Shop): boolean {
  const inOrder = ({ operations }: Job): boolean =>
    operations.every(({ stage }, step) => step === 0 || stage > operations[step - 1].stage);
  return (stages.length > 0 || machines.length === 0) && !anyRoute && jobs.every(inOrder);
}

/** Whether some operation has a choice of machines. */
export function isFlexible({ jobs }: Shop): boolean {
  return jobs.some(({ operations }) => operations.some(({ choices }) => choices.length > 1));
}

/** What a schedule gives as a machine's stage. In a shop without stages, that is the machine's own name. */
export function stageName({ stages, machines }: Shop, machine: number): string {
  return stages[machines[machine].stage] ?? machines[machine].name;
}
