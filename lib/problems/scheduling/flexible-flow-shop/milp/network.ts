import type { TimeScale } from "../../time-scale.ts";
import type { Shop } from "../../shop.ts";

/** An operation as the model sees it. Times are in ticks. */
export interface Task {
  /** Its job and stage, counted from 1, as in "3_2". */
  readonly label: string;
  readonly job: number;
  readonly stage: number;
  /** Its job's operation before it. */
  readonly earlier?: Task;
  /** The ways to do it, of which a schedule takes one. */
  readonly arcs: Arc[];
  /** It cannot end sooner. */
  head: number;
  /** The least time from its end to the end of its job. */
  tail: number;
}

/** One way to do an operation: on a machine, right after another or as the first. It is a binary variable. */
export interface Arc {
  /** The variable's name. */
  readonly name: string;
  readonly machine: number;
  readonly from?: Task;
  readonly to: Task;
  readonly setup: number;
  readonly processing: number;
  /** Setup and processing. */
  readonly work: number;
  /** The part of the work that must wait for the job: all but a detached setup. */
  readonly delay: number;
  /** The machine's release. */
  readonly release: number;
}

/** A shop's operations with their arcs, job by job. `round` sees every setup, processing time and release. */
export function networkOf(
  shop: Shop,
  timeScale: TimeScale,
  round: (ticks: number) => number = (ticks) => ticks,
): Task[] {
  const users = shop.machines.map((): Task[] => []);
  const routes = shop.jobs.map(({ batchSize, operations }, job) => {
    let earlier: Task | undefined;
    return (batchSize > 0 ? operations : []).map(({ stage, choices }) => {
      const task: Task = { label: `${job + 1}_${stage + 1}`, job, stage, earlier, arcs: [], head: 0, tail: 0 };
      for (const { machine } of choices) users[machine].push(task);
      return earlier = task;
    });
  });
  routes.forEach((route, job) => {
    const { batchSize, operations } = shop.jobs[job];
    route.forEach((to, step) => {
      for (const { machine, unitTime, firstSetup, setupAfter } of operations[step].choices) {
        const processing = round(batchSize * timeScale.ticks(unitTime));
        const release = round(timeScale.ticks(shop.machines[machine].release));
        for (const from of [undefined, ...users[machine].filter((other) => other !== to)]) {
          const setup = round(timeScale.ticks(from ? setupAfter[from.job] : firstSetup));
          const work = setup + processing;
          const name = `x_${machine + 1}_${from ? from.job + 1 : 0}_${job + 1}`;
          const delay = operations[step].attached ? work : processing;
          to.arcs.push({ name, machine, from, to, setup, processing, work, delay, release });
        }
      }
      to.head = least(to.arcs, earliestEnd);
    });
    for (const { earlier, arcs, tail } of route.toReversed()) {
      if (earlier) earlier.tail = least(arcs, ({ delay }) => delay) + tail;
    }
  });
  return routes.flat();
}

/** The soonest that an operation can end if it takes this arc. */
export function earliestEnd({ to, work, delay, release }: Arc): number {
  return Math.max(release + work, (to.earlier?.head ?? 0) + delay);
}

/** The least of a measure over some arcs. */
export function least(arcs: readonly Arc[], measure: (arc: Arc) => number): number {
  return arcs.reduce((least, arc) => Math.min(least, measure(arc)), Infinity);
}
