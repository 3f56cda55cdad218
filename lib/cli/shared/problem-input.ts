import type { ProblemWithSource, ReadProblemOptions } from "../../files/benchmarks/format.ts";
import { readProblem } from "../../files/read-problem.ts";
import { flag } from "./arguments.ts";
import { JSON_FLAG, outFlags } from "./output-files.ts";
import { warn } from "./terminal.ts";

/** The help for the operand PROBLEM. */
export const PROBLEM: string =
  "A shop's folder, a table or .xlsx workbook, a benchmark file, or one of ta001 to ta120.";

/** The help for the objectives beside the makespan. */
export const OBJECTIVES: string =
  "flow-time, weighted-flow-time, tardiness, weighted-tardiness, max-lateness or late-jobs";

/** The flags that say how to read a PROBLEM. */
export const READ_FLAGS = {
  objective: flag.text("NAME", `For a shop: makespan (the default), ${OBJECTIVES}.`),
  rule: flag.text("NAME", "For a flow shop or flexible flow shop: blocking or no-wait. Default: neither."),
  machineChoice: flag.text("NAME", "For a flexible job shop: searched (the default) or earliest-end."),
  format: flag.text("NAME", "The file's format, if it cannot be detected."),
  instance: flag.text("NAME", "The instance to read from a file that holds several: a name, or a number from 1."),
  sheet: flag.text("NAME", "The sheet to read from a workbook in which several fit."),
  transpose: flag.switch("The file has as rows what its format has as columns, such as one row per machine."),
  columns: flag.text(
    "LIST",
    "The headings of the columns that hold a shop's times, in order and with commas between them.",
  ),
};

/** The flag of a command that reads a schedule. */
export const RETIME_FLAG = {
  retime: flag.switch("Take only the schedule's machines and sequences, and work out the times anew."),
};

/** The flags of a command that reports a solution of a PROBLEM. */
export const PROBLEM_FLAGS = {
  ...READ_FLAGS,
  ...JSON_FLAG,
  ...outFlags("DIR", "Write the summary and the order, and for a shop the schedule and its Gantt chart."),
};

/** The options whose names the library checks. */
type Named = "objective" | "rule" | "machineChoice";

/** A command's flags in two parts: those of `READ_FLAGS`, and the others. */
export function splitReadFlags<Flags extends object>(
  flags: Flags,
): { reading: ReadProblemOptions; others: Omit<Flags, keyof typeof READ_FLAGS> } {
  const part = (isReading: boolean): object =>
    Object.fromEntries(Object.entries(flags).filter(([name]) => name in READ_FLAGS === isReading));
  return { reading: part(true), others: part(false) as Omit<Flags, keyof typeof READ_FLAGS> };
}

/** Reads a PROBLEM, and prints the reader's warnings. */
export async function readInput(
  path: string,
  flags: Omit<ReadProblemOptions, Named> & { [Name in Named]?: string },
): Promise<ProblemWithSource> {
  const problem = await readProblem(path, splitReadFlags(flags).reading);
  warn(problem.warnings);
  return problem;
}
