import { hasParts } from "../../core/solution.ts";
import { toCsv } from "../../files/tables/csv.ts";
import type { Results } from "../results.ts";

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
export function* runsCsv({ outline: { problems, measures }, runs }: Results): Generator<string> {
  const names = new Map(problems.map((problem) => [problem.name, problem.names]));
  const parts = problems.some(hasParts) ? ["choices", "numbers"] as const : [];
  yield toCsv([[...COLUMNS, ...measures.map((name) => `final ${name}`), "order", ...parts]]);
  for (const run of runs) {
    const finals = measures.map((name) => run.measures[name].at(-1)?.value ?? "");
    const order = Array.from(run.order, (object) => names.get(run.problem)?.[object] ?? object + 1);
    const solution = [order.map(quoted), ...parts.map((part) => run[part] ?? [])].map((list) => list.join(", "));
    yield toCsv([[...COLUMNS.map((column) => run[column]), ...finals, ...solution]]);
  }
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
