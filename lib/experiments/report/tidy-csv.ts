import { hasParts, type Solution } from "../../core/solution.ts";
import { toCsv } from "../../files/tables/csv.ts";
import type { Outline } from "../plan/outline.ts";
import type { Results } from "../results.ts";
import { hasFronts } from "../score-fronts.ts";

const COLUMNS = [
  "problem",
  "solver",
  "trial",
  "seed",
  "objective",
  "evaluations",
  "generations",
  "interventions",
  "replacements",
  "stopped",
  "seconds",
] as const;

/** Yields the CSV text with one row per run. An order uses the objects' names, or their numbers from 1. */
export function* runsCsv({ outline, runs }: Results): Generator<string> {
  const { measures } = outline, { headings, cells } = solutionColumns(outline);
  const columns = [...COLUMNS, ...hasFronts(outline) ? ["epsilon"] as const : []];
  yield toCsv([[...columns, ...measures.map((name) => `final ${name}`), ...headings]]);
  for (const run of runs) {
    const finals = measures.map((name) => run.measures[name].at(-1)?.value ?? "");
    yield toCsv([[...columns.map((column) => run[column] ?? ""), ...finals, ...cells(run.problem, run)]]);
  }
}

/** Yields the CSV text with one row per point of each run's front. */
export function* pointsCsv({ outline, runs }: Results): Generator<string> {
  const namesOf = new Map(outline.problems.map(({ name, objectiveNames }) => [name, objectiveNames!]));
  const [objectiveNames, { headings, cells }] = [[...new Set([...namesOf.values()].flat())], solutionColumns(outline)];
  yield toCsv([["problem", "solver", "trial", "point", ...objectiveNames, ...headings]]);
  for (const { problem, solver, trial, front } of runs) {
    const places = objectiveNames.map((name) => namesOf.get(problem)!.indexOf(name));
    yield toCsv(front!.map((point, index) => [
      ...[problem, solver, trial, index + 1],
      ...places.map((place) => point.objectives[place] ?? ""),
      ...cells(problem, point),
    ]));
  }
}

function solutionColumns(
  { problems }: Outline,
): { headings: string[]; cells(problem: string, solution: Solution): string[] } {
  const names = new Map(problems.map((problem) => [problem.name, problem.names]));
  const parts = problems.some(hasParts) ? ["choices", "numbers"] as const : [];
  return {
    headings: ["order", ...parts],
    cells(problem: string, solution: Solution): string[] {
      const order = Array.from(solution.order, (object) => names.get(problem)?.[object] ?? object + 1);
      return [order.map(quoted), ...parts.map((part) => solution[part] ?? [])].map((list) => list.join(", "));
    },
  };
}

/** A name as `--order` reads it. */
function quoted(name: string | number): string {
  const text = String(name);
  return /[,"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Yields the CSV text with one row per sample of each measure. */
export function* measuresCsv({ runs }: Results): Generator<string> {
  yield toCsv([["problem", "solver", "trial", "measure", "generation", "evaluations", "value"]]);
  for (const { problem, solver, trial, measures } of runs) {
    for (const [measure, samples] of Object.entries(measures)) {
      const names = [problem, solver, trial, measure];
      yield toCsv(samples.map(({ generation, evaluations, value }) => [...names, generation, evaluations, value]));
    }
  }
}
