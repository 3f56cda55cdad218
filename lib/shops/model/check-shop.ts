import { groupBy } from "../../core/group-by.ts";
import { InputError, show } from "../../core/input-error.ts";
import { checkObjects } from "../../core/options.ts";
import { warnOfUnknownMembers } from "../../problems/unknown-members.ts";
import { checkTerms, TERM_NAMES } from "./job-terms.ts";
import type { Choice, Job, Shop } from "./shop.ts";

/** Prints and returns a warning for each member of a checked shop that the kit ignores. */
export function warnOfIgnoredData(shop: Shop): string[] {
  const operations = shop.jobs.flatMap((job) => job.operations);
  return warnOfUnknownMembers(
    { kind: "the shop", objects: [shop], known: ["stages", "machines", "jobs"] },
    { kind: "a machine", objects: shop.machines, known: ["name", "stage", "release"] },
    { kind: "a job", objects: shop.jobs, known: ["name", "batchSize", "operations", ...TERM_NAMES] },
    { kind: "an operation", objects: operations, known: ["stage", "attached", "choices"] },
    {
      kind: "a choice",
      objects: operations.flatMap(({ choices }) => choices),
      known: ["machine", "unitTime", "firstSetup", "setupAfter"],
    },
  );
}

/** Throws unless `shop` follows the rules that its type describes. */
export function checkShop(shop: Shop): void {
  if (![shop?.stages, shop?.machines, shop?.jobs].every(Array.isArray)) {
    throw new InputError(`A shop needs the lists stages, machines and jobs, but this is ${show(shop)}.`);
  }
  checkNames("stage", shop.stages);
  checkNames("job", shop.jobs.map((job) => job?.name));
  checkObjects(shop.machines, "The shop's machines");
  shop.machines.forEach(({ name, stage, release }, index) => {
    const subject = `Machine ${show(name)}`;
    if (!isIndex(stage, shop.stages) || stage < shop.machines[index - 1]?.stage) {
      throw new InputError(`${subject} has the stage ${show(stage)}. List the machines by stage, from index 0.`);
    }
    checkTime(release, () => `${subject}: the release`);
  });
  for (const machines of groupBy(shop.machines, ({ stage }) => stage).values()) {
    checkNames("machine of a stage", machines.map(({ name }) => name));
  }
  const checkedSetups = new Set<ArrayLike<number>>();
  for (const job of shop.jobs) {
    checkJob(job, shop, checkedSetups);
    checkTerms(job, `Job ${show(job.name)}`);
  }
}

function checkJob({ name, batchSize, operations }: Job, shop: Shop, checkedSetups: Set<unknown>): void {
  const { stages, machines, jobs } = shop;
  if (!Number.isInteger(batchSize) || batchSize < 0) {
    throw new InputError(`Job ${show(name)}: the batch size must be a whole number from 0, not ${show(batchSize)}.`);
  }
  if (!Array.isArray(operations)) throw new InputError(`Job ${show(name)} needs a list of operations.`);
  checkObjects(operations, `The operations of job ${show(name)}`);
  operations.forEach(({ stage, choices }, step) => {
    if (!isIndex(stage, stages) || stage <= operations[step - 1]?.stage) {
      throw new InputError(`Job ${show(name)} has the stage ${show(stage)}. List its stages in order, from index 0.`);
    }
    const subject = `Job ${show(name)} at stage ${show(stages[stage])}`;
    if (!choices?.length) throw new InputError(`${subject} has no eligible machine.`);
    checkObjects(choices, `${subject}: the choices`);
    choices.forEach(({ machine, unitTime, firstSetup, setupAfter }: Choice, index: number) => {
      if (machines[machine]?.stage !== stage || machine <= choices[index - 1]?.machine) {
        throw new InputError(
          `${subject} has the machine ${show(machine)}. List that stage's machines in order.`,
        );
      }
      checkTime(unitTime, () => `${subject}: the unit time`);
      checkTime(firstSetup, () => `${subject}: the first setup`);
      if (checkedSetups.has(setupAfter)) return;
      checkSetups(setupAfter, jobs.length, subject);
      checkedSetups.add(setupAfter);
    });
  });
}

function checkSetups(setupAfter: ArrayLike<number>, jobs: number, subject: string): void {
  if (setupAfter?.length !== jobs) throw new InputError(`${subject}: setupAfter must have ${jobs} times, one per job.`);
  const what = (): string => `${subject}: a setup`;
  for (let job = 0; job < jobs; job++) checkTime(setupAfter[job], what);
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

function isIndex(index: number, list: readonly unknown[]): boolean {
  return Number.isInteger(index) && index >= 0 && index < list.length;
}
