import { operationObjects } from "../../model/operation-objects.ts";
import type { ShopObjective } from "../../model/shop-model.ts";
import type { TimeScale } from "../../model/time-scale.ts";

/**
 * A job shop or an open shop. Its operations are numbered job by job, and they are the objects that an order lists. In an
 * open shop, the object of a machine that a job does not need belongs to a spare job on a spare machine, where it delays nothing.
 */
export class Operations {
  readonly count: number;
  /** The numbers of jobs and of machines, any spare one included. */
  readonly jobs: number;
  readonly machines: number;
  /** Whether a job may make its visits in any order, as in an open shop. */
  readonly anyRoute: boolean;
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

  constructor({ shop, timeScale }: Pick<ShopObjective, "shop" | "timeScale">) {
    const { jobs, machines, anyRoute = false } = shop;
    const objects = operationObjects(shop);
    const spare = Number(objects.some(({ step }) => step < 0));
    this.count = objects.length;
    this.jobs = jobs.length + spare;
    this.machines = machines.length + spare;
    this.anyRoute = anyRoute;
    this.timeScale = timeScale;
    this.job = Int32Array.from(objects, ({ job, step }) => step < 0 ? jobs.length : job);
    this.machine = Int32Array.from(objects, ({ machine, step }) => step < 0 ? machines.length : machine);
    this.duration = Float64Array.from(
      objects,
      ({ job, step }) =>
        step < 0 ? 0 : jobs[job].batchSize * timeScale.ticks(jobs[job].operations[step].choices[0].unitTime),
    );
    this.release = new Float64Array(this.jobs).map((_, job) => timeScale.ticks(jobs[job]?.release ?? 0));
    this.firstOfJob = new Int32Array(this.jobs);
    objects.forEach(({ job, step }, object) => step === 0 && (this.firstOfJob[job] = object));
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
