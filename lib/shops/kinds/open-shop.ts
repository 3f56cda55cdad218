import { InputError } from "../../core/input-error.ts";
import type { Rows } from "../../core/plain-data.ts";
import { announced, buildProblem, type ShopProblem } from "../build-problem.ts";
import { operationObjects } from "../model/operation-objects.ts";
import type { ShopData } from "../model/shop.ts";
import type { ShopOptions } from "../options.ts";
import { byOperations } from "./by-operations.ts";
import { type ShopDetails, shopFrom, type ShortForm, TIMES } from "./short-forms.ts";

/** An open shop as plain data. */
export interface OpenShop extends ShopDetails {
  /** The processing times, by job and then machine. A job that does not need a machine has 0 there. */
  times: Rows;
}

const NEEDED_TIMES: ShortForm<"times", ArrayLike<number>> = {
  ...TIMES,
  owner: "openShop",
  anyRoute: true,
  routes: (rows) => TIMES.routes(rows).map((route) => route.filter(({ time }) => time > 0)),
};

/**
 * The open shop problem: each job visits every machine, in any order, and by default the makespan is minimised. The objects
 * are the operations, job by job, and "J3M2" names that of job 3 on machine 2.
 *
 * ```ts
 * import { openShop } from "@permart/kit";
 *
 * const problem = openShop({ times: [[3, 2], [1, 4]] });
 * problem.cost([0, 3, 1, 2]); // 6
 * ```
 */
export function openShop(data: OpenShop | ShopData, options?: ShopOptions): ShopProblem {
  return announced("openShop", options, (options) => rebuild({ data, options }));
}

/** Workers call this too. */
export function rebuild({ data: given, options }: { data: OpenShop | ShopData; options: ShopOptions }): ShopProblem {
  const { data, ...checked } = shopFrom(given, NEEDED_TIMES), { shop } = checked;
  if (!shop.anyRoute) {
    throw new InputError("openShop needs free routes, and this shop has anyRoute: false. Use jobShop.");
  }
  const objects = operationObjects(shop);
  return buildProblem(checked, {
    ...byOperations(shop, objects),
    name: "open shop",
    counts: { jobs: shop.jobs.length, machines: shop.machines.length },
    names: objects.map(({ job, machine }) => `${given.jobs?.[job].name ?? `J${job + 1}`}M${machine + 1}`),
    source: { module: import.meta.url, data },
  }, options);
}
