import { InputError, show } from "../../core/input-error.ts";
import { copyOf, describeSolution, partsOf } from "../../core/solution.ts";
import type { Outcome } from "../../search/driver.ts";
import { Archive } from "../../search/fronts/archive.ts";
import type { FrontProblem, Point } from "../../search/fronts/interfaces.ts";
import { endsOf, kneeOf } from "../../search/fronts/landmarks.ts";
import { agree } from "../../search/rescore.ts";
import { decisionCount } from "../../search/variation.ts";
import { nothingSearched } from "../to-result.ts";
import type { PreparedFront } from "./prepare-front.ts";
import type { FrontPoint, FrontResult } from "./result.ts";

/** A search's outcome in the user's terms. The workers' points are merged, and each is scored afresh. */
export function toFrontResult(prepared: PreparedFront, outcome: Outcome): FrontResult {
  const { problem, objectiveNames, capacity, record: { bestKnown: _, ...record } } = prepared;
  const { stopped, evaluations, generations, interventions, replacements, seconds, searched } = outcome;
  const { points, given, isThinned, snapshots } = outcome.front!;
  const archive = new Archive<Point>(capacity);
  for (const point of points) archive.add(point);
  archive.thin();
  const front = archive.members.map((point) => confirmed(problem, point));
  const costs = front.map(({ objectives }) => objectives);
  const thinned = isThinned || archive.isThinned;
  const isIdle = !searched && stopped !== "optimal" && decisionCount(problem) > 0;
  const warnings = [
    ...problem.warnings ?? [],
    ...isIdle ? [nothingSearched(prepared, outcome)] : [],
    ...outcome.warnings,
  ];
  return {
    ...{ objectiveNames, front, ends: endsOf(costs), knee: kneeOf(costs) },
    ...{ exact: stopped === "optimal" && !thinned, thinned, givenObjectives: [...given] },
    ...{ ...record, evaluations, generations, interventions, replacements, seconds, stopped },
    trace: snapshots.with(-1, { ...snapshots.at(-1)!, front: costs }),
    ...warnings.length > 0 && { warnings },
  };
}

function confirmed(problem: FrontProblem, point: Point): FrontPoint {
  const parts = partsOf(point);
  const matches = (costs: readonly number[]): boolean => costs.every((cost, at) => agree(cost, point.costs[at]));
  // Many orders of a job shop's operations stand for one schedule, and only their usual forms can be read and compared.
  const usual = problem.canonical?.(point.order, parts);
  const solution = copyOf(usual && matches(problem.costs(usual, parts)) ? { ...point, order: usual } : point);
  const ofOrder = problem.costs(solution.order, parts);
  const decodable = !point.schedule || matches(ofOrder);
  const objectives = decodable ? ofOrder : problem.scheduleCosts!(point.schedule);
  if (!matches(objectives)) {
    throw new InputError(
      `The costs change between calls: ${describeSolution(solution)} cost ${show(point.costs)}, and then ` +
        `${show(objectives)}. The same solution must always get the same costs.`,
    );
  }
  const schedule = decodable ? problem.schedule?.(solution.order, parts) : point.schedule;
  const [violation] = decodable ? [] : problem.check?.(schedule!) ?? [];
  if (violation) throw new Error(`A schedule of the algorithm's front breaks a rule: ${violation}`);
  return { objectives: [...objectives], ...solution, decodable, ...schedule && { schedule } };
}
