import type { Order } from "../core/order.ts";
import { counted } from "../core/wording.ts";
import { FEW_OBJECTS, generalAuto } from "../search/algorithms/auto.ts";
import type { Limits } from "../search/budget.ts";
import { drive, type Outcome, type Setup } from "../search/driver.ts";
import type { Problem, Scored } from "../search/interfaces.ts";
import { distanceBetween, keptApart } from "../search/keep-apart.ts";
import { bestOf } from "../search/solutions.ts";

/** How many solutions are wanted, and the least distance between any two. */
export interface Wanted {
  count: number;
  apart: number;
}

/** The share of the budget that goes to the first search. */
const FIRST_SHARE = 0.4;
/** The share of a round's budget that goes to repeating the algorithm with another seed. */
const REPEAT_SHARE = 0.7;
/** A round's budget if the call has none in seconds or evaluations. It is enough for all orders of a few objects. */
const ROUND: Limits = { evaluations: 100_000 };

/**
 * Searches for the best solution, and then in one round each for further ones that keep their distance from all so far. A
 * round repeats the algorithm with another seed, for as long as that gives distant solutions. From then on it starts from
 * the best solution, and searches under a penalty for being near.
 */
export async function searchAlternatives(
  problem: Problem,
  { setup, wanted: { count, apart } }: { setup: Setup; wanted: Wanted },
  firstSearch: (setup: Setup) => Promise<Outcome>,
): Promise<Outcome> {
  const { limits, algorithm, onProgress } = setup;
  const isLimited = limits.seconds !== undefined || limits.evaluations !== undefined;
  const used = { seconds: 0, evaluations: 0 };
  const chosen: Scored[] = [];
  const left = (limit: "seconds" | "evaluations"): number => (limits[limit] ?? Infinity) - used[limit];

  /** The setup with this share of what is left of the budget. */
  function part(share: number): Setup {
    const done = Math.max(
      used.seconds / (limits.seconds ?? Infinity),
      used.evaluations / (limits.evaluations ?? Infinity),
    );
    return {
      ...setup,
      limits: {
        ...limits,
        seconds: limits.seconds && share * left("seconds"),
        evaluations: limits.evaluations && Math.ceil(share * left("evaluations")),
      },
      onProgress: (own, cost) => onProgress?.(done + own * share * (1 - done), chosen[0]?.cost ?? cost),
    };
  }

  const outcome = await firstSearch(part(count === 1 || algorithm.finite ? 1 : FIRST_SHARE));
  /** Counts a search, and keeps its best solution if that is far enough from the others. */
  function keep({ best, seconds, evaluations }: Outcome): boolean {
    used.seconds += seconds;
    used.evaluations += evaluations;
    const order = problem.canonical?.(best.order) ?? best.order;
    if (chosen.some((other) => distanceBetween(problem, other.order, order) < apart)) return false;
    if (best.cost < chosen[0]?.cost) outcome.trace.push({ ...used, cost: best.cost });
    chosen.push({ ...best, order });
    chosen.sort((a, b) => a.cost - b.cost);
    return true;
  }
  keep(outcome);

  const penalty = 1000 * (1 + Math.abs(outcome.trace[0].cost) + Math.abs(outcome.best.cost));
  let repeating = !algorithm.finite && (problem.beyondOrders || problem.size > FEW_OBJECTS);
  let isProved = false;
  const canGoOn = (): boolean => !isProved && !setup.signal?.aborted && left("seconds") > 0 && left("evaluations") > 0;
  for (let round = 1; round < count && canGoOn(); round++) {
    const [share, seed] = [1 / (count - round), `${setup.seed}/alternative ${round}`];
    const repeatShare = REPEAT_SHARE * share;
    if (repeating) {
      const repeated = await drive(problem, { ...part(repeatShare), seed, starts: [], observer: undefined });
      if (keep(repeated)) continue;
      // Only the algorithm itself can find whole schedules, so it gets further tries.
      repeating = repeated.best.schedule !== undefined;
      if (!canGoOn()) break;
    }
    const orders: Order[] = chosen.map(({ order }) => order);
    const { limits: own, signal, onProgress } = part(share);
    const found = await drive(keptApart(problem, orders, { apart, penalty }), {
      ...{ algorithm: generalAuto, seed, signal, onProgress, starts: [bestOf(chosen).order], trusted: true },
      limits: isLimited ? { seconds: own.seconds, evaluations: own.evaluations } : ROUND,
    });
    const { order } = found.best;
    isProved = !keep({ ...found, best: { order, cost: problem.cost(order) } }) && found.stopped === "optimal";
  }

  const shortfall =
    `Only ${counted(chosen.length, "solution")} of the ${count} that were asked for ${
      chosen.length === 1 ? "is" : "are"
    } given: ` +
    (isProved
      ? `no other order is at least ${apart} from each of them.`
      : `no other was found at least ${apart} from each of them. Lower apart, or give a larger budget.`);
  return {
    ...outcome,
    ...used,
    best: chosen[0],
    alternatives: chosen,
    stopped: setup.signal?.aborted ? "interrupted" : outcome.stopped,
    warnings: [...outcome.warnings, ...chosen.length < count ? [shortfall] : []],
  };
}
