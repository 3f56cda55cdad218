import type { FlowShop } from "./flow-shop.ts";
import { type Choice, routeOf, type Shop } from "../../model/shop.ts";
import type { TimeScale } from "../../model/time-scale.ts";

/** The most setups that are copied into a flow shop's tables. */
const MAX_SETUPS = 5_000_000;

/**
 * The shop as a permutation flow shop in which every order costs the same, if it is one. Each stage must have one machine
 * that is free from the start, and every job must visit it. Setups must be detached, and a machine's first job has none.
 */
export function asFlowLine({ jobs, machines, stages }: Shop, timeScale: TimeScale): FlowShop | undefined {
  if (machines.length !== stages.length || machines.some(({ release }) => release > 0)) return undefined;
  if (jobs.some((job) => routeOf(job).length !== machines.length)) return undefined;
  const choices = jobs.map(({ operations }) => operations.map(({ choices: [only] }) => only));
  if (choices.some((route) => route.some(({ firstSetup }) => firstSetup > 0))) return undefined;
  const times = choices.map((route, job) =>
    route.map(({ unitTime }) => timeScale.time(jobs[job].batchSize * timeScale.ticks(unitTime)))
  );

  // Many choices share one list of setups, which is then read once.
  const known = new Map<ArrayLike<number>, boolean>();
  function hasSetups({ setupAfter }: Choice): boolean {
    if (!known.has(setupAfter)) known.set(setupAfter, Array.from(setupAfter).some((setup) => setup > 0));
    return known.get(setupAfter)!;
  }
  if (!choices.some((route) => route.some(hasSetups))) return { times };
  const isAttached = jobs.some(({ operations }) =>
    operations.some(({ attached, choices }) => attached && hasSetups(choices[0]))
  );
  if (isAttached || jobs.length * jobs.length * machines.length > MAX_SETUPS) return undefined;
  const setups = machines.map((_, machine) =>
    jobs.map((_, previous) => choices.map((route) => route[machine].setupAfter[previous]))
  );
  return { times, setups };
}
