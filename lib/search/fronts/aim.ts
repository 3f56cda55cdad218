import { indexOfLowest, rangesOf, weightedSum } from "./costs.ts";
import type { FrontSearch, Point } from "./interfaces.ts";

/** Its multiples fall evenly between 0 and 1, however many there are. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
/** Every objective keeps this weight, so that it breaks ties. */
const MIN_WEIGHT = 0.02;

/** A weighted sum of the costs to anneal, and the point to start from. */
export interface Aim {
  weights: number[];
  start: Point;
}

/** The aim of the run with this number. Successive aims spread over the whole front, whatever the objectives' units. */
export function aimOf({ archive: { members }, problem, random }: FrontSearch, run: number): Aim {
  const { best, worst } = rangesOf(members.map(({ costs }) => costs));
  const along = (0.5 + run * GOLDEN_RATIO) % 1;
  // Without searches of their own, the ends come first, and again after each few runs.
  const end = problem.singles ? Infinity : run % (5 * best.length);
  const shares = end < best.length
    ? best.map((_, objective) => Number(objective === end))
    : best.length === 2
    ? [along, 1 - along]
    : best.map(() => -Math.log(1 - random.next()));
  const ranges = best.map((cost, objective) => worst[objective] - cost || 0.1 * Math.abs(cost) || 1);
  const weights = shares.map((share, objective) => (share + MIN_WEIGHT) / ranges[objective]);
  return { weights, start: members[indexOfLowest(members, ({ costs }) => weightedSum(costs, weights))] };
}
