import { setTimeout } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Scored, Search } from "../../../../search/interfaces.ts";
import type { TimeScale } from "../../time-scale.ts";
import { byFirstStart, type Placement, toSchedule } from "../../timetable.ts";
import type { Shop } from "../../shop.ts";
import type { Challenge, News } from "./branch-and-cut.ts";
import { checkSize, MAX_ARCS_SOLVED } from "./check-size.ts";
import { warmStart } from "./warm-start.ts";
import type { Done } from "./worker.ts";

const MILLISECONDS_BETWEEN_LOOKS = 10;

/**
 * Finds a good schedule, and has HiGHS beat it or prove it optimal. HiGHS blocks its thread, so it gets one of its own,
 * and the driver stays free to end the search. A node of its tree counts as an evaluation.
 */
export async function* solveMilp(
  search: Search,
  shop: Shop,
  timeScale: TimeScale,
): AsyncGenerator<readonly Scored[], void, readonly Scored[]> {
  checkSize(shop, MAX_ARCS_SOLVED);
  let best = yield* warmStart(search);
  yield [best];
  const inbox: (News | Done | Error)[] = [];
  const halt = new Int32Array(new SharedArrayBuffer(4));
  const workerData: Challenge = { shop, makespan: timeScale.ticks(best.cost), halt };
  const worker = new Worker(new URL(import.meta.url.replace(/solve-milp(\.[jt]s)$/, "worker$1")), { workerData });
  for (const event of ["message", "error"]) worker.on(event, (message) => inbox.push(message));
  try {
    for (let news = inbox.shift(); news !== "done"; news = inbox.shift()) {
      if (news instanceof Error) throw news;
      if (news) {
        search.spend(news.nodes);
        if (news.placements) search.offer(best = scored(news.placements, shop, timeScale));
        search.prove(timeScale.time(news.bound));
      } else await setTimeout(MILLISECONDS_BETWEEN_LOOKS);
      yield news ? [best] : [];
    }
  } finally {
    // Deno does not terminate a thread that is busy, so the solver is also asked to stop.
    Atomics.store(halt, 0, 1);
    await worker.terminate();
  }
}

function scored(placements: readonly Placement[], shop: Shop, timeScale: TimeScale): Scored {
  const schedule = toSchedule(shop, placements, timeScale);
  return { order: byFirstStart(placements, shop.jobs.length), cost: schedule.makespan, schedule };
}
