import * as z from "zod";
import { InputError, show } from "../core/input-error.ts";
import { parseOptions } from "../core/options.ts";

/** The options that every problem takes. */
export interface ProblemOptions {
  /** What summaries and reports call it. Default: nothing. */
  name?: string;
  /** The best published objective, for reporting the gap. Default: none. */
  bestKnown?: number;
}

/** The options of a problem whose data do not name its objects. */
export interface NamedProblemOptions extends ProblemOptions {
  /** The objects' names, all different. Default: output counts from 1. */
  names?: readonly string[];
}

/** The schemas of `ProblemOptions`. */
export const PROBLEM_OPTIONS: { name: z.ZodOptional<z.ZodString>; bestKnown: z.ZodOptional<z.ZodNumber> } = {
  name: z.string().optional(),
  bestKnown: z.number().optional(),
};

/** The checked labels of a problem with `size` objects. */
export function parseLabels(owner: string, options: unknown, size: number): NamedProblemOptions {
  const labels = parseOptions(owner, { ...PROBLEM_OPTIONS, names: z.array(z.string()).optional() }, options);
  if (labels.names && labels.names.length !== size) {
    throw new InputError(`${owner}: names has ${labels.names.length} entries, but there are ${size} objects.`);
  }
  const seen = new Set<string>();
  for (const name of labels.names ?? []) {
    if (seen.has(name)) throw new InputError(`${owner}: the name ${show(name)} is repeated. Give each object its own.`);
    seen.add(name);
  }
  return labels;
}

/** The precedence encoder has a bit per pair. At this size, clustering one generation takes much of a second. */
const MAX_PRECEDENCE_SIZE = 1000;

/** The encoder for a problem in which precedence matters. A large problem gets `matrix`, which takes linear time. */
export function precedenceOrMatrix(size: number): "precedence" | "matrix" {
  return size <= MAX_PRECEDENCE_SIZE ? "precedence" : "matrix";
}
