import type { Order } from "../../../../core/order.ts";
import type { Schedule } from "../../../../core/schedule.ts";
import type { Scored } from "../../../../search/interfaces.ts";
import type { TimeScale } from "../../time-scale.ts";
import { byFirstStart, type Placement, toSchedule } from "../../timetable.ts";
import type { Shop } from "../../shop.ts";

/** Each machine's jobs in turn, with −1 after each machine's. */
export type Listing = Iterable<number>;

/** Sequences and their makespan in ticks, in the driver's terms. Most are outdone unseen, so the work is put off. */
export function toSolution(
  listing: Listing,
  makespan: number,
  { shop, timeScale }: { shop: Shop; timeScale: TimeScale },
): Scored {
  let order: Order | undefined;
  let schedule: Schedule | undefined;
  return {
    cost: timeScale.time(makespan),
    get order(): Order {
      return order ??= byFirstStart(place(listing, shop, timeScale), shop.jobs.length);
    },
    get schedule(): Schedule {
      return schedule ??= toSchedule(shop, place(listing, shop, timeScale), timeScale);
    },
  };
}

/** Every operation as early as the sequences allow. A shop lists its machines by stage, so one pass is enough. */
function place(listing: Listing, shop: Shop, timeScale: TimeScale): Placement[] {
  const placements: Placement[] = [];
  const jobReady = shop.jobs.map(() => 0);
  const stepsDone = shop.jobs.map(() => 0);
  let machine = 0;
  let previous: Placement | undefined;
  for (const job of listing) {
    if (job < 0) {
      machine++;
      previous = undefined;
      continue;
    }
    const { batchSize, operations } = shop.jobs[job];
    const { attached, choices } = operations[stepsDone[job]++];
    const { unitTime, firstSetup, setupAfter } = choices.find((choice) => choice.machine === machine)!;
    const free = previous ? previous.end : timeScale.ticks(shop.machines[machine].release);
    const setup = timeScale.ticks(previous ? setupAfter[previous.job] : firstSetup);
    const processing = batchSize * timeScale.ticks(unitTime);
    const end = jobReady[job] = Math.max(free + setup, jobReady[job] + (attached ? setup : 0)) + processing;
    placements.push(previous = { job, machine, setup, processing, end });
  }
  return placements;
}
