import { identity } from "../../../../core/order.ts";
import { generalAuto } from "../../../../search/algorithms/auto.ts";
import type { Search, Steps } from "../../../../search/interfaces.ts";
import type { TimeScale } from "../../time-scale.ts";
import type { Shop } from "../../shop.ts";
import { annealOrders } from "./anneal-orders.ts";
import { annealSequences } from "./anneal-sequences.ts";
import { coolingFor } from "./cooling.ts";
import { loadShop } from "./kernel.ts";
import { Phase } from "./phase.ts";
import { Workbench } from "./workbench.ts";

// A round ends after so many steps even if the budget lasts, since small shops gain more from a fresh start.
const ORDERS_PER_SQUARED_JOB = 100;
const MOVES_PER_CUBED_OPERATION = 20;
const MIN_MOVES = 20_000;

/** The kernel takes about 70 bytes for each pair of a job and a machine. */
const MAX_TASKS = 10_000_000;

/** Searches a shop's whole schedules until the driver stops it. docs/whole-schedules.md explains the method. */
export function* searchWholeSchedules(search: Search, shop: Shop, timeScale: TimeScale): Steps {
  if (shop.jobs.length * shop.machines.length > MAX_TASKS) return yield* generalAuto(search);
  const { random, starts } = search;
  const bench = new Workbench(search, yield* loadShop(shop, timeScale, random), { shop, timeScale });
  const { operations } = bench;
  if (operations === 0) return;
  const jobs = shop.jobs.length;
  const cooling = coolingFor(shop, timeScale, random);
  const orders = { share: cooling.orderShare, mostSteps: ORDERS_PER_SQUARED_JOB * jobs * jobs };
  const moves = { share: 1, mostSteps: MIN_MOVES + MOVES_PER_CUBED_OPERATION * operations * operations * operations };
  let start = starts.toSorted((a, b) => a.cost - b.cost)[0]?.order ?? identity(jobs);
  while (true) {
    const order = yield* annealOrders(bench, start, { phase: new Phase(search, orders), cooling, random });
    yield* annealSequences(bench, order, { phase: new Phase(search, moves), cooling });
    start = random.permutation(jobs);
  }
}
