import { mean } from "simple-statistics";
import { shifted, swapped } from "../../../core/moves.ts";
import { identity, type Order } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import { generalAuto } from "../../../search/algorithms/auto.ts";
import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import { Phase, valueAt } from "../../../search/local/phase.ts";
import { bestOf, givenSchedule } from "../../../search/solutions.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import { priorityOrders } from "../../model/priorities.ts";
import { type Cooling, coolingFor, SUMS } from "./cooling.ts";
import { CurrentSchedule, type Timing } from "./current-schedule.ts";
import { loadShop } from "./kernel.ts";

// A phase ends after a number of steps even if the budget lasts, since small shops gain more from a fresh start.
const ORDERS_PER_SQUARED_JOB = 100;
const MOVES_PER_CUBED_OPERATION = 20;
const MIN_MOVES = 20_000;

/** The kernel takes about 70 bytes for each pair of a job and a machine. */
export const MAX_TASKS: number = 10_000_000;

const ORDERS_PER_GENERATION = 100;
const MOVES_PER_GENERATION = 10_000;
/** With this many operations a generation takes long, so the search checks for interrupts after every order. */
const MANY_OPERATIONS = 1000;
/** A phase with fewer sweeps starts cooler, since it would have no time to recover from the full temperature. */
const SWEEPS_TO_COOL = 500;
/** A given schedule is annealed from this share of the cooling on, since the full temperature would undo it. */
const RESUME_AT = 0.4;
/** With few jobs or few late ones, the temperature is as if this many were delayed, so that the search still moves. */
export const MIN_JOBS_DELAYED: number = 8;
/** The largest ratio of a path's length to the smoothing. Numbers overflow at exp(709). */
export const MAX_EXPONENT: number = 700;

/**
 * Searches a shop's whole schedules until the driver stops it. docs/whole-schedules.md explains the method. If a better search
 * has found a solution already, the first round starts from that one, and otherwise from the user's best schedule.
 */
export function* searchWholeSchedules(search: Search, model: ShopModel, found?: Scored): Steps {
  const { shop, timeScale, objective } = model;
  if (shop.jobs.length * shop.machines.length > MAX_TASKS) return yield* generalAuto(search);
  const { random, starts } = search;
  const schedule = new CurrentSchedule(search, yield* loadShop(model, random), model);
  const { operations } = schedule;
  if (operations === 0) return;
  const jobs = shop.jobs.length;
  const cooling = objective.combine === "max" ? coolingFor(shop, timeScale, random) : SUMS;
  const unitsOf = temperatureUnits(schedule, model);
  const orders = { share: cooling.orderShare, maxSteps: ORDERS_PER_SQUARED_JOB * jobs * jobs };
  const moves = { share: 1, maxSteps: MIN_MOVES + MOVES_PER_CUBED_OPERATION * operations * operations * operations };
  const given = found ?? givenSchedule(search);
  if (given) {
    if (given.schedule) schedule.load(given.schedule);
    else schedule.dispatch(given.order);
    const from = given.schedule ? RESUME_AT : 0;
    yield* annealSequences(schedule, { phase: new Phase(search, moves), cooling, unitsOf, from });
  }
  let start = starts.toSorted((a, b) => a.cost - b.cost)[0]?.order ??
    (objective.name === "makespan" && !objective.hasReleases ? identity(jobs) : bestRule(schedule, model));
  while (true) {
    const order = yield* annealOrders(schedule, start, { phase: new Phase(search, orders), cooling, unitsOf, random });
    schedule.dispatch(order);
    yield* annealSequences(schedule, { phase: new Phase(search, moves), cooling, unitsOf });
    start = random.permutation(jobs);
  }
}

function bestRule(schedule: CurrentSchedule, { shop, objective }: ShopModel): Order {
  return bestOf(priorityOrders(shop, objective).map((order) => ({ order, cost: schedule.dispatch(order) }))).order;
}

/** What the cooling schedule's temperatures for orders and for sequences are multiples of, at the present timing. */
type Units = (timing: Timing) => { orders: number; sequences: number };

function temperatureUnits(schedule: CurrentSchedule, { shop, objective }: ShopModel): Units {
  if (objective.combine === "max") {
    return ({ meanOperation, longestPath }) => ({ orders: meanOperation, sequences: longestPath });
  }
  const machinesPerStage = shop.machines.length / shop.stages.length;
  const meanWeight = mean(Array.from(objective.weights));
  return ({ meanOperation }) => {
    const delay = meanOperation || 1;
    const oneJob = objective.combine === "count" ? 1 : meanWeight * delay;
    const unit = Math.max(MIN_JOBS_DELAYED * oneJob, schedule.pressure(delay) * delay / machinesPerStage);
    return { orders: unit, sequences: unit * schedule.operations };
  };
}

/** Anneals the order in which the jobs are dispatched, and returns the best order. */
function* annealOrders(
  schedule: CurrentSchedule,
  start: Order,
  { phase, cooling, unitsOf, random }: { phase: Phase; cooling: Cooling; unitsOf: Units; random: Random },
): Steps<Order> {
  let best = { order: start, value: Infinity };
  function score(order: Order): typeof best {
    phase.steps++;
    const scored = { order, value: schedule.dispatch(order) };
    if (scored.value < best.value) best = scored;
    return scored;
  }

  let current = best;
  do {
    // The kernel still has the last candidate, which may have been rejected.
    current = score(current.order);
    const unit = unitsOf(schedule.time()).orders;
    const replacement = yield* schedule.endGeneration(current.value);
    if (replacement) current = score(replacement);
    for (let move = 0; move < ORDERS_PER_GENERATION && phase.done() < 1; move++) {
      const change = random.chance(0.5) ? swapped : shifted;
      const next = score(change(current.order, random.below(start.length), random.below(start.length)));
      const temperature = valueAt(cooling.orders, phase.done()) * unit;
      if (next.value - current.value <= -temperature * Math.log(1 - random.next())) current = next;
      if (schedule.operations >= MANY_OPERATIONS) yield [];
    }
  } while (phase.done() < 1);
  return best.order;
}

/** Anneals the machines' sequences, starting from the present ones. It skips the share `from` of the cooling. */
function* annealSequences(
  schedule: CurrentSchedule,
  { phase, cooling, unitsOf, from = 0 }: { phase: Phase; cooling: Cooling; unitsOf: Units; from?: number },
): Steps {
  let timing = schedule.time();
  let nextGeneration = MOVES_PER_GENERATION;
  for (let done = 0; done < 1; done = phase.done()) {
    const { meanOperation, longestPath } = timing;
    const expectedSweeps = done > 0 ? phase.steps / schedule.movesPerSweep / done : 0;
    const cooled = 1 - (1 - done) * Math.min(1 - from, expectedSweeps / SWEEPS_TO_COOL);
    const smoothing = Math.max(valueAt(cooling.smoothing, cooled) * meanOperation, longestPath / MAX_EXPONENT);
    const temperature = valueAt(cooling.sequences, cooled) * unitsOf(timing).sequences / schedule.operations;
    timing = schedule.sweep(timing, { smoothing, temperature });
    phase.steps += schedule.movesPerSweep;
    if (phase.steps < nextGeneration) continue;
    nextGeneration = phase.steps + MOVES_PER_GENERATION;
    const replacement = yield* schedule.endGeneration(timing.value);
    if (!replacement) continue;
    schedule.dispatch(replacement);
    timing = schedule.time();
  }
}
