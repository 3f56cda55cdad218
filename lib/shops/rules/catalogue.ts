import * as z from "zod";
import { InputError, show } from "../../core/input-error.ts";
import type { Rule } from "../model/rule.ts";
import { isFlowShop, type Job, type Shop } from "../model/shop.ts";
import { blocking } from "./blocking.ts";
import { breaks } from "./breaks.ts";
import { noWait } from "./no-wait.ts";

/** `"blocking"`, `"no-wait"`, a rule of your own, or a list of several. */
export type RuleOption = "blocking" | "no-wait" | Rule | readonly ("blocking" | "no-wait" | Rule)[];

const NAMED: Readonly<Record<string, Rule>> = { "blocking": blocking, "no-wait": noWait };

/** The kit's rules. Breaks need no option, since they are part of a shop's data. */
export const RULES: readonly Rule[] = [...Object.values(NAMED), breaks];

/** The schema of a `RuleOption`. */
export function ruleOption(): z.ZodType<RuleOption> {
  const isRule = (rule: Partial<Rule> | string): boolean =>
    typeof rule === "string"
      ? Object.hasOwn(NAMED, rule)
      : typeof rule?.name === "string" && typeof rule.delay === "function" && typeof rule.check === "function";
  return z.custom<RuleOption>((value) => [value as Rule].flat().every(isRule), {
    error: `${Object.keys(NAMED).join(", ")}, or a rule with a name and the functions delay and check`,
  });
}

/** The rules that hold in a shop under this option. It throws if one of them does not suit the shop. */
export function rulesFor(shop: Shop, option: RuleOption = []): Rule[] {
  const chosen = new Set([option].flat().map((rule) => typeof rule === "string" ? NAMED[rule] : rule));
  for (const { name, flowShopsOnly } of chosen) {
    if (!flowShopsOnly || isFlowShop(shop)) continue;
    throw new InputError(
      `The rule ${
        show(name)
      } is only for flow shops and flexible flow shops, in which all jobs pass the stages in one order.`,
    );
  }
  return [...chosen, ...shop.machines.some((machine) => machine.breaks) ? [breaks] : []];
}

/**
 * Whether no job can overtake another, so that the jobs' orders reach every schedule. That is so if they all spend some time on
 * the same line of machines, and have nowhere to wait beside it.
 */
export function keepsOrder(shop: Shop, rules: readonly Rule[]): boolean {
  const isOnLine = ({ batchSize, operations }: Job): boolean =>
    operations.length === shop.machines.length &&
    operations.every(({ choices }) => batchSize * choices[0].unitTime > 0);
  return rules.some((rule) => rule !== breaks) && rules.every((rule) => RULES.includes(rule)) &&
    shop.jobs.length > 0 && shop.jobs.every(isOnLine);
}
