import { readdirSync, readFileSync } from "node:fs";
import { KIT_FOLDER, VERSION } from "../../version.ts";
import type { Design } from "../plan/design.ts";
import { digest } from "../plan/digest.ts";
import { behaviourDigest, type LoadedProblem } from "../plan/load-problem.ts";
import type { Outline, ProblemOutline, SolverOutline } from "../plan/outline.ts";
import { moduleDigest, namesModule } from "../plan/user-module.ts";

/** An outline, with digests of the data, options and code that affect its results. No digest depends on a path. */
export interface Manifest extends Outline {
  /** The kit's version and the digest of its code. */
  kit: string;
  problems: (ProblemOutline & { digest: string })[];
  solvers: (SolverOutline & { digest: string })[];
  measuresDigest: string;
}

/** The manifest of a design, computed from the files as they are now. */
export async function manifestOf({ outline, problems, solvers, measures, measureEvery }: Design): Promise<Manifest> {
  return {
    kit: `${VERSION}+${digest(codeUnder(KIT_FOLDER))}`,
    ...outline,
    problems: await Promise.all(
      outline.problems.map(async (problem) => ({
        ...problem,
        digest: await problemDigest(problems.get(problem.name)!),
      })),
    ),
    solvers: outline.solvers.map((solver) => ({
      ...solver,
      digest: digest(withoutModulePaths(solvers.get(solver.name)!)),
    })),
    measuresDigest: digest(outline.measures.length === 0 ? [] : [withoutModulePaths(measures), measureEvery]),
  };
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

/**
 * The contents of every code file under a folder's URL, since the version alone would miss an edited checkout. No part
 * of the kit is exempt, so its layout does not matter. A kit that was loaded from the web has only its version.
 */
export function codeUnder(folder: string): Uint8Array[] {
  if (!folder.startsWith("file:")) return [];
  return readdirSync(new URL(folder), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith("."))
    .sort((a, b) => a.name < b.name ? -1 : 1)
    .flatMap((entry) => {
      const url = folder + encodeURIComponent(entry.name);
      if (entry.isDirectory()) return codeUnder(`${url}/`);
      return /\.(ts|js|json|wasm)$/.test(url) ? [readFileSync(new URL(url))] : [];
    });
}
