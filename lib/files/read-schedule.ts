import * as z from "zod";
import { InputError } from "../core/input-error.ts";
import { checkPath, parseOptions } from "../core/options.ts";
import { looksLikeSchedule, parseSchedule } from "../core/parse-schedule.ts";
import type { GivenOperation, Schedule } from "../core/schedule.ts";
import { printWarnings } from "../notebook/display/warnings.ts";
import type { Problem } from "../search/interfaces.ts";
import type { ShopData } from "../shops/model/shop.ts";
import { SHOP_OPTIONS, type ShopOptions } from "../shops/options.ts";
import { problemFor } from "../shops/retime.ts";
import { operationsIn } from "./shops/schedule-table.ts";
import { Report } from "./tables/report.ts";
import { readSheets } from "./tables/sheets.ts";

/** What a schedule that is read must keep to. */
export interface ReadScheduleOptions extends Pick<ShopOptions, "rule"> {
  /**
   * Takes only each operation's machine, and the sequences that the starts give. Every operation then starts as early as it
   * can. Default false: the times count as they are written.
   */
  retime?: boolean;
}

const RETIME_ADVICE =
  "To keep its machines and sequences and have the times worked out anew, give --retime (or the option retime).";

/**
 * The schedule in a `schedule.csv`, a workbook or a `result.json`, for a shop or its problem. It throws unless the schedule is
 * feasible, and names the rule and the line.
 *
 * ```ts
 * import { readProblem, readSchedule, solve, table } from "@permart/kit";
 *
 * const shop = await readProblem("data/example-shop");
 * const path = `${await Deno.makeTempDir()}/schedule.csv`;
 * await table((await solve(shop, { evaluations: 5000 })).schedule!.operations).save(path);
 * await solve(shop, { starts: [await readSchedule(path, shop)], evaluations: 5000 });
 * ```
 */
export async function readSchedule(
  path: string,
  shop: ShopData | Problem,
  options?: ReadScheduleOptions,
): Promise<Schedule> {
  checkPath(path, "readSchedule");
  const { rule, retime } = parseOptions(
    "readSchedule",
    { rule: SHOP_OPTIONS.rule, retime: z.boolean().optional() },
    options,
  );
  const { scheduleFrom } = problemFor(shop, { rule });
  const operations = await readOperations(path);
  function attempt(retime?: boolean): Schedule | InputError {
    try {
      return scheduleFrom(operations, { retime });
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }
  const outcome = attempt(retime);
  if (!(outcome instanceof InputError)) return outcome;
  const advice = retime || attempt(true) instanceof InputError ? "" : `\n${RETIME_ADVICE}`;
  throw new InputError(`${path}: ${outcome.message}${advice}`);
}

async function readOperations(path: string): Promise<GivenOperation[]> {
  const report = new Report();
  const sheets = await readSheets(path, report);
  const [opening = ""] = sheets[0].blocks();
  if (looksLikeSchedule(opening)) return parseSchedule([...sheets[0].blocks()].join(""), path);
  const operations = operationsIn(sheets, { path, report });
  printWarnings(report.warnings);
  return operations;
}
