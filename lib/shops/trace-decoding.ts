import { InputError } from "../core/input-error.ts";
import { toOrder } from "../core/order.ts";
import { displayAsRows } from "../notebook/display/rows.ts";
import { checkedShop } from "./model/check-shop.ts";
import { FlatTimetable } from "./model/flat-timetable.ts";
import { isFlowShop, routeOf, type ShopData } from "./model/shop.ts";
import { TimeScale } from "./model/time-scale.ts";
import { rulesFor } from "./rules/catalogue.ts";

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
export function traceDecoding(data: ShopData, order: ArrayLike<number>): DecodingStep[] {
  const { shop } = checkedShop(data);
  if (!isFlowShop(shop)) throw new InputError("traceDecoding needs a shop whose jobs pass the stages in their order.");
  const jobs = toOrder(order, "traceDecoding: the order", shop.jobs.length);
  const timeScale = new TimeScale(shop);
  const timetable = new FlatTimetable(shop, timeScale, rulesFor(shop));
  const { placements } = timetable;

  function stepsAt(job: number, stage: number): DecodingStep[] {
    const place = { job: shop.jobs[job].name, stage: shop.stages[stage] };
    const visit = routeOf(shop.jobs[job]).findIndex((operation) => operation.stage === stage);
    if (visit < 0) return [{ ...place, outcome: "stage skipped" }];
    const { attached, choices } = shop.jobs[job].operations[visit];
    const chosen = timetable.earliest(job).machine;
    const steps = shop.machines.flatMap(({ name, stage: own }, machine): DecodingStep[] => {
      if (own !== stage) return [];
      const choice = choices.find((choice) => choice.machine === machine);
      if (!choice) return [{ ...place, machine: name, outcome: "not eligible" }];
      const previous = placements.lastJob[machine];
      return [{
        ...place,
        machine: name,
        case: (visit === 0 ? 1 : 3) + (previous < 0 ? 0 : 1),
        previousJob: shop.jobs[previous]?.name,
        machineFree: timeScale.time(placements.machineFree[machine]),
        jobReady: timeScale.time(placements.jobEnds[job]),
        attached,
        setup: previous < 0 ? choice.firstSetup : choice.setupAfter[previous],
        processing: timeScale.time(shop.jobs[job].batchSize * timeScale.ticks(choice.unitTime)),
        end: timetable.earliest(job, { machine }).end,
        outcome: machine === chosen ? "chosen" : "passed over",
      }];
    });
    timetable.add(job);
    return steps;
  }
  return displayAsRows(jobs.flatMap((job) => shop.stages.flatMap((_, stage) => stepsAt(job, stage))));
}
