import type { Scored, Search } from "../../search/interfaces.ts";
import type { Shortcuts } from "../fast/fast-path.ts";
import type { ShopModel } from "../model/shop-model.ts";

/** The MILP's search and file. Each is loaded when it is first used, which keeps the command line quick to start. */
export function milpShortcuts(model: ShopModel): Shortcuts {
  async function* milp(search: Search): AsyncGenerator<readonly Scored[], void, readonly Scored[]> {
    yield* (await import("./solve-milp.ts")).solveMilp(search, model);
  }
  return {
    milp: Object.assign(milp, { finite: true }),
    lpFile: async (maxCost) => (await import("./lp-file.ts")).lpFile(model, maxCost),
  };
}
