import { readdirSync, readFileSync } from "node:fs";
import { VERSION } from "../../version.ts";
import type { Design } from "../plan/design.ts";
import { digest } from "../plan/digest.ts";
import { behaviourDigest, type LoadedProblem } from "../plan/load-problem.ts";
import type { Outline, ProblemOutline, SolverOutline } from "../plan/outline.ts";
import { KIT_FOLDER, moduleDigest, namesModule } from "../plan/user-module.ts";

/** An outline, with a digest of everything that bears on its runs' results. No digest depends on where files lie. */
export interface Manifest extends Outline {
  /** The kit's version and the digest of its code. */
  kit: string;
  /** The problems, each with the digest of its data or module. */
  problems: (ProblemOutline & { digest: string })[];
  /** The solvers, each with the digest of its options, functions and modules. */
  solvers: (SolverOutline & { digest: string })[];
  /** The digest of the measures and of how often they are sampled. */
  measuresDigest: string;
}

/** The manifest of a design, as things stand now. */
export async function manifestOf({ outline, problems, solvers, measures, measureEvery }: Design): Promise<Manifest> {
  return {
    kit: `${VERSION}+${digest(kitCode(""))}`,
    ...outline,
    problems: await Promise.all(
      outline.problems.map(async (problem) => ({
        ...problem,
        digest: await problemDigest(problems.get(problem.name)!),
      })),
    ),
    solvers: outline.solvers.map((solver) => ({ ...solver, digest: digest(placeless(solvers.get(solver.name)!)) })),
    measuresDigest: digest(outline.measures.length === 0 ? [] : [placeless(measures), measureEvery]),
  };
}

async function problemDigest({ problem, parcel }: LoadedProblem): Promise<string> {
  const { recipe } = problem;
  const isUsers = recipe?.module.startsWith("file:") && !recipe.module.startsWith(KIT_FOLDER);
  const rebuilder = recipe && isUsers ? await moduleDigest(new URL(recipe.module)) : undefined;
  return digest([behaviourDigest(problem), recipe?.data, rebuilder, namesModule(parcel) && placeless({ parcel })]);
}

function placeless(values: Record<string, unknown>): Record<string, unknown> {
  const entries = Object.entries(values);
  return Object.fromEntries(
    entries.map(([key, value]) => [key, namesModule(value) ? { ...value, module: "" } : value]),
  );
}

/** Code that only presents results, and so may change while an experiment is under way. */
const PRESENTATION = ["cli/", "plots/", "experiments/report/", "statistics/", "display/"];

/** The version alone would miss an edited checkout. A kit that was loaded from the web has only its version. */
function kitCode(folder: string): Uint8Array[] {
  if (!KIT_FOLDER.startsWith("file:") || PRESENTATION.includes(folder)) return [];
  return readdirSync(new URL(KIT_FOLDER + folder), { withFileTypes: true })
    .sort((a, b) => a.name < b.name ? -1 : 1)
    .flatMap((entry) => {
      if (entry.name.startsWith(".")) return [];
      const path = folder + encodeURIComponent(entry.name);
      if (entry.isDirectory()) return kitCode(`${path}/`);
      return /\.(ts|js|json|wasm)$/.test(path) ? [readFileSync(new URL(KIT_FOLDER + path))] : [];
    });
}
