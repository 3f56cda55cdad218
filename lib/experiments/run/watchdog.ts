import { printWarnings } from "../../notebook/display/warnings.ts";
import type { Run } from "./run.ts";
import type { Trial } from "./run-trial.ts";
import type { Runner } from "./runners.ts";

/** A run is stopped after this many times its budget in seconds, plus an allowance for loading its problem. */
const OVERRUN = { factor: 3, seconds: 10 };
/** A run without such a budget is named once it has taken this long, and this many times the longest finished run. */
const LONG = { factor: 3, seconds: 20 };
const CHECK_MILLISECONDS = 500;

/** Stops runs that are far past their time budget, and names other runs that take unusually long. */
export class Watchdog {
  #longest: number = 0;

  /** Carries out one run under watch. */
  async watch(runner: Runner, trial: Trial): Promise<Run> {
    const budget = trial.options.seconds as number | undefined;
    const started = performance.now();
    const elapsed = (): number => (performance.now() - started) / 1000;
    let nextWarning = LONG.seconds;
    let overrun: Error | undefined;
    const timer = setInterval(() => {
      const seconds = elapsed();
      if (budget !== undefined) {
        const limit = OVERRUN.factor * budget + OVERRUN.seconds;
        if (seconds < limit) return;
        overrun = new Error(`It was stopped after ${Math.round(limit)} s, far past its budget of ${budget} s.`);
        runner.close();
      } else if (seconds > Math.max(nextWarning, LONG.factor * this.#longest)) {
        const { solver, problem, trial: number } = trial.name;
        printWarnings([`${solver} on ${problem}, trial ${number}, has been running for ${Math.round(seconds)} s.`]);
        nextWarning = 2 * seconds;
      }
    }, CHECK_MILLISECONDS);
    try {
      const run = await runner.run(trial);
      this.#longest = Math.max(this.#longest, elapsed());
      return run;
    } catch (error) {
      throw overrun ?? error;
    } finally {
      clearInterval(timer);
    }
  }
}
