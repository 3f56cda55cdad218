import { readProblem } from "../problems/formats/read-problem.ts";

/** The flags of every command that takes a PROBLEM. */
export const PROBLEM_FLAGS: { format: "text"; instance: "text"; json: "switch"; out: "text" } = {
  format: "text",
  instance: "text",
  json: "switch",
  out: "text",
};

/** Their help. */
export const PROBLEM_HELP: string = `  --format NAME      The file's format, where its content cannot settle it.
  --instance NAME    Which instance, of a file that holds several: a name, or a number from 1.
  --json             Print one JSON object and nothing else.
  --out DIR          Write the summary and the order, and for a shop the schedule and its Gantt chart.

PROBLEM is a shop's folder or table, a benchmark file, or one of ta001 to ta120.`;

/** A problem with its format and files. */
export type Input = Awaited<ReturnType<typeof readProblem>>;

/** Reads a PROBLEM, and prints what was doubtful in it. */
export async function readInput(
  path: string,
  { format, instance }: { format?: string; instance?: string },
): Promise<Input> {
  const problem = await readProblem(path, { format, instance });
  for (const warning of problem.warnings) console.error(`permart: warning: ${warning}`);
  return problem;
}
