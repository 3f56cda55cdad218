import { describeSettings, type NetworkSettings } from "../clustering/networks/settings.ts";
import { alignedLines } from "../notebook/display/display.ts";
import { printable } from "../notebook/display/escape.ts";
import { table } from "../notebook/display/table.ts";
import { counted, headingOf } from "../core/wording.ts";
import { withoutNoise } from "../core/rounding.ts";
import type { Order } from "../core/order.ts";
import { hasParts, type Solution } from "../core/solution.ts";
import type { StopReason } from "../search/budget.ts";
import type { Problem } from "../search/interfaces.ts";
import { costAsGiven } from "../search/rescore.ts";
import type { Alternative, Result, SearchRecord } from "./result.ts";

const MAX_OBJECTS_SHOWN = 30;
const MAX_OBJECTS_IN_TABLE = 12;
const DECIMALS_SHOWN = 4;

const ENDINGS: Readonly<Record<StopReason, string>> = {
  evaluations: "used up its evaluations",
  seconds: "used up its time",
  generations: "used up its generations",
  target: "reached the target",
  stagnation: "stagnated",
  optimal: "reached the bound",
  finished: "ran to its end",
  interrupted: "was interrupted",
};

const LATE_ADVICE = 'The makespan ignores due dates; the objective "tardiness" does not.';

/** A result in a few lines. It has no timing, so that a repeated run shows the same. */
export function resultText(problem: Problem, result: Result): string {
  const solution = { ...result, given: result.givenObjective };
  const head = alignedLines([...solutionLines(problem, solution), ...searchLines(problem, result)]);
  return result.alternatives ? `${head}\n\n${alternativesText(problem, result.alternatives)}` : head;
}

/** The alternatives as a table, with a schedule's other objectives to choose by and the start of each order. */
export function alternativesText(problem: Problem, alternatives: readonly Alternative[]): string {
  const rows = alternatives.map(({ objective, distance, schedule, ...solution }, index) => {
    const own = problem.objectiveName ?? "objective";
    const objectives = { [own]: objective, ...schedule && problem.objectives?.(schedule), ...{ [own]: objective } };
    return {
      "Alternative": index + 1,
      ...Object.fromEntries(Object.entries(objectives).map(([name, value]) => [headingOf(name), withoutNoise(value)])),
      "Distance": distance,
      "Order": listOf(problem, solution.order, MAX_OBJECTS_IN_TABLE),
      ...Object.fromEntries(partLists(solution, MAX_OBJECTS_IN_TABLE)),
    };
  });
  const note = "Distance is from the nearest alternative above, from 0 for the same order to 1 for nothing in common.";
  return table(rows, { columns: Object.keys(rows[0]), note: rows.length > 1 ? note : undefined }).text();
}

/** How a search was run, why it ended and what it warns of, each as a heading and its text. */
export function searchLines(problem: Problem, result: SearchRecord): [string, string][] {
  const lines: [string, string][] = [["Search", describeSearch(result)]];
  if ("halfWidth" in result.settings) {
    const settings = { network: "improved", encoder: problem.encoder ?? "matrix", ...result.settings };
    lines.push(["Network", describeSettings(settings as NetworkSettings)]);
  }
  return [...lines, ...(result.warnings ?? []).map((warning): [string, string] => ["Warning", warning])];
}

function describeSearch({ algorithm, guide, interventions, seed, evaluations, stopped }: SearchRecord): string {
  const guided = guide === "none" ? "" : ` with guide ${guide} (interventions: ${interventions})`;
  return `${algorithm}${guided}, seed ${seed}, ${counted(evaluations, "evaluation")}; it ${ENDINGS[stopped]}`;
}

/** A solution, and what it can be compared with. */
export interface Summarised
  extends Solution, Pick<Result, "objective" | "schedule" | "bound" | "bestKnown" | "decodable" | "alternatives"> {
  /** The objective of the given order. */
  given: number;
}

/** The lines of a solution's summary, each as a heading and its text. */
export function solutionLines(problem: Problem, solution: Summarised): [string, string][] {
  const { objective, order, schedule, given, bound, bestKnown, decodable } = solution;
  const { objectiveName = "objective" } = problem;
  const sign = problem.maximise ? -1 : 1;
  const against = (other: number): string => {
    if (other === objective) return `${withoutNoise(other)}; equal`;
    const share = Math.abs((objective - other) / other);
    const amount = other === 0 ? withoutNoise(Math.abs(objective)) : `${(100 * share).toFixed(2)}%`;
    return `${withoutNoise(other)}; the result is ${amount} ${sign * objective < sign * other ? "better" : "worse"}`;
  };
  const objectives: Record<string, number> = schedule
    ? problem.objectives?.(schedule) ?? { makespan: schedule.makespan }
    : {};
  const others = Object.entries(objectives).filter(([name]) => name !== objectiveName);
  const late = objectives["late-jobs"];
  const lines: [string, string | undefined][] = [
    ["Problem", [problem.name, problem.description].filter(Boolean).join(": ")],
    [
      headingOf(printable(objectiveName)),
      `${withoutNoise(objective)}${objective === bound ? `, proved optimal${scopeOfProof(problem)}` : ""}`,
    ],
    ["Also", others.map(([name, value]) => `${name.replaceAll("-", " ")} ${withoutNoise(value)}`).join(", ")],
    ["Late", late > 0 && objectiveName === "makespan" ? `${counted(late, "job")}. ${LATE_ADVICE}` : undefined],
    [decodable ? "Order" : "First starts", listOf(problem, order)],
    ...partLists(solution),
    [
      "Note",
      decodable
        ? undefined
        : `As an order these give ${withoutNoise(costAsGiven(problem, solution))}; the answer is the schedule.`,
    ],
    [hasParts(problem) ? "Given solution" : "Given order", against(given)],
    [problem.maximise ? "Upper bound" : "Lower bound", bound === undefined ? undefined : against(bound)],
    ["Best known", bestKnown === undefined ? undefined : against(bestKnown)],
  ];
  return lines.filter((line): line is [string, string] => Boolean(line[1]));
}

/** What a proof holds for. A file of times can be read as several kinds of problem, each with another optimum. */
export function scopeOfProof(problem: Problem): string {
  const { description = "", recipe, schedule } = problem;
  const [, kind] = /^(.+?) \(/.exec(description) ?? [];
  // Only the kit's own problems, under its own objectives, have both a recipe and such a description.
  if (!recipe || !kind) {
    return schedule ? ` among the schedules that ${hasParts(problem) ? "a solution" : "an order"} stands for` : "";
  }
  return ` as ${/^[aeiou]/.test(kind) ? "an" : "a"} ${kind}${kind.includes("shop") ? "" : " problem"}`;
}

/** An order by its objects' names, cut short after `max`. */
export function listOf({ names }: Problem, order: Order, max: number = MAX_OBJECTS_SHOWN): string {
  return shortened(order, max, (object) => names?.[object] ?? object + 1);
}

/** The choices and the numbers, where there are any, each with its heading. */
export function partLists(
  { choices = [], numbers = [] }: Solution,
  max: number = MAX_OBJECTS_SHOWN,
): [string, string][] {
  return Object.entries({ Choices: choices, Numbers: numbers }).filter(([, part]) => part.length > 0)
    .map(([heading, part]) => [heading, shortened(part, max, (value) => Number(value.toFixed(DECIMALS_SHOWN)))]);
}

function shortened(list: readonly number[], max: number, shown: (item: number) => string | number): string {
  const head = list.slice(0, max).map(shown).join(", ");
  return list.length > max ? `${head}, … (${list.length} in all)` : head;
}
