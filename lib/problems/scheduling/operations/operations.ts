import { type ShopDetails, shopOf, type Visit } from "../routes.ts";
import type { Shop } from "../shop.ts";
import { TimeScale } from "../time-scale.ts";

/** A job shop or an open shop. Its operations are numbered job by job, and they are the objects that an order lists. */
export class Operations {
  readonly count: number;
  /** Whether a job may make its visits in any order, as in an open shop. */
  readonly anyRoute: boolean;
  /** The same data in the form that the schedule checker reads. */
  readonly shop: Shop;
  readonly timeScale: TimeScale;
  /** Each operation's job. */
  readonly job: Int32Array;
  /** Each operation's machine. */
  readonly machine: Int32Array;
  /** Each operation's processing time, in ticks. */
  readonly duration: Float64Array;
  /** Each job's release, in ticks. */
  readonly release: Float64Array;
  /** Each job's first operation. */
  readonly firstOfJob: Int32Array;

  constructor(routes: readonly (readonly Visit[])[], { anyRoute, ...details }: ShopDetails & { anyRoute: boolean }) {
    const visits = routes.flat();
    this.count = visits.length;
    this.anyRoute = anyRoute;
    this.shop = shopOf(routes, details);
    this.timeScale = new TimeScale(this.shop);
    this.job = Int32Array.from(routes.flatMap((route, job) => route.map(() => job)));
    this.machine = Int32Array.from(visits, ({ machine }) => machine);
    this.duration = Float64Array.from(visits, ({ time }) => this.timeScale.ticks(time));
    this.release = Float64Array.from(this.shop.jobs, ({ release = 0 }) => this.timeScale.ticks(release));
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
