import { numberedMachines, type ShopDetails, shopOf, type Visit } from "../../model/routes.ts";
import type { Shop } from "../../model/shop.ts";
import { TimeScale } from "../../model/time-scale.ts";

/**
 * A job shop or an open shop. Its operations are numbered job by job, and they are the objects that an order lists. In an
 * open shop a time of 0 is no visit. Such an object belongs to a spare job on a spare machine, where it delays nothing.
 */
export class Operations {
  readonly count: number;
  /** The numbers of jobs and of machines, any spare one included. */
  readonly jobs: number;
  readonly machines: number;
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
    const visits = routes.flatMap((route, job) => route.map((visit) => ({ ...visit, job })));
    const isNeeded = ({ time }: Visit): boolean => !anyRoute || time > 0;
    const machineNames = details.machineNames ?? numberedMachines(routes);
    const spare = Number(!visits.every(isNeeded));
    this.count = visits.length;
    this.jobs = routes.length + spare;
    this.machines = machineNames.length + spare;
    this.anyRoute = anyRoute;
    this.shop = shopOf(routes.map((route) => route.filter(isNeeded)), { ...details, machineNames });
    this.timeScale = new TimeScale(this.shop);
    this.job = Int32Array.from(visits, (visit) => isNeeded(visit) ? visit.job : routes.length);
    this.machine = Int32Array.from(visits, (visit) => isNeeded(visit) ? visit.machine : machineNames.length);
    this.duration = Float64Array.from(visits, ({ time }) => this.timeScale.ticks(time));
    this.release = new Float64Array(this.jobs).map((_, job) => this.timeScale.ticks(this.shop.jobs[job]?.release ?? 0));
    this.firstOfJob = new Int32Array(this.jobs);
    for (let job = 1; job < routes.length; job++) {
      this.firstOfJob[job] = this.firstOfJob[job - 1] + routes[job - 1].length;
    }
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
