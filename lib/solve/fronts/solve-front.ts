import { copyOf } from "../../core/solution.ts";
import { counted } from "../../core/wording.ts";
import {
  alignedLines,
  displayAs,
  JUPYTER_DISPLAY,
  type MimeBundle,
  preformatted,
  setDisplays,
} from "../../notebook/display/display.ts";
import { terminalSafe } from "../../notebook/display/escape.ts";
import { displayAsRows } from "../../notebook/display/rows.ts";
import { printWarnings } from "../../notebook/display/warnings.ts";
import type { FrontKeeper } from "../../search/fronts/keeper.ts";
import type { Problem } from "../../search/interfaces.ts";
import { asProblem } from "../../shops/as-problem.ts";
import type { ShopData } from "../../shops/model/shop.ts";
import type { Prepared } from "../prepare.ts";
import { runSearch } from "../run-search.ts";
import type { CostsProblem } from "./front-problem.ts";
import { type FrontOptions, prepareFront } from "./prepare-front.ts";
import type { FrontResult } from "./result.ts";
import { frontLines, frontTable, frontText } from "./summary.ts";
import { toFrontResult } from "./to-result.ts";

/**
 * Searches for the front of several objectives: the solutions that no other beats in all of them. A shop takes the option
 * `objectives`, and a problem of your own has `costs`. If your code throws, the error gains the member `front`, with the
 * points so far.
 *
 * ```ts
 * import { gantt, readProblem, solveFront } from "@permart/kit";
 *
 * const shop = await readProblem("data/example-shop");
 * const { front, knee } = await solveFront(shop, { objectives: ["makespan", "tardiness"], seconds: 0.5 });
 * gantt(front[knee]);
 *
 * await solveFront({ size: 5, costs: (order) => [order.indexOf(0), order.indexOf(1)] });
 * ```
 */
export async function solveFront(
  problem: Problem | ShopData | CostsProblem,
  options: FrontOptions = {},
): Promise<FrontResult> {
  const given = await asProblem(problem as Problem);
  const result = await solveFrontQuietly(given, options);
  printWarnings(result.warnings?.filter((warning) => !given.warnings?.includes(warning)));
  return result;
}

/** `solveFront` for a caller that reports the result's warnings itself. */
export async function solveFrontQuietly(given: Problem | CostsProblem, options: FrontOptions): Promise<FrontResult> {
  const prepared = prepareFront(given, options), { problem, setup } = prepared;
  let keeper: FrontKeeper | undefined;
  const watched: Prepared = {
    ...prepared,
    setup: { ...setup, keeper: (budget) => keeper = setup.keeper!(budget) as FrontKeeper },
  };
  const outcome = await runSearch(watched, options, () => counted(keeper!.points.length, "point")).catch((error) => {
    const front = keeper?.points.map((point) => ({
      objectives: point.costs,
      ...copyOf(point),
      schedule: point.schedule,
    }));
    if (error instanceof Error && front && !("front" in error)) {
      Reflect.defineProperty(error, "front", { value: front });
    }
    throw error;
  });
  const result = toFrontResult(prepared, outcome);
  displayAs(result.front, () => frontTable(problem, result));
  displayAsRows(result.trace, ["evaluations", "seconds"]);
  setDisplays(result, {
    console: () => terminalSafe(frontText(problem, result)),
    notebook: () => notebookForms(problem, result),
  });
  return result;
}

async function notebookForms(problem: Problem, result: FrontResult): Promise<MimeBundle> {
  const { frontPlot } = await import("../../plots/clusters/front-plot.ts");
  const parts = [frontPlot(result), frontTable(problem, result)].map((part) => Reflect.get(part, JUPYTER_DISPLAY)());
  const html = (await Promise.all(parts)).map((forms) => forms["text/html"]).join("\n");
  return {
    "text/html": `${preformatted(alignedLines(frontLines(problem, result)))}\n${html}`,
    "text/plain": terminalSafe(frontText(problem, result)),
  };
}
