import { commonDivisor, type TimeScale } from "../../model/time-scale.ts";
import type { Choice, Shop } from "../../model/shop.ts";

/** A shop's setups in the fewest bytes that represent them exactly, since the decoder's speed depends on the processor's cache. */
export interface SetupRows {
  /** The greatest common divisor of all setups, in ticks. */
  unit: number;
  /** The bytes of one setup. */
  bytes: 1 | 2 | 4;
  /** Whether some setup depends on the job before. */
  sequenceDependent: boolean;
  /** In units: the first setup, and then, if `sequenceDependent`, the setup after each job. */
  rowOf(choice: Choice): ArrayLike<number>;
}

/** Packs the setups of a shop whose time scale is exact. */
export function setupRows({ jobs }: Shop, timeScale: TimeScale): SetupRows {
  // Many choices may share one list of setups, which is then read once.
  const shared = new Map<ArrayLike<number>, { row: Uint32Array; min: number; max: number }>();
  let [unit, longest, sequenceDependent] = [0, 0, false];
  for (const { firstSetup, setupAfter } of jobs.flatMap((job) => job.operations.flatMap(({ choices }) => choices))) {
    let list = shared.get(setupAfter);
    if (!list) {
      shared.set(setupAfter, list = { row: new Uint32Array(jobs.length + 1), min: Infinity, max: 0 });
      for (let job = 0; job < jobs.length; job++) {
        const ticks = list.row[job + 1] = timeScale.ticks(setupAfter[job]);
        list.min = Math.min(list.min, ticks);
        list.max = Math.max(list.max, ticks);
        unit = commonDivisor(ticks, unit);
      }
    }
    const first = timeScale.ticks(firstSetup);
    unit = commonDivisor(first, unit);
    longest = Math.max(longest, first, list.max);
    sequenceDependent ||= list.min !== first || list.max !== first;
  }
  unit ||= 1;
  for (const { row } of shared.values()) for (let at = 1; at < row.length; at++) row[at] /= unit;

  function rowOf({ firstSetup, setupAfter }: Choice): Uint32Array {
    const { row } = shared.get(setupAfter)!;
    row[0] = timeScale.ticks(firstSetup) / unit;
    return sequenceDependent ? row : row.subarray(0, 1);
  }

  return { unit, bytes: longest / unit <= 0xff ? 1 : longest / unit <= 0xffff ? 2 : 4, sequenceDependent, rowOf };
}
