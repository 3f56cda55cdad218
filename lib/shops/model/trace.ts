import { toOrder } from "../../core/order.ts";
import { displayAsRows } from "../../notebook/display/rows.ts";
import { checkShop } from "./check-shop.ts";
import { TimeScale } from "./time-scale.ts";
import type { Candidate } from "./timetable.ts";
import { decode } from "./decoder.ts";
import { routeOf, type Shop } from "./shop.ts";

/** One machine that the decoder considers for one operation. Only an eligible one has times. */
export type DecodingStep = {
  /** The job's name. */
  job: string;
  /** The stage's name. */
  stage: string;
  /** The machine's name. A stage that is skipped has none. */
  machine?: string;
  /** Which of the four cases of the paper's section 6.2.2 applies. */
  case?: number;
  /** The job that the machine did last, if any. */
  previousJob?: string;
  /** When the machine is released, or ends that job. */
  machineFree?: number;
  /** When the job leaves its previous stage. */
  jobReady?: number;
  /** Whether the setup needs the job. */
  attached?: boolean;
  /** The setup time. */
  setup?: number;
  /** Batch size × unit time. */
  processing?: number;
  /** When the operation would end on this machine. */
  end?: number;
  /** Whether the operation went to this machine, or why not. */
  outcome: "chosen" | "passed over" | "not eligible" | "stage skipped";
};

/**
 * Every step that the decoder takes for an order, as in the paper's Table 6.
 *
 * ```ts
 * import { generateShop, table, traceDecoding } from "@permart/kit";
 *
 * table(traceDecoding(generateShop({ jobs: 3, stages: 2 }), [2, 0, 1]));
 * ```
 */
export function traceDecoding(shop: Shop, order: ArrayLike<number>): DecodingStep[] {
  checkShop(shop);
  const jobs = toOrder(order, "traceDecoding: the order", shop.jobs.length);
  const timeScale = new TimeScale(shop);
  const candidatesOf = shop.jobs.map((): Candidate[] => []);
  const onCandidates = (candidates: Candidate[]): void => void candidatesOf[candidates[0].job].push(...candidates);
  const chosen = new Set(decode(shop, jobs, { timeScale, onCandidates }));

  function stepsAt(job: number, stage: number): DecodingStep[] {
    const place = { job: shop.jobs[job].name, stage: shop.stages[stage] };
    const visit = routeOf(shop.jobs[job]).findIndex((operation) => operation.stage === stage);
    if (visit < 0) return [{ ...place, outcome: "stage skipped" }];
    return shop.machines.flatMap((machine, index): DecodingStep[] => {
      if (machine.stage !== stage) return [];
      const candidate = candidatesOf[job].find(({ machine }) => machine === index);
      if (!candidate) return [{ ...place, machine: machine.name, outcome: "not eligible" }];
      const { previous, machineFree, jobReady, attached, setup, processing, end } = candidate;
      return [{
        ...place,
        machine: machine.name,
        case: (visit === 0 ? 1 : 3) + (previous === undefined ? 0 : 1),
        previousJob: previous === undefined ? undefined : shop.jobs[previous].name,
        machineFree: timeScale.time(machineFree),
        jobReady: timeScale.time(jobReady),
        attached,
        setup: timeScale.time(setup),
        processing: timeScale.time(processing),
        end: timeScale.time(end),
        outcome: chosen.has(candidate) ? "chosen" : "passed over",
      }];
    });
  }
  return displayAsRows(jobs.flatMap((job) => shop.stages.flatMap((_, stage) => stepsAt(job, stage))));
}
