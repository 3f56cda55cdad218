import { resolve, sep } from "node:path";
import { concerning, InputError, show } from "../../core/input-error.ts";
import { hasParts } from "../../core/solution.ts";
import type { FrontProblem } from "../../search/fronts/interfaces.ts";
import type { Problem } from "../../search/interfaces.ts";
import { type LoadedProblem, loadProblem } from "./load-problem.ts";
import type { ProblemOutline } from "./outline.ts";
import type { Entry } from "./problem-list.ts";
import { readValues } from "./published-values.ts";
import type { Options } from "./solvers.ts";

/** A problem that is ready to be solved, with what a report needs to know of it. In a plan for fronts it has `withCosts`. */
export type PlannedProblem = LoadedProblem & { outline: ProblemOutline; withCosts?: FrontProblem };

/** Loads a plan's problems, and gives each its name and its group. */
export async function loadProblems(entries: readonly Entry[], folder: string): Promise<Map<string, PlannedProblem>> {
  const problems = new Map<string, PlannedProblem>();
  for (const { source, title, group, ...entry } of entries) {
    const loaded = await concerning(title, () => loadProblem(source, folder));
    const name = entry.name ?? loaded.name ?? title;
    if (problems.has(name)) {
      throw new InputError(`Two problems are named ${show(name)}. Name them in the plan: { "one": …, "two": … }.`);
    }
    problems.set(name, {
      ...loaded,
      outline: {
        ...outlineOf(name, loaded.problem),
        group,
        ...storedWarnings(loaded.problem.warnings ?? [], folder),
      },
    });
  }
  const kindOf = ({ problem, outline }: PlannedProblem): string =>
    [problem.description?.split(" (")[0], outline.objectiveName].filter(Boolean).join(", ");
  const isMixed = new Set(Array.from(problems.values(), kindOf)).size > 1;
  for (const planned of problems.values()) {
    const { size, jobs, machines, stages = machines } = planned.outline.dimensions!;
    const bySize = jobs && stages ? `${jobs} × ${Math.min(stages, machines ?? stages)}` : `size ${size}`;
    planned.outline.group ??= isMixed && kindOf(planned) ? `${kindOf(planned)}, ${bySize}` : bySize;
  }
  return problems;
}

/** Warnings for an outline. Their paths are from the plan's folder, since shards may see that under different names. */
export function storedWarnings(warnings: readonly string[], folder: string): { warnings?: string[] } {
  const start = resolve(folder) + sep;
  return warnings.length > 0 ? { warnings: warnings.map((warning) => warning.replaceAll(start, "")) } : {};
}

function outlineOf(name: string, problem: Problem): ProblemOutline {
  const { maximise = false, names, size, dimensions, encoder, objectiveName, bestKnown } = problem;
  return {
    name,
    maximise,
    objectiveName: objectiveName === "makespan" ? undefined : objectiveName,
    bestKnown,
    names,
    dimensions: { size, ...dimensions },
    ...hasParts(problem) && { choices: problem.choices, numbers: problem.numbers },
    encoder: typeof encoder === "string" ? encoder : undefined,
  };
}

/** Adds the values in the plan's tables to the problems' outlines. Returns the readers' warnings. */
export async function addPublishedValues(
  problems: ReadonlyMap<string, PlannedProblem>,
  { bestKnown, quoted = {}, folder }: { bestKnown?: unknown; quoted?: Options; folder: string },
): Promise<string[]> {
  const all: string[] = [];
  if (bestKnown !== undefined) {
    const { values, warnings } = await concerning("bestKnown", () => readValues(bestKnown, { problems, folder }));
    for (const [name, value] of values) problems.get(name)!.outline.bestKnown = value;
    all.push(...warnings);
  }
  for (const [heading, file] of Object.entries(quoted)) {
    const { values, warnings } = await concerning(
      `Quoted ${show(heading)}`,
      () => readValues(file, { problems, folder, heading }),
    );
    for (const [name, value] of values) {
      const { outline } = problems.get(name)!;
      outline.quoted = { ...outline.quoted, [heading]: value };
    }
    all.push(...warnings);
  }
  return all;
}
