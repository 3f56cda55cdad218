import type { ProblemWithSource, ReadProblemOptions } from "../../files/benchmarks/format.ts";
import { readProblem } from "../../files/read-problem.ts";
import type { ObjectiveName } from "../../shops/model/objectives.ts";
import { FORCE_HELP, OUT_FLAGS } from "./output-files.ts";
import { warn } from "./terminal.ts";

/** The flags that say how to read a PROBLEM. */
export const READ_FLAGS = {
  format: "text",
  instance: "text",
  sheet: "text",
  transpose: "switch",
  objective: "text",
} as const;

/** The flags of every command that takes a PROBLEM. */
export const PROBLEM_FLAGS = { ...READ_FLAGS, json: "switch", ...OUT_FLAGS } as const;

/** The help text for those flags. */
export const PROBLEM_HELP: string =
  `  --objective NAME   For a shop: makespan (the default), flow-time, weighted-flow-time, tardiness,
                     weighted-tardiness, max-lateness or late-jobs.
  --format NAME      The file's format, if it cannot be detected.
  --instance NAME    The instance to read from a file that holds several: a name, or a number from 1.
  --sheet NAME       The sheet to read from a workbook in which several fit.
  --transpose        The file has as rows what its format has as columns, such as one row per machine.
  --json             Print one JSON object and nothing else.
  --out DIR          Write the summary and the order, and for a shop the schedule and its Gantt chart.
  --force            ${FORCE_HELP}

PROBLEM is a shop's folder, a table or .xlsx workbook, a benchmark file, or one of ta001 to ta120.`;

/** Reads a PROBLEM, and prints the reader's warnings. */
export async function readInput(
  path: string,
  flags: Omit<ReadProblemOptions, "objective"> & { objective?: string },
): Promise<ProblemWithSource> {
  const { format, instance, sheet, transpose } = flags;
  const objective = flags.objective as ObjectiveName;
  const problem = await readProblem(path, { format, instance, sheet, transpose, objective });
  warn(problem.warnings);
  return problem;
}
