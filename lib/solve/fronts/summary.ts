import { withoutNoise } from "../../core/rounding.ts";
import { counted, headingOf } from "../../core/wording.ts";
import { alignedLines } from "../../notebook/display/display.ts";
import { type Table, table } from "../../notebook/display/table.ts";
import { spreadOut } from "../../search/fronts/landmarks.ts";
import type { Problem } from "../../search/interfaces.ts";
import { listOf, partLists, scopeOfProof, searchLines } from "../summary.ts";
import type { FrontResult } from "./result.ts";

const MAX_ROWS = 25;
const MAX_OBJECTS_IN_TABLE = 10;

/** A front's summary, each line as a heading and its text. It has no timing, so that a repeated run shows the same. */
export function frontLines(problem: Problem, result: FrontResult): [string, string][] {
  const { front, objectiveNames, knee, exact, thinned, givenObjectives } = result;
  const values = (objectives: readonly number[]): string =>
    objectives.map((value, at) => `${objectiveNames[at].replaceAll("-", " ")} ${withoutNoise(value)}`).join(", ");
  const state = thinned
    ? ", thinned from more; the option points sets how many are kept"
    : exact
    ? `, proved to be the whole front${scopeOfProof(problem)}`
    : "";
  return [
    ["Problem", [problem.name, problem.description].filter(Boolean).join(": ")],
    ["Front", counted(front.length, "point") + state],
    front.length > 1
      ? ["Knee", `point ${knee + 1}: ${values(front[knee].objectives)}`]
      : ["Note", "One solution is the best found in every objective, so there is no trade-off."],
    ["Given order", values(givenObjectives)],
    ...searchLines(problem, result),
  ];
}

/** A row for each point. Of a long front it has the ends, the knee and an even spread. */
export function frontTable(problem: Problem, result: FrontResult, maxRows: number = MAX_ROWS): Table {
  const { front, objectiveNames, knee } = result;
  const shown = spreadOut(front.map(({ objectives }) => objectives), maxRows).add(knee);
  const ordered = front.every(({ decodable }) => decodable) ? "Order" : "First starts";
  const headings = objectiveNames.map(headingOf)
    .map((heading) =>
      ["Point", "Mark", ordered, "Choices", "Numbers"].includes(heading) ? `${heading} (objective)` : heading
    );
  const rows = [...shown].sort((a, b) => a - b).map((index) => ({
    Point: index + 1,
    ...Object.fromEntries(headings.map((heading, at) => [heading, withoutNoise(front[index].objectives[at])])),
    Mark: markOf(result, index),
    [ordered]: listOf(problem, front[index].order, MAX_OBJECTS_IN_TABLE),
    ...Object.fromEntries(partLists(front[index], MAX_OBJECTS_IN_TABLE)),
  }));
  return table(rows, {
    columns: ["Point", ...headings, "Mark", ordered, ...partLists(front[0]).map(([heading]) => heading)],
    note: rows.length < front.length
      ? `${rows.length} of the ${front.length} points, spread over the front.`
      : undefined,
  });
}

/** Whether a point is an end or the knee, in words. */
export function markOf({ ends, knee }: FrontResult, index: number): string {
  return [ends.includes(index) && "end", index === knee && "knee"].filter(Boolean).join(", ");
}

/** The summary and the table as text. */
export function frontText(problem: Problem, result: FrontResult): string {
  return `${alignedLines(frontLines(problem, result))}\n\n${frontTable(problem, result).text()}`;
}
