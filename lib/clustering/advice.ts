import { hashOrder, type Order } from "../core/order.ts";
import { type Dataset, keyOf } from "../core/partial-rankings.ts";
import type { ClusterSettings } from "./settings.ts";

/** With fewer different permutations than this, any number of clusters is unremarkable. */
const MIN_DIFFERENT_ORDERS = 5;
const NEARLY_ALL = 0.8;

/** What to change when the clusters say little: there is only one, or nearly every different permutation has its own. */
export function adviceFor(orders: Dataset, clusters: number, settings: ClusterSettings): string | undefined {
  const { encoder, halfWidth, vigilance, neurons, network, clusterer } = settings;
  const different = new Set(orders.map((row) => orders.objects ? keyOf(row) : hashOrder(row as Order))).size;
  if (different < MIN_DIFFERENT_ORDERS || neurons === 1 || clusterer) return undefined;
  const hasHalfWidth = encoder === "matrix" && network !== "fuzzy";
  if (clusters === 1) {
    return `All permutations fell into one cluster. To tell them apart, raise the vigilance above ${vigilance}` +
      `${hasHalfWidth && halfWidth > 0 ? ` or lower the half-width below ${halfWidth}` : ""}.`;
  }
  if (clusters >= NEARLY_ALL * different) {
    const remedies = [
      ...vigilance > 0 ? [`lower the vigilance below ${vigilance}`] : [],
      ...network === "fuzzy" ? [] : [hasHalfWidth ? `raise the half-width above ${halfWidth}` : "try another encoder"],
    ];
    return "Nearly every different permutation has a cluster of its own. There may be no groups to find. " +
      `To look for looser ones, ${remedies.join(" or ")}.`;
  }
}
