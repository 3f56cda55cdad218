import * as z from "zod";
import { namedFunction } from "../core/options.ts";
import { PROBLEM_OPTIONS, type ProblemOptions } from "../problems/problem-options.ts";
import { type Objective, OBJECTIVES } from "./model/objectives.ts";
import { type RuleOption, ruleOption } from "./rules/catalogue.ts";

/** The options of every shop's problem. */
export interface ShopOptions extends ProblemOptions {
  /** What to minimise. Default `"makespan"`. */
  objective?: Objective;
  /** A further condition on its schedules. Default: none. */
  rule?: RuleOption;
}

/** The schemas of `ShopOptions`. */
export const SHOP_OPTIONS: typeof PROBLEM_OPTIONS & {
  objective: z.ZodType<Objective | undefined>;
  rule: z.ZodType<RuleOption | undefined>;
} = {
  ...PROBLEM_OPTIONS,
  objective: namedFunction(Object.fromEntries(Object.keys(OBJECTIVES).map((name) => [name, name as Objective])))
    .optional(),
  rule: ruleOption().optional(),
};

/**
 * The two encodings of a flexible job shop. With `"searched"`, a solution is an order of the operations and a machine for
 * each. With `"earliest-end"` it is the order alone, and each operation takes the machine that ends it first, as in the paper.
 */
export type MachineChoice = "searched" | "earliest-end";

/** The schema of the option `machineChoice`. */
export const MACHINE_CHOICE: { machineChoice: z.ZodType<MachineChoice | undefined> } = {
  machineChoice: z.enum(["searched", "earliest-end"]).optional(),
};
