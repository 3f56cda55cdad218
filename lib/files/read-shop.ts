import { InputError } from "../core/input-error.ts";
import { needsAwait } from "../core/needs-await.ts";
import { checkPath, parseOptions } from "../core/options.ts";
import { displayAs } from "../notebook/display/display.ts";
import type { ShopProblem } from "../shops/build-problem.ts";
import { shopText } from "../shops/model/displays.ts";
import type { Shop } from "../shops/model/shop.ts";
import { READ_OPTIONS, type ReadProblemOptions } from "./benchmarks/format.ts";
import { readProblem } from "./read-problem.ts";

/** A shop, with its files and the reader's warnings. */
export interface LoadedShop {
  /** The shop. */
  shop: Shop;
  /** What was ignored or assumed, one sentence each. */
  warnings: string[];
  /** The paths of the files that were read. */
  files: string[];
}

/**
 * The shop of any folder, file or name that `readProblem` reads, as plain data that you can change.
 *
 * ```ts
 * import { readShop } from "@permart/kit";
 *
 * const { shop, warnings } = await readShop("data/example-shop");
 * shop.stages; // Mixing, Tinting, Filling, Packing
 * ```
 */
export function readShop(
  path: string,
  options?: Omit<ReadProblemOptions, "objective" | "rule" | "machineChoice">,
): Promise<LoadedShop> {
  return needsAwait("readShop", loadShop(path, options));
}

async function loadShop(
  path: string,
  options?: Omit<ReadProblemOptions, "objective" | "rule" | "machineChoice">,
): Promise<LoadedShop> {
  checkPath(path, "readShop");
  const { objective: _objective, rule: _rule, machineChoice: _machineChoice, ...known } = READ_OPTIONS;
  const problem = await readProblem(path, parseOptions("readShop", known, options));
  const { shop } = problem as Partial<ShopProblem>;
  if (!shop) throw new InputError(`${path} holds no shop. It was read as: ${problem.description}.`);
  const loaded = { shop, warnings: [...problem.warnings], files: [...problem.files] };
  return displayAs(loaded, () => shopText(shop, loaded.warnings));
}
