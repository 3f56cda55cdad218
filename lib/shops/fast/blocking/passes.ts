import type { Order } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import type { Work } from "../flow-shop/greedy.ts";
import type { FlowTables } from "../flow-shop/tables.ts";
import { BlockingBeam } from "./beam.ts";

const WIDENING = 1.04;
/** The first step of a price, as a share of the mean processing time, and the passes after which it has halved. */
const LEARNING = { step: 0.12, halvedAfter: 20 };
/** Each pass draws from this range how much more the first machines count. */
const STEEPNESS = { min: 0.1, max: 0.9 };

/**
 * Ever wider beam searches, forward and backward in turn, without end. A beam uses up the jobs that fit easily, and is left
 * with the awkward ones. So each pass raises the prices of the jobs that it placed last, and the next takes those sooner.
 */
export function* learningPasses(tables: FlowTables, random: Random, found: (order: Order) => void): Work<void> {
  const { jobs, machines, times } = tables;
  const meanTime = times.reduce((sum, time) => sum + time, 0) / times.length;
  const sides = [false, true].map((isBackward) => ({
    beam: new BlockingBeam(tables, { isBackward, random }),
    prices: new Float64Array(jobs),
  }));
  for (let pass = 0, width = 1;; pass++) {
    const { beam, prices } = sides[pass % 2];
    const steepness = STEEPNESS.min + (STEEPNESS.max - STEEPNESS.min) * random.next();
    // Waste on an early machine delays more of what follows. The weights are those of Pan and Wang (2012), flattened.
    const weight = (machine: number, placed: number): number =>
      Math.exp(-steepness * Math.log(machine + 1 + (machines - machine - 1) * placed / jobs));
    const placed = yield* beam.pass(Math.round(width), { prices, weight });
    const step = meanTime * LEARNING.step / (1 + pass / LEARNING.halvedAfter);
    placed.forEach((job, position) => {
      const lateness = position / (jobs - 1);
      prices[job] += step * lateness * lateness * lateness;
    });
    found(pass % 2 === 0 ? placed : placed.toReversed());
    width = Math.min(beam.widest, width * WIDENING);
  }
}
