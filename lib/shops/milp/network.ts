import { InputError } from "../../core/input-error.ts";
import { counted } from "../../core/wording.ts";
import type { TimeScale } from "../model/time-scale.ts";
import { isFlowShop, jobsByMachine, routeOf, type Shop } from "../model/shop.ts";

/** An operation as the model sees it. Times are in ticks. */
export interface Task {
  /** Its job and its stage or step, counted from 1, as in "3_2". */
  readonly label: string;
  /** What tells it from the others on a machine: in a flow shop its job, and otherwise its job and step, as in "3.2". */
  readonly name: string;
  readonly job: number;
  /** The previous operation of its job. */
  readonly earlier?: Task;
  /** Its job's release. */
  readonly release: number;
  /** The ways to do it, of which a schedule takes one. */
  readonly arcs: Arc[];
  /** Its earliest possible end. */
  head: number;
  /** The shortest time from its end to the end of its job. */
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

/** A shop's operations with their arcs, job by job. `round` is applied to every setup, processing time and release. */
export function networkOf(
  shop: Shop,
  timeScale: TimeScale,
  round: (ticks: number) => number = (ticks) => ticks,
): Task[] {
  const tasksOf = shop.machines.map((): Task[] => []);
  const isFlow = isFlowShop(shop);
  const routes = shop.jobs.map((data, job) => {
    let earlier: Task | undefined;
    return routeOf(data).map(({ stage, choices }, step) => {
      const task: Task = {
        label: `${job + 1}_${(isFlow ? stage : step) + 1}`,
        name: isFlow ? `${job + 1}` : `${job + 1}.${step + 1}`,
        job,
        earlier,
        release: round(timeScale.ticks(data.release ?? 0)),
        arcs: [],
        head: 0,
        tail: 0,
      };
      for (const { machine } of choices) tasksOf[machine].push(task);
      return earlier = task;
    });
  });
  routes.forEach((route, job) => {
    const { batchSize, operations } = shop.jobs[job];
    route.forEach((to, step) => {
      for (const { machine, unitTime, firstSetup, setupAfter } of operations[step].choices) {
        const processing = round(batchSize * timeScale.ticks(unitTime));
        const release = round(timeScale.ticks(shop.machines[machine].release));
        const mayPrecede = (other: Task): boolean => other.job !== job || route.indexOf(other) < step;
        for (const from of [undefined, ...tasksOf[machine].filter(mayPrecede)]) {
          const setup = round(timeScale.ticks(from ? setupAfter[from.job] : firstSetup));
          const work = setup + processing;
          const name = `x_${machine + 1}_${from?.name ?? 0}_${to.name}`;
          const delay = operations[step].attached ? work : processing;
          to.arcs.push({ name, machine, from, to, setup, processing, work, delay, release });
        }
      }
      to.head = minOver(to.arcs, earliestEnd);
    });
    for (const { earlier, arcs, tail } of route.toReversed()) {
      if (earlier) earlier.tail = minOver(arcs, ({ delay }) => delay) + tail;
    }
  });
  return routes.flat();
}

/** The earliest end of an operation if it takes this arc. */
export function earliestEnd({ to, work, delay, release }: Arc): number {
  return Math.max(release + work, (to.earlier?.head ?? to.release) + delay);
}

/** The minimum of a measure over some arcs. */
export function minOver(arcs: readonly Arc[], measure: (arc: Arc) => number): number {
  return arcs.reduce((min, arc) => Math.min(min, measure(arc)), Infinity);
}

/** HiGHS stops improving on `auto` at far fewer arcs than this. */
export const MAX_ARCS_SOLVED: number = 20_000;
/** This makes a file of about 80 MB, and takes 1 GB of memory. */
export const MAX_ARCS_WRITTEN: number = 500_000;

/** Refuses a model of more than `limit` arcs, before any is made. A machine that n operations can use has n² of them. */
export function checkSize(shop: Shop, limit: number): void {
  const arcs = jobsByMachine(shop).reduce((sum, { length }) => sum + length * length, 0);
  if (arcs <= limit) return;
  const writable = arcs <= MAX_ARCS_WRITTEN
    ? ', or save the model for another solver with "permart generate milp"'
    : "";
  throw new InputError(
    `This shop's MILP is too large: it has ${counted(arcs, "sequencing variable")}, and the limit is ` +
      `${limit.toLocaleString("en")}. Use the algorithm "auto", which also reports a lower bound${writable}.`,
  );
}
