import { InputError, show } from "../../../core/input-error.ts";
import type { Choice, Job, Shop } from "../shop.ts";

/** Throws unless `shop` keeps the rules that its type describes. */
export function checkShop(shop: Shop): void {
  if (![shop?.stages, shop?.machines, shop?.jobs].every(Array.isArray)) {
    throw new InputError(`A shop needs the lists stages, machines and jobs, but this is ${show(shop)}.`);
  }
  checkNames("stage", shop.stages);
  checkNames("job", shop.jobs.map((job) => job?.name));
  shop.machines.forEach(({ name, stage, release }, index) => {
    const subject = `Machine ${show(name)}`;
    if (!isIndex(stage, shop.stages) || stage < shop.machines[index - 1]?.stage) {
      throw new InputError(`${subject} has the stage ${show(stage)}. List the machines by stage, from index 0.`);
    }
    checkTime(release, () => `${subject}: the release`);
  });
  for (let stage = 0; stage < shop.stages.length; stage++) {
    checkNames(
      "machine of a stage",
      shop.machines.filter((machine) => machine.stage === stage).map(({ name }) => name),
    );
  }
  const checkedSetups = new Set<ArrayLike<number>>();
  for (const job of shop.jobs) checkJob(job, { shop, checkedSetups });
}

interface Context {
  shop: Shop;
  checkedSetups: Set<ArrayLike<number>>;
}

function checkJob({ name, batchSize, operations }: Job, context: Context): void {
  const { stages, machines } = context.shop;
  if (!Number.isInteger(batchSize) || batchSize < 0) {
    throw new InputError(`Job ${show(name)}: the batch size must be a whole number from 0, not ${show(batchSize)}.`);
  }
  if (!Array.isArray(operations)) throw new InputError(`Job ${show(name)} needs a list of operations.`);
  operations.forEach(({ stage, choices }, step) => {
    if (!isIndex(stage, stages) || stage <= operations[step - 1]?.stage) {
      throw new InputError(`Job ${show(name)} has the stage ${show(stage)}. List its stages in order, from index 0.`);
    }
    const subject = `Job ${show(name)} at stage ${show(stages[stage])}`;
    if (!choices?.length) throw new InputError(`${subject} has no eligible machine.`);
    choices.forEach((choice: Choice, index: number) => {
      if (machines[choice.machine]?.stage !== stage || choice.machine <= choices[index - 1]?.machine) {
        throw new InputError(
          `${subject} has the machine ${show(choice.machine)}. List that stage's machines in order.`,
        );
      }
      checkChoice(choice, subject, context);
    });
  });
}

function checkChoice({ unitTime, firstSetup, setupAfter }: Choice, subject: string, context: Context): void {
  checkTime(unitTime, () => `${subject}: the unit time`);
  checkTime(firstSetup, () => `${subject}: the first setup`);
  if (context.checkedSetups.has(setupAfter)) return;
  const { length } = context.shop.jobs;
  if (setupAfter?.length !== length) {
    throw new InputError(`${subject}: setupAfter must have ${length} times, one a job.`);
  }
  const what = (): string => `${subject}: a setup`;
  for (let job = 0; job < length; job++) checkTime(setupAfter[job], what);
  context.checkedSetups.add(setupAfter);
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
