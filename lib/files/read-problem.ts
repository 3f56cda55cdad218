import { existsSync, statSync } from "node:fs";
import { InputError, show } from "../core/input-error.ts";
import { needsAwait } from "../core/needs-await.ts";
import { parseOptions } from "../core/options.ts";
import { underOptions } from "../search/built-in-problem.ts";
import type { Problem } from "../search/interfaces.ts";
import type { ShopProblem } from "../shops/build-problem.ts";
import { type ProblemWithSource, READ_OPTIONS, type ReadProblemOptions } from "./benchmarks/format.ts";
import { Report } from "./tables/report.ts";
import { columnList } from "./tables/sheets.ts";

/**
 * Reads a shop's folder, a table or workbook, a file in a standard format, or one of Taillard's flow shops by name ("ta001" to "ta120").
 * An `InputError` lists up to 20 of a file's errors by line.
 *
 * ```ts
 * import { readProblem } from "@permart/kit";
 *
 * const shop = await readProblem("data/example-shop");
 * const benchmark = await readProblem("ta051");
 * benchmark.bestKnown; // 3846
 * ```
 */
export function readProblem(path: string, options?: ReadProblemOptions): Promise<ProblemWithSource> {
  return needsAwait("readProblem", loadProblem(path, options));
}

async function loadProblem(path: string, options?: ReadProblemOptions): Promise<ProblemWithSource> {
  if (typeof path !== "string" || path === "") {
    throw new InputError(`readProblem needs a path or a name such as "ta051", not ${show(path)}.`);
  }
  const chosen = parseOptions("readProblem", READ_OPTIONS, options);
  const problem = await fromSource(path, chosen);
  const { format, layout, columns, warnings, files } = problem;
  try {
    return Object.assign(
      underOptions(await withMachineChoice(problem, chosen), chosen),
      { format, warnings, files },
      layout && { layout },
      columns && { columns },
    );
  } catch (error) {
    // A warning may say why the file's due dates were not read.
    throw error instanceof InputError ? new InputError([error.message, ...warnings].join("\n")) : error;
  }
}

async function withMachineChoice(problem: Problem, { machineChoice }: ReadProblemOptions): Promise<Problem> {
  if (machineChoice === undefined) return problem;
  const { name, description, shop } = problem as ShopProblem;
  if (!description?.startsWith("flexible job shop")) {
    throw new InputError(`Only a flexible job shop has the option machineChoice, and this is ${description}.`);
  }
  return (await import("../shops/kinds/flexible-job-shop.ts")).flexibleJobShop(shop, { name, machineChoice });
}

async function fromSource(path: string, chosen: ReadProblemOptions): Promise<ProblemWithSource> {
  // Each kind of source loads only its own readers and problems, which keeps the command line quick to start.
  const exists = existsSync(path);
  if (exists && statSync(path).isDirectory()) return await fromFolder(path, chosen);
  if (!exists && /^ta\d+$/i.test(path)) return await fromName(path, chosen);
  const { readFile } = await import("./benchmarks/read-file.ts");
  return await readFile(path, chosen);
}

async function fromFolder(path: string, options: ReadProblemOptions): Promise<ProblemWithSource> {
  refuseOptions({ ...options, columns: undefined }, {
    format: "shop",
    reason: `${path} is a folder, which holds one shop`,
  });
  const { tablesInFolder } = await import("./shops/shop-tables.ts");
  const { shopFromTables } = await import("./shops/read-tables.ts");
  const report = new Report();
  const { main, files, ...found } = await tablesInFolder(path, report);
  const problem = shopFromTables(main, {
    ...found,
    columns: columnList(options.columns),
    confirmed: options.format !== undefined,
  });
  return Object.assign(problem, { format: "shop", warnings: report.warnings, files });
}

async function fromName(path: string, options: ReadProblemOptions): Promise<ProblemWithSource> {
  const { taillardInstance, taillardTimes } = await import("../shops/generators/taillard.ts");
  const { permutationFlowShop } = await import("../shops/kinds/flow-shop.ts");
  const { name, settings, bestKnown } = taillardInstance(path);
  refuseOptions(options, { format: "taillard", reason: `${name} is one of Taillard's flow shops` });
  const problem = permutationFlowShop({ times: taillardTimes(settings) }, { name, bestKnown });
  return Object.assign(problem, { format: "taillard", warnings: [], files: [] });
}

function refuseOptions(options: ReadProblemOptions, { format, reason }: { format: string; reason: string }): void {
  const extra = (["instance", "sheet", "transpose", "columns"] as const).find((name) =>
    (options[name] ?? false) !== false
  );
  if (extra) throw new InputError(`${reason}. Leave out --${extra}.`);
  if ((options.format ?? format) !== format) throw new InputError(`${reason}. Leave out --format.`);
}
