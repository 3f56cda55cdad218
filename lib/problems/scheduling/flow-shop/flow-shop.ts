import { identity } from "../../../core/order.ts";
import type { Shop } from "../shop.ts";

/** A flow shop with one machine a stage, in which every machine takes the jobs in the same order. */
export interface FlowShop {
  /** The processing times, by job and then machine. */
  times: readonly ArrayLike<number>[];
  /** The setups by machine, previous job and job. They can run before the job arrives, and a first job has none. */
  setups?: readonly (readonly ArrayLike<number>[])[];
}

/** The flow shop in the model that all shops share, with one stage per machine. */
export function asShop({ times, setups }: FlowShop): Shop {
  const machines = identity(times[0]?.length ?? 0);
  const noSetups = new Uint8Array(times.length);
  return {
    stages: machines.map((machine) => String(machine + 1)),
    machines: machines.map((stage) => ({ name: String(stage + 1), stage, release: 0 })),
    jobs: times.map((row, job) => ({
      name: String(job + 1),
      batchSize: 1,
      operations: machines.map((machine) => ({
        stage: machine,
        attached: false,
        choices: [{
          machine,
          unitTime: row[machine],
          firstSetup: 0,
          setupAfter: setups ? setups[machine].map((after) => after[job]) : noSetups,
        }],
      })),
    })),
  };
}
