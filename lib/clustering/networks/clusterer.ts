import { InputError, show } from "../../core/input-error.ts";
import { isList, type Order } from "../../core/order.ts";
import type { Random } from "../../core/random.ts";
import type { Parts } from "../../core/solution.ts";

/** What a clusterer starts from. */
export interface ClustererContext {
  /** The number of objects in an order. */
  size: number;
  /** Its only source of randomness. */
  random: Random;
  /** Under niching, the share of the budget that is used, from 0 to 1. Otherwise 0. */
  progress: number;
}

/**
 * A clustering method of your own, in place of the network. It is called at each fresh start, and returns a function that
 * gives each of some orders a label. `cluster` calls that function once. A guide calls it in every generation of a run, so
 * a label should keep its meaning from call to call. Niching starts afresh in each generation, with the best order first.
 * Where a problem has choices or numbers, the function gets those of each order as a second list.
 */
export type Clusterer = (
  context: ClustererContext,
) => (orders: Order[], ...parts: Parts[][]) => ArrayLike<number | string>;

const NETWORK_OPTIONS = ["network", "encoder", "halfWidth", "vigilance", "firstVigilance", "tie", "reset", "neurons"];

/** Throws if a clusterer comes with an option of the network that it replaces, which would be ignored. */
export function refuseNetworkOptions(given: object | undefined): void {
  const options: Record<string, unknown> = { ...given };
  const unused = NETWORK_OPTIONS.find((option) => options[option] !== undefined);
  if (options.clusterer && unused) throw new InputError(`A clusterer replaces the network, so leave out ${unused}.`);
}

/** Starts a user's clusterer. Its labels are checked, and numbered from 0 as they appear, like a network's. */
export function startClusterer(
  clusterer: Clusterer,
  context: ClustererContext,
): (orders: readonly ArrayLike<number>[]) => number[] {
  const label = clusterer(context);
  if (typeof label !== "function") {
    throw new InputError(`A clusterer must return a function, as in () => (orders) => labels, not ${show(label)}.`);
  }
  const numbers = new Map<number | string, number>();
  return (orders) => {
    const labels = label(orders.map((order) => Array.from(order)));
    const isLabel = (one: unknown): boolean => typeof one === "string" || Number.isInteger(one);
    if (!isList(labels) || labels.length !== orders.length || !Array.from(labels).every(isLabel)) {
      throw new InputError(
        `A clusterer must give a whole number or a name for each of the ${orders.length} orders, not ${show(labels)}.`,
      );
    }
    return Array.from(labels, (one) => numbers.get(one) ?? numbers.set(one, numbers.size).size - 1);
  };
}
