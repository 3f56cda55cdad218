import * as z from "zod";
import { InputError } from "../../core/input-error.ts";
import { parseOptions } from "../../core/options.ts";
import { announced, buildProblem, type Kind, type ShopProblem } from "../build-problem.ts";
import { checkedShop } from "../model/check-shop.ts";
import { isFlowShop, type ShopData } from "../model/shop.ts";
import { SHOP_OPTIONS, type ShopOptions } from "../options.ts";

/** The options of a flexible flow shop's problem. */
export interface ShopProblemOptions extends ShopOptions {
  /** Whether the jobs' names are only their numbers from 1. Default false. */
  numbered?: boolean;
}

/** The paper's decoder, for any kind in which an order lists the jobs. */
export const BY_JOBS: Pick<Kind, "encoder" | "decode" | "dispatch"> = {
  encoder: "matrix",
  decode: (order, timetable) => timetable.addJobs(order),
  dispatch: (priority) => priority,
};

/**
 * The problem of ordering a shop's jobs under the paper's decoder, by default for the shortest makespan.
 *
 * ```ts
 * import { flexibleFlowShop, generateShop } from "@permart/kit";
 *
 * const problem = flexibleFlowShop(generateShop({ jobs: 4, stages: 3 }));
 * problem.cost([3, 0, 2, 1]); // the makespan
 * ```
 */
export function flexibleFlowShop(shop: ShopData, options?: ShopProblemOptions): ShopProblem {
  const { numbered, ...common } = parseOptions("flexibleFlowShop", {
    ...SHOP_OPTIONS,
    numbered: z.boolean().optional(),
  }, options);
  return announced("flexibleFlowShop", common, (options) => {
    const problem = rebuild({ data: { shop, numbered }, options });
    if (isFlowShop(problem.shop)) return problem;
    throw new InputError(
      "flexibleFlowShop needs a shop whose jobs pass the stages in their order. Give any other shop to solve itself.",
    );
  });
}

/** The problem of any shop under the paper's decoder. Workers call it too. */
export function rebuild(
  { data: { shop: given, numbered }, options }: { data: { shop: ShopData; numbered?: boolean }; options: ShopOptions },
): ShopProblem {
  const checked = checkedShop(given), { shop } = checked, { jobs, stages, machines } = shop;
  return buildProblem(checked, {
    ...BY_JOBS,
    ...isFlowShop(shop)
      ? { name: "flexible flow shop" }
      : { name: "job by job", title: "shop with the paper's decoder" },
    counts: { jobs: jobs.length, ...stages.length > 0 && { stages: stages.length }, machines: machines.length },
    size: jobs.length,
    names: numbered ? undefined : jobs.map(({ name }) => name),
    beyondOrders: true,
    source: { module: import.meta.url, data: { shop, numbered } },
  }, options);
}
