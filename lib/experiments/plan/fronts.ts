// What makes a plan one that compares fronts: its `objectives`, or problems with `costs`.
import { concerning, InputError, show } from "../../core/input-error.ts";
import { hasCosts } from "../../solve/fronts/front-problem.ts";
import { type FrontOptions, prepareFront } from "../../solve/fronts/prepare-front.ts";
import type { PlannedProblem } from "./problem-outlines.ts";
import type { Options } from "./solvers.ts";
import { loadExports } from "./user-module.ts";

/** The keys of a plan that speak of one objective. */
const ONE_OBJECTIVE = ["bestKnown", "quoted", "trajectories"];

/** Whether a run with these options searches for a front. */
export function isForFront(problem: unknown, { objectives }: Options): boolean {
  return objectives !== undefined || hasCosts(problem);
}

/** If the plan compares fronts, checks that it can, and adds the objectives' names to the problems' outlines. */
export async function outlineFronts(problems: ReadonlyMap<string, PlannedProblem>, plan: Options): Promise<void> {
  if (![...problems.values()].some(({ problem }) => isForFront(problem, plan))) return;
  const unfit = ONE_OBJECTIVE.find((key) => plan[key]);
  if (unfit) throw new InputError(`A plan that compares fronts cannot have ${unfit}, which is for one objective.`);
  const options: FrontOptions = await loadExports({ objectives: plan.objectives });
  for (const [name, planned] of problems) {
    const { problem, outline } = planned;
    await concerning(`Problem ${show(name)}`, () => {
      if (options.objectives && outline.objectiveName) {
        throw new InputError("it has an objective of its own, and the plan has objectives. Remove one of the two.");
      }
      const prepared = prepareFront(problem, options);
      planned.withCosts = prepared.problem;
      Object.assign(outline, { objectiveNames: prepared.objectiveNames, bestKnown: undefined });
    });
  }
}
