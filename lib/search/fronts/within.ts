import type { Scored, Steps } from "../interfaces.ts";
import { Phase } from "../local/phase.ts";
import type { FrontSearch } from "./interfaces.ts";

/**
 * Runs a part of a search, for at least one step, on a share of what is left of the budget or for `length` evaluations. The
 * part takes that for the whole budget.
 */
export function* within(
  search: FrontSearch,
  { share = 1, length = Infinity }: { share?: number; length?: number },
  part: (search: FrontSearch) => Steps,
): Steps {
  const phase = new Phase(search, { share: Math.min(1, share), maxSteps: length });
  const steps = part({
    ...search,
    progress: () => Math.min(1, phase.done()),
    evaluate: (solutions) => (phase.steps += solutions.length, search.evaluate(solutions)),
    spend: (count) => (phase.steps += count, search.spend(count)),
  });
  try {
    let population: readonly Scored[] = [];
    do {
      const step = steps.next(population);
      if (step.done) return;
      population = yield step.value;
    } while (phase.done() < 1);
  } finally {
    steps.return();
  }
}
