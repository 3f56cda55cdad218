import type { Explorer } from "./interfaces.ts";

/** Explorers that take turns at annealing. All of them scan each point. */
export function inTurns(explorers: readonly Explorer[]): Explorer {
  let turn = 0;
  const next = (): Explorer => explorers[turn % explorers.length];
  return {
    hasFastMoves: explorers.some(({ hasFastMoves }) => hasFastMoves),
    endShare: explorers.find(({ endShare }) => endShare)?.endShare,
    get runLength(): number {
      return next().runLength;
    },
    anneal: (search, start, weights) => explorers[turn++ % explorers.length].anneal(search, start, weights),
    *scan(search, point) {
      for (const { scan } of explorers) if (scan) yield* scan(search, point);
    },
  };
}
