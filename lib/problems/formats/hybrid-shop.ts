import { checkLimit } from "../../io/limits.ts";
import type { Place } from "../../io/report.ts";
import type { Problem } from "../../search/interfaces.ts";
import { flexibleFlowShop } from "../scheduling/flexible-flow-shop/problem.ts";
import type { Choice, Job, Machine, Operation } from "../scheduling/shop.ts";
import type { Source } from "./format.ts";

/** A flow shop with identical parallel machines at each stage. */
export interface HybridShop {
  /** The number of jobs. */
  jobs: number;
  /** The number of machines at each stage. */
  machines: readonly number[];
  /** What a job takes on any machine of a stage, or nothing when it skips the stage. Setups are attached. */
  visit(job: number, stage: number): Omit<Choice, "machine"> | undefined;
}

/** Throws unless these can be the numbers of machines at the stages of a shop with so many jobs. */
export function checkMachineCounts(
  { jobs, machines }: Omit<HybridShop, "visit">,
  { place, source: { report } }: { place: Place; source: Source },
): void {
  report.check();
  const wrong = machines.findIndex((count) => !Number.isInteger(count) || count < 1);
  if (wrong >= 0) {
    report.fail(place, `stage ${wrong + 1} has ${machines[wrong]} machines, but needs a whole number of at least 1.`);
  }
  const total = machines.reduce((total, count) => total + count, 0);
  checkLimit(total, { of: "machine", place, report });
  checkLimit(total * jobs, { of: "operation", place, report });
}

/** The hybrid flow shop as a flexible one, with everything numbered from 1. */
export function hybridProblem(hybrid: HybridShop, { name }: Source): Problem {
  const machines: Machine[] = [];
  const atStage = hybrid.machines.map((length, stage) =>
    Array.from({ length }, (_, index) => machines.push({ name: String(index + 1), stage, release: 0 }) - 1)
  );
  const jobs = Array.from({ length: hybrid.jobs }, (_, job): Job => {
    const operations = atStage.flatMap((eligible, stage): Operation[] => {
      const visit = hybrid.visit(job, stage);
      return visit ? [{ stage, attached: true, choices: eligible.map((machine) => ({ machine, ...visit })) }] : [];
    });
    return { name: String(job + 1), batchSize: 1, operations };
  });
  const stages = atStage.map((_, stage) => String(stage + 1));
  return flexibleFlowShop({ stages, machines, jobs }, { name, numbered: true });
}
