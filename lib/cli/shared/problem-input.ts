import { InputError, show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import { identity, type Order } from "../../core/order.ts";
import type { ProblemWithSource, ReadProblemOptions } from "../../problems/formats/format.ts";
import { readProblem } from "../../problems/formats/read-problem.ts";
import type { ObjectiveName } from "../../problems/scheduling/objectives.ts";
import type { Problem } from "../../search/interfaces.ts";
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
export const PROBLEM_FLAGS = { ...READ_FLAGS, json: "switch", out: "text" } as const;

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

/** A name in double quotes, in which "" stands for a quotation mark, or else everything up to the next comma. */
const ITEM = /\s*(?:"((?:[^"]|"")*)"\s*|([^,]*))(?:,|$)/gy;

/** Reads a flag's order: the problem's own names, or numbers from 1, with commas between them. */
export function parseOrder(text: string, problem: Problem, flag: string): Order {
  const { size, names = identity(size).map((object) => String(object + 1)) } = problem;
  const objects = new Map(names.map((name, object) => [name.normalize(), object]));
  // An order may be pasted from the output of --json.
  const list = names.some((name) => name.startsWith("["))
    ? text.normalize()
    : text.normalize().replace(/^\[(.*)\]$/s, "$1");
  let items = [...list.matchAll(ITEM)].filter(([whole]) => whole.trim() !== "")
    .map(([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare.trim());
  if (items.length === 1 && size > 1 && !objects.has(items[0])) items = items[0].split(/\s+/);
  // Where the names are words, numbers can only mean positions in the given order.
  const isNumber = (item: string): boolean => /^\d+$/.test(item);
  if (items.every(isNumber) && !names.some(isNumber)) {
    items = items.map((item) => names[Number(item) - 1]?.normalize() ?? item);
  }

  const order = new Set<number>();
  for (const item of items) {
    const object = objects.get(item);
    if (object === undefined) {
      const hint = item === "0" ? " The command line counts from 1." : isNumber(item) ? "" : didYouMean(item, names);
      const known = `the problem's ${size} objects, ${show(names)}`;
      throw new InputError(`${flag}: ${show(item)} is not one of ${known}.${hint}`);
    }
    if (order.has(object)) throw new InputError(`${flag}: ${show(item)} is repeated. List each object once.`);
    order.add(object);
  }
  const missing = names.filter((_, object) => !order.has(object));
  if (missing.length > 0) throw new InputError(`${flag} lists ${order.size} of ${size} objects. Add ${show(missing)}.`);
  return [...order];
}
