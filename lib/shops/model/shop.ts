import type { JobTerms } from "../../core/schedule.ts";

/** A flexible flow shop as plain data, of which the other shops are variants. Jobs, stages and machines refer to each other by index. */
export interface Shop {
  /** The stages' names, in the order in which every job visits them. */
  stages: readonly string[];
  /** All machines, stage by stage. */
  machines: readonly Machine[];
  /** The jobs, in their given order. */
  jobs: readonly Job[];
}

/** One of a stage's parallel machines. */
export interface Machine {
  /** Unique within the stage. */
  name: string;
  /** An index into the shop's stages. */
  stage: number;
  /** When it becomes available. */
  release: number;
}

/** A batch of equal parts. */
export interface Job extends JobTerms {
  /** Unique within the shop. */
  name: string;
  /** The number of parts. A job of batch size 0 is skipped. */
  batchSize: number;
  /** In stage order. A stage that the job skips has none. */
  operations: readonly Operation[];
}

/** A job's visit to a stage. */
export interface Operation {
  /** An index into the shop's stages. */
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

/** The operations that a schedule must contain for a job. An empty batch has none. */
export function routeOf({ batchSize, operations }: Job): readonly Operation[] {
  return batchSize > 0 ? operations : [];
}

/** For each machine, the jobs that it is eligible for. */
export function jobsByMachine({ machines, jobs }: Shop): number[][] {
  const lists = machines.map((): number[] => []);
  jobs.forEach((job, index) => {
    for (const { choices } of routeOf(job)) for (const { machine } of choices) lists[machine].push(index);
  });
  return lists;
}
