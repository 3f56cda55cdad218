import type { Order } from "../../core/order.ts";
import type { Schedule } from "../../core/schedule.ts";
import type { Parts } from "../../core/solution.ts";
import type { SearchRecord } from "../result.ts";

/** One solution of a front. It has `choices` and `numbers` if the problem declares either. */
export interface FrontPoint extends Partial<Parts> {
  /** Its value in each objective. */
  objectives: number[];
  /** Its order, counted from 0. */
  order: Order;
  /** Whether the order gives these objectives. If not, the search went beyond orders, and `schedule` is the answer. */
  decodable: boolean;
  /** Its schedule, for a shop. */
  schedule?: Schedule;
}

/** What a search with several objectives found. Plain data, which shows as a summary, a table and in a notebook a chart. */
export interface FrontResult extends SearchRecord {
  /** What each objective measures. */
  objectiveNames: string[];
  /** The solutions found that no other beats, sorted by the first objective. No two have the same objectives. */
  front: FrontPoint[];
  /** For each objective, the index of the point that is best in it. */
  ends: number[];
  /** The index of the best compromise: the least sum of the objectives, each scaled from 0 to 1 over the front. */
  knee: number;
  /** Whether it is proved that the problem's whole front is here. */
  exact: boolean;
  /** Whether points were dropped because there were more than the option `points` allows. */
  thinned: boolean;
  /** The objectives of the given order 0, 1, 2, …, for comparison. */
  givenObjectives: number[];
  /** The front at up to 26 moments, the last of them its end. With several workers, the earlier ones are of one worker. */
  trace: { evaluations: number; seconds: number; front: (readonly number[])[] }[];
}
