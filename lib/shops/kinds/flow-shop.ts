import { InputError } from "../../core/input-error.ts";
import type { Rows } from "../../core/plain-data.ts";
import { announced, buildProblem, type ShopProblem } from "../build-problem.ts";
import { checkSameOrder } from "../given/job-orders.ts";
import { featuresOf } from "../model/features.ts";
import { isFlowShop, type ShopData } from "../model/shop.ts";
import type { ShopOptions } from "../options.ts";
import { BY_JOBS } from "./flexible-flow-shop.ts";
import { type ShopDetails, shopFrom, TIMES } from "./short-forms.ts";

/** A flow shop with one machine per stage, in which every machine takes the jobs in the same order. */
export interface FlowShop extends ShopDetails {
  /** The processing times, by job and then machine. */
  times: Rows;
}

const OWNER = "permutationFlowShop";

/**
 * The permutation flow shop problem: one order of the jobs for all machines, by default with the shortest
 * makespan.
 *
 * ```ts
 * import { permutationFlowShop } from "@permart/kit";
 *
 * const problem = permutationFlowShop({ times: [[3, 2], [1, 4]] });
 * problem.cost([1, 0]); // 7
 * ```
 */
export function permutationFlowShop(data: FlowShop | ShopData, options?: ShopOptions): ShopProblem {
  return announced(OWNER, options, (options) => rebuild({ data, options }));
}

/** Workers call this too. */
export function rebuild({ data: given, options }: { data: FlowShop | ShopData; options: ShopOptions }): ShopProblem {
  const { data, ...checked } = shopFrom(given, { ...TIMES, owner: OWNER, hasStages: true });
  const { jobs, machines } = checked.shop;
  if (jobs.length === 0 || machines.length === 0) {
    throw new InputError(`${OWNER} needs a job with one time per machine.`);
  }
  if (!isFlowShop(checked.shop)) {
    throw new InputError(`${OWNER} needs a shop whose jobs pass the stages in their order.`);
  }
  const hasSetups = featuresOf(checked.shop).some((feature) => String(feature).endsWith("setups"));
  return buildProblem(checked, {
    ...BY_JOBS,
    name: "permutation flow shop",
    title: hasSetups ? "permutation flow shop with setups" : undefined,
    counts: { jobs: jobs.length, machines: machines.length },
    size: jobs.length,
    names: given.jobs?.some(({ name }) => name) ? jobs.map(({ name }) => name) : undefined,
    check: checkSameOrder,
    source: { module: import.meta.url, data },
  }, options);
}
