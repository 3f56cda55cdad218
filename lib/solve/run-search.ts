import { showProgress } from "../notebook/display/progress.ts";
import { interruptible } from "../notebook/display/stop-button.ts";
import { drive, type Outcome, type Setup } from "../search/driver.ts";
import { searchAlternatives } from "./alternatives.ts";
import { withBestSoFar } from "./failure.ts";
import type { SolveOptions } from "./options.ts";
import { canRunInParallel, runInParallel } from "./parallel.ts";
import type { Prepared } from "./prepare.ts";

/** Runs a search on one thread or several, with a stop button and a progress bar. `status` gives the bar's text for the best cost. */
export async function runSearch(
  prepared: Prepared,
  options: SolveOptions,
  status: (cost: number) => string,
): Promise<Outcome> {
  const { problem, wanted } = prepared;
  const bar = prepared.setup.onProgress ? undefined : showProgress("Search");
  const search = (setup: Setup): Promise<Outcome> =>
    canRunInParallel({ ...prepared, setup }, options) ? runInParallel(prepared, setup, options) : drive(problem, setup);
  return await interruptible(prepared.setup.signal, (signal) => {
    const { onProgress = (share, cost) => bar?.update(share, status(cost)) } = prepared.setup;
    const setup: Setup = { ...prepared.setup, signal, onProgress };
    return wanted ? searchAlternatives(problem, { setup, wanted }, search) : search(setup);
  }).catch((error) => Promise.reject(withBestSoFar(error, prepared))).finally(() => bar?.close());
}
