import * as z from "zod";
import { oneOf, parseOptions } from "../../core/options.ts";
import type { Results } from "../results.ts";
import type { RunName } from "../run/run.ts";
import { colourOrder } from "./solver-colours.ts";

/** A part of an experiment. */
export interface ExperimentPart {
  /** The problems' names, in the order wanted. Default: all. */
  problems?: readonly string[];
  /** The solvers' names, in the order wanted. Default: all. */
  solvers?: readonly string[];
}

/** The results of only some problems or solvers. */
export function select(results: Results, selection: ExperimentPart): Results {
  const { outline, runs, failures, missing } = results;
  const part = parseOptions(
    "select",
    { problems: someOf(outline.problems), solvers: someOf(outline.solvers) },
    selection,
  );
  const [problems, solvers] = [part.problems, part.solvers].map((entries) => new Set(entries.map(({ name }) => name)));
  const inPart = ({ problem, solver }: RunName): boolean => problems.has(problem) && solvers.has(solver);
  return {
    outline: { ...outline, ...part },
    runs: runs.filter(inPart),
    failures: failures.filter(inPart),
    missing: missing.filter(inPart),
    allSolvers: colourOrder(results),
  };
}

function someOf<Entry extends { name: string }>(entries: Entry[]): z.ZodType<Entry[]> {
  const named = new Map(entries.map((entry) => [entry.name, entry]));
  return z.array(oneOf([...named.keys()])).min(1)
    .transform((names) => Array.from(new Set(names), (name) => named.get(name)!))
    .default(entries);
}
