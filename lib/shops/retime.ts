import { InputError } from "../core/input-error.ts";
import { parseOptions } from "../core/options.ts";
import { type Schedule, scheduleOf } from "../core/schedule.ts";
import { underOptions, withoutStaleMembers } from "../search/built-in-problem.ts";
import type { Problem } from "../search/interfaces.ts";
import { usualProblem } from "./kinds/usual-kind.ts";
import type { Shop, ShopData } from "./model/shop.ts";
import { SHOP_OPTIONS, type ShopOptions } from "./options.ts";

/**
 * The schedule in another shop, such as one with other times or breaks. Every operation keeps its machine and its place in that
 * machine's sequence, and starts as early as it can. Jobs and machines are matched by name. A rule holds only if `shop` is a
 * problem that has it, or if you give it as an option.
 *
 * ```ts
 * import { generateShop, retime, solve } from "@permart/kit";
 *
 * const shop = generateShop({ jobs: 6, stages: 3 });
 * const plan = await solve(shop, { evaluations: 5000 });
 * const doubled = { ...shop, jobs: shop.jobs.map((job) => ({ ...job, batchSize: 2 * job.batchSize })) };
 * retime(plan, doubled).makespan;
 * ```
 */
export function retime(
  schedule: Schedule | { schedule?: Schedule },
  shop: ShopData | Problem,
  options?: Pick<ShopOptions, "rule">,
): Schedule {
  const { operations } = scheduleOf(schedule, "retime");
  const problem = problemFor(shop, parseOptions("retime", { rule: SHOP_OPTIONS.rule }, options));
  return problem.scheduleFrom(operations, { retime: true });
}

/** The problem that takes the schedules of a shop, of what `readShop` returns, or of a shop's problem. */
export function problemFor(
  source: ShopData | Problem,
  options: Pick<ShopOptions, "rule">,
): Problem & Required<Pick<Problem, "scheduleFrom">> & { shop: Shop } {
  const given = Object(source);
  const problem = "cost" in given
    ? withoutStaleMembers(underOptions(given, options))
    : usualProblem(given.shop ?? source, options);
  if (problem.scheduleFrom) return problem as ReturnType<typeof problemFor>;
  throw new InputError(`Only a shop has schedules, and this is ${problem.description ?? "a problem of your own"}.`);
}
