import type { NetworkSettings } from "./networks/settings.ts";
import type { Batch } from "./criteria/check-batch.ts";
import { hashOrder } from "../core/order.ts";

/** With fewer different permutations than this, any number of clusters is unremarkable. */
const MIN_DIFFERENT_ORDERS = 5;
const NEARLY_ALL = 0.8;

/** What to change when the clusters say little: there is only one, or nearly every different permutation has its own. */
export function adviceFor(orders: Batch, clusters: number, settings: NetworkSettings): string | undefined {
  const { encoder, halfWidth, vigilance, neurons } = settings;
  const different = new Set(orders.map(hashOrder)).size;
  if (different < MIN_DIFFERENT_ORDERS || neurons === 1) return undefined;
  const hasHalfWidth = encoder === "matrix";
  if (clusters === 1) {
    return `All permutations fell into one cluster. To tell them apart, raise the vigilance above ${vigilance}` +
      `${hasHalfWidth && halfWidth > 0 ? ` or lower the half-width below ${halfWidth}` : ""}.`;
  }
  if (clusters >= NEARLY_ALL * different) {
    const remedies = [
      ...vigilance > 0 ? [`lower the vigilance below ${vigilance}`] : [],
      hasHalfWidth ? `raise the half-width above ${halfWidth}` : "try another encoder",
    ];
    return "Nearly every different permutation has a cluster of its own. There may be no groups to find. " +
      `To look for looser ones, ${remedies.join(" or ")}.`;
  }
}
