import { identity } from "../../../core/order.ts";
import type { Shop } from "../shop.ts";
import { TimeScale } from "../time-scale.ts";

/** A job's stay on a machine. */
export interface Visit {
  /** The machine, counted from 0. */
  machine: number;
  /** The processing time; at least 0. */
  time: number;
}

/** A job shop or an open shop. Its operations are numbered job by job, and they are the objects that an order lists. */
export class Operations {
  readonly count: number;
  /** Whether a job may make its visits in any order, as in an open shop. */
  readonly anyRoute: boolean;
  /** The same with a stage for each machine, as the checker reads it. */
  readonly shop: Shop;
  readonly timeScale: TimeScale;
  /** Each operation's job. */
  readonly job: Int32Array;
  /** Each operation's machine. */
  readonly machine: Int32Array;
  /** Each operation's processing time, in ticks. */
  readonly duration: Float64Array;
  /** Each job's first operation. */
  readonly firstOfJob: Int32Array;

  constructor(routes: readonly (readonly Visit[])[], { anyRoute }: { anyRoute: boolean }) {
    const visits = routes.flat();
    this.count = visits.length;
    this.anyRoute = anyRoute;
    this.shop = asShop(routes, visits.reduce((count, { machine }) => Math.max(count, machine + 1), 0));
    this.timeScale = new TimeScale(this.shop);
    this.job = Int32Array.from(routes.flatMap((route, job) => route.map(() => job)));
    this.machine = Int32Array.from(visits, ({ machine }) => machine);
    this.duration = Float64Array.from(visits, ({ time }) => this.timeScale.ticks(time));
    this.firstOfJob = new Int32Array(routes.length);
    for (let job = 1; job < routes.length; job++) {
      this.firstOfJob[job] = this.firstOfJob[job - 1] + routes[job - 1].length;
    }
  }

  get jobs(): number {
    return this.shop.jobs.length;
  }

  get machines(): number {
    return this.shop.machines.length;
  }

  /** The ticks of work that each job and each machine has. */
  work(): { ofJob: Float64Array; ofMachine: Float64Array } {
    const [ofJob, ofMachine] = [new Float64Array(this.jobs), new Float64Array(this.machines)];
    this.duration.forEach((ticks, operation) => {
      ofJob[this.job[operation]] += ticks;
      ofMachine[this.machine[operation]] += ticks;
    });
    return { ofJob, ofMachine };
  }
}

function asShop(routes: readonly (readonly Visit[])[], machines: number): Shop {
  const stages = identity(machines).map((machine) => String(machine + 1));
  const setupAfter = new Uint8Array(routes.length);
  return {
    stages,
    machines: stages.map((name, stage) => ({ name, stage, release: 0 })),
    jobs: routes.map((route, job) => ({
      name: String(job + 1),
      batchSize: 1,
      operations: route.map(({ machine, time }) => ({
        stage: machine,
        attached: false,
        choices: [{ machine, unitTime: time, firstSetup: 0, setupAfter }],
      })),
    })),
  };
}
