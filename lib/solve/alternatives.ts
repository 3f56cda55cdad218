import { counted } from "../core/wording.ts";
import { copyOf, partsOf } from "../core/solution.ts";
import { generalAuto, hasFewSolutions } from "../search/algorithms/auto.ts";
import type { Limits } from "../search/budget.ts";
import { drive, type Outcome, type Setup } from "../search/driver.ts";
import type { Problem, Scored } from "../search/interfaces.ts";
import { distanceBetween, keptApart } from "../search/keep-apart.ts";
import { costOf } from "../search/rescore.ts";
import { Visited } from "../search/visited.ts";

/** How many solutions are wanted, and the least distance between any two. */
export interface Wanted {
  count: number;
  apart: number;
}

/** The share of the budget that goes to the first search. */
const FIRST_SHARE = 0.8;
/** The share of a round's budget for the way of searching that did better in the round before. */
const WINNER_SHARE = 0.8;
/** A round's budget if the call has none in seconds or evaluations. It is enough for all orders of a few objects. */
const ROUND: Limits = { evaluations: 100_000 };

/**
 * Searches for the best solution, and then in one round each for further ones that keep their distance from all so far. A
 * round keeps the best of three: a solution that a search has passed through, a repeat of the algorithm with another seed,
 * and a search under a penalty for being near.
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
  const samples: Visited[] = [];
  const left = (limit: "seconds" | "evaluations"): number => (limits[limit] ?? Infinity) - used[limit];

  /** The setup with this share of what is left of the budget. */
  function part(share: number): Setup {
    const done = Math.max(
      used.seconds / (limits.seconds ?? Infinity),
      used.evaluations / (limits.evaluations ?? Infinity),
    );
    const visited = new Visited(problem.size);
    samples.push(visited);
    return {
      ...setup,
      collect: (population) => visited.add(population),
      limits: {
        ...limits,
        seconds: limits.seconds && share * left("seconds"),
        evaluations: limits.evaluations && Math.ceil(share * left("evaluations")),
      },
      onProgress: (own, cost) => onProgress?.(done + own * share * (1 - done), chosen[0]?.cost ?? cost),
    };
  }

  const outcome = await firstSearch(part(count === 1 || algorithm.finite ? 1 : FIRST_SHARE));
  /** Counts a search, and returns its best solution if that is far enough from the chosen ones. */
  function candidateOf({ best, seconds, evaluations }: Outcome): Scored | undefined {
    used.seconds += seconds;
    used.evaluations += evaluations;
    return ifDistant(best);
  }

  function ifDistant(found: Scored): Scored | undefined {
    const usual = { ...found, order: problem.canonical?.(found.order, partsOf(found)) ?? found.order };
    return chosen.some((other) => distanceBetween(problem, other, usual) < apart) ? undefined : usual;
  }

  let passed: Scored[] = [];
  /** The best distant solution that a search has passed through. One that is too near stays so, and is dropped. */
  function bestPassed(): Scored | undefined {
    passed = [...passed, ...samples.splice(0).flatMap(({ solutions }) => solutions)].sort((a, b) => b.cost - a.cost);
    for (; passed.length > 0; passed.pop()) {
      const found = ifDistant(passed.at(-1)!);
      if (found) return found;
    }
  }
  let best = candidateOf(outcome)!;
  chosen.push(best);

  const penalty = 1000 * (1 + Math.abs(outcome.givenCost) + Math.abs(outcome.best.cost));
  let isProved = false;
  async function underPenalty(start: Scored, share: number, seed: string): Promise<Scored | undefined> {
    const { limits: own, signal, onProgress } = part(share);
    const found = await drive(keptApart(problem, chosen, { apart, penalty }), {
      ...{ algorithm: generalAuto, seed, signal, onProgress, starts: [copyOf(start)], fromGiven: true, trusted: true },
      limits: isLimited ? { seconds: own.seconds, evaluations: own.evaluations } : ROUND,
    });
    const candidate = candidateOf({ ...found, best: { ...found.best, cost: costOf(problem, found.best) } });
    isProved = !candidate && found.stopped === "optimal";
    return candidate;
  }

  const canRepeat = !algorithm.finite && (problem.beyondOrders || !hasFewSolutions(problem));
  const canGoOn = (): boolean => !isProved && !setup.signal?.aborted && left("seconds") > 0 && left("evaluations") > 0;
  let repeatShare = 0.5;
  for (let round = 1; round < count && canGoOn(); round++) {
    const [share, seed] = [1 / (count - round), `${setup.seed}/alternative ${round}`];
    const first = canRepeat ? repeatShare * share : 0;
    const repeated = canRepeat
      ? candidateOf(await drive(problem, { ...part(first), seed, starts: [], observer: undefined }))
      : undefined;
    const known = bestPassed();
    const moved = canGoOn() ? await underPenalty(known ?? chosen[0], (share - first) / (1 - first), seed) : undefined;
    repeatShare = repeated && !(moved && moved.cost <= repeated.cost) ? WINNER_SHARE : 1 - WINNER_SHARE;
    const [winner] = [known, repeated, moved].filter((found) => found !== undefined).sort((a, b) => a.cost - b.cost);
    if (!winner) continue;
    // The search under a penalty is `auto`'s, so what it finds is no result of another algorithm.
    if (winner.cost < best.cost && (winner !== moved || setup.fromGiven)) {
      best = winner;
      outcome.trace.push({ ...used, cost: best.cost });
    }
    chosen.push(winner);
    chosen.sort((a, b) => a.cost - b.cost);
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
    best,
    alternatives: [best, ...chosen.filter((other) => other !== best)],
    stopped: setup.signal?.aborted ? "interrupted" : outcome.stopped,
    warnings: [...outcome.warnings, ...chosen.length < count ? [shortfall] : []],
  };
}
