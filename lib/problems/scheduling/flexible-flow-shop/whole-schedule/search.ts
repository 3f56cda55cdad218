import { shifted, swapped } from "../../../../core/moves.ts";
import { identity, type Order } from "../../../../core/order.ts";
import type { Random } from "../../../../core/random.ts";
import { generalAuto } from "../../../../search/algorithms/auto.ts";
import type { Search, Steps } from "../../../../search/interfaces.ts";
import type { TimeScale } from "../../time-scale.ts";
import type { Shop } from "../../shop.ts";
import { type Cooling, coolingFor, Phase, valueAt } from "./cooling.ts";
import { CurrentSchedule } from "./current-schedule.ts";
import { loadShop } from "./kernel.ts";

// A phase ends after a number of steps even if the budget lasts, since small shops gain more from a fresh start.
const ORDERS_PER_SQUARED_JOB = 100;
const MOVES_PER_CUBED_OPERATION = 20;
const MIN_MOVES = 20_000;

/** The kernel takes about 70 bytes for each pair of a job and a machine. */
const MAX_TASKS = 10_000_000;

const ORDERS_PER_GENERATION = 100;
const MOVES_PER_GENERATION = 10_000;
/** With this many operations a generation takes long, so the search checks for interrupts after every order. */
const MANY_OPERATIONS = 1000;
/** A phase with fewer sweeps starts cooler, since it would have no time to recover from the full temperature. */
const SWEEPS_TO_COOL = 500;
/** The largest ratio of a path's length to the smoothing. Numbers overflow at exp(709). */
const MAX_EXPONENT = 700;

/** Searches a shop's whole schedules until the driver stops it. docs/whole-schedules.md explains the method. */
export function* searchWholeSchedules(search: Search, shop: Shop, timeScale: TimeScale): Steps {
  if (shop.jobs.length * shop.machines.length > MAX_TASKS) return yield* generalAuto(search);
  const { random, starts } = search;
  const schedule = new CurrentSchedule(search, yield* loadShop(shop, timeScale, random), { shop, timeScale });
  const { operations } = schedule;
  if (operations === 0) return;
  const jobs = shop.jobs.length;
  const cooling = coolingFor(shop, timeScale, random);
  const orders = { share: cooling.orderShare, maxSteps: ORDERS_PER_SQUARED_JOB * jobs * jobs };
  const moves = { share: 1, maxSteps: MIN_MOVES + MOVES_PER_CUBED_OPERATION * operations * operations * operations };
  let start = starts.toSorted((a, b) => a.cost - b.cost)[0]?.order ?? identity(jobs);
  while (true) {
    const order = yield* annealOrders(schedule, start, { phase: new Phase(search, orders), cooling, random });
    yield* annealSequences(schedule, order, { phase: new Phase(search, moves), cooling });
    start = random.permutation(jobs);
  }
}

/** Anneals the order in which the jobs are dispatched, and returns the best order. */
function* annealOrders(
  schedule: CurrentSchedule,
  start: Order,
  { phase, cooling, random }: { phase: Phase; cooling: Cooling; random: Random },
): Steps<Order> {
  let best = { order: start, makespan: Infinity };
  function score(order: Order): typeof best {
    phase.steps++;
    const scored = { order, makespan: schedule.dispatch(order) };
    if (scored.makespan < best.makespan) best = scored;
    return scored;
  }

  let current = best;
  do {
    // The kernel still has the last candidate, which may have been rejected.
    current = score(current.order);
    const { meanOperation } = schedule.time();
    const replacement = yield* schedule.endGeneration(current.makespan);
    if (replacement) current = score(replacement);
    for (let move = 0; move < ORDERS_PER_GENERATION && phase.done() < 1; move++) {
      const change = random.chance(0.5) ? swapped : shifted;
      const next = score(change(current.order, random.below(start.length), random.below(start.length)));
      const temperature = valueAt(cooling.orders, phase.done()) * meanOperation;
      if (next.makespan - current.makespan <= -temperature * Math.log(1 - random.next())) current = next;
      if (schedule.operations >= MANY_OPERATIONS) yield [];
    }
  } while (phase.done() < 1);
  return best.order;
}

/** Anneals the machines' sequences, starting from those that dispatching an order gives. */
function* annealSequences(
  schedule: CurrentSchedule,
  start: Order,
  { phase, cooling }: { phase: Phase; cooling: Cooling },
): Steps {
  schedule.dispatch(start);
  let timing = schedule.time();
  let nextGeneration = MOVES_PER_GENERATION;
  for (let done = 0; done < 1; done = phase.done()) {
    const { meanOperation, longestPath } = timing;
    const expectedSweeps = done > 0 ? phase.steps / schedule.movesPerSweep / done : 0;
    const cooled = 1 - (1 - done) * Math.min(1, expectedSweeps / SWEEPS_TO_COOL);
    const smoothing = Math.max(valueAt(cooling.smoothing, cooled) * meanOperation, longestPath / MAX_EXPONENT);
    const temperature = valueAt(cooling.sequences, cooled) * longestPath / schedule.operations;
    timing = schedule.sweep(timing, { smoothing, temperature });
    phase.steps += schedule.movesPerSweep;
    if (phase.steps < nextGeneration) continue;
    nextGeneration = phase.steps + MOVES_PER_GENERATION;
    const replacement = yield* schedule.endGeneration(timing.makespan);
    if (!replacement) continue;
    schedule.dispatch(replacement);
    timing = schedule.time();
  }
}
