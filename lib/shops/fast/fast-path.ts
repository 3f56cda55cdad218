import type { Order } from "../../core/order.ts";
import type { Explorer, FrontSearch } from "../../search/fronts/interfaces.ts";
import type { Algorithm, Problem, Search, Steps } from "../../search/interfaces.ts";
import type { Feature } from "../model/features.ts";
import type { ObjectiveFunction } from "../model/objectives.ts";
import type { ShopModel } from "../model/shop-model.ts";

/** What a fast path can do in place of the general code, or beyond it. Values are the objective's, in ticks. */
export interface Shortcuts extends Pick<Problem, "insertions" | "walk" | "bestKnown"> {
  /** The value of an order. */
  value?(order: Order): number;
  /** The jobs' ends in an order, from which several objectives follow at once. The next call may overwrite the list. */
  ends?(order: Order): ArrayLike<number>;
  /** A value that no schedule can beat. The highest one counts. */
  bound?: number;
  /** A higher bound that takes a moment to compute. */
  tighterBound?(): number;
  /** The problem's own search. */
  auto?(search: Search): Steps;
  /** The search between the ends of a front, unless it cannot take these objectives. */
  explorer?(search: FrontSearch, objectives: readonly ObjectiveFunction[]): Explorer | undefined;
  /** The search that proves an optimum by a MILP. */
  milp?: Algorithm;
  /** That MILP for the schedules of up to this cost, as the text of an LP file. */
  lpFile?(maxCost: number): Promise<string>;
}

/** Code that is right only for some problems. It is used if it handles every feature that the problem has. */
export interface FastPath {
  /** A feature without which it is wrong. */
  readonly needs?: Feature;
  readonly handles: readonly Feature[];
  /** This is called for every such problem, so it leaves costly work to the first use of a shortcut. */
  provide(model: ShopModel): Shortcuts;
}

/** Whether the problem has no feature but these. */
export function hasOnly({ features }: ShopModel, handled: readonly Feature[]): boolean {
  return [...features].every((feature) => handled.includes(feature));
}
