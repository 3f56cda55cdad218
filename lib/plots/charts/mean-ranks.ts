import { InputError, show } from "../../core/input-error.ts";
import { checkObjects } from "../../core/options.ts";

/** Solvers' mean ranks and the tests between them, as an experiment's `rank()` returns them. */
export interface MeanRanks {
  /** Each solver's mean rank, from 1 (the best) to the number of solvers. */
  solvers: readonly { solver: string; meanRank: number }[];
  /** Each pair's p-value, adjusted for the number of pairs. */
  pairs: readonly { better: string; worse: string; adjustedP: number }[];
  /** The p-value of Friedman's test. Unless that rejects, no pair counts as different. Default: only the pairs count. */
  p?: number;
}

function rankingError(text: string): InputError {
  return new InputError(`criticalDifferencePlot: ${text}.`);
}

/** A ranking's solvers, checked, best first. */
export function rankedSolvers(ranking: MeanRanks): MeanRanks["solvers"] {
  const { solvers, pairs } = Object(ranking) as MeanRanks;
  if (!Array.isArray(solvers) || solvers.length < 2 || !Array.isArray(pairs)) {
    throw rankingError(`give a ranking with at least two solvers and their pairs, not ${show(ranking)}`);
  }
  checkObjects(solvers, "criticalDifferencePlot: the solvers");
  checkObjects(pairs, "criticalDifferencePlot: the pairs");
  for (const { solver, meanRank } of solvers) {
    if (meanRank >= 1 && meanRank <= solvers.length) continue;
    throw rankingError(`the mean rank of ${show(solver)} must be from 1 to ${solvers.length}, not ${show(meanRank)}`);
  }
  return solvers.toSorted((a, b) => a.meanRank - b.meanRank);
}

/** The first and last index of each longest stretch of the sorted solvers in which no two differ at `level`. */
export function alikeGroups({ solvers, pairs, p: overall = 0 }: MeanRanks, level: number): [number, number][] {
  if (!(overall >= 0 && overall <= 1)) throw rankingError(`p must be a number from 0 to 1, not ${show(overall)}`);
  const key = (a: string, b: string): string => JSON.stringify([a, b].map(String).sort());
  const tests = new Map(pairs.map(({ better, worse, adjustedP }) => [key(better, worse), adjustedP]));
  const alike = (a: string, b: string): boolean => {
    const p = tests.get(key(a, b));
    if (!Number.isFinite(p)) throw rankingError(`the pairs have no adjustedP for ${show(a)} and ${show(b)}`);
    return Math.max(p!, overall) >= level;
  };
  const groups: [number, number][] = [];
  for (let first = 0; first < solvers.length; first++) {
    let next = first + 1;
    const joins = ({ solver }: { solver: string }): boolean => alike(solver, solvers[next].solver);
    while (next < solvers.length && solvers.slice(first, next).every(joins)) next++;
    if (next - 1 > Math.max(first, groups.at(-1)?.[1] ?? 0)) groups.push([first, next - 1]);
  }
  return groups;
}
