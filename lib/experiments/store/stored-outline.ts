import { givenSolution } from "../../core/solution.ts";
import { costAsGiven } from "../../search/rescore.ts";
import type { Problem } from "../../search/interfaces.ts";
import { KIT_FOLDER } from "../../version.ts";
import type { LoadedPlan } from "../plan/load-plan.ts";
import { digest } from "../plan/digest.ts";
import { behaviourDigest, type LoadedProblem } from "../plan/load-problem.ts";
import type { Outline, ProblemOutline, SolverOutline } from "../plan/outline.ts";
import { moduleDigest, namesModule } from "../plan/user-module.ts";
import { thisMaker } from "../run/maker.ts";

/** An outline, with digests of the data, options and code that affect its results. No digest depends on a path. */
export interface StoredOutline extends Outline {
  /** The kit's version and the digest of its code. */
  kit: string;
  /** `givenCost` is the cost of the given order, or null if it has none. Unlike the digest, it outlasts an update of the kit. */
  problems: (ProblemOutline & { digest: string; givenCost?: number | null })[];
  solvers: (SolverOutline & { digest: string })[];
  measuresDigest: string;
  /** The other versions of the kit whose runs count too, each with the digests that it gave to the problems. */
  accepted?: Record<string, Record<string, string>>;
}

/** The outline of a plan with its digests, computed from the files as they are now. */
export async function outlineToStore(
  { outline, problems, solvers, measures, measureEvery }: LoadedPlan,
): Promise<StoredOutline> {
  return {
    kit: thisMaker().kit,
    ...outline,
    problems: await Promise.all(
      outline.problems.map(async (problem) => ({
        ...problem,
        digest: await problemDigest(problems.get(problem.name)!),
        givenCost: givenCost(problems.get(problem.name)!.problem),
      })),
    ),
    solvers: outline.solvers.map((solver) => ({
      ...solver,
      digest: solverDigest(solvers.get(solver.name)!),
    })),
    measuresDigest: digest([
      ...outline.measures.length === 0 ? [] : [withoutModulePaths(measures), measureEvery],
      ...outline.trajectories ? ["trajectories"] : [],
    ]),
  };
}

/** The cost of the order 0, 1, 2, …, or null if it has no finite one. */
export function givenCost(problem: Problem): number | null {
  try {
    const cost = costAsGiven(problem, givenSolution(problem));
    return Number.isFinite(cost) ? cost : null;
  } catch {
    // The runs that meet this error report it.
    return null;
  }
}

function solverDigest({ command, ...options }: Record<string, unknown>): string {
  return digest({ ...withoutModulePaths(options), command: command && { ...command, place: undefined } });
}

async function problemDigest({ problem, message }: LoadedProblem): Promise<string> {
  const { recipe } = problem;
  const isUsers = recipe?.module.startsWith("file:") && !recipe.module.startsWith(KIT_FOLDER);
  const rebuilder = recipe && isUsers ? await moduleDigest(new URL(recipe.module)) : undefined;
  // The key is part of the digest, so stored experiments depend on its spelling.
  const module = namesModule(message) && withoutModulePaths({ parcel: message });
  return digest([behaviourDigest(problem), recipe?.data, rebuilder, module]);
}

function withoutModulePaths(values: Record<string, unknown>): Record<string, unknown> {
  const entries = Object.entries(values);
  return Object.fromEntries(
    entries.map(([key, value]) => [key, namesModule(value) ? { ...value, module: "" } : value]),
  );
}
