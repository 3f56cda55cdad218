import type { Order } from "../../core/order.ts";
import type { Shop } from "./shop.ts";
import type { TimeScale } from "./time-scale.ts";
import { type Candidate, type Placement, Timetable } from "./timetable.ts";

/**
 * The paper's decoder (section 6.2.2), with the steps of its assignment rule. `Timetable.earliest` has that section's
 * four cases of a completion time. `onCandidates` sees the alternatives for each operation.
 */
export function decode(
  shop: Shop,
  order: Order,
  { timeScale, onCandidates }: { timeScale: TimeScale; onCandidates?: (candidates: Candidate[]) => void },
): Placement[] {
  const timetable = new Timetable(shop, timeScale);
  // Steps 1, 2 and 7: take the jobs in the order of the permutation.
  for (const job of order) {
    const { batchSize, operations } = shop.jobs[job];
    // Step 3: skip a job whose batch is empty.
    if (batchSize === 0) continue;
    // Steps 4 and 6: take the stages that the job visits, from first to last.
    for (const { attached, choices } of operations) {
      // Step 5: assign the job to the eligible machine that completes it earliest. A tie goes to the one listed first.
      const candidates = choices.map((choice) => timetable.earliest(job, attached, choice));
      timetable.add(candidates.reduce((earliest, candidate) => candidate.end < earliest.end ? candidate : earliest));
      onCandidates?.(candidates);
    }
  }
  // Step 8: the makespan is the latest completion time, `lastEnd` of these placements.
  return timetable.placements;
}
