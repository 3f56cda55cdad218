import { drive, type Outcome, type Setup } from "../search/driver.ts";
import type { Recipe } from "../search/interfaces.ts";
import { prepareFront } from "./fronts/prepare-front.ts";
import type { SolveOptions } from "./options.ts";
import { prepare } from "./prepare.ts";
import { rebuildProblem, serve } from "./worker-thread.ts";

/** One of several searches that run in parallel. */
export interface SearchTask {
  recipe: Recipe;
  options: SolveOptions;
  starts: Setup["starts"];
  isFront: boolean;
  seed: string;
  /** When to end, as `Date.now` counts. The time that the worker takes to start is part of the budget. */
  deadline: number;
}

serve(
  async ({ recipe, options, starts, isFront, seed, deadline }: SearchTask, signal: AbortSignal): Promise<Outcome> => {
    const { problem, setup } = (isFront ? prepareFront : prepare)(await rebuildProblem(recipe), options);
    const seconds = Math.max(1, deadline - Date.now()) / 1000;
    return await drive(problem, { ...setup, starts, seed, signal, limits: { ...setup.limits, seconds } });
  },
);
