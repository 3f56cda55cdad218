import { InputError, show } from "../core/input-error.ts";
import { parseOptions } from "../core/options.ts";
import { type Schedule, scheduleOf } from "../core/schedule.ts";
import { underOptions, withoutStaleMembers } from "../search/built-in-problem.ts";
import type { Problem } from "../search/interfaces.ts";
import { usualProblem } from "./kinds/usual-kind.ts";
import type { Shop, ShopData } from "./model/shop.ts";
import { SHOP_OPTIONS, type ShopOptions } from "./options.ts";
import { breaks } from "./rules/breaks.ts";
import { type RuleOption, RULES } from "./rules/catalogue.ts";

/**
 * The schedule in another shop, such as one with other times or breaks. Every operation keeps its machine and its place in that
 * machine's sequence, and starts as early as it can. Jobs and machines are matched by name. The rules are those of the option `rule`,
 * or else of `shop` if that is a problem, or else the schedule's own.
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
  const { operations, rules = [] } = scheduleOf(schedule, "retime");
  const { rule = "cost" in Object(shop) ? undefined : namedRules(rules) } = parseOptions("retime", {
    rule: SHOP_OPTIONS.rule,
  }, options);
  return problemFor(shop, { rule }).scheduleFrom(operations, { retime: true });
}

/** The option for the rules of a schedule. Breaks need none, and a user's rule cannot be made from its name. */
function namedRules(names: readonly string[]): RuleOption {
  const own = names.find((name) => !RULES.some((rule) => rule.name === name));
  if (own === undefined) return RULES.filter((rule) => rule !== breaks && names.includes(rule.name));
  throw new InputError(`retime: the schedule was made under your rule ${show(own)}. Give that as the option rule.`);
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
