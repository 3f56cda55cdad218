import { InputError } from "./input-error.ts";
import { parseOrder } from "./parse-order.ts";
import { hasParts, partNames, type Shape, type Solution, toSolution } from "./solution.ts";

const LAST_PART = /(?:^|;)\s*(choices|numbers)\b:?([^;]*)$/;

/** Reads an order, followed by the parts that the problem declares: "3,1,2; choices 0,2; numbers 0.5". `subject` opens an error. */
export function parseSolution(text: string, problem: Shape & { names?: readonly string[] }, subject: string): Solution {
  if (!hasParts(problem)) return { order: parseOrder(text, problem, subject) };
  const parts: Record<string, unknown[]> = {};
  for (let part; (part = LAST_PART.exec(text)) && !parts[part[1]]; text = text.slice(0, part.index)) {
    parts[part[1]] = (part[2].match(/[^\s,[\]]+/g) ?? []).map((item) =>
      Number.isNaN(Number(item)) ? item : Number(item)
    );
  }
  if (Object.keys(parts).length === 0) {
    const example = `${problem.choices?.length ? "; choices 0,1,…" : ""}${problem.numbers ? "; numbers 0.5,1,…" : ""}`;
    throw new InputError(`${subject} must give the ${partNames(problem)} after the order, as in "3,1,…${example}".`);
  }
  return toSolution({ order: parseOrder(text, problem, subject), ...parts }, subject, problem);
}
