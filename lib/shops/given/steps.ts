// From operations under a user's names to the decisions behind them: which machine does which operation, and after which.
import { groupBy } from "../../core/group-by.ts";
import { InputError, show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import type { GivenOperation, ScheduledOperation } from "../../core/schedule.ts";
import { topologicalOrder } from "../../core/topological-order.ts";
import { counted } from "../../core/wording.ts";
import { type Match, matchOperations } from "../model/check-schedule.ts";
import { routeOf, type Shop, stageName } from "../model/shop.ts";

/** An operation of a given schedule, with what the shop requires of it. */
export interface Step extends Match {
  /** The step before it in its job. */
  previous?: Step;
  /** The step before it on its machine. */
  before?: Step;
}

const MAX_ERRORS_SHOWN = 5;

/** The error for a schedule with these faults. */
export function refusal(errors: readonly string[]): InputError {
  const rest = errors.length - MAX_ERRORS_SHOWN;
  const shown = [
    ...errors.slice(0, MAX_ERRORS_SHOWN),
    ...rest > 0 ? [`There are ${counted(errors.length, "error")}.`] : [],
  ];
  return new InputError(["The schedule is not feasible.", ...shown].join(errors.length > 1 ? "\n  " : " "));
}

/**
 * The operations as steps. Their starts decide the sequence of each machine. If those agree with the routes, the steps are
 * listed so that each follows those before it. A missing end is filled in, and a missing start of a setup is NaN.
 */
export function stepsOf(
  shop: Shop,
  given: readonly GivenOperation[],
  { ownTimes = false } = {},
): { steps: Step[]; isOrdered: boolean } {
  const errors: string[] = [];
  const named = withNames(shop, given), ends = new Map(named.map((done, at) => [done, given[at].end]));
  const byJob: Step[][] = matchOperations(shop, shop.anyRoute ? withoutEmptyVisits(shop, named) : named, errors);
  if (errors.length > 0) throw refusal(errors);
  const steps = byJob.flat().sort((a, b) => a.listed - b.listed);
  for (const { done, job, choice } of steps) {
    if (!ownTimes) delete done.time;
    done.end = ends.get(done) ?? done.start + (done.time ?? shop.jobs[job].batchSize * choice.unitTime);
  }
  const byTime = ({ done: a }: Step, { done: b }: Step): number => a.start - b.start || a.end - b.end;
  const depths = new Map<Step, number>();
  for (const route of byJob) {
    if (shop.anyRoute) route.sort((a, b) => byTime(a, b) || a.listed - b.listed);
    route.forEach((step, at) => (step.previous = route[at - 1], depths.set(step, at)));
  }
  const machines = [...groupBy(steps, ({ choice }) => choice.machine).values()];
  function ordered(tie: (a: Step, b: Step) => number): Step[] | undefined {
    for (const own of machines) {
      own.sort((a, b) => byTime(a, b) || tie(a, b)).forEach((step, at) => step.before = own[at - 1]);
    }
    return topologicalOrder(steps, ({ previous, before }) => [previous, before]);
  }
  // Operations that take no time can coincide. One with a setup then comes first, unless that contradicts the routes.
  const sorted = ordered((a, b) => a.done.setupStart - b.done.setupStart) ??
    ordered((a, b) => depths.get(a)! - depths.get(b)!);
  return { steps: sorted ?? steps, isOrdered: sorted !== undefined };
}

/** Checked copies of the operations, with the names as the shop has them. */
function withNames(shop: Shop, given: readonly GivenOperation[]): ScheduledOperation[] {
  const byName = groupBy([...shop.machines.keys()], (machine) => shop.machines[machine].name);
  const names = { job: shop.jobs.map(({ name }) => name), stage: shop.stages, machine: [...byName.keys()] };
  const finders = { job: nameFinder(names.job), stage: nameFinder(names.stage), machine: nameFinder(names.machine) };
  return given.map((operation, index) => {
    function fail(cause: string): never {
      const place = operation?.source ?? `operation ${index + 1}`;
      throw new InputError(`The schedule does not fit the shop: ${place} ${cause}`);
    }
    function known(kind: keyof typeof names): string {
      const name = operation[kind];
      if (typeof name !== "string" && typeof name !== "number") fail(`names no ${kind}.`);
      return finders[kind](String(name)) ??
        fail(`has the ${kind} ${show(name)}, which is not in the shop.${didYouMean(String(name), names[kind])}`);
    }
    if (Object(operation) !== operation) fail(`is ${show(operation)}, not an object such as { job, machine, start }.`);
    const [job, machine] = [known("job"), known("machine")];
    const stages = byName.get(machine)!.map((index) => stageName(shop, index));
    const isImplied = shop.stages.length === 0 || (operation.stage === undefined && stages.length === 1);
    const stage = isImplied ? stages[0] : known("stage");
    const { start, setupStart = NaN, end = start, time, source } = operation;
    for (const name of ["start", "setupStart", "end", "time"] as const) {
      const value = operation[name];
      if (Number.isFinite(value) || (value === undefined && name !== "start")) continue;
      fail(value === undefined ? "has no start." : `has ${show(value)} as its ${name}, which is not a number.`);
    }
    return { job, stage, machine, setupStart, start, end, ...time !== undefined && { time }, source };
  });
}

/** An open shop's time of 0 is no visit, but many programs list it as one. */
function withoutEmptyVisits(shop: Shop, operations: readonly ScheduledOperation[]): ScheduledOperation[] {
  const needed = new Map(shop.jobs.map((job) => [
    job.name,
    new Set(routeOf(job).flatMap(({ choices }) => choices.map(({ machine }) => shop.machines[machine].name))),
  ]));
  return operations.filter(({ job, machine, start, end }) => end !== start || needed.get(job)!.has(machine));
}

/** Finds a name, also after a spreadsheet has made 7 of "007" or TRUE of "true", if only one name can be meant. */
function nameFinder(names: readonly string[]): (name: string) => string | undefined {
  function keyOf(name: string): string | number {
    const text = name.normalize().replace(/\s+/g, " ").trim().replace(/^'+/, "").toLowerCase();
    return /^[+-]?[\d.,]+(e[+-]?\d+)?$/.test(text) && Number(text.replace(",", ".")) || text.replace(/^0+$/, "0");
  }
  const [exact, alike] = [new Set(names), groupBy(names, keyOf)];
  return (name) => {
    const [only, other] = exact.has(name) ? [name] : alike.get(keyOf(name)) ?? [];
    return other === undefined ? only : undefined;
  };
}
