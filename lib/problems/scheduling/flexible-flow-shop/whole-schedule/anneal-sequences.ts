import type { Order } from "../../../../core/order.ts";
import type { Steps } from "../../../../search/interfaces.ts";
import { type Cooling, valueAt } from "./cooling.ts";
import type { Phase } from "./phase.ts";
import type { Workbench } from "./workbench.ts";

const MOVES_PER_GENERATION = 10_000;
/** A phase with fewer sweeps starts that much cooler, since it could not mend what the full heat breaks. */
const SWEEPS_TO_COOL = 500;
/** The longest chain may be this many blurs long, so that no weight overflows: numbers end at exp(709). */
const MAX_BLURS = 700;

/** Anneals each machine's sequence, from those of a dispatched order. */
export function* annealSequences(
  bench: Workbench,
  start: Order,
  { phase, cooling }: { phase: Phase; cooling: Cooling },
): Steps {
  bench.dispatch(start);
  let timing = bench.time();
  let nextGeneration = MOVES_PER_GENERATION;
  for (let done = 0; done < 1; done = phase.done()) {
    const { meanOperation, longestChain } = timing;
    const sweepsInAll = done > 0 ? phase.steps / bench.movesASweep / done : 0;
    const cooled = 1 - (1 - done) * Math.min(1, sweepsInAll / SWEEPS_TO_COOL);
    const blur = Math.max(valueAt(cooling.blur, cooled) * meanOperation, longestChain / MAX_BLURS);
    const temperature = valueAt(cooling.sequences, cooled) * longestChain / bench.operations;
    timing = bench.sweep(timing, { blur, temperature });
    phase.steps += bench.movesASweep;
    if (phase.steps < nextGeneration) continue;
    nextGeneration = phase.steps + MOVES_PER_GENERATION;
    const replacement = yield* bench.show(timing.makespan);
    if (!replacement) continue;
    bench.dispatch(replacement);
    timing = bench.time();
  }
}
