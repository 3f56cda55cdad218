import { identity } from "../../../../core/order.ts";
import type { Scored, Search } from "../../../../search/interfaces.ts";
import { bestOf } from "../../../../search/solutions.ts";

/** The most of the budget that it takes. */
const SHARE = 0.2;
const EVALUATIONS_PER_JOB = 200_000;

/** Runs the problem's `auto` on a part of the budget, and returns the best that it finds. */
export async function* warmStart(search: Search): AsyncGenerator<readonly Scored[], Scored, readonly Scored[]> {
  const { size, algorithms } = search.problem;
  let best = bestOf([...search.evaluate([identity(size)]), ...search.starts]);
  let evaluations = 0;
  const part: Search = {
    ...search,
    progress: () => Math.min(1, Math.max(search.progress() / SHARE, evaluations / (EVALUATIONS_PER_JOB * size))),
    evaluate(orders, parents): Scored[] {
      const scored = search.evaluate(orders, parents);
      evaluations += orders.length;
      best = bestOf([best, ...scored]);
      return scored;
    },
    spend(count): void {
      search.spend(count);
      evaluations += count;
    },
    offer(found): void {
      search.offer(found);
      best = bestOf([best, found]);
    },
  };
  const steps = algorithms!.auto(part);
  try {
    for (let step = await steps.next([]); !step.done && part.progress() < 1; step = await steps.next(yield step.value));
  } finally {
    await steps.return();
  }
  return best;
}
