import { InputError, show } from "../../core/input-error.ts";
import { announced, buildProblem, type ShopProblem } from "../build-problem.ts";
import { operationObjects } from "../model/operation-objects.ts";
import type { ShopData } from "../model/shop.ts";
import type { ShopOptions } from "../options.ts";
import { byOperations } from "./by-operations.ts";
import { checkedVisit, type ShopDetails, shopFrom, type ShortForm, type Visit } from "./short-forms.ts";

/** A flexible job shop as plain data. */
export interface FlexibleJobShop extends ShopDetails {
  /** Each job's operations in their order, and for each of them the machines that can do it, with their times. */
  routes: readonly (readonly (readonly Visit[])[])[];
}

const ROUTES: ShortForm<"routes", FlexibleJobShop["routes"][number]> = {
  owner: "flexibleJobShop",
  member: "routes",
  flexible: true,
  checked: (rows, subject) =>
    rows.map((route, job) =>
      Array.from(route, (visits, step) => {
        const place = `${subject}[${job}][${step}]`;
        if (Array.isArray(visits)) return Array.from(visits, (one, at) => checkedVisit(one, () => `${place}[${at}]`));
        throw new InputError(`${place} must be a list like [{ machine: 0, time: 5 }], not ${show(visits)}.`);
      })
    ),
  routes: (rows) => rows,
};

/**
 * The flexible job shop problem: each job has its own route, each operation has a choice of machines, and by default the
 * makespan is minimised. An order lists the operations, as in `jobShop`.
 *
 * ```ts
 * import { flexibleJobShop, solve } from "@permart/kit";
 *
 * const problem = flexibleJobShop({
 *   routes: [
 *     [[{ machine: 0, time: 3 }, { machine: 1, time: 5 }], [{ machine: 1, time: 2 }]],
 *     [[{ machine: 0, time: 2 }, { machine: 1, time: 4 }]],
 *   ],
 * });
 * await solve(problem); // a makespan of 5
 * ```
 */
export function flexibleJobShop(data: FlexibleJobShop | ShopData, options?: ShopOptions): ShopProblem {
  return announced("flexibleJobShop", options, (options) => rebuild({ data, options }));
}

/** Workers call this too. */
export function rebuild(
  { data: given, options }: { data: FlexibleJobShop | ShopData; options: ShopOptions },
): ShopProblem {
  const { data, ...checked } = shopFrom(given, ROUTES), { shop } = checked;
  if (shop.anyRoute) throw new InputError("flexibleJobShop needs fixed routes, and this shop has anyRoute.");
  const objects = operationObjects(shop);
  const labels = shop.jobs.map(({ name }, job) => name === String(job + 1) ? `J${name}` : name);
  return buildProblem(checked, {
    ...byOperations(shop, objects),
    name: "flexible job shop",
    counts: { jobs: shop.jobs.length, machines: shop.machines.length, operations: objects.length },
    names: objects.map(({ job, step }) => `${labels[job]}.${step + 1}`),
    beyondOrders: true,
    source: { module: import.meta.url, data },
  }, options);
}
