// From a timetable to a Schedule, which has the shop's own names and unit of time, and back.
import { identity, type Order } from "../../core/order.ts";
import { machineKey, type Schedule, type ScheduledOperation } from "../../core/schedule.ts";
import type { Scored } from "../../search/interfaces.ts";
import { shownSchedule } from "./displays.ts";
import type { Assignment, FlatTimetable } from "./flat-timetable.ts";
import { haveTerms, termsOf } from "./job-terms.ts";
import type { ShopModel } from "./shop-model.ts";
import { type Shop, stageName } from "./shop.ts";

/** The schedule that a timetable holds. */
export function toSchedule(timetable: FlatTimetable): Schedule {
  const { shop, timeScale, placements, ruleTiming, count } = timetable;
  const operations: ScheduledOperation[] = [];
  for (let at = 0; at < count; at++) {
    const machine = placements.machine[at], start = placements.start[at];
    const done: ScheduledOperation = {
      job: shop.jobs[placements.job[at]].name,
      stage: stageName(shop, machine),
      machine: shop.machines[machine].name,
      setupStart: timeScale.time(start - placements.setup[at]),
      start: timeScale.time(start),
      end: timeScale.time(placements.end[at]),
    };
    const leave = ruleTiming?.leaveOf(at);
    if (leave !== undefined) done.leave = leave;
    if (placements.hasOwnTime[at]) done.time = timeScale.time(placements.end[at] - start);
    operations.push(done);
  }
  return scheduleWith(timetable, operations);
}

/** The schedule that has these operations, in a timetable's shop and under its rules. */
export function scheduleWith({ shop, ruleTiming }: FlatTimetable, operations: readonly ScheduledOperation[]): Schedule {
  return shownSchedule({
    makespan: operations.reduce((last, { end }) => Math.max(last, end), 0),
    jobs: shop.jobs.map(({ name }) => name),
    ...haveTerms(shop.jobs) && { terms: shop.jobs.map(termsOf) },
    ...ruleTiming && { rules: ruleTiming.names },
    machines: shop.machines.map(({ name, release, breaks }, machine) => ({
      stage: stageName(shop, machine),
      machine: name,
      release,
      ...breaks && { breaks: breaks.map((span) => ({ ...span })) },
    })),
    operations,
  });
}

/** A schedule whose names and lists are built when one of them is first read. Many objectives read none. */
export function lazySchedule(makespan: number, build: () => Schedule): Schedule {
  let built: Schedule | undefined;
  return {
    makespan,
    get jobs(): Schedule["jobs"] {
      return (built ??= build()).jobs;
    },
    get terms(): Schedule["terms"] {
      return (built ??= build()).terms;
    },
    get rules(): Schedule["rules"] {
      return (built ??= build()).rules;
    },
    get machines(): Schedule["machines"] {
      return (built ??= build()).machines;
    },
    get operations(): Schedule["operations"] {
      return (built ??= build()).operations;
    },
  };
}

/**
 * The solution that these decisions give. Most are never read, so their parts are computed lazily. It has a schedule unless
 * it is known to decode to that.
 */
export function solutionOf(
  { timetable, encoding = {} }: Pick<ShopModel, "timetable" | "encoding">,
  assignments: () => Iterable<Assignment>,
  cost: number,
): Scored {
  const { canonical, choicesIn, beyondOrders } = encoding;
  function lazily<Value>(read: (timetable: FlatTimetable) => Value): PropertyDescriptor {
    let value: Value | undefined;
    return { enumerable: true, get: () => value ??= read(timetable.follow(assignments())) };
  }
  return Object.defineProperties({ cost, ...choicesIn && { numbers: [] } }, {
    order: lazily(canonical ?? byFirstStart),
    ...choicesIn && { choices: lazily(choicesIn) },
    ...(beyondOrders || !canonical) && { schedule: lazily(toSchedule) },
  }) as unknown as Scored;
}

/** The jobs in the order in which their processing begins. Those that have no operation come last. */
function byFirstStart({ placements: { job, start, jobEnds }, count }: FlatTimetable): Order {
  const starts = jobEnds.map(() => Number.MAX_VALUE);
  for (let at = 0; at < count; at++) starts[job[at]] = Math.min(starts[job[at]], start[at]);
  return identity(starts.length).sort((a, b) => starts[a] - starts[b]);
}

/** The decisions behind a schedule that the kit has made, which lists each job's and each machine's operations in their order. */
export function assignmentsOf(shop: Shop, { operations, machines }: Schedule): Assignment[] {
  const jobs = new Map(shop.jobs.map(({ name }, job) => [name, job]));
  const indices = new Map(machines.map((machine, index) => [machineKey(machine), index]));
  return operations.map((done) => ({ job: jobs.get(done.job)!, machine: indices.get(machineKey(done)) }));
}
