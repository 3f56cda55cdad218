import { groupBy } from "../../core/group-by.ts";
import { InputError, show } from "../../core/input-error.ts";
import { checkObjects, refusePromise } from "../../core/options.ts";
import { unknownMembers } from "../../problems/unknown-members.ts";
import { shownShop } from "./displays.ts";
import { checkTerms, TERM_NAMES, termsOf } from "./job-terms.ts";
import { SetupLists } from "./setup-lists.ts";
import { type Choice, type Job, type JobData, type Machine, NO_STAGE, type Shop, type ShopData } from "./shop.ts";

/** The members of a job that the kit reads, apart from its operations. */
export const JOB_MEMBERS: readonly string[] = ["name", "batchSize", ...TERM_NAMES];

/** A shop that follows the rules that its type describes, and what was ignored or assumed in its data. */
export interface CheckedShop {
  shop: Shop;
  warnings: string[];
}

/** A copy of a shop's data with every default filled in. It throws if they break a rule. */
export function checkedShop(data: ShopData): CheckedShop {
  refusePromise(data, "A function that needs a shop");
  const { stages = [], anyRoute } = data ?? {};
  if (![stages, data?.machines, data?.jobs].every(Array.isArray)) {
    throw new InputError(`A shop needs the lists machines and jobs, and may have stages, but this is ${show(data)}.`);
  }
  if (Reflect.get(data, "rule") !== undefined) {
    throw new InputError("A rule is no part of a shop's data. Give it to solve or readProblem as the option rule.");
  }
  checkNames("stage", stages);
  checkObjects(data.machines, "The shop's machines");
  checkObjects(data.jobs, "The shop's jobs");
  const machines = checkedMachines(data.machines, stages);
  const names = data.jobs.map(({ name }, job) => name === undefined ? String(job + 1) : name);
  checkNames("job", names);
  const setups = new SetupLists(data.jobs, names);
  const shop: Shop = { stages: [...stages], machines, jobs: [], ...anyRoute && { anyRoute: true } };
  shop.jobs = data.jobs.map((job, index) => checkedJob({ ...job, name: names[index] }, shop, setups));
  return { shop: shownShop(shop), warnings: [...ignoredMembers(data), ...setups.warnings()] };
}

function ignoredMembers(shop: ShopData): string[] {
  const operations = shop.jobs.flatMap((job) => job.operations);
  return unknownMembers(
    { kind: "the shop", objects: [shop], known: ["stages", "machines", "jobs", "anyRoute"] },
    { kind: "a machine", objects: shop.machines, known: ["name", "stage", "release", "breaks"] },
    { kind: "a job", objects: shop.jobs, known: [...JOB_MEMBERS, "operations", "setupsLike"] },
    { kind: "an operation", objects: operations, known: ["stage", "attached", "choices"] },
    {
      kind: "a choice",
      objects: operations.flatMap(({ choices }) => choices),
      known: ["machine", "unitTime", "firstSetup", "setupAfter"],
    },
  );
}

function checkedMachines(given: ShopData["machines"], stages: readonly string[]): Machine[] {
  const machines = given.map(({ name, stage = NO_STAGE, release = 0, breaks }, index): Machine => {
    const subject = `Machine ${show(name ?? String(index + 1))}`;
    if (stages.length === 0 && stage !== NO_STAGE) {
      throw new InputError(`${subject} has the stage ${show(stage)}, but the shop has no list of stages.`);
    }
    if (stages.length > 0 && (!Number.isInteger(stage) || !(stage in stages) || stage < given[index - 1]?.stage!)) {
      throw new InputError(
        `${subject} has the stage ${show(given[index].stage)}. List the machines by stage, from index 0.`,
      );
    }
    checkTime(release, () => `${subject}: the release`);
    const merged = breaks === undefined ? [] : mergedBreaks(breaks, subject);
    return { name: name ?? String(index + 1), stage, release, ...merged.length > 0 && { breaks: merged } };
  });
  for (const ofStage of groupBy(machines, ({ stage }) => stage).values()) {
    checkNames(stages.length > 0 ? "machine of a stage" : "machine", ofStage.map(({ name }) => name));
  }
  return machines;
}

/** The breaks in their order. Those that overlap or touch become one, and those that take no time are none. */
function mergedBreaks(breaks: NonNullable<Machine["breaks"]>, subject: string): { start: number; end: number }[] {
  checkObjects(breaks, `${subject}: the breaks`);
  const merged: { start: number; end: number }[] = [];
  for (const { start, end } of breaks.toSorted((a, b) => a.start - b.start)) {
    checkTime(start, () => `${subject}: the start of a break`);
    checkTime(end, () => `${subject}: the end of a break`);
    if (end < start) throw new InputError(`${subject} has a break that ends at ${end}, before its start at ${start}.`);
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else if (end > start) merged.push({ start, end });
  }
  return merged;
}

function checkedJob(job: JobData & { name: string }, shop: Shop, setups: SetupLists): Job {
  const { name, batchSize = 1 } = job;
  if (!Number.isInteger(batchSize) || batchSize < 0) {
    throw new InputError(`Job ${show(name)}: the batch size must be a whole number from 0, not ${show(batchSize)}.`);
  }
  checkTerms(job, `Job ${show(name)}`);
  if (!Array.isArray(job.operations)) throw new InputError(`Job ${show(name)} needs a list of operations.`);
  checkObjects(job.operations, `The operations of job ${show(name)}`);
  const operations = (job as JobData).operations.map(({ stage: given, attached, choices: givenChoices }, step) => {
    const subject = (): string =>
      `Job ${show(name)} at ${given! in shop.stages ? `stage ${show(shop.stages[given!])}` : `operation ${step + 1}`}`;
    if (!givenChoices?.length) throw new InputError(`${subject()} has no eligible machine.`);
    if (!Array.isArray(givenChoices) || givenChoices.some((choice) => Object(choice) !== choice)) {
      checkObjects(givenChoices, `${subject()}: the choices`);
    }
    const stage = given ?? shop.machines[givenChoices[0].machine]?.stage;
    const choices = givenChoices.map(({ machine, unitTime, firstSetup = 0, setupAfter }): Choice => {
      if (typeof machine !== "number" || shop.machines[machine]?.stage !== stage || stage === undefined) {
        const allowed = shop.stages.length > 0 ? "a machine of its stage" : "one of the shop's machines";
        throw new InputError(`${subject()} has the machine ${show(machine)}, which is not the index of ${allowed}.`);
      }
      checkTime(unitTime, () => `${subject()}: the unit time`);
      checkTime(firstSetup, () => `${subject()}: the first setup`);
      return { machine, unitTime, firstSetup, setupAfter: setups.completed(setupAfter, subject) };
    });
    if (choices.length > 1) checkOnce(choices.sort((a, b) => a.machine - b.machine), subject);
    return { stage, attached: Boolean(attached), choices };
  });
  // Where a route is free, only the machine tells which of the job's operations is meant.
  if (shop.anyRoute) checkOnce(operations.flatMap(({ choices }) => choices), () => `Job ${show(name)} of an open shop`);
  return { name, batchSize, operations, ...termsOf(job) };
}

function checkOnce(choices: readonly Choice[], subject: () => string): void {
  const seen = new Set<number>();
  const repeated = choices.find(({ machine }) => seen.size === seen.add(machine).size);
  if (repeated) throw new InputError(`${subject()} has the machine ${repeated.machine} twice.`);
}

function checkTime(time: number, what: () => string): void {
  if (!Number.isFinite(time) || time < 0) throw new InputError(`${what()} must be a number from 0, not ${show(time)}.`);
}

function checkNames(kind: string, names: readonly string[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (typeof name !== "string") throw new InputError(`The name of a ${kind} must be text, not ${show(name)}.`);
    if (seen.has(name)) throw new InputError(`More than one ${kind} is named ${show(name)}.`);
    seen.add(name);
  }
}
